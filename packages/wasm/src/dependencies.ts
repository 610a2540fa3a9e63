import { registerClass } from "@bundler/codec";
import { ModuleDependency, type ReferencedExport } from "@bundler/module-graph";

/** One import of a WebAssembly module. Its first name is the request, and its second the export. */
export class WebAssemblyImportDependency extends ModuleDependency {
  constructor(
    request: string,
    readonly name: string,
    readonly isFunction: boolean,
    readonly wasmOnly: boolean,
  ) {
    super(request);
  }

  override get type(): string {
    return "wasm import";
  }

  override get category(): string {
    return "wasm";
  }

  override getReferencedExports(): ReferencedExport[] {
    return [{ name: [this.name] }];
  }
}

registerClass(WebAssemblyImportDependency, "WebAssemblyImportDependency");
