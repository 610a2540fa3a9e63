import { Chunk, ChunkGraph, CodeGenerationResults, type EntryOptions, Entrypoint } from "@bundler/chunks";
import { awaited } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { Compilation } from "../core/compilation";
import { inputsOf, type ModuleInputs } from "../modules/inputs";
import { createRequireFunction, type Program } from "./build-time-require";
import { generateModule, generateModules } from "./generate";
import { moduleHasher } from "./hash";
import { linkModules } from "./link";

export interface ExecuteModuleOptions {
  /** For the chunk that the modules run in: its `publicPath` and `baseUri`. */
  entryOptions?: EntryOptions;
  /** The module whose loader waits for this. */
  importer?: Module;
}

export interface ExecuteModuleResult extends ModuleInputs {
  // oxlint-disable-next-line typescript/no-explicit-any -- only the caller knows what the module exports
  exports: any;
  /** The files that the modules would have emitted. */
  assets: Map<string, { source: Source; info?: Record<string, unknown> }>;
}

const RUNTIME = "build time";

/** Runs `root` in this process. */
export async function executeModule(
  compilation: Compilation,
  root: Module,
  { entryOptions = {}, importer }: ExecuteModuleOptions,
): Promise<ExecuteModuleResult> {
  const modules = [
    ...(await awaited<Set<Module>>((done) => compilation.maker.whenComplete(root, importer, done))),
  ];
  linkModules(compilation, modules);
  const program = generateProgram(compilation, modules, entryOptions);
  const { chunk, chunkGraph, code } = program;
  const assets: ExecuteModuleResult["assets"] = new Map();
  for (const module of modules) {
    const { assets: emitted = {}, assetsInfo } = module.buildInfo;
    for (const [name, source] of Object.entries(emitted))
      assets.set(name, { source, info: assetsInfo?.get(name) });
    compilation.buildTimeExecutedModules.add(module);
    await compilation.hooks.prepareModuleExecution.promise(
      { module, codeGenerationResult: code.get(module) },
      { assets, chunk, chunkGraph },
    );
  }
  const exports = createRequireFunction(compilation, program, assets)(root.identifier());
  return {
    exports: compilation.moduleGraph.isAsync(root) ? await exports : exports,
    assets,
    ...inputsOf(modules),
  };
}

function generateProgram(compilation: Compilation, modules: Module[], options: EntryOptions): Program {
  const chunkGraph = new ChunkGraph(compilation.moduleGraph);
  chunkGraph.hashModule = moduleHasher(compilation);
  const { publicPath = compilation.outputOptions.publicPath } = options;
  // The code is in no file, so "auto" has no address to go by.
  const chunk = createChunk(publicPath === "auto" ? { ...options, publicPath: "" } : options);
  for (const module of modules) {
    chunkGraph.setModuleId(module, module.identifier());
    chunkGraph.connectChunkAndModule(chunk, module);
  }

  const target = { chunkGraph, codeGenerationResults: new CodeGenerationResults(), errors: [] };
  generateModules(compilation, modules, target);
  const outer = {
    chunkGraph: compilation.chunkGraph,
    codeGenerationResults: compilation.codeGenerationResults,
  };
  // Plugins add their runtime modules to whatever graph the compilation has.
  Object.assign(compilation, { chunkGraph, codeGenerationResults: target.codeGenerationResults });
  try {
    compilation.processRuntimeRequirements({ modules, chunks: [chunk], chunkGraphEntries: [chunk] });
    const runtime = [...chunkGraph.getChunkRuntimeModulesInOrder(chunk)];
    const code = new Map(
      modules.map((module) => [module, target.codeGenerationResults.get(module, RUNTIME)]),
    );
    for (const module of runtime) code.set(module, generateModule(compilation, module, RUNTIME, target));
    if (target.errors.length > 0) throw target.errors[0];
    return { chunk, chunkGraph, code, runtime };
  } finally {
    for (const module of chunkGraph.getChunkRuntimeModulesIterable(chunk)) compilation.modules.delete(module);
    Object.assign(compilation, outer);
    // A module may be in the bundle too, where its code must not depend on having run here.
    for (const module of modules) compilation.moduleGraph.forgetMeta(module);
  }
}

function createChunk(options: EntryOptions): Chunk {
  const chunk = new Chunk("build time chunk");
  Object.assign(chunk, { id: "build time chunk", ids: ["build time chunk"], runtime: RUNTIME });
  const entrypoint = new Entrypoint({ runtime: RUNTIME, chunkLoading: false, ...options });
  entrypoint.pushChunk(chunk);
  chunk.addGroup(entrypoint);
  entrypoint.setRuntimeChunk(chunk);
  entrypoint.setEntrypointChunk(chunk);
  return chunk;
}
