import type { Hash } from "@bundler/cache";
import type { Chunk, ChunkGraph } from "@bundler/chunks";
import {
  type Compilation,
  type Compiler,
  getJavascriptHooks,
  type JavascriptHashContext,
  type ModuleRenderContext,
  type RenderContext,
  scriptEntryModules,
  type StartupRenderContext,
} from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { incremental } from "@bundler/hooks";
import { getEntryRuntime, type Module, RuntimeGlobals, UsageState } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { ExternalModule } from "../externals/external-module";
import { isWrapperArgument } from "../externals/names";

export interface LibraryContext<T> {
  compilation: Compilation;
  chunkGraph: ChunkGraph;
  options: T;
}

/** Calls a subclass's methods for the entries whose `library` has its type. */
export class AbstractLibraryPlugin<T> {
  static readonly COMMON_LIBRARY_NAME_MESSAGE =
    "The name is set by output.library.name, an entry's library.name, or the name of a ModuleFederationPlugin.";

  protected readonly type: string;
  private readonly pluginName: string;
  private readonly parsed = new WeakMap<LibraryOptions, T | false>();

  constructor({ pluginName, type }: { pluginName: string; type: string }) {
    this.pluginName = pluginName;
    this.type = type;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(this.pluginName, (compilation) => {
      compilation.hooks.finishModules.tap(incremental(this.pluginName, 10), () => {
        this.finishEntries(compilation);
      });
      this.tapRendering(compilation);
    });
  }

  /** Checks the options, and gives them the form that the other methods get. */
  parseOptions(_library: LibraryOptions): T | false {
    throw new Error(`${this.constructor.name} must implement parseOptions()`);
  }

  finishEntryModule(_module: Module, _entryName: string, _library: LibraryContext<T>): void {}

  embedInRuntimeBailout(
    _module: Module,
    _context: RenderContext,
    _library: LibraryContext<T>,
  ): string | undefined {
    return undefined;
  }

  strictRuntimeBailout(_context: RenderContext, _library: LibraryContext<T>): string | undefined {
    return undefined;
  }

  runtimeRequirements(_chunk: Chunk, requirements: Set<string>, _library: LibraryContext<T>): void {
    if (this.render !== AbstractLibraryPlugin.prototype.render) {
      requirements.add(RuntimeGlobals.returnExportsFromRuntime);
    }
  }

  /** Wraps the whole file, which is an expression that gives the exports. */
  render(source: Source, _context: RenderContext, _library: LibraryContext<T>): Source {
    return source;
  }

  /** Adds to the code that leaves the exports in `__webpack_exports__`. */
  renderStartup(
    source: Source,
    _module: Module,
    _context: StartupRenderContext,
    _library: LibraryContext<T>,
  ): Source {
    return source;
  }

  renderModuleContent(
    source: Source,
    _module: Module,
    _context: ModuleRenderContext,
    _library: Omit<LibraryContext<T>, "options">,
  ): Source {
    return source;
  }

  chunkHash(chunk: Chunk, hash: Hash, _context: JavascriptHashContext, library: LibraryContext<T>): void {
    hash.update(`${this.type} ${chunk.name} ${JSON.stringify(library.options)}`);
  }

  private optionsFor(library: LibraryOptions | undefined): T | false {
    if (library?.type !== this.type) return false;
    if (!this.parsed.has(library)) this.parsed.set(library, this.parseOptions(library));
    return this.parsed.get(library) as T | false;
  }

  private finishEntries(compilation: Compilation): void {
    for (const [name, entry] of compilation.entries) {
      const options = this.optionsFor(libraryOf(compilation, entry.options));
      const module = lastEntryModule(compilation, name);
      if (options === false || !module || !compilation.modulesToLink.has(module)) continue;
      this.finishEntryModule(module, name, { options, compilation, chunkGraph: compilation.chunkGraph });
    }
  }

  private tapRendering(compilation: Compilation): void {
    const name = this.pluginName;
    const hooks = getJavascriptHooks(compilation);
    const inLibrary = <R>(chunk: Chunk, act: (library: LibraryContext<T>) => R): R | undefined => {
      const { chunkGraph } = compilation;
      if (scriptEntryModules(chunk, chunkGraph).length === 0) return undefined;
      // A worker has nobody to export to, and needs a wrapper only to get its externals.
      if (!chunk.canBeInitial() && !chunkGraph.getChunkModules(chunk).some(needsWrapper)) return undefined;
      const options = this.optionsFor(libraryOf(compilation, chunk.getEntryOptions()));
      return options === false ? undefined : act({ options, compilation, chunkGraph });
    };
    compilation.hooks.additionalChunkRuntimeRequirements.tap(name, (chunk, requirements) => {
      inLibrary(chunk, (library) => this.runtimeRequirements(chunk, requirements, library));
    });
    hooks.render.tap(
      name,
      (source, context) =>
        inLibrary(context.chunk, (library) => this.render(source, context, library)) ?? source,
    );
    hooks.renderStartup.tap(
      name,
      (source, module, context) =>
        inLibrary(context.chunk, (library) => this.renderStartup(source, module, context, library)) ?? source,
    );
    hooks.embedInRuntimeBailout.tap(name, (module, context) =>
      inLibrary(context.chunk, (library) => this.embedInRuntimeBailout(module, context, library)),
    );
    hooks.strictRuntimeBailout.tap(name, (context) =>
      inLibrary(context.chunk, (library) => this.strictRuntimeBailout(context, library)),
    );
    hooks.chunkHash.tap(name, (chunk, hash, context) => {
      inLibrary(chunk, (library) => this.chunkHash(chunk, hash, context, library));
    });
    if (this.renderModuleContent === AbstractLibraryPlugin.prototype.renderModuleContent) return;
    hooks.renderModuleContent.tap(name, (source, module, context) =>
      this.renderModuleContent(source, module, context, { compilation, chunkGraph: context.chunkGraph }),
    );
  }
}

function needsWrapper(module: Module): boolean {
  return module instanceof ExternalModule && isWrapperArgument(module.externalType);
}

function libraryOf(
  compilation: Compilation,
  entry: { library?: unknown } | undefined,
): LibraryOptions | undefined {
  return (entry?.library ?? compilation.outputOptions.library) as LibraryOptions | undefined;
}

function lastEntryModule({ entries, moduleGraph }: Compilation, name: string): Module | undefined {
  const dependency = entries.get(name)?.dependencies.at(-1);
  return (dependency && moduleGraph.getModule(dependency)) ?? undefined;
}

/** Keeps what a library exposes from being removed or renamed: all of the module's exports, or the one at `path`. */
export function keepExports(
  compilation: Compilation,
  entryName: string,
  module: Module,
  path: string[],
): void {
  const { moduleGraph } = compilation;
  const runtime = getEntryRuntime(compilation, entryName);
  moduleGraph.addExtraReason(module, "used as library export");
  if (path.length === 0) return void moduleGraph.getExportsInfo(module).setUsedInUnknownWay(runtime);
  const exported = moduleGraph.getExportInfo(module, path[0]);
  exported.setUsed(UsageState.Used, runtime);
  exported.canMangleUse = false;
}
