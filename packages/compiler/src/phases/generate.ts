import type { ChunkGraph, CodeGenerationResults } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import { type CodeGenerationResult, Module, type RuntimeSpec } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { CodeGenerationContext } from "../core/types";

/** Where code is generated for. A module that is run at build time has a chunk graph of its own. */
export interface GenerationTarget {
  chunkGraph: ChunkGraph;
  codeGenerationResults: CodeGenerationResults;
  errors: Error[];
}

/** The generate phase: the code of each module, for each runtime that holds it. Gives the modules back. */
export function generateModules(
  compilation: Compilation,
  modules: Iterable<Module>,
  target: GenerationTarget = compilation,
  around?: (module: Module, generate: () => void) => void,
): Iterable<Module> {
  const { chunkGraph, codeGenerationResults: results } = target;
  const begun = new Set<Module>();
  const isOwn = target === compilation;
  const stored = isOwn && !around ? compilation.compiler.moduleStore?.outputOf(compilation) : undefined;
  const codeOf = (module: Module, runtime: RuntimeSpec): CodeGenerationResult => {
    const fresh = (): CodeGenerationResult => generateModule(compilation, module, runtime, target);
    return stored?.generated(module, fresh) ?? fresh();
  };

  const generate = (module: Module): void => {
    if (module.codeGenerationDependencies) {
      if (begun.has(module)) return;
      begun.add(module);
      for (const dependency of module.codeGenerationDependencies) {
        const needed = compilation.moduleGraph.getModule(dependency);
        if (needed) generate(needed);
      }
    }
    if (results.map.has(module)) return;
    if (around) around(module, () => generateForRuntimes(module));
    else generateForRuntimes(module);
  };
  const generateForRuntimes = (module: Module): void => {
    const runtimes = chunkGraph.getModuleRuntimes(module);
    const byUsage = runtimes.size > 1 ? new Map<string, CodeGenerationResult>() : undefined;
    for (const runtime of runtimes) {
      const key = byUsage && sharingKey(compilation, module, runtime);
      const result = (key !== undefined && byUsage?.get(key)) || codeOf(module, runtime);
      if (key !== undefined) byUsage?.set(key, result);
      results.add(module, runtime, result);
    }
  };
  for (const module of modules) generate(module);
  return modules;
}

export function generateModule(
  compilation: Compilation,
  module: Module,
  runtime: RuntimeSpec,
  { chunkGraph, codeGenerationResults, errors }: GenerationTarget = compilation,
): CodeGenerationResult {
  const { moduleGraph, dependencyTemplates, runtimeTemplate } = compilation;
  const context: CodeGenerationContext = {
    compilation,
    moduleGraph,
    chunkGraph,
    dependencyTemplates,
    runtimeTemplate,
    runtime,
    codeGenerationResults,
  };
  compilation.codeGeneratedModules.add(module);
  try {
    return module.codeGeneration(context);
  } catch (cause) {
    const { message, stack, hint } = cause as Diagnostic;
    errors.push(
      new Diagnostic(message ?? String(cause), {
        code: "generate-failed",
        module,
        hint,
        details: stack,
        cause,
      }),
    );
    return { sources: new Map(), runtimeRequirements: null };
  }
}

/** Runtimes with one key get the same code. Without a key, a runtime gets its own. */
function sharingKey(
  { moduleGraph, options }: Compilation,
  module: Module,
  runtime: RuntimeSpec,
): string | undefined {
  // A plugin's module that adds to its hash may depend on the runtime in ways that we can't see.
  if (module.updateHash !== Module.prototype.updateHash) return undefined;
  if (!options.optimization.usedExports) return "";
  // Code for several runtimes at once may test which of them it is in.
  if (typeof runtime !== "string") return undefined;
  const members = (module as { modules?: Iterable<Module> }).modules ?? [];
  return [module, ...members].map((member) => moduleGraph.getExportsInfo(member).getUsageKey(runtime)).join();
}
