import { type Dirent, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, sep } from "node:path";

const SCOPE = "@bundler/";
const USUAL_ENTRY = '"default": "./dist/index.js"';

const scopes = new Map<string, Dirent[]>();
const entries = new Map<string, string | undefined>();

/**
 * Finds the copy of one of our packages that Node would, with fewer calls to the system. Nothing, for a copy that isn't
 * laid out as ours are.
 */
export function findOurs(request: string, searchPaths: string[]): string | undefined {
  if (!request.startsWith(SCOPE) || process.versions.pnp) return undefined;
  const name = request.slice(SCOPE.length);
  for (const searched of searchPaths) {
    const scope = joinRelative(searched, SCOPE);
    const found = listScope(scope).find((entry) => entry.name === name);
    if (!found) continue;
    const folder = scope + sep + name;
    // Many links lead to one copy.
    const link = found.isSymbolicLink() && sep === "/" ? readlinkSync(folder) : name;
    const key = isAbsolute(link) ? link : joinRelative(scope, link);
    if (!entries.has(key)) entries.set(key, entryOf(folder));
    return entries.get(key);
  }
  return undefined;
}

function listScope(folder: string): Dirent[] {
  let listed = scopes.get(folder);
  if (listed) return listed;
  listed = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder, { withFileTypes: true }) : [];
  scopes.set(folder, listed);
  return listed;
}

function entryOf(folder: string): string | undefined {
  const manifest = joinRelative(folder, "package.json");
  if (
    !statSync(manifest, { throwIfNoEntry: false }) ||
    !readFileSync(manifest, "latin1").includes(USUAL_ENTRY)
  )
    return undefined;
  // On Windows the native function also sees through mapped drives, which Node's loader doesn't.
  return joinRelative(sep === "/" ? realpathSync.native(folder) : realpathSync(folder), "dist/index.js");
}

/** `path.resolve` would be a tenth of the loader's time. */
export function joinRelative(folder: string, request: string): string {
  let path = folder;
  for (const part of request.split("/")) {
    if (part === "..") path = path.slice(0, path.lastIndexOf(sep));
    else if (part !== "." && part !== "") path += sep + part;
  }
  return path;
}
