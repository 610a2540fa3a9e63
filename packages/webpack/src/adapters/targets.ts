// Loaders that start a child compiler give it a library type and ways of loading with these.
import type { Compiler } from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { EnableLibraryPlugin } from "@bundler/library";
import { EnableWasmLoadingPlugin } from "@bundler/wasm";

export class LibraryTemplatePlugin {
  readonly library: LibraryOptions;

  constructor(
    name?: LibraryOptions["name"] | null,
    type = "var",
    umdNamedDefine?: boolean,
    auxiliaryComment?: LibraryOptions["auxiliaryComment"],
    exported?: LibraryOptions["export"],
  ) {
    this.library = { type, name: name ?? undefined, umdNamedDefine, auxiliaryComment, export: exported };
  }

  apply(compiler: Compiler): void {
    compiler.options.output.library = this.library;
    new EnableLibraryPlugin(this.library.type).apply(compiler);
  }
}

// One way of loading serves both kinds of WebAssembly module.

export class FetchCompileWasmPlugin extends EnableWasmLoadingPlugin {
  constructor(_options?: object) {
    super("fetch");
  }
}

export class ReadFileCompileWasmPlugin extends EnableWasmLoadingPlugin {
  constructor(_options?: object) {
    super("async-node");
  }
}

/** It supplied Node's built-in modules to browsers in webpack 4. In the webpack 5 API it has no effect. */
export class NodeSourcePlugin {
  apply(_compiler: Compiler): void {}
}
