import { Parser, type ParserState } from "@bundler/compiler";
import { StaticExportsDependency } from "@bundler/module-graph";
import { readInterface } from "./binary";
import { WebAssemblyImportDependency } from "./dependencies";

export type WasmType = "webassembly/async" | "webassembly/sync" | "webassembly/source";

export class WasmParser extends Parser {
  constructor(private readonly type: WasmType) {
    super();
  }

  override parse(source: string | Buffer, state: ParserState): ParserState {
    const { module } = state;
    const { imports, exports } = readInterface(typeof source === "string" ? Buffer.from(source) : source);
    module.buildInfo.strict = true;
    module.buildMeta.async = this.type !== "webassembly/sync";
    if (this.type === "webassembly/source") {
      Object.assign(module.buildMeta, { exportsType: "default", defaultObject: false });
      return state;
    }
    module.buildMeta.exportsType = "namespace";
    module.buildMeta.wasmOnlyExports = exports.filter((item) => item.wasmOnly).map((item) => item.name);
    for (const { module: request, name, isFunction, wasmOnly } of imports) {
      module.addDependency(new WebAssemblyImportDependency(request, name, isFunction, wasmOnly));
    }
    module.addDependency(new StaticExportsDependency(exports.map((item) => item.name)));
    return state;
  }
}
