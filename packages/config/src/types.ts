import type { assetGenerator, assetParser } from "./options/assets";
import type { fileCache, memoryCache } from "./options/cache";
import type { cssModuleGenerator, cssModuleParser } from "./options/css";
import type { EntryDescription } from "./options/entry";
import type { buildHttp, lazyCompilation } from "./options/experiments";
import type { contextOptions, javascriptParser, jsonGenerator, jsonParser } from "./options/javascript";
import type { LibraryOptions } from "./options/library";
import type { nodeGlobals } from "./options/node";
import type { performance } from "./options/optimization";
import type { root } from "./options/root";
import type { splitChunks } from "./options/split-chunks";
import type { StatsOptions } from "./options/stats";
import type { Flat, Foreign, Input, Output } from "./schema/dsl";
import type { PluginFunction, PluginInstance } from "./schema/values";

/** What a user writes. */
export interface Configuration extends Input<typeof root> {}

type Filled = Output<typeof root>;

/** `Base` with the forms that `normalize` leaves, and without the spellings that it moves elsewhere. */
type Normalized<Base, Forms, Moved extends PropertyKey = never> = Flat<
  Omit<Base, keyof Forms | Moved> & Forms
>;

export type Plugin = PluginInstance | PluginFunction;

export type EntryDescriptionNormalized = Normalized<
  EntryDescription,
  { import?: string[]; dependOn?: string[] }
>;
export type EntryStaticNormalized = Record<string, EntryDescriptionNormalized>;
export type EntryNormalized = EntryStaticNormalized | (() => Promise<EntryStaticNormalized>);

export type OutputOptions = Normalized<
  Filled["output"],
  {
    library?: LibraryOptions;
    trustedTypes?: Extract<Filled["output"]["trustedTypes"], object>;
    resourceHints?: Extract<Filled["output"]["resourceHints"], { dedupe?: boolean }>;
  },
  "libraryTarget" | "libraryExport" | "amdContainer" | "auxiliaryComment" | "umdNamedDefine"
>;

export type ModuleOptions = Omit<Filled["module"], keyof typeof contextOptions>;

export type OptimizationOptions = Normalized<
  Filled["optimization"],
  {
    minimize: boolean;
    minimizer: (Plugin | "...")[];
    runtimeChunk: false | { name: (entrypoint: { name: string }) => string };
  },
  "noEmitOnErrors"
>;

export type Experiments = Normalized<
  Filled["experiments"],
  { lazyCompilation?: false | LazyCompilationOptions; buildHttp?: HttpUriOptions }
>;

/** `compiler.options`: every option in one form, with its default. */
export interface Options extends Normalized<
  Filled,
  {
    entry: EntryNormalized;
    output: OutputOptions;
    module: ModuleOptions;
    optimization: OptimizationOptions;
    experiments: Experiments;
    cache: false | MemoryCacheOptions | FileCacheOptions;
    plugins: Plugin[];
    stats: StatsOptions;
    ignoreWarnings?: ((warning: Foreign, compilation: Foreign) => boolean)[];
  },
  "recordsPath" | "extends"
> {}

export type Environment = OutputOptions["environment"];
export type ExternalsPresets = Filled["externalsPresets"];
export type Externals = NonNullable<Filled["externals"]>;
export type InfrastructureLogging = Filled["infrastructureLogging"];
export type SnapshotOptions = Filled["snapshot"];
export type WatchOptions = Filled["watchOptions"];
export type MemoryCacheOptions = Output<typeof memoryCache>;
export type FileCacheOptions = Output<typeof fileCache>;
export type PerformanceOptions = Output<typeof performance>;
export type SplitChunksOptions = Input<typeof splitChunks>;
export type LazyCompilationOptions = Input<typeof lazyCompilation>;
export type HttpUriOptions = Input<typeof buildHttp>;
export type NodeOptions = Input<typeof nodeGlobals>;
export type JavascriptParserOptions = Input<typeof javascriptParser>;
export type JsonParserOptions = Input<typeof jsonParser>;
export type JsonGeneratorOptions = Input<typeof jsonGenerator>;
export type AssetParserOptions = Input<typeof assetParser>;
export type AssetGeneratorOptions = Input<typeof assetGenerator>;
export type CssParserOptions = Input<typeof cssModuleParser>;
export type CssGeneratorOptions = Input<typeof cssModuleGenerator>;
