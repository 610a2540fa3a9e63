import type { Chunk } from "@bundler/chunks";
import { type Compilation, type Compiler, type NormalModuleFactory, perCompilation } from "@bundler/compiler";
import { repeatable, SyncWaterfallHook } from "@bundler/hooks";
import { RuntimeGlobals, type Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { WebAssemblyImportDependency } from "./dependencies";
import type { WasmFile } from "./wasm-generator";
import type { WasmType } from "./wasm-parser";

interface WasmHooks {
  /** The bytes of a module's file. */
  renderModuleContent: SyncWaterfallHook<[Source, Module, { chunk: Chunk }]>;
}

/** `webassembly/async`: a `.wasm` file is a module with top-level await. */
export class AsyncWebAssemblyModulesPlugin {
  static readonly getCompilationHooks = perCompilation<WasmHooks>(() => ({
    renderModuleContent: new SyncWaterfallHook(["source", "module", "renderContext"]),
  }));

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("AsyncWebAssemblyModulesPlugin", (compilation, { normalModuleFactory }) =>
      registerType("AsyncWebAssemblyModulesPlugin", "webassembly/async", compilation, normalModuleFactory),
    );
  }
}

/** `webassembly/sync`: a `.wasm` file is compiled while its chunk loads, so that importing it doesn't wait. */
export class WebAssemblyModulesPlugin {
  apply(compiler: Compiler): void {
    const name = "WebAssemblyModulesPlugin";
    compiler.hooks.compilation.tap(name, (compilation, { normalModuleFactory }) => {
      const checks = require("./sync-checks") as typeof import("./sync-checks");
      registerType(name, "webassembly/sync", compilation, normalModuleFactory);
      compilation.hooks.afterChunks.tap(repeatable(name), () => checks.refuseInitialModules(compilation));
      if (compilation.options.optimization.checkWasmTypes) {
        compilation.hooks.finishModules.tap(repeatable(name), () => checks.checkTypes(compilation));
      }
      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.wasmInstances)
        .tap(name, (chunk, requirements) => {
          const { WasmChunkRuntimeModule } =
            require("./runtime-modules") as typeof import("./runtime-modules");
          requirements.add(RuntimeGlobals.ensureChunkHandlers).add(RuntimeGlobals.compileWasm);
          compilation.addRuntimeModule(chunk, new WasmChunkRuntimeModule());
          return true;
        });
    });
  }
}

export function registerType(
  name: string,
  type: WasmType,
  compilation: Compilation,
  factory: NormalModuleFactory,
): void {
  compilation.dependencyFactories.set(WebAssemblyImportDependency, factory);
  factory.hooks.createParser.for(type).tap(name, () => {
    const { WasmParser } = require("./wasm-parser") as typeof import("./wasm-parser");
    return new WasmParser(type);
  });
  factory.hooks.createGenerator.for(type).tap(name, () => {
    const { WasmGenerator } = require("./wasm-generator") as typeof import("./wasm-generator");
    return new WasmGenerator(compilation, type);
  });
  compilation.hooks.renderManifest.tap(name, (entries, { chunk }) => {
    for (const module of compilation.chunkGraph.getChunkModulesIterableBySourceType(chunk, "webassembly") ??
      []) {
      const { sources, data } = compilation.codeGenerationResults.get(module, chunk.runtime);
      const [source, file] = [sources.get("webassembly"), data?.get("wasmFile") as WasmFile | undefined];
      if (module.type !== type || !source || !file) continue;
      entries.push({
        render: () =>
          AsyncWebAssemblyModulesPlugin.getCompilationHooks(compilation).renderModuleContent.call(
            source,
            module,
            { chunk },
          ),
        filename: file.path.withHash(compilation.hash ?? ""),
        info: file.path.info,
        auxiliary: true,
        identifier: `webassemblyModule${compilation.chunkGraph.getModuleId(module)}`,
        hash: file.digest,
      });
    }
    return entries;
  });
}
