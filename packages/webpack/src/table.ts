/** Where the names come from. Each is loaded when one of its names is first used. */
export const SOURCES = {
  "@bundler/assets": () => require("@bundler/assets"),
  "@bundler/cache": () => require("@bundler/cache"),
  "@bundler/chunks": () => require("@bundler/chunks"),
  "@bundler/compiler": () => require("@bundler/compiler"),
  "@bundler/config": () => require("@bundler/config"),
  "@bundler/dependency-templates": () => require("@bundler/dependency-templates"),
  "@bundler/diagnostics": () => require("@bundler/diagnostics"),
  "@bundler/javascript": () => require("@bundler/javascript"),
  "@bundler/library": () => require("@bundler/library"),
  "@bundler/module-graph": () => require("@bundler/module-graph"),
  "@bundler/optimizer": () => require("@bundler/optimizer"),
  "@bundler/parser": () => require("@bundler/parser"),
  "@bundler/plugins": () => require("@bundler/plugins"),
  "@bundler/runtime": () => require("@bundler/runtime"),
  "@bundler/runtime-templates": () => require("@bundler/runtime-templates"),
  "@bundler/source-maps": () => require("@bundler/source-maps"),
  "@bundler/wasm": () => require("@bundler/wasm"),
  "webpack-sources": () => require("webpack-sources"),
  "./build": () => require("./build"),
  "./adapters/cli": () => require("./adapters/cli"),
  "./adapters/config": () => require("./adapters/config"),
  "./adapters/dependencies": () => require("./adapters/dependencies"),
  "./adapters/errors": () => require("./adapters/errors"),
  "./adapters/function-sets": () => require("./adapters/function-sets"),
  "./adapters/rules": () => require("./adapters/rules"),
  "./adapters/serialization": () => require("./adapters/serialization"),
  "./adapters/targets": () => require("./adapters/targets"),
};

export type SourceName = keyof typeof SOURCES;

/**
 * A word is a path, such as `optimize/SplitChunksPlugin`. Its value is the source's export with the path's last name,
 * or the export named after `=`, or with `=*` the whole source.
 */
type Rows = Partial<Record<SourceName, string>>;

/** On the `webpack` export, as `webpack.optimize.SplitChunksPlugin`, and under `webpack/lib/` too. */
const PUBLIC: Rows = {
  "./build": "webpack version",
  "./adapters/cli": "cli=*",
  "./adapters/config": `validate validateSchema defineConfig config/defineConfig config/getNormalizedWebpackOptions
    config/applyWebpackOptionsDefaults config/applyWebpackOptionsBaseDefaults`,
  "./adapters/dependencies": `dependencies/ConstDependency dependencies/ModuleDependency dependencies/NullDependency
    dependencies/HarmonyImportDependency`,
  "./adapters/errors": "ModuleNotFoundError",
  "./adapters/function-sets": `ModuleFilenameHelpers OptimizationStages util/comparators util/runtime util/SetHelpers
    util/cleverMerge util/compileBooleanMatcher`,
  "./adapters/serialization": "util/serialization util/makeSerializable",
  "./adapters/targets": `LibraryTemplatePlugin node/NodeEnvironmentPlugin node/NodeSourcePlugin node/NodeTargetPlugin
    node/NodeTemplatePlugin web/JsonpTemplatePlugin webworker/WebWorkerTemplatePlugin electron/ElectronTargetPlugin
    web/FetchCompileWasmPlugin web/FetchCompileAsyncWasmPlugin node/ReadFileCompileWasmPlugin
    node/ReadFileCompileAsyncWasmPlugin`,
  "webpack-sources": "sources=*",
  "@bundler/assets": "asset/AssetModulesPlugin",
  "@bundler/cache": "util/createHash",
  "@bundler/chunks": "Chunk ChunkGraph HotUpdateChunk",
  "@bundler/compiler": `Cache Compilation Compiler DynamicEntryPlugin EntryOptionPlugin EntryPlugin
    SingleEntryPlugin=EntryPlugin Generator ModuleFactory MultiCompiler NormalModule Parser RuntimeModule Stats
    dependencies/EntryDependency module/NullFactory util/LazySet`,
  "@bundler/config": "ValidationError=ConfigError WebpackOptionsValidationError=ConfigError",
  "@bundler/dependency-templates": "ConcatenationScope InitFragment template/DependencyTemplate",
  "@bundler/diagnostics": "WebpackError=Diagnostic",
  "@bundler/javascript": `DefinePlugin ProvidePlugin JavascriptModulesPlugin javascript/JavascriptModulesPlugin
    json/JsonModulesPlugin`,
  "@bundler/library":
    "ExternalModule ExternalsPlugin library/AbstractLibraryPlugin library/EnableLibraryPlugin",
  "@bundler/module-graph": `AsyncDependenciesBlock Dependency Module ModuleGraph ModuleGraphConnection RuntimeGlobals
    UsageState util/RequestShortener util/SortableSet util/getUndoPath`,
  "@bundler/optimizer": `optimize/AggressiveMergingPlugin optimize/LimitChunkCountPlugin
    optimize/MergeDuplicateChunksPlugin optimize/MinChunkSizePlugin optimize/ModuleConcatenationPlugin
    optimize/RealContentHashPlugin optimize/RuntimeChunkPlugin optimize/SideEffectsFlagPlugin optimize/SplitChunksPlugin
    ids/ChunkModuleIdRangePlugin ids/DeterministicChunkIdsPlugin ids/DeterministicModuleIdsPlugin
    ids/HashedModuleIdsPlugin ids/NamedChunkIdsPlugin ids/NamedModuleIdsPlugin ids/NaturalModuleIdsPlugin
    ids/OccurrenceChunkIdsPlugin ids/OccurrenceModuleIdsPlugin experiments/ids/SyncModuleIdsPlugin`,
  "@bundler/parser": "javascript/JavascriptParser",
  "@bundler/plugins": `AutomaticPrefetchPlugin BannerPlugin ContextExclusionPlugin ContextReplacementPlugin
    DelegatedPlugin DotenvPlugin EnvironmentPlugin IgnorePlugin LoaderOptionsPlugin LoaderTargetPlugin ManifestPlugin
    NoEmitOnErrorsPlugin NormalModuleReplacementPlugin PlatformPlugin PrefetchPlugin ProgressPlugin WatchIgnorePlugin
    debug/ProfilingPlugin experiments/schemes/VirtualUrlPlugin`,
  "@bundler/runtime": `javascript/EnableChunkLoadingPlugin runtime/GetChunkFilenameRuntimeModule
    runtime/LoadScriptRuntimeModule web/JsonpChunkLoadingRuntimeModule`,
  "@bundler/runtime-templates": "Template",
  "@bundler/source-maps": "EvalDevToolModulePlugin EvalSourceMapDevToolPlugin SourceMapDevToolPlugin",
  "@bundler/wasm": "wasm/AsyncWebAssemblyModulesPlugin wasm/EnableWasmLoadingPlugin",
};

