// webpack 4 rendered through three template objects. Their hooks live on here, each as a view of today's hook.
import type { Chunk } from "@bundler/chunks";
import {
  getJavascriptHooks,
  RuntimeModule,
  type Compilation,
  type PathData,
  type PathTemplate,
} from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { nameHooks, SyncWaterfallHook, type Tap } from "@bundler/hooks";
import { RuntimeGlobals } from "@bundler/module-graph";
import { runtimeModules } from "@bundler/runtime";

type OldTap = (...args: unknown[]) => unknown;

/** `oldArguments` gives what the old tap expects, or nothing if it is not to be called. */
function view<A extends unknown[]>(
  hook: { tap(options: string | Tap, fn: (...args: A) => never): void },
  oldArguments: (...args: A) => unknown[] | false,
): { tap(options: string | Tap, fn: OldTap): void } {
  return {
    tap: (options, fn) =>
      hook.tap(options, (...args) => {
        const old = oldArguments(...args);
        return (old ? fn(...old) : undefined) as never;
      }),
  };
}

function removed(name: string, instead: string): { tap(): never } {
  return {
    tap() {
      throw new Diagnostic(`mainTemplate.hooks.${name} is not in the webpack 5 API.`, {
        code: "removed-hook",
        hint: `Use ${instead}.`,
      });
    },
  };
}

export function moduleTemplates(compilation: Compilation): object {
  const { renderModuleContent, renderModuleContainer, renderModulePackage } = getJavascriptHooks(compilation);
  const moduleView = (hook: typeof renderModuleContent) =>
    view(hook, (source, module, context) => [source, module, context, context.dependencyTemplates]);
  const hooks = {
    content: moduleView(renderModuleContent),
    module: moduleView(renderModuleContent),
    render: moduleView(renderModuleContainer),
    package: moduleView(renderModulePackage),
    hash: view(compilation.hooks.fullHash, (hash) => [hash]),
  };
  return { javascript: { type: "javascript", hooks, runtimeTemplate: compilation.runtimeTemplate } };
}

const javascriptTemplate = (compilation: Compilation): unknown =>
  (compilation.moduleTemplates as { javascript: unknown }).javascript;

export function chunkTemplate(compilation: Compilation): object {
  const { renderChunk, render, chunkHash } = getJavascriptHooks(compilation);
  const chunkView = view(renderChunk, (source, context) => [
    source,
    javascriptTemplate(compilation),
    context,
  ]);
  const hooks = {
    renderManifest: view(
      compilation.hooks.renderManifest,
      (entries, options) => !options.chunk.hasRuntime() && [entries, options],
    ),
    modules: chunkView,
    render: chunkView,
    renderWithEntry: view(
      render,
      (source, { chunk }) => hasEntry(compilation, chunk) && !chunk.hasRuntime() && [source, chunk],
    ),
    hash: view(compilation.hooks.fullHash, (hash) => [hash]),
    hashForChunk: view(chunkHash, (chunk, hash, context) => !chunk.hasRuntime() && [hash, chunk, context]),
  };
  return { hooks, outputOptions: compilation.outputOptions };
}

