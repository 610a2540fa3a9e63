// Everything that `require("webpack")` and `require("webpack/lib/…")` give. To add a name, add a word to a list below:
// the getters, the files in lib/, the manifest's `exports` and the type declarations are all made from this table.

/** Where the names come from. Each is loaded when one of its names is first used. */
const SOURCES = {
  "@bundler/assets": () => require("@bundler/assets"),
  "@bundler/cache": () => require("@bundler/cache"),
  "@bundler/chunks": () => require("@bundler/chunks"),
  "@bundler/compiler": () => require("@bundler/compiler"),
  "@bundler/config": () => require("@bundler/config"),
  "@bundler/css": () => require("@bundler/css"),
  "@bundler/dependency-templates": () => require("@bundler/dependency-templates"),
  "@bundler/diagnostics": () => require("@bundler/diagnostics"),
  "@bundler/federation": () => require("@bundler/federation"),
  "@bundler/hmr": () => require("@bundler/hmr"),
  "@bundler/html": () => require("@bundler/html"),
  "@bundler/javascript": () => require("@bundler/javascript"),
  "@bundler/library": () => require("@bundler/library"),
  "@bundler/module-graph": () => require("@bundler/module-graph"),
  "@bundler/optimizer": () => require("@bundler/optimizer"),
  "@bundler/parser": () => require("@bundler/parser"),
  "@bundler/plugins": () => require("@bundler/plugins"),
  "@bundler/resolver": () => require("@bundler/resolver"),
  "@bundler/runtime": () => require("@bundler/runtime"),
  "@bundler/runtime-templates": () => require("@bundler/runtime-templates"),
  "@bundler/source-maps": () => require("@bundler/source-maps"),
  "@bundler/wasm": () => require("@bundler/wasm"),
  "mime-types": () => require("mime-types"),
  "webpack-sources": () => require("webpack-sources"),
  "./build": () => require("./build"),
  "./adapters/cli": () => require("./adapters/cli"),
  "./adapters/config": () => require("./adapters/config"),
  "./adapters/minifiers": () => require("./adapters/minifiers"),
  "./adapters/dependencies": () => require("./adapters/dependencies"),
  "./adapters/errors": () => require("./adapters/errors"),
  "./adapters/function-sets": () => require("./adapters/function-sets"),
  "./adapters/kinds": () => require("./adapters/kinds"),
  "./adapters/assets": () => require("./adapters/assets"),
  "./adapters/federation": () => require("./adapters/federation"),
  "./adapters/snapshots": () => require("./adapters/snapshots"),
  "./adapters/targets": () => require("./adapters/targets"),
  "./adapters/rules": () => require("./adapters/rules"),
  "./adapters/serialization": () => require("./adapters/serialization"),
};

/**
 * A word is a path, such as `optimize/SplitChunksPlugin`. Its value is the source's export with the path's last name.
 * After `=` may come another export's name, a member such as `runtimeModules.Name`, or `*` for the whole source.
 */
type Words<Source extends string = keyof typeof SOURCES> = Partial<Record<Source, string>>;

