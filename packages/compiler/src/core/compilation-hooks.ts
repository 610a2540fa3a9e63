import type { Hash } from "@bundler/cache";
import type { Chunk, ChunkGraph, ChunkGroup, CodeGenerationResults, EntryOptions } from "@bundler/chunks";
import type { RuntimeTemplate } from "@bundler/dependency-templates";
import {
  AsyncParallelHook,
  AsyncSeriesBailHook,
  AsyncSeriesHook,
  HookMap,
  nameHooks,
  SyncBailHook,
  SyncHook,
  SyncWaterfallHook,
} from "@bundler/hooks";
import type { LogEntry } from "@bundler/logging";
import type { Dependency, Module, ModuleGraph, ReferencedExport, RuntimeSpec } from "@bundler/module-graph";
import {
  type AssetInfo,
  type Assets,
  createAssetHooks,
  type PathData,
  type PathTemplate,
  type RenderManifestEntry,
  type RenderManifestOptions,
} from "@bundler/output-files";
import { moduleHooksOf, type NormalModuleHooks } from "../modules/module-hooks";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";
import type { RuntimeModule } from "./runtime-module";
import type { Records } from "./types";

export interface RuntimeRequirementsContext {
  chunkGraph: ChunkGraph;
  codeGenerationResults: CodeGenerationResults;
}

export interface ChunkHashContext extends RuntimeRequirementsContext {
  moduleGraph: ModuleGraph;
  runtimeTemplate: RuntimeTemplate;
}

type Modules = Set<Module>;
type Chunks = Set<Chunk>;
type Requirements<Owner> = [Owner, Set<string>, RuntimeRequirementsContext];
type References = (string[] | ReferencedExport)[];

const signal = (): SyncHook<[]> => new SyncHook([]);
const question = (): SyncBailHook<[], boolean | void> => new SyncBailHook([]);
const onModule = (): SyncHook<[Module]> => new SyncHook(["module"]);
const onModules = (): SyncHook<[Modules]> => new SyncHook(["modules"]);
const onChunks = (): SyncHook<[Chunks]> => new SyncHook(["chunks"]);
const onRequirements = <Owner>(): SyncHook<Requirements<Owner>> =>
  new SyncHook(["owner", "requirements", "context"]);
const byRequirement = <Owner>(): HookMap<SyncBailHook<Requirements<Owner>, boolean | void>> =>
  new HookMap(() => new SyncBailHook(["owner", "requirements", "context"]));

export type CompilationHooks = Readonly<ReturnType<typeof createCompilationHooks>>;