export function mainTemplate(compilation: Compilation): object {
  const { render, renderRequire, chunkHash } = getJavascriptHooks(compilation);
  const isMain = (chunk: Chunk) => chunk.hasRuntime() && hasEntry(compilation, chunk);
  const getAssetPath = (template: PathTemplate, data: PathData) => compilation.getAssetPath(template, data);
  const hooks = {
    renderManifest: view(
      compilation.hooks.renderManifest,
      (entries, options) => options.chunk.hasRuntime() && [entries, options],
    ),
    require: view(renderRequire, (code, context) => [code, context]),
    render: view(
      render,
      (source, { chunk, dependencyTemplates }) =>
        isMain(chunk) && [
          source,
          chunk,
          compilation.hash,
          javascriptTemplate(compilation),
          dependencyTemplates,
        ],
    ),
    renderWithEntry: view(render, (source, { chunk }) => isMain(chunk) && [source, chunk, compilation.hash]),
    assetPath: { ...view(compilation.hooks.assetPath, (...args) => args), call: getAssetPath },
    hash: view(compilation.hooks.fullHash, (hash) => [hash]),
    hashForChunk: view(chunkHash, (chunk, hash) => chunk.hasRuntime() && [hash, chunk]),
    // These two told webpack 4 which files need the build's hash, which the runtime now works out itself.
    globalHashPaths: { tap() {} },
    globalHash: { tap() {} },
    modules: removed("modules", "JavascriptModulesPlugin.getCompilationHooks(compilation).renderMain"),
    moduleObj: removed("moduleObj", "JavascriptModulesPlugin.getCompilationHooks(compilation).renderRequire"),
    beforeStartup: removed("beforeStartup", "a RuntimeModule"),
    startup: removed("startup", "JavascriptModulesPlugin.getCompilationHooks(compilation).renderStartup"),
    afterStartup: removed(
      "afterStartup",
      "JavascriptModulesPlugin.getCompilationHooks(compilation).renderStartup",
    ),
    hotBootstrap: removed("hotBootstrap", "a RuntimeModule"),
    ...runtimeHooks(compilation),
    jsonpScript: runtimeModules.LoadScriptRuntimeModule.getCompilationHooks(compilation).createScript,
    linkPrefetch: runtimeModules.JsonpChunkLoadingRuntimeModule.getCompilationHooks(compilation).linkPrefetch,
    linkPreload: runtimeModules.JsonpChunkLoadingRuntimeModule.getCompilationHooks(compilation).linkPreload,
  };
  return {
    hooks,
    requireFn: RuntimeGlobals.require,
    outputOptions: compilation.outputOptions,
    getAssetPath,
    getAssetPathWithInfo: (template: PathTemplate, data: PathData) =>
      compilation.getAssetPathWithInfo(template, data),
    getPublicPath: (data: PathData) => getAssetPath(compilation.outputOptions.publicPath ?? "", data),
    renderCurrentHashCode: (_hash: string, length?: number) =>
      `${RuntimeGlobals.getFullHash}()${length ? `.slice(0, ${length})` : ""}`,
  };
}

function hasEntry({ chunkGraph }: Compilation, chunk: Chunk): boolean {
  return chunkGraph.getNumberOfEntryModules(chunk) > 0;
}

type CodeHook = SyncWaterfallHook<[string, Chunk, string, unknown, unknown]>;
type CodeHooks = Record<"bootstrap" | "localVars" | "requireExtensions" | "requireEnsure", CodeHook>;

/** The hooks whose taps add code to the runtime. */
function runtimeHooks(compilation: Compilation): CodeHooks {
  const codeHook = (): CodeHook => new SyncWaterfallHook(["source", "chunk", "hash", "extra", "templates"]);
  const hooks = {
    bootstrap: codeHook(),
    localVars: codeHook(),
    requireExtensions: codeHook(),
    requireEnsure: codeHook(),
  };
  compilation.hooks.additionalTreeRuntimeRequirements.tap("mainTemplate", (chunk, requirements) => {
    if (!Object.values(hooks).some((hook) => hook.isUsed())) return;
    requirements.add(RuntimeGlobals.requireScope);
    compilation.addRuntimeModule(chunk, new TappedRuntimeModule(hooks));
  });
  return nameHooks(hooks, "mainTemplate");
}

class TappedRuntimeModule extends RuntimeModule {
  constructor(private readonly hooks: CodeHooks) {
    super("compat", RuntimeModule.STAGE_ATTACH);
    this.fullHash = true;
  }

  /** `localVars` are for the other pieces of the runtime to see. */
  override shouldIsolate(): boolean {
    return false;
  }

  override generate(): string {
    const { compilation, chunk, hooks } = this;
    const run = (hook: CodeHook, extra?: unknown) =>
      hook.call("", chunk, compilation.hash ?? "XXXX", extra, compilation.dependencyTemplates);
    const parts = [
      run(hooks.bootstrap, javascriptTemplate(compilation)),
      run(hooks.localVars),
      run(hooks.requireExtensions),
    ];
    const loadsChunks = this.chunkGraph
      .getTreeRuntimeRequirements(chunk)
      .has(RuntimeGlobals.ensureChunkHandlers);
    const ensure = loadsChunks && run(hooks.requireEnsure, "chunkId");
    if (ensure)
      parts.push(
        `${RuntimeGlobals.ensureChunkHandlers}.compat = function (chunkId, promises) {\n${ensure}\n};`,
      );
    return parts.filter(Boolean).join("\n");
  }
}
