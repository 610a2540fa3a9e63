import type { Compiler } from "@bundler/compiler";
import { perFolder } from "@bundler/hooks";
import type { Dependency, ModuleDependency } from "@bundler/module-graph";
import { type DependencyMeta, ExternalModule, type ExternalRequest, type Interop } from "./external-module";
import { type Externals, matchExternals } from "./match";

const NAME = "ExternalsPlugin";
const TYPE_PREFIX = /^([a-z][a-z0-9-]*) (.*)$/s;

/** Leaves the requests that `externals` matches to the environment. `type` is for those that name none. */
export class ExternalsPlugin {
  constructor(
    public type: string | ((dependency: Dependency) => string) | undefined,
    public externals: Externals,
  ) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compile.tap(NAME, ({ normalModuleFactory: factory }) => {
      factory.hooks.factorize.tapAsync(perFolder(NAME), (data, callback) => {
        // A module that comes with Bundler can't be found where the output runs.
        if (data.request.startsWith("bundler:")) return callback();
        const dependency = data.dependencies[0];
        const originalRequest = packageRequest(dependency) ?? data.request;
        matchExternals(this.externals, { data, factory, originalRequest }, (error, value, type) => {
          if (error || value === undefined || value === false) return callback(error);
          const fallbackType = typeof this.type === "function" ? this.type(dependency) : this.type;
          callback(null, createExternal(value, { type, fallbackType, dependency, request: originalRequest }));
        });
      });
    });
  }
}

/** For a file that `import("pkg/" + name)` may load: its request as the source would make it. */
function packageRequest(dependency: ModuleDependency): string | undefined {
  if (!dependency.type.endsWith("context element") || !dependency.request.startsWith("./")) return undefined;
  const folder = (dependency.parentBlock?.getRootBlock() as { options?: { bareRequest?: string } })?.options
    ?.bareRequest;
  return folder && folder.replace(/\/$/, "") + dependency.request.slice(1);
}

interface Origin {
  /** The type that a function has given beside the value. */
  type: string | undefined;
  fallbackType: string | undefined;
  dependency: ModuleDependency;
  request: string;
}

function createExternal(value: unknown, origin: Origin): ExternalModule | undefined {
  const { external, sideEffects } = hasOptions(value) ? value : { external: value, sideEffects: undefined };
  if (external === false) return undefined;
  let target = (external === true ? origin.request : external) as ExternalRequest;
  let { type } = origin;
  let interop: Interop | undefined;
  if (typeof target === "string" || Array.isArray(target)) {
    const [first, ...path] = [target].flat();
    const prefixed = type === undefined && external !== true ? TYPE_PREFIX.exec(first) : null;
    if (prefixed)
      [type, target] = [prefixed[1], Array.isArray(target) ? [prefixed[2], ...path] : prefixed[2]];
  } else {
    const { interop: given, ...byType } = target;
    [interop, target] = [given as Interop | undefined, byType];
  }
  type ??= origin.fallbackType ?? "var";
  return new ExternalModule(
    target,
    type,
    origin.request,
    metaOf(origin.dependency, type),
    interop,
    sideEffects,
  );
}

/** Tells `{ external, sideEffects }` from a table of types, which might have a type called `external`. */
function hasOptions(value: unknown): value is { external: unknown; sideEffects?: boolean } {
  if (typeof value !== "object" || value === null || !("external" in value)) return false;
  return Object.keys(value).every((key) => key === "external" || key === "sideEffects");
}

function metaOf(dependency: ModuleDependency, type: string): DependencyMeta | undefined {
  const { category, attributes } = dependency;
  const phase = attributes?._phase;
  const { layer, supports, media } = dependency as DependencyMeta;
  if (type === "css-import") return { layer, supports, media };
  if (category === "url") return dependency.type === "new URL()" ? undefined : { sourceType: "asset-url" };
  if (category !== "esm" || !["module", "import", "module-import"].includes(type)) return undefined;
  return {
    attributes,
    phase: phase === "defer" || phase === "source" ? phase : undefined,
    externalType: dependency.type.startsWith("import()") ? "import" : "module",
  };
}
