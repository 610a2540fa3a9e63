import type { Hash } from "@bundler/cache";
import type { Chunk, ChunkGraph, CodeGenerationResults } from "@bundler/chunks";
import type { DependencyTemplates, InitFragment, RuntimeTemplate } from "@bundler/dependency-templates";
import { SyncBailHook, SyncHook, SyncWaterfallHook } from "@bundler/hooks";
import type { Module, ModuleGraph } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { perCompilation } from "./per-compilation";

export interface JavascriptHashContext {
  codeGenerationResults: CodeGenerationResults;
  runtimeTemplate: RuntimeTemplate;
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
}

export interface RenderBootstrapContext extends JavascriptHashContext {
  chunk: Chunk;
  hash: string;
}

export interface RenderContext extends JavascriptHashContext {
  chunk: Chunk;
  dependencyTemplates: DependencyTemplates;
  /** Whether the code around the modules is already strict. */
  strictMode?: boolean;
}

export interface ChunkRenderContext extends RenderContext {
  /** Code for the top of the file, such as the `import` statements of externals. */
  chunkInitFragments: InitFragment<ChunkRenderContext>[];
}

/** What a chunk format is given for a chunk without a runtime. */
export interface ChunkFormatContext extends RenderContext {
  /** The start-up code, if the entry's own code has been put into it. */
  inlinedStartup?: Source;
}

export interface ModuleRenderContext extends ChunkRenderContext {
  /** False for an entry module whose code is put straight into the start-up code. */
  factory: boolean;
  inlinedInIIFE?: boolean;
}

export interface StartupRenderContext extends RenderContext {
  /** Whether the last entry module's code is part of the start-up code. */
  inlined?: boolean;
  /** Whether it is then inside a function, which hides its declarations from the code that follows. */
  inlinedInIIFE?: boolean;
}

type ModuleHook = SyncWaterfallHook<[Source, Module, ModuleRenderContext]>;
type FileHook = SyncWaterfallHook<[Source, RenderContext]>;

/** The hooks of `JavascriptModulesPlugin.getCompilationHooks`. A bail-out hook returns its reason. */
export interface JavascriptHooks {
  /** A module's code. */
  renderModuleContent: ModuleHook;
  /** The factory function around it. */
  renderModuleContainer: ModuleHook;
  /** The factory with its comments. */
  renderModulePackage: ModuleHook;
  /** A chunk without a runtime: the chunk format turns the table of modules into a file. */
  renderChunk: SyncWaterfallHook<[Source, ChunkFormatContext]>;
  /** A chunk with a runtime. */
  renderMain: FileHook;
  /** Any chunk, before its `import` statements and other fragments are added. */
  renderContent: FileHook;
  /** Any chunk, as a whole: libraries wrap it here. */
  render: FileHook;
  /** The code that runs the entry modules and leaves the last one's exports in `__webpack_exports__`. */
  renderStartup: SyncWaterfallHook<[Source, Module, StartupRenderContext]>;
  /** The body of `__webpack_require__`. */
  renderRequire: SyncWaterfallHook<[string, RenderBootstrapContext]>;
  /** Why an entry module must be run through `__webpack_require__`. */
  inlineInRuntimeBailout: SyncBailHook<[Module, Partial<RenderBootstrapContext>], string | void>;
  /** Why an inlined entry module needs a function around it. */
  embedInRuntimeBailout: SyncBailHook<[Module, RenderContext], string | void>;
  /** Why the file as a whole must not be strict. */
  strictRuntimeBailout: SyncBailHook<[RenderContext], string | void>;
  chunkHash: SyncHook<[Chunk, Hash, JavascriptHashContext]>;
  useSourceMap: SyncBailHook<[Chunk, RenderContext], boolean | void>;
}

export const getJavascriptHooks = perCompilation(createHooks);

function createHooks(): JavascriptHooks {
  const moduleHook = (name: string): ModuleHook =>
    new SyncWaterfallHook(["source", "module", "renderContext"], name);
  const fileHook = (name: string): FileHook => new SyncWaterfallHook(["source", "renderContext"], name);
  return {
    renderModuleContent: moduleHook("renderModuleContent"),
    renderModuleContainer: moduleHook("renderModuleContainer"),
    renderModulePackage: moduleHook("renderModulePackage"),
    renderChunk: new SyncWaterfallHook(["source", "renderContext"], "renderChunk"),
    renderMain: fileHook("renderMain"),
    renderContent: fileHook("renderContent"),
    render: fileHook("render"),
    renderStartup: new SyncWaterfallHook(["source", "module", "renderContext"], "renderStartup"),
    renderRequire: new SyncWaterfallHook(["code", "renderContext"], "renderRequire"),
    inlineInRuntimeBailout: new SyncBailHook(["module", "renderContext"], "inlineInRuntimeBailout"),
    embedInRuntimeBailout: new SyncBailHook(["module", "renderContext"], "embedInRuntimeBailout"),
    strictRuntimeBailout: new SyncBailHook(["renderContext"], "strictRuntimeBailout"),
    chunkHash: new SyncHook(["chunk", "hash", "context"], "chunkHash"),
    useSourceMap: new SyncBailHook(["chunk", "renderContext"], "useSourceMap"),
  };
}
