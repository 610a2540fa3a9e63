import type { Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { perFolder } from "@bundler/hooks";
import { registerType } from "./modules-plugins";

const NAME = "WebAssemblySourcePlugin";
const TYPE = "webassembly/source";

/** Makes a source phase import of WebAssembly give the compiled `WebAssembly.Module`, which nothing has linked. */
export class WebAssemblySourcePlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: factory }) => {
      registerType(NAME, TYPE, compilation, factory);
      factory.hooks.afterResolve.tap(perFolder(NAME), ({ attributes, createData, request }) => {
        if (attributes?._phase !== "source") return;
        if (!createData.type?.startsWith("webassembly/")) {
          throw new Diagnostic(`"${request}" has no source phase. Only WebAssembly modules have one.`, {
            code: "no-source-phase",
          });
        }
        Object.assign(createData, {
          type: TYPE,
          parser: factory.getParser(TYPE),
          generator: factory.getGenerator(TYPE),
        });
      });
    });
  }
}