/** On the `webpack` export, as `webpack.optimize.SplitChunksPlugin`, and under `webpack/lib/` too. */
const PUBLIC: Words = {
  "./build": "webpack version",

  "./adapters/cli": "cli=*",

  "./adapters/config": `validate validateSchema defineConfig WebpackOptionsApply WebpackOptionsDefaulter
    config/WebpackOptionsApply config/validateSchema config/defineConfig config/getNormalizedWebpackOptions config/applyWebpackOptionsDefaults node/NodeEnvironmentPlugin`,

  "./adapters/dependencies": `dependencies/ConstDependency dependencies/ModuleDependency dependencies/NullDependency
    dependencies/HarmonyImportDependency dependencies/ESMImportDependency=HarmonyImportDependency`,

  "./adapters/errors": "ModuleNotFoundError",

  "./adapters/function-sets": `OptimizationStages util/comparators util/runtime util/SetHelpers util/cleverMerge
    util/compileBooleanMatcher optimize/OptimizationStages`,

  "./adapters/serialization": "util/serialization util/makeSerializable",

  "./adapters/targets": `LibraryTemplatePlugin node/NodeSourcePlugin node/ReadFileCompileWasmPlugin
    node/ReadFileCompileAsyncWasmPlugin=ReadFileCompileWasmPlugin web/FetchCompileWasmPlugin
    web/FetchCompileAsyncWasmPlugin=FetchCompileWasmPlugin`,

  "webpack-sources": "sources=*",

  "@bundler/assets": "asset/AssetModulesPlugin experiments/schemes/HttpUriPlugin",

  "@bundler/cache": "util/createHash",

  "@bundler/chunks": "Chunk ChunkGraph HotUpdateChunk",

  "@bundler/compiler": `Cache Compilation Compiler DynamicEntryPlugin EntryOptionPlugin EntryPlugin
    SingleEntryPlugin=EntryPlugin Generator ModuleFactory MultiCompiler NormalModule Parser RuntimeModule Stats
    dependencies/EntryDependency module/NullFactory util/LazySet cache/MemoryCachePlugin cache/Cache runtime/RuntimeModule`,

  "@bundler/config": "ValidationError=ConfigError WebpackOptionsValidationError=ConfigError",

  "@bundler/css": "css/CssModulesPlugin web/CssLoadingRuntimeModule css/CssLoadingRuntimeModule",

  "@bundler/dependency-templates":
    "ConcatenationScope InitFragment template/DependencyTemplate optimize/ConcatenationScope",

  "@bundler/diagnostics": "WebpackError=Diagnostic",

  "@bundler/federation": `DelegatedPlugin DllPlugin DllReferencePlugin LibManifestPlugin dll/DllPlugin
    dll/DllReferencePlugin dll/LibManifestPlugin container/ContainerPlugin container/ContainerReferencePlugin
    container/ModuleFederationPlugin container/scope sharing/ConsumeSharedPlugin sharing/ProvideSharedPlugin
    sharing/SharePlugin sharing/scope dll/DelegatedPlugin`,
  "@bundler/hmr": "HotModuleReplacementPlugin",
  "@bundler/html": "html/HtmlModulesPlugin",

  "@bundler/javascript": `DefinePlugin ProvidePlugin JavascriptModulesPlugin javascript/JavascriptModulesPlugin
    json/JsonModulesPlugin`,

  "@bundler/library": `ExternalModule ExternalsPlugin library/AbstractLibraryPlugin library/EnableLibraryPlugin
    node/NodeTargetPlugin electron/ElectronTargetPlugin`,
  "@bundler/module-graph": `AsyncDependenciesBlock Dependency Module ModuleGraph ModuleGraphConnection RuntimeGlobals
    UsageState util/RequestShortener util/SortableSet util/getUndoPath runtime/RuntimeGlobals`,

  "@bundler/optimizer": `optimize/AggressiveMergingPlugin optimize/LimitChunkCountPlugin
    optimize/MergeDuplicateChunksPlugin optimize/MinChunkSizePlugin optimize/ModuleConcatenationPlugin
    optimize/RealContentHashPlugin optimize/RuntimeChunkPlugin optimize/SideEffectsFlagPlugin
    optimize/SplitChunksPlugin ids/ChunkModuleIdRangePlugin ids/DeterministicChunkIdsPlugin
    ids/DeterministicModuleIdsPlugin ids/HashedModuleIdsPlugin ids/NamedChunkIdsPlugin ids/NamedModuleIdsPlugin
    ids/NaturalModuleIdsPlugin ids/OccurrenceChunkIdsPlugin ids/OccurrenceModuleIdsPlugin
    experiments/ids/SyncModuleIdsPlugin optimize/AggressiveSplittingPlugin`,

  "@bundler/parser": "javascript/JavascriptParser",

  "@bundler/plugins": `AutomaticPrefetchPlugin BannerPlugin CleanPlugin ContextExclusionPlugin ContextReplacementPlugin
    DotenvPlugin EnvironmentPlugin IgnorePlugin LoaderOptionsPlugin LoaderTargetPlugin ManifestPlugin
    NoEmitOnErrorsPlugin NormalModuleReplacementPlugin PlatformPlugin PrefetchPlugin ProgressPlugin WatchIgnorePlugin
    debug/ProfilingPlugin experiments/schemes/VirtualUrlPlugin config/PlatformPlugin prefetch/AutomaticPrefetchPlugin prefetch/PrefetchPlugin`,

  "@bundler/runtime": `javascript/EnableChunkLoadingPlugin node/NodeTemplatePlugin web/JsonpTemplatePlugin
    webworker/WebWorkerTemplatePlugin
    runtime/GetChunkFilenameRuntimeModule=runtimeModules.GetChunkFilenameRuntimeModule
    runtime/LoadScriptRuntimeModule=runtimeModules.LoadScriptRuntimeModule
    web/JsonpChunkLoadingRuntimeModule=runtimeModules.JsonpChunkLoadingRuntimeModule
    esm/ModuleChunkLoadingRuntimeModule=runtimeModules.ModuleChunkLoadingRuntimeModule`,

  "@bundler/runtime-templates": "Template",

  "@bundler/source-maps":
    "EvalDevToolModulePlugin EvalSourceMapDevToolPlugin ModuleFilenameHelpers SourceMapDevToolPlugin",

  "@bundler/wasm": "wasm/AsyncWebAssemblyModulesPlugin wasm/EnableWasmLoadingPlugin",
};

