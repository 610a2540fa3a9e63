import { type Compiler, EnabledTypes } from "@bundler/compiler";
import { applyLoader, type Loader } from "../chunk-loader";

const LOADERS: Record<string, () => Loader> = {
  jsonp: () => (require("./jsonp") as typeof import("./jsonp")).jsonpLoader,
  "import-scripts": () =>
    (require("./import-scripts") as typeof import("./import-scripts")).importScriptsLoader,
  require: () => (require("./node") as typeof import("./node")).requireLoader,
  "async-node": () => (require("./node") as typeof import("./node")).readFileLoader,
  import: () => (require("./import") as typeof import("./import")).importLoader,
};

const enabled = new EnabledTypes("chunk loading", "enabledChunkLoadingTypes");

/** Makes one value of `chunkLoading` work. */
export class EnableChunkLoadingPlugin {
  constructor(public type: string) {}

  /** Declares that a plugin provides this type. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabled.add(compiler, type);
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    enabled.check(compiler, type);
  }

  apply(compiler: Compiler): void {
    const { type } = this;
    if (!enabled.claim(compiler, type, Object.keys(LOADERS))) return;
    compiler.hooks.thisCompilation.tap("EnableChunkLoadingPlugin", (compilation) => {
      applyLoader(compilation, type, LOADERS[type]());
    });
  }
}
