// webpack has a subclass of NormalModule for each kind of module. Here the type says the kind, and these test for it.
import { NormalModule } from "@bundler/compiler";

function classOfKind(kind: string): typeof NormalModule {
  return class Kind extends NormalModule {
    static override [Symbol.hasInstance](value: unknown): boolean {
      if (this !== Kind) return Function.prototype[Symbol.hasInstance].call(this, value);
      return value instanceof NormalModule && `${value.type}/`.startsWith(`${kind}/`);
    }
  };
}

export const AssetModule = classOfKind("asset");
export const CssModule = classOfKind("css");
export const HtmlModule = classOfKind("html");
export const JavascriptModule = classOfKind("javascript");
export const JsonModule = classOfKind("json");
export const AsyncWasmModule = classOfKind("webassembly/async");
export const SyncWasmModule = classOfKind("webassembly/sync");
