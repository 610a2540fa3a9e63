import { type Compilation, type Compiler, NormalModule, type NormalModuleFactory } from "@bundler/compiler";
import type { BuildMeta } from "@bundler/module-graph";
import { hotApi, type JavascriptParser } from "@bundler/parser";
import { AcceptCallbackTemplate, HotRequestTemplate } from "./accept-templates";
import { provideRuntime } from "./runtime";
import { emitUpdates } from "./updates";

const NAME = "HotModuleReplacementPlugin";

const API_NAMES = {
  "javascript/auto": ["module.hot", "import.meta.webpackHot"],
  "javascript/dynamic": ["module.hot"],
  "javascript/esm": ["import.meta.webpackHot"],
};

const served = new WeakSet<Compiler>();

/** Gives modules `module.hot`, and writes with each build what a running copy of the last one needs to catch up. */
export class HotModuleReplacementPlugin {
  static getParserHooks(parser: JavascriptParser): ReturnType<ReturnType<typeof hotApi>["hotParserHooks"]> {
    return hotApi().hotParserHooks(parser);
  }

  apply(compiler: Compiler): void {
    if (served.has(compiler)) return;
    served.add(compiler);
    // A module that threw must stay known, or its mended version could not replace it.
    compiler.options.output.strictModuleErrorHandling ??= true;
    const lastGood = new Map<string, BuildMeta>();
    compiler.hooks.thisCompilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      // Loaders and the parser give other results with hot updates, so modules cached without them don't count.
      compilation.valueCacheVersions.set("all:hot", "true");
      NormalModule.getCompilationHooks(compilation).loader.tap(NAME, (context, module) => {
        Object.assign(context, { hot: true });
        module.hot = true;
      });
      understandApi(compilation, normalModuleFactory);
      keepKindWhileBroken(compilation, lastGood);
      provideRuntime(compilation);
      emitUpdates(compilation);
    });
  }
}

function understandApi(
  { dependencyFactories, dependencyTemplates }: Compilation,
  factory: NormalModuleFactory,
): void {
  const { AcceptCallbackDependency, HotRequestDependency } = hotApi();
  dependencyFactories.set(HotRequestDependency, factory);
  dependencyTemplates.set(HotRequestDependency, new HotRequestTemplate());
  dependencyTemplates.set(AcceptCallbackDependency, new AcceptCallbackTemplate());
  for (const [type, names] of Object.entries(API_NAMES))
    factory.hooks.parser.for(type).tap(NAME, (parser, { importMeta = true }) => {
      const readsMeta = importMeta !== false && importMeta.webpackHot !== false;
      (parser as JavascriptParser).use("hot", {
        names: names.filter((name) => readsMeta || name === "module.hot"),
      });
    });
}

/** An importer's code depends on the kind of module that it imports. If an error changed that, the importer would be outdated too. */
function keepKindWhileBroken({ hooks }: Compilation, lastGood: Map<string, BuildMeta>): void {
  hooks.succeedModule.tap(NAME, (module) => {
    if (!(module instanceof NormalModule)) return;
    if (module.error) module.buildMeta = { ...lastGood.get(module.identifier()), sideEffectFree: false };
    else lastGood.set(module.identifier(), module.buildMeta);
  });
}