/** Only under `webpack/lib/`: the paths that published plugins require, with a doubled slash where one of them has it. */
const INTERNAL: Words = {
  "./adapters/assets": "asset/AssetGenerator asset/AssetParser",

  "./adapters/federation": `javascript/ChunkHelpers runtime/StartupEntrypointRuntimeModule util/extractUrlAndGlobal
    util/semver`,

  "./adapters/minifiers": "css/cssMinify html/htmlMinify",

  "./adapters/snapshots": "FileSystemInfo",

  "mime-types": "util/mimeTypes=*",

  "@bundler/resolver": "ResolverFactory",

  "./adapters/config": "config/defaults=* config/normalization=*",

  "./adapters/dependencies": `dependencies/HarmonyImportSideEffectDependency dependencies/HarmonyImportSpecifierDependency
    dependencies/HarmonyExportImportedSpecifierDependency dependencies/HarmonyExportSpecifierDependency
    dependencies/HarmonyExportExpressionDependency dependencies/RuntimeRequirementsDependency
    dependencies/ModuleDependencyTemplateAsId dependencies/ModuleDependencyTemplateAsRequireId`,

  "./adapters/errors": `ModuleBuildError ModuleError ModuleWarning ModuleParseError ModuleDependencyError
    ModuleDependencyWarning UnsupportedFeatureWarning errors/ModuleBuildError errors/ModuleDependencyError
    HookWebpackError errors/HookWebpackError errors/ModuleDependencyWarning errors/ModuleError
    errors/ModuleNotFoundError errors/ModuleParseError errors/ModuleWarning errors/UnsupportedFeatureWarning`,

  "./adapters/function-sets": `javascript/JavascriptParserHelpers ModuleTypeConstants /ModuleTypeConstants
    util/identifier util/memoize util/fs=fileSystem SizeFormatHelpers util/formatSize=SizeFormatHelpers.formatSize
    GraphHelpers util/StringXor`,

  "./adapters/kinds": `asset/AssetModule css/CssModule html/HtmlModule javascript/JavascriptModule
    json/JsonModule wasm-async/AsyncWasmModule wasm-sync/SyncWasmModule CssModule dependencies/AMDDefineDependency
    dependencies/AMDRequireContextDependency dependencies/AMDRequireDependency dependencies/RequireEnsureDependency
    dependencies/CommonJsRequireContextDependency dependencies/ImportContextDependency
    dependencies/ImportMetaContextDependency dependencies/RequireContextDependency dependencies/URLContextDependency
    dependencies/RequireResolveContextDependency dependencies/ModuleHotAcceptDependency
    dependencies/ModuleHotDeclineDependency dependencies/ImportMetaHotAcceptDependency
    dependencies/ImportMetaHotDeclineDependency`,

  "./adapters/rules": `rules/RuleSetCompiler rules/BasicEffectRulePlugin rules/BasicMatcherRulePlugin
    rules/ObjectMatcherRulePlugin rules/UseEffectRulePlugin`,

  "@bundler/cache": "util/Hash",

  "@bundler/chunks": "ChunkGroup Entrypoint",

  "@bundler/compiler": `CacheFacade CodeGenerationResults ContextModule ContextModuleFactory MultiStats
    NormalModuleFactory NullFactory dependencies/LoaderDependency dependencies/LoaderImportDependency
    node/NodeWatchFileSystem MultiWatching=watchClasses.MultiWatching Watching=watchClasses.Watching`,

  "@bundler/dependency-templates": "DependencyTemplate DependencyTemplates RuntimeTemplate",

  "@bundler/diagnostics": `formatLocation errors/WebpackError=Diagnostic util/formatLocation`,

  "@bundler/javascript": `javascript/JavascriptGenerator json/JsonData
    dependencies/JsonExportsDependency`,

  "@bundler/module-graph": `DependenciesBlock ExportsInfo RawModule RequestShortener util/propertyAccess
    dependencies/StaticExportsDependency`,

  "@bundler/optimizer": `optimize/ConcatenatedModule FlagDependencyUsagePlugin RecordIdsPlugin
    ids/NaturalChunkIdsPlugin ids/SyncModuleIdsPlugin optimize/EnsureChunkConditionsPlugin
    optimize/FlagIncludedChunksPlugin optimize/InnerGraphPlugin optimize/MangleExportsPlugin
    optimize/RemoveEmptyChunksPlugin optimize/RemoveParentModulesPlugin performance/SizeLimitsPlugin`,

  "@bundler/parser": `javascript/BasicEvaluatedExpression dependencies/CommonJsRequireDependency
    dependencies/ContextDependency dependencies/ContextElementDependency dependencies/ImportDependency
    dependencies/AMDRequireItemDependency dependencies/CommonJsExportRequireDependency
    dependencies/CommonJsExportsDependency dependencies/HarmonyCompatibilityDependency
    dependencies/ImportEagerDependency dependencies/ImportWeakDependency dependencies/ProvidedDependency
    dependencies/RequireEnsureItemDependency dependencies/RequireResolveDependency dependencies/URLDependency
    dependencies/WorkerDependency dependencies/CommonJsSelfReferenceDependency dependencies/ExportsInfoDependency
    dependencies/HarmonyEvaluatedImportSpecifierDependency dependencies/PureExpressionDependency
    dependencies/RequireIncludeDependency dependencies/WebpackIsIncludedDependency
    dependencies/HarmonyExportHeaderDependency=HarmonyCompatibilityDependency`,

  "@bundler/assets": `schemes/DataUriPlugin schemes/FileUriPlugin schemes/HttpUriPlugin`,

  "@bundler/plugins": `IgnoreWarningsPlugin schemes/VirtualUrlPlugin`,

  "@bundler/runtime": `RuntimePlugin runtime/StartupChunkDependenciesPlugin`,

  "@bundler/source-maps": "SourceMapDevToolModuleOptionsPlugin",

  "@bundler/federation": `container/ContainerEntryModule container/RemoteModule sharing/ConsumeSharedModule
    sharing/ProvideSharedModule`,

  "@bundler/css": "css/CssGenerator css/CssParser",

  "@bundler/wasm": `wasm-async/AsyncWebAssemblyModulesPlugin wasm-sync/WebAssemblyModulesPlugin`,
};

