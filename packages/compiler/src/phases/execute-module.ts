import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { Chunk, ChunkGraph, CodeGenerationResults, type EntryOptions, Entrypoint } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import { awaited } from "@bundler/hooks";
import { type CodeGenerationResult, type Module, RuntimeGlobals } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { Compilation } from "../core/compilation";
import { inputsOf, type ModuleInputs } from "../modules/inputs";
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

/** A chunk of its own that holds the modules, with their code and the runtime that they need. */
interface Program {
  chunk: Chunk;
  chunkGraph: ChunkGraph;
  code: Map<Module, CodeGenerationResult>;
  runtime: Module[];
}

interface ModuleObject {
  id: string;
  exports: unknown;
  loaded: boolean;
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

function createRequireFunction(
  compilation: Compilation,
  program: Program,
  assets: ExecuteModuleResult["assets"],
): (id: string) => unknown {
  const { chunk, chunkGraph, code } = program;
  const cache: Record<string, ModuleObject> = Object.create(null);
  const nodeRequire = createRequire(join(compilation.options.context, "index.js"));
  const modules = new Map([...code.keys()].map((module) => [module.identifier(), module]));

  const run = (module: Module, moduleObject: ModuleObject): void => {
    const codeGenerationResult = code.get(module);
    const source = codeGenerationResult?.sources.get(module.type === "runtime" ? "runtime" : "javascript");
    const parameters = [module.moduleArgument, module.exportsArgument, RuntimeGlobals.require, "require"];
    const body = `${module.buildInfo.strict ? '"use strict";' : ""}${source?.source() ?? ""}`;
    const factory = runInThisContext(`(function(${parameters.join(", ")}) {${body}\n})`, {
      filename: module.identifier(),
    });
    factory.call(moduleObject.exports, moduleObject, moduleObject.exports, load, nodeRequire);
    compilation.hooks.executeModule.call(
      { module, moduleObject, codeGenerationResult },
      { assets, chunk, chunkGraph, __webpack_require__: load },
    );
  };

  const load = (id: string): unknown => {
    if (id in cache) return cache[id].exports;
    const module = modules.get(id);
    if (!module) throw new Diagnostic(`The module ${id} is not among those that run at build time.`);
    const moduleObject: ModuleObject = { id, exports: {}, loaded: false };
    cache[id] = moduleObject;
    try {
      run(module, moduleObject);
    } catch (error) {
      delete cache[id];
      throw error;
    }
    moduleObject.loaded = true;
    return moduleObject.exports;
  };

  Object.assign(load, { c: cache, m: {}, i: [] });
  for (const module of program.runtime) run(module, { id: "", exports: {}, loaded: false });
  return load;
}
