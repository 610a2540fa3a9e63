import { dirname, join } from "node:path";

/** Requests for the modules that translated code needs, and that come with this package. */
export const HELPERS = "bundler:helpers/";
export const REFRESH_RUNTIME = "bundler:react-refresh";

let helpers: string | undefined;

/** The file behind such a request. */
export function ownModulePath(request: string, isImport: boolean): string | undefined {
  if (request === REFRESH_RUNTIME) return require.resolve("./refresh-runtime");
  if (!request.startsWith(HELPERS)) return undefined;
  helpers ??= join(dirname(require.resolve("@oxc-project/runtime/package.json")), "src/helpers");
  return join(helpers, isImport ? "esm" : "", `${request.slice(HELPERS.length)}.js`);
}

/** A tap for the `bundler:` scheme of `resolveForScheme`. */
export function resolveOwnModule(
  found: { resource: string },
  { dependencyType }: { dependencyType: string },
): true | undefined {
  const path = ownModulePath(found.resource, dependencyType === "esm");
  if (!path) return undefined;
  Object.assign(found, { path, query: "", fragment: "", resource: path.replaceAll("#", "\0#") });
  return true;
}