/** Only under `webpack/lib/`: the paths that published plugins require. */
const INTERNAL: Rows = {
  "./adapters/config": "config/defaults=* config/normalization=*",
  "./adapters/dependencies": `dependencies/HarmonyImportSideEffectDependency dependencies/HarmonyImportSpecifierDependency
    dependencies/HarmonyExportImportedSpecifierDependency dependencies/HarmonyExportSpecifierDependency
    dependencies/HarmonyExportExpressionDependency dependencies/RuntimeRequirementsDependency
    dependencies/ModuleDependencyTemplateAsId dependencies/ModuleDependencyTemplateAsRequireId`,
  "./adapters/errors": `ModuleBuildError ModuleError ModuleWarning ModuleParseError ModuleDependencyError
    ModuleDependencyWarning UnsupportedFeatureWarning`,
  "./adapters/function-sets": `javascript/JavascriptParserHelpers ModuleTypeConstants util/identifier util/memoize
    util/fs=fileSystem`,
  "./adapters/rules": `rules/RuleSetCompiler rules/BasicEffectRulePlugin rules/BasicMatcherRulePlugin
    rules/ObjectMatcherRulePlugin rules/UseEffectRulePlugin`,
  "@bundler/cache": "util/Hash",
  "@bundler/chunks": "ChunkGroup Entrypoint",
  "@bundler/compiler": `CodeGenerationResults ContextModule ContextModuleFactory MultiStats NormalModuleFactory
    NullFactory CacheFacade dependencies/LoaderDependency`,
  "@bundler/dependency-templates": "DependencyTemplate DependencyTemplates RuntimeTemplate",
  "@bundler/diagnostics": "formatLocation",
  "@bundler/javascript": "javascript/JavascriptGenerator",
  "@bundler/module-graph": "DependenciesBlock ExportsInfo RawModule RequestShortener util/propertyAccess",
  "@bundler/optimizer": "optimize/ConcatenatedModule FlagDependencyUsagePlugin",
  "@bundler/parser": `javascript/BasicEvaluatedExpression dependencies/CommonJsRequireDependency
    dependencies/ContextDependency dependencies/ContextElementDependency dependencies/ImportDependency`,
};

export interface Row {
  path: string;
  source: SourceName;
  /** Absent for the whole source. */
  name?: string;
}

export const publicRows = (): Row[] => parse(PUBLIC);
export const allRows = (): Row[] => [...parse(PUBLIC), ...parse(INTERNAL)];

export function load({ source, name }: Row): unknown {
  const exported = SOURCES[source]();
  return name === undefined ? exported : exported[name];
}

function parse(rows: Rows): Row[] {
  return Object.entries(rows).flatMap(([source, words]) =>
    words.split(/\s+/).map((word) => {
      const [path, name = path.slice(path.lastIndexOf("/") + 1)] = word.split("=");
      return { path, source: source as SourceName, name: name === "*" ? undefined : name };
    }),
  );
}
