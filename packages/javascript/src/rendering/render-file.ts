import {
  type ChunkRenderContext,
  type Compilation,
  getJavascriptHooks,
  type JavascriptHooks,
  type RenderContext,
} from "@bundler/compiler";
import { InitFragment } from "@bundler/dependency-templates";
import { unrepeatableTap } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import { Template } from "@bundler/runtime-templates";
import { CachedSource, ConcatSource, PrefixSource, RawSource, type Source } from "webpack-sources";
import { planBootstrap } from "./bootstrap";
import { planEntries, type PlannedEntry } from "./entry-plan";
import { renderInlinedStartup, returnsExports } from "./inline-entries";
import { renderModule, scriptModules } from "./module-factory";

/** The script of a chunk with a runtime: the factories, `__webpack_require__` and its pieces, then the entries. */
export function renderMain(compilation: Compilation, outer: RenderContext & { hash: string }): Source {
  const hooks = getJavascriptHooks(compilation);
  const { chunk, chunkGraph, runtimeTemplate } = outer;
  const entries = planEntries(compilation, outer);
  const { context, modules, directive } = prepare(outer, entries, hooks);
  const bootstrap = planBootstrap(compilation, outer, entries);
  const table = keptTable(compilation, modules, context, hooks);
  const runtime = Template.renderRuntimeModules(chunkGraph.getChunkRuntimeModulesInOrder(chunk), context);
  // An ES module has a scope of its own, and its `export` statements can't stand in a function.
  const wrapped = returnsExports(context) || (runtimeTemplate.isIIFE() && !runtimeTemplate.isModule());

  const file = new ConcatSource();
  if (wrapped) file.add(`(${runtimeTemplate.functionHead()} {\n`);
  file.add(directive);
  if (table || bootstrap.needsTable)
    file.add(new ConcatSource("var __webpack_modules__ = (", table ?? "{}", ");\n\n"));
  const { sourcePrefix } = compilation.outputOptions;
  const machinery = new ConcatSource(bootstrap.header && `${bootstrap.header}\n\n`, runtime);
  file.add(sourcePrefix ? new PrefixSource(sourcePrefix, machinery) : machinery);
  if (entries.some((entry) => entry.inlined)) {
    file.add(
      renderInlinedStartup(compilation, context, entries, { modules, runtime: [bootstrap.header, runtime] }),
    );
  } else {
    const startup = new RawSource(bootstrap.startup && `${bootstrap.startup}\n`);
    const last = entries.at(-1);
    file.add(last ? hooks.renderStartup.call(startup, last.module, { ...context, inlined: false }) : startup);
  }
  if (bootstrap.afterStartup) file.add(`${bootstrap.afterStartup}\n`);
  if (returnsExports(context) && entries.length > 0) file.add("return __webpack_exports__;\n");
  if (wrapped) file.add("})()\n");

  const source = finish(checked(hooks.renderMain.call(file, context), "renderMain"), context, hooks);
  return wrapped ? new ConcatSource(source, ";") : source;
}

/** The script of any other chunk: its factories, in the chunk format's wrapping. */
export function renderChunk(compilation: Compilation, outer: RenderContext): Source {
  const hooks = getJavascriptHooks(compilation);
  const entries = planEntries(compilation, { ...outer, hash: "" });
  const { context, modules, directive } = prepare(outer, entries, hooks);
  const table = renderTable(modules, context, hooks) ?? new RawSource("{}");
  const inlinedStartup = entries.some((entry) => entry.inlined)
    ? renderInlinedStartup(compilation, context, entries, { modules, runtime: [] })
    : undefined;
  const formatted = checked(hooks.renderChunk.call(table, { ...context, inlinedStartup }), "renderChunk");
  const source = finish(formatted, context, hooks);
  return context.runtimeTemplate.isModule() ? source : new ConcatSource(directive, source, ";");
}

/** Picks the modules that become factories, and makes the whole file strict if all its modules are. */
function prepare(
  outer: RenderContext,
  entries: readonly PlannedEntry[],
  hooks: JavascriptHooks,
): { context: ChunkRenderContext; modules: Module[]; directive: string } {
  const all = scriptModules(outer.chunk, outer.chunkGraph);
  const becomesStrict =
    !outer.strictMode &&
    all.every((module) => module.buildInfo.strict) &&
    hooks.strictRuntimeBailout.call(outer) === undefined;
  const inlined = new Set(entries.filter((entry) => entry.inlined).map((entry) => entry.module));
  return {
    context: { ...outer, strictMode: outer.strictMode || becomesStrict, chunkInitFragments: [] },
    modules: inlined.size > 0 ? all.filter((module) => !inlined.has(module)) : all,
    directive: becomesStrict ? '"use strict";\n' : "",
  };
}

/** A runtime changes with nearly every edit, since it holds hashes. The modules beside it seldom do. */
function keptTable(
  compilation: Compilation,
  modules: readonly Module[],
  context: ChunkRenderContext,
  hooks: JavascriptHooks,
): Source | null {
  const wrapping = [hooks.renderModuleContent, hooks.renderModuleContainer, hooks.renderModulePackage];
  if (!compilation.compiler.watchMode || wrapping.some(unrepeatableTap))
    return renderTable(modules, context, hooks);
  const key = `script table ${context.strictMode} ${modules.length}`;
  const kept = compilation.fromModulesOf(context.chunk, key, () => {
    const fragments: ChunkRenderContext["chunkInitFragments"] = [];
    const table = renderTable(modules, { ...context, chunkInitFragments: fragments }, hooks);
    // A map that has passed through a cache may be worded differently from a clean build's.
    const isMapped = modules.some((module) => module.useSourceMap || module.useSimpleSourceMap);
    return { source: table && !isMapped ? new CachedSource(table) : table, fragments };
  });
  for (const fragment of kept.fragments) context.chunkInitFragments.push(fragment);
  return kept.source;
}

function renderTable(
  modules: readonly Module[],
  context: ChunkRenderContext,
  hooks: JavascriptHooks,
): Source | null {
  const moduleContext = { ...context, factory: true };
  return Template.renderChunkModules(context, modules, (module) =>
    renderModule(module, moduleContext, hooks),
  );
}

function finish(source: Source, context: ChunkRenderContext, hooks: JavascriptHooks): Source {
  const content = checked(hooks.renderContent.call(source, context), "renderContent");
  const whole = InitFragment.addToSource(content, context.chunkInitFragments, context);
  context.chunk.rendered = true;
  return checked(hooks.render.call(whole, context), "render");
}

function checked(source: Source | undefined, hook: string): Source {
  if (!source)
    throw new Error(`A plugin that taps JavascriptModulesPlugin's ${hook} hook returned no source.`);
  return source;
}
