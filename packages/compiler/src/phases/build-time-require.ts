import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import type { Chunk, ChunkGraph } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import { thrownBy } from "@bundler/hooks";
import { type CodeGenerationResult, kindOf, type Module, RuntimeGlobals } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";

/** A chunk of its own that holds the modules, with their code and the runtime that they need. */
export interface Program {
  chunk: Chunk;
  chunkGraph: ChunkGraph;
  code: Map<Module, CodeGenerationResult>;
  runtime: Module[];
}

type Require = (id: string) => unknown;
type ModuleObject = { id: string; exports: unknown; loaded: boolean };
type Interceptor = (options: { id: string; module: ModuleObject; require: Require }) => void;
type Execution = { module: Module; moduleObject: ModuleObject; codeGenerationResult?: CodeGenerationResult };

const RUNNER = "ExecuteModule";
const served = new WeakSet<Compilation>();

/** The `__webpack_require__` of code that runs in this process, with the program's runtime installed. */
export function createRequireFunction(compilation: Compilation, program: Program, assets: object): Require {
  const { chunk, chunkGraph, code } = program;
  const { executeModule } = compilation.hooks;
  const cache: Record<string, ModuleObject> = Object.create(null);
  const interceptors: Interceptor[] = [];
  const modules = new Map([...code.keys()].map((module) => [module.identifier(), module]));
  // Running a module is the work of a tap, so that a plugin's tap can come before it or after it.
  if (!served.has(compilation)) executeModule.tap(RUNNER, runnerFor(compilation));
  served.add(compilation);

  const run = (module: Module, moduleObject: ModuleObject, require: Require): void =>
    executeModule.call(
      { module, moduleObject, codeGenerationResult: code.get(module) },
      { assets, chunk, chunkGraph, __webpack_require__: require },
    );

  const load: Require = (id) => {
    if (id in cache) return cache[id].exports;
    const module = modules.get(id);
    if (!module) throw new Diagnostic(`The module ${id} is not among those that run at build time.`);
    const options = { id, module: { id, exports: {}, loaded: false }, require: load };
    for (const intercept of interceptors) intercept(options);
    cache[id] = options.module;
    try {
      run(module, options.module, options.require);
    } catch (error) {
      delete cache[id];
      // The fault is the module's, not that of the tap which ran it.
      if (thrownBy(error)?.plugin === RUNNER) Reflect.deleteProperty(error as object, "thrownBy");
      throw error;
    }
    options.module.loaded = true;
    return options.module.exports;
  };

  Object.assign(load, { c: cache, m: {}, i: interceptors });
  for (const module of program.runtime) run(module, { id: "", exports: {}, loaded: false }, load);
  return load;
}

function runnerFor({ options }: Compilation): (execution: object, context: object) => void {
  const nodeRequire = createRequire(join(options.context, "index.js"));
  return (execution, context) => {
    const { module, moduleObject, codeGenerationResult } = execution as Execution;
    const source = codeGenerationResult?.sources.get(kindOf(module) === "runtime" ? "runtime" : "javascript");
    const parameters = [module.moduleArgument, module.exportsArgument, RuntimeGlobals.require, "require"];
    const body = `${module.buildInfo.strict ? '"use strict";' : ""}${source?.source() ?? ""}`;
    const factory = runInThisContext(`(function(${parameters.join(", ")}) {${body}\n})`, {
      filename: module.identifier(),
    });
    const require = Reflect.get(context, RuntimeGlobals.require);
    factory.call(moduleObject.exports, moduleObject, moduleObject.exports, require, nodeRequire);
  };
}
