import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { kindOf, type Module } from "@bundler/module-graph";
import { WebAssemblyImportDependency } from "./dependencies";

const isWasm = (module: Module | null | undefined): boolean =>
  module ? kindOf(module) === "webassembly" : false;

function syncModules({ modules }: Compilation): Module[] {
  return [...modules].filter((module) => module.type === "webassembly/sync");
}

/** Nothing waits for an entry's chunks, so there is no moment at which to compile such a module. */
export function refuseInitialModules(compilation: Compilation): void {
  for (const module of syncModules(compilation)) {
    if (!compilation.chunkGraph.getModuleChunks(module).some((chunk) => chunk.canBeInitial())) continue;
    compilation.errors.push(
      new Diagnostic("A synchronous WebAssembly module can't be in a chunk that an entry starts with.", {
        code: "wasm-in-initial-chunk",
        hint: "Load it, or a module above it, with import(). Or use `experiments.asyncWebAssembly`.",
        module,
      }),
    );
  }
}

/** A function with a `v128` in its signature can pass only between WebAssembly modules. */
export function checkTypes(compilation: Compilation): void {
  const { moduleGraph } = compilation;
  const report = (module: Module, name: string): void => {
    const message = `The function "${name}" takes or returns a v128, so JavaScript can neither call nor provide it.`;
    compilation.errors.push(new Diagnostic(message, { code: "wasm-type", module }));
  };
  for (const module of syncModules(compilation)) {
    for (const use of module.dependencies) {
      if (use instanceof WebAssemblyImportDependency && use.wasmOnly && !isWasm(moduleGraph.getModule(use)))
        report(module, use.name);
    }
    const closed = (module.buildMeta.wasmOnlyExports ?? []) as string[];
    for (const { originModule, dependency } of moduleGraph.getIncomingConnections(module)) {
      if (!originModule || !dependency || isWasm(originModule)) continue;
      for (const reference of dependency.getReferencedExports(moduleGraph, undefined)) {
        const [name] = Array.isArray(reference) ? reference : reference.name;
        if (closed.includes(name)) report(originModule, name);
      }
    }
  }
}
