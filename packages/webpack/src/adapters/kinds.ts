// webpack has a class for each kind of module and dependency. Where one class of ours serves several kinds, these answer
// `instanceof` from the instance's fields.
import { NormalModule } from "@bundler/compiler";
import { ModuleDependency } from "@bundler/module-graph";
import { AMD_DEFINER, ChunkLoadDependency, ContextDependency, PreludeDependency } from "@bundler/parser";

// oxlint-disable-next-line no-explicit-any -- TypeScript wants this of a class that is extended by parameter
type Class = new (...args: any[]) => { readonly type: string };

function kindOf<C extends Class>(Base: C, isKind: (value: InstanceType<C>) => boolean): C {
  return class Kind extends Base {
    static override [Symbol.hasInstance](value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      return this === Kind && value instanceof Base && isKind(value as InstanceType<C>);
    }
  };
}

const moduleKind = (kind: string) => kindOf(NormalModule, ({ type }) => `${type}/`.startsWith(`${kind}/`));

export const AssetModule = moduleKind("asset");
export const CssModule = moduleKind("css");
export const HtmlModule = moduleKind("html");
export const JavascriptModule = moduleKind("javascript");
export const JsonModule = moduleKind("json");
export const AsyncWasmModule = moduleKind("webassembly/async");
export const SyncWasmModule = moduleKind("webassembly/sync");

const contextKind = (syntax: string) => kindOf(ContextDependency, ({ type }) => type.startsWith(syntax));

export const AMDRequireContextDependency = contextKind("amd require context");
export const CommonJsRequireContextDependency = contextKind("cjs require context");
export const ImportContextDependency = contextKind("import() context");
export const ImportMetaContextDependency = contextKind("import.meta.webpackContext");
export const RequireContextDependency = contextKind("require.context");
export const RequireResolveContextDependency = contextKind("require.resolve context");
export const URLContextDependency = contextKind("new URL() context");

const hotKind = (method: string) => kindOf(ModuleDependency, ({ type }) => type === method);

export const ModuleHotAcceptDependency = hotKind("module.hot.accept");
export const ModuleHotDeclineDependency = hotKind("module.hot.decline");
export const ImportMetaHotAcceptDependency = hotKind("import.meta.webpackHot.accept");
export const ImportMetaHotDeclineDependency = hotKind("import.meta.webpackHot.decline");

export const AMDRequireDependency = kindOf(ChunkLoadDependency, ({ type }) => type === "AMD require");
export const RequireEnsureDependency = kindOf(ChunkLoadDependency, ({ type }) => type === "require.ensure");
export const AMDDefineDependency = kindOf(PreludeDependency, ({ runtimeRequirements }) =>
  runtimeRequirements.includes(AMD_DEFINER),
);
