import {
  type ChunkRenderContext,
  type Compilation,
  getJavascriptHooks,
  plainExportsOf,
} from "@bundler/compiler";
import { type Module, RuntimeGlobals } from "@bundler/module-graph";
import { literal } from "@bundler/runtime-templates";
import { ConcatSource, type Source } from "webpack-sources";
import type { PlannedEntry } from "./entry-plan";
import { factoryNeeds, renderModule } from "./module-factory";

/** The code that shares a scope with the inlined entries, and could be misled by their declarations. */
export interface Neighbours {
  modules: readonly Module[];
  runtime: readonly (Source | string)[];
}

/** Start-up code that holds the code of the inlined entry modules, with the plugins' additions. */
export function renderInlinedStartup(
  compilation: Compilation,
  context: ChunkRenderContext,
  entries: readonly PlannedEntry[],
  neighbours: Neighbours,
): Source {
  const hooks = getJavascriptHooks(compilation);
  const { chunk, chunkGraph, codeGenerationResults, runtimeTemplate } = context;
  const last = entries[entries.length - 1];
  const startup = new ConcatSource();
  let wrapped = false;

  for (const entry of entries) {
    const { module } = entry;
    if (!entry.inlined) {
      const call = `__webpack_require__(${literal(chunkGraph.getModuleId(module))});\n`;
      startup.add(entry === last ? `var __webpack_exports__ = ${call}` : call);
      continue;
    }
    const isPlain = plainExportsOf(codeGenerationResults.get(module, chunk.runtime).data) !== undefined;
    const usesExports = factoryNeeds(module, chunk, chunkGraph).exports;
    const hasOwnExportsName = usesExports && module.exportsArgument !== RuntimeGlobals.exports;
    const needsDirective = Boolean(module.buildInfo.strict) && !context.strictMode;
    const others = [...neighbours.modules, ...entries.filter((it) => it !== entry).map((it) => it.module)];
    wrapped =
      entry !== last ||
      (!isPlain &&
        (needsDirective ||
          hasOwnExportsName ||
          hooks.embedInRuntimeBailout.call(module, context) !== undefined ||
          mayShadow(compilation, module, context, { ...neighbours, modules: others })));

    const isRead = hooks.renderStartup.isUsed() || returnsExports(context);
    if (entry === last && (usesExports || (isRead && !isPlain)))
      startup.add("var __webpack_exports__ = {};\n");
    if (wrapped)
      startup.add(`(${runtimeTemplate.functionHead()} {\n${needsDirective ? '"use strict";\n' : ""}`);
    if (usesExports && entry !== last) startup.add(`var ${module.exportsArgument} = {};\n`);
    else if (hasOwnExportsName) startup.add(`var ${module.exportsArgument} = __webpack_exports__;\n`);
    startup.add(renderModule(module, { ...context, factory: false, inlinedInIIFE: wrapped }, hooks) ?? "");
    startup.add(wrapped ? "\n})();\n" : "\n");
  }
  return hooks.renderStartup.call(startup, last.module, {
    ...context,
    inlined: last.inlined,
    inlinedInIIFE: last.inlined && wrapped,
  });
}

export function returnsExports({
  chunk,
  chunkGraph,
}: Pick<ChunkRenderContext, "chunk" | "chunkGraph">): boolean {
  return chunkGraph.getTreeRuntimeRequirements(chunk).has(RuntimeGlobals.returnExportsFromRuntime);
}

/** Whether one of the module's top-level names could hide a global from its neighbours. It errs towards yes. */
function mayShadow(
  compilation: Compilation,
  module: Module,
  { chunk, codeGenerationResults }: ChunkRenderContext,
  neighbours: Neighbours,
): boolean {
  const generated = codeGenerationResults.get(module, chunk.runtime).data?.get("topLevelDeclarations");
  const declared = (generated as Set<string> | undefined) ?? module.buildInfo.topLevelDeclarations;
  if (!declared) return true;
  if (neighbours.modules.length > 0 && !compilation.options.optimization.avoidEntryIife) return true;
  const mentionsDeclared = (code: Source | string): boolean => {
    const text = typeof code === "string" ? code : code.source().toString();
    for (const [word] of text.matchAll(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu)) {
      if (declared.has(word)) return true;
    }
    return false;
  };
  return (
    neighbours.runtime.some(mentionsDeclared) ||
    neighbours.modules.some((other) =>
      mentionsDeclared(codeGenerationResults.get(other, chunk.runtime).sources.get("javascript") ?? ""),
    )
  );
}