/** In the order in which they fire. The return type is inferred, since it would repeat this table. */
export function createCompilationHooks(compilation: { chunks: Chunks; assets: Assets }) {
  const hooks = {
    // Make.
    addEntry: new SyncHook<[Dependency, EntryOptions]>(["entry", "options"]),
    buildModule: onModule(),
    succeedModule: onModule(),
    stillValidModule: onModule(),
    failedModule: new SyncHook<[Module, Error]>(["module", "error"]),
    succeedEntry: new SyncHook<[Dependency, EntryOptions, Module]>(["entry", "options", "module"]),
    failedEntry: new SyncHook<[Dependency, EntryOptions, Error]>(["entry", "options", "error"]),
    prepareModuleExecution: new AsyncParallelHook<[object, object]>(["options", "context"]),
    executeModule: new SyncHook<[object, object]>(["options", "context"]),

    // Link.
    finishModules: new AsyncSeriesHook<[Modules]>(["modules"]),
    rebuildModule: onModule(),
    finishRebuildingModule: new AsyncSeriesHook<[Module]>(["module"]),

    // Optimise and chunk.
    seal: signal(),
    optimizeDependencies: new SyncBailHook<[Modules], boolean | void>(["modules"]),
    dependencyReferencedExports: new SyncWaterfallHook<[References, Dependency, RuntimeSpec]>([
      "referencedExports",
      "dependency",
      "runtime",
    ]),
    afterOptimizeDependencies: onModules(),
    beforeChunks: signal(),
    afterChunks: onChunks(),
    optimize: signal(),
    optimizeModules: new SyncBailHook<[Modules], boolean | void>(["modules"]),
    afterOptimizeModules: onModules(),
    optimizeChunks: new SyncBailHook<[Chunks, ChunkGroup[]], boolean | void>(["chunks", "chunkGroups"]),
    afterOptimizeChunks: new SyncHook<[Chunks, ChunkGroup[]]>(["chunks", "chunkGroups"]),
    optimizeTree: new AsyncSeriesHook<[Chunks, Modules]>(["chunks", "modules"]),
    afterOptimizeTree: new SyncHook<[Chunks, Modules]>(["chunks", "modules"]),
    optimizeChunkModules: new AsyncSeriesBailHook<[Chunks, Modules], void>(["chunks", "modules"]),
    afterOptimizeChunkModules: new SyncHook<[Chunks, Modules]>(["chunks", "modules"]),

    // Name.
    shouldRecord: question(),
    reviveModules: new SyncHook<[Modules, Records]>(["modules", "records"]),
    beforeModuleIds: onModules(),
    moduleIds: onModules(),
    optimizeModuleIds: onModules(),
    afterOptimizeModuleIds: onModules(),
    reviveChunks: new SyncHook<[Chunks, Records]>(["chunks", "records"]),
    beforeChunkIds: onChunks(),
    chunkIds: onChunks(),
    optimizeChunkIds: onChunks(),
    afterOptimizeChunkIds: onChunks(),
    recordModules: new SyncHook<[Modules, Records]>(["modules", "records"]),
    recordChunks: new SyncHook<[Chunks, Records]>(["chunks", "records"]),

    // Generate.
    optimizeCodeGeneration: onModules(),
    beforeModuleHash: signal(),
    afterModuleHash: signal(),
    beforeCodeGeneration: signal(),
    afterCodeGeneration: signal(),
    beforeRuntimeRequirements: signal(),
    additionalModuleRuntimeRequirements: onRequirements<Module>(),
    runtimeRequirementInModule: byRequirement<Module>(),
    additionalChunkRuntimeRequirements: onRequirements<Chunk>(),
    runtimeRequirementInChunk: byRequirement<Chunk>(),
    additionalTreeRuntimeRequirements: onRequirements<Chunk>(),
    runtimeRequirementInTree: byRequirement<Chunk>(),
    runtimeModule: new SyncHook<[RuntimeModule, Chunk]>(["module", "chunk"]),
    afterRuntimeRequirements: signal(),

    // Hash.
    beforeHash: signal(),
    chunkHash: new SyncHook<[Chunk, Hash, ChunkHashContext]>(["chunk", "hash", "context"]),
    contentHash: new SyncHook<[Chunk]>(["chunk"]),
    fullHash: new SyncHook<[Hash]>(["hash"]),
    afterHash: signal(),
    recordHash: new SyncHook<[Records]>(["records"]),

    // Render.
    beforeModuleAssets: signal(),
    moduleAsset: new SyncHook<[Module, string]>(["module", "filename"]),
    shouldGenerateChunkAssets: question(),
    beforeChunkAssets: signal(),
    renderManifest: new SyncWaterfallHook<[RenderManifestEntry[], RenderManifestOptions]>([
      "entries",
      "options",
    ]),
    assetPath: new SyncWaterfallHook<[PathTemplate, PathData, AssetInfo | undefined]>([
      "path",
      "data",
      "assetInfo",
    ]),
    chunkAsset: new SyncHook<[Chunk, string]>(["chunk", "filename"]),

    // Process assets, and end.
    ...createAssetHooks(compilation),
    record: new SyncHook<[Compilation, Records]>(["compilation", "records"]),
    needAdditionalSeal: question(),
    unseal: signal(),
    afterSeal: new AsyncSeriesHook<[]>([]),
    needAdditionalPass: question(),

    // At any time.
    childCompiler: new SyncHook<[Compiler, string, number]>(["compiler", "name", "index"]),
    log: new SyncBailHook<[string, LogEntry], boolean | void>(["origin", "entry"]),
    processWarnings: new SyncWaterfallHook<[Error[]]>(["warnings"]),
    processErrors: new SyncWaterfallHook<[Error[]]>(["errors"]),
    statsPreset: new HookMap(() => new SyncHook<[object, object]>(["options", "context"])),
    statsNormalize: new SyncHook<[object, object]>(["options", "context"]),
    statsFactory: new SyncHook<[object, object]>(["factory", "options"]),
    statsPrinter: new SyncHook<[object, object]>(["printer", "options"]),
  };
  // Not enumerable, so that tools which walk the hooks don't meet it twice.
  Object.defineProperty(hooks, "normalModuleLoader", { get: () => moduleHooksOf(compilation).loader });
  return nameHooks(
    hooks as typeof hooks & { normalModuleLoader: NormalModuleHooks["loader"] },
    "compilation",
  );
}