/** Only in the type declarations. */
const TYPES: Words<string> = {
  "./config-types": `Entry EntryObject Externals ExternalItemFunctionPromise ModuleOptions MultiStatsOptions
    ResolvePluginInstance RuleSetUse TemplatePath`,

  "./loader-types": `LoaderContext LoaderDefinition LoaderDefinitionFunction LoaderModule PitchLoaderDefinitionFunction
    RawLoaderDefinition RawLoaderDefinitionFunction`,

  "@bundler/module-graph": "BuildInfo BuildMeta",

  "@bundler/resolver": "InputFileSystem Resolver",

  "./build": "MultiConfiguration",

  "@bundler/chunks": "ChunkGroup EntryOptions Entrypoint",

  "@bundler/compiler": `Asset AssetEmittedInfo AssetInfo CodeGenerationResults MultiCompilerOptions MultiStats
    PathData RenderManifestEntry RenderManifestOptions ResolveData WebpackPluginFunction=PluginFunction
    WebpackPluginInstance=PluginInstance ExecuteModuleResult StatsAsset StatsChunk StatsChunkGroup StatsChunkOrigin
    StatsCompilation StatsError StatsLogging StatsLoggingEntry StatsModule StatsModuleIssuer StatsModuleReason
    StatsModuleTraceItem StatsProfile OutputFileSystem ParserState Watching`,

  "@bundler/config": `Configuration EntryNormalized ExternalItem FileCacheOptions LibraryOptions MemoryCacheOptions
    ResolveOptions RuleSetCondition RuleSetRule RuleSetUseItem StatsOptions WebpackOptionsNormalized=Options
    ExternalItemFunction ExternalItemFunctionData ExternalItemValue RuleSetConditionAbsolute=RuleSetCondition RuleSetUseFunction`,
};

export interface Row {
  path: string;
  source: keyof typeof SOURCES;
  /** The keys that lead from the source to the value. */
  keys: string[];
}

export const publicRows = (): Row[] => parse(PUBLIC);
export const typeRows = (): Row[] => parse(TYPES);

export function allRows(): Row[] {
  const { LATER_LAYOUT } = require("./later-layout") as typeof import("./later-layout");
  const rows = [...parse(PUBLIC), ...parse(INTERNAL)];
  const byName = new Map(rows.map((row) => [row.path.split("/").at(-1), row]));
  for (const [folder, names] of Object.entries(LATER_LAYOUT)) {
    for (const name of names.split(/\s+/)) {
      const row = byName.get(name.replace(/^ESM/, "Harmony"));
      if (!row) throw new Error(`${folder}/${name} is in the later layout, and not in the table.`);
      rows.push({ ...row, path: `${folder}/${name}` });
    }
  }
  return rows;
}

export function load({ source, keys }: Row): unknown {
  return keys.reduce((owner, key) => owner[key], SOURCES[source]());
}

function parse(table: Words<string>): Row[] {
  return Object.entries(table).flatMap(([source, words = ""]) =>
    words.split(/\s+/).map((word) => {
      const [path, name = path.slice(path.lastIndexOf("/") + 1)] = word.split("=");
      return { path, source: source as Row["source"], keys: name === "*" ? [] : name.split(".") };
    }),
  );
}
