// webpack has been moving the files of lib/ into folders, and its users name them in both layouts.

/** Where webpack 5.114 keeps the names that the table has under an earlier path. `ESM…` was `Harmony…`. */
export const LATER_LAYOUT: Record<string, string> = {
  cache: "CacheFacade",
  config: "WebpackOptionsDefaulter cli",
  context: "ContextExclusionPlugin ContextModule ContextModuleFactory ContextReplacementPlugin",
  define: "DefinePlugin DotenvPlugin EnvironmentPlugin",
  "dependencies/amd": `AMDDefineDependency AMDRequireContextDependency AMDRequireDependency
    AMDRequireItemDependency`,
  "dependencies/commonjs": `CommonJsExportRequireDependency CommonJsExportsDependency
    CommonJsRequireContextDependency CommonJsRequireDependency CommonJsSelfReferenceDependency
    RequireEnsureDependency RequireEnsureItemDependency RequireIncludeDependency RequireResolveContextDependency
    RequireResolveDependency`,
  "dependencies/context": `ContextDependency ContextElementDependency ImportMetaContextDependency
    RequireContextDependency`,
  "dependencies/core": `ConstDependency ModuleDependency ModuleDependencyTemplateAsId
    ModuleDependencyTemplateAsRequireId NullDependency RuntimeRequirementsDependency StaticExportsDependency`,
  "dependencies/esm": `ESMCompatibilityDependency ESMEvaluatedImportSpecifierDependency
    ESMExportExpressionDependency ESMExportHeaderDependency ESMExportImportedSpecifierDependency
    ESMExportSpecifierDependency ESMImportDependency ESMImportSideEffectDependency ESMImportSpecifierDependency`,
  "dependencies/hmr": `ImportMetaHotAcceptDependency ImportMetaHotDeclineDependency ModuleHotAcceptDependency
    ModuleHotDeclineDependency`,
  "dependencies/import":
    "ImportContextDependency ImportDependency ImportEagerDependency ImportWeakDependency",
  "dependencies/url": "URLContextDependency URLDependency",
  "dependencies/worker": "WorkerDependency",
  devtool: `EvalDevToolModulePlugin EvalSourceMapDevToolPlugin ModuleFilenameHelpers
    SourceMapDevToolModuleOptionsPlugin SourceMapDevToolPlugin`,
  diagnostics: "IgnoreWarningsPlugin NoEmitOnErrorsPlugin",
  entry: "DynamicEntryPlugin EntryDependency EntryOptionPlugin EntryPlugin",
  externals: "ExternalModule ExternalsPlugin extractUrlAndGlobal",
  fs: "FileSystemInfo fs",
  graph: `AsyncDependenciesBlock Chunk ChunkGraph ChunkGroup DependenciesBlock Dependency Entrypoint ExportsInfo
    HotUpdateChunk ModuleGraph ModuleGraphConnection`,
  hmr: "HotModuleReplacementPlugin",
  ids: "RecordIdsPlugin",
  javascript: "ExportsInfoDependency WebpackIsIncludedDependency",
  json: "JsonExportsDependency",
  library: "LibraryTemplatePlugin",
  loaders: "LoaderDependency LoaderImportDependency LoaderOptionsPlugin LoaderTargetPlugin",
  logging: "ProgressPlugin",
  module: `CodeGenerationResults Generator Module ModuleFactory ModuleTypeConstants NormalModule
    NormalModuleFactory Parser RawModule`,
  optimize: "FlagDependencyUsagePlugin PureExpressionDependency",
  output: "BannerPlugin CleanPlugin ManifestPlugin",
  provide: "ProvidePlugin ProvidedDependency",
  resolve: "IgnorePlugin NormalModuleReplacementPlugin ResolverFactory",
  runtime: "RuntimePlugin",
  sharing: "semver",
  stats: "MultiStats Stats",
  template: "DependencyTemplates InitFragment RuntimeTemplate Template",
  util: "validateSchema",
  wasm: "AsyncWasmModule",
  watch: "MultiWatching WatchIgnorePlugin Watching",
};
