import type { Compiler } from "@bundler/compiler";
import { applyLoader, type Loader } from "./loader";

const LOADERS: Record<string, () => Loader> = {
  jsonp: () => (require("./jsonp") as typeof import("./jsonp")).jsonpLoader,
  "import-scripts": () =>
    (require("./import-scripts") as typeof import("./import-scripts")).importScriptsLoader,
  require: () => (require("./node") as typeof import("./node")).requireLoader,
  "async-node": () => (require("./node") as typeof import("./node")).readFileLoader,
  import: () => (require("./import") as typeof import("./import")).importLoader,
};

const enabledTypes = new WeakMap<Compiler, Set<string>>();

/** Makes one value of `chunkLoading` work. */
export class EnableChunkLoadingPlugin {
  constructor(public type: string) {}

  /** Declares that a plugin provides this type. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabledTypes.set(compiler, (enabledTypes.get(compiler) ?? new Set<string>()).add(type));
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    if (enabledTypes.get(compiler)?.has(type)) return;
    throw new Error(
      `Chunk loading type "${type}" is not enabled. Add it to output.enabledChunkLoadingTypes.`,
    );
  }

  apply(compiler: Compiler): void {
    const { type } = this;
    if (enabledTypes.get(compiler)?.has(type)) return;
    if (!Object.hasOwn(LOADERS, type)) {
      throw new Error(
        `There is no chunk loading type "${type}". Use one of ${Object.keys(LOADERS).join(", ")}, ` +
          "or a plugin that provides it and calls EnableChunkLoadingPlugin.setEnabled.",
      );
    }
    EnableChunkLoadingPlugin.setEnabled(compiler, type);
    compiler.hooks.thisCompilation.tap("EnableChunkLoadingPlugin", (compilation) => {
      applyLoader(compilation, type, LOADERS[type]());
    });
  }
}
