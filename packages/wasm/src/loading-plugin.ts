import type { Chunk } from "@bundler/chunks";
import { type Compilation, type Compiler, EnabledTypes } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { LOADS_BY_NAME } from "./requirements";

const NAME = "EnableWasmLoadingPlugin";
const BUILT_IN = ["fetch", "async-node", "universal"] as const;
export type WasmLoading = (typeof BUILT_IN)[number];

export function wasmLoadingOf(compilation: Compilation, chunk: Chunk): string | false | undefined {
  return chunk.getEntryOptions()?.wasmLoading ?? compilation.outputOptions.wasmLoading;
}

const enabled = new EnabledTypes("wasmLoading", "enabledWasmLoadingTypes");

/** Gives the runtimes whose `wasmLoading` is `type` their way of getting WebAssembly files. */
export class EnableWasmLoadingPlugin {
  /** Declares that a plugin provides this type. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabled.add(compiler, type);
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    enabled.check(compiler, type);
  }

  constructor(readonly type: string) {}

  apply(compiler: Compiler): void {
    if (!enabled.claim(compiler, this.type, BUILT_IN)) return;
    const type = this.type as WasmLoading;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const requirement = compilation.hooks.runtimeRequirementInTree;
      const runtime = (): typeof import("./runtime-modules") => require("./runtime-modules");
      for (const wanted of [RuntimeGlobals.compileWasm, RuntimeGlobals.instantiateWasm]) {
        requirement.for(wanted).tap(NAME, (chunk, requirements) => {
          if (wasmLoadingOf(compilation, chunk) !== type) return undefined;
          const { CompileWasmRuntimeModule, InstantiateWasmRuntimeModule } = runtime();
          requirements.add(RuntimeGlobals.requireScope).add(RuntimeGlobals.compileWasm);
          if (type !== "async-node" && requirements.has(LOADS_BY_NAME))
            requirements.add(RuntimeGlobals.publicPath);
          const isCompile = wanted === RuntimeGlobals.compileWasm;
          compilation.addRuntimeModule(
            chunk,
            isCompile ? new CompileWasmRuntimeModule(type) : new InstantiateWasmRuntimeModule(),
          );
          return true;
        });
      }
    });
  }
}
