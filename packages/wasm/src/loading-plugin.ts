import type { Chunk } from "@bundler/chunks";
import type { Compilation, Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { RuntimeGlobals } from "@bundler/module-graph";

const NAME = "EnableWasmLoadingPlugin";
const BUILT_IN = ["fetch", "async-node", "universal"] as const;
export type WasmLoading = (typeof BUILT_IN)[number];

/** A runtime requirement: a file is asked for by its name in the output folder, and not by a whole URL. */
export const LOADS_BY_NAME = "wasm by name";

export function wasmLoadingOf(compilation: Compilation, chunk: Chunk): string | false | undefined {
  return chunk.getEntryOptions()?.wasmLoading ?? compilation.outputOptions.wasmLoading;
}

const enabledTypes = new WeakMap<Compiler, Set<string>>();

function enabledFor(compiler: Compiler): Set<string> {
  let types = enabledTypes.get(compiler);
  if (!types) enabledTypes.set(compiler, (types = new Set()));
  return types;
}

/** Gives the runtimes whose `wasmLoading` is `type` their way of getting WebAssembly files. */
export class EnableWasmLoadingPlugin {
  /** For a plugin that brings a type of its own. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabledFor(compiler).add(type);
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    if (enabledFor(compiler).has(type)) return;
    throw new Diagnostic(
      `The wasmLoading type "${type}" is not enabled. Add it to \`output.enabledWasmLoadingTypes\`.`,
    );
  }

  constructor(readonly type: string) {}

  apply(compiler: Compiler): void {
    if (enabledFor(compiler).has(this.type)) return;
    const type = BUILT_IN.find((known) => known === this.type);
    if (!type)
      throw new Diagnostic(
        `There is no wasmLoading type "${this.type}". Use ${BUILT_IN.join(", ")} or a plugin.`,
      );
    enabledFor(compiler).add(type);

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
