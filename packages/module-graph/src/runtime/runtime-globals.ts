const REQUIRE = "__webpack_require__";

/**
 * The names by which generated code reaches the runtime. Each is also a runtime requirement: putting it in a
 * module's or a chunk's set brings in the piece that defines it. Those that are no valid code are marks only.
 */
export const RuntimeGlobals = {
  // What a module factory is given, and what it may ask of its `module` object.
  require: REQUIRE,
  requireScope: `${REQUIRE}.*`,
  exports: "__webpack_exports__",
  thisAsExports: "top-level-this-exports",
  module: "module",
  moduleId: "module.id",
  moduleLoaded: "module.loaded",

  // The registry of modules.
  moduleCache: `${REQUIRE}.c`,
  moduleFactories: `${REQUIRE}.m`,
  moduleFactoriesAddOnly: `${REQUIRE}.m (add only)`,
  entryModuleId: `${REQUIRE}.s`,
  interceptModuleExecution: `${REQUIRE}.i`,
  nestedModule: `${REQUIRE}.cw`,
  keepModuleErrors: "keep module errors",

  // ES modules, and their interop with CommonJS and AMD.
  definePropertyGetters: `${REQUIRE}.d`,
  makeNamespaceObject: `${REQUIRE}.r`,
  checkImportOptions: `${REQUIRE}.io`,
  followExports: `${REQUIRE}.fe`,
  sealNamespaceObject: `${REQUIRE}.rs`,
  createFakeNamespaceObject: `${REQUIRE}.t`,
  compatGetDefaultExport: `${REQUIRE}.n`,
  harmonyModuleDecorator: `${REQUIRE}.hmd`,
  nodeModuleDecorator: `${REQUIRE}.nmd`,
  setAnonymousDefaultName: `${REQUIRE}.dn`,
  asyncModule: `${REQUIRE}.a`,
  asyncModuleGenerator: `${REQUIRE}.aG`,
  asyncModuleExportSymbol: `${REQUIRE}.aE`,
  asyncModuleDoneSymbol: `${REQUIRE}.aD`,
  makeDeferredNamespaceObject: `${REQUIRE}.z`,
  makeOptimizedDeferredNamespaceObject: `${REQUIRE}.zO`,
  amdDefine: `${REQUIRE}.amdD`,
  amdOptions: `${REQUIRE}.amdO`,
  system: `${REQUIRE}.System`,
  systemContext: `${REQUIRE}.y`,

  // Loading chunks.
  ensureChunk: `${REQUIRE}.e`,
  ensureChunkHandlers: `${REQUIRE}.f`,
  ensureChunkIncludeEntries: `${REQUIRE}.f (include entries)`,
  externalInstallChunk: `${REQUIRE}.C`,
  onChunksLoaded: `${REQUIRE}.O`,
  chunkCallback: "webpackChunk",
  loadScript: `${REQUIRE}.l`,
  getChunkScriptFilename: `${REQUIRE}.u`,
  getChunkCssFilename: `${REQUIRE}.k`,
  hasCssModules: "has css modules",
  hasFetchPriority: "has fetch priority",
  hasUrlHints: "has url hints",
  prefetchChunk: `${REQUIRE}.E`,
  prefetchChunkHandlers: `${REQUIRE}.F`,
  preloadChunk: `${REQUIRE}.G`,
  preloadChunkHandlers: `${REQUIRE}.H`,
  scriptNonce: `${REQUIRE}.nc`,
  createScript: `${REQUIRE}.ts`,
  createScriptUrl: `${REQUIRE}.tu`,
  getTrustedTypesPolicy: `${REQUIRE}.tt`,

  // Starting entries.
  startup: `${REQUIRE}.x`,
  startupEntrypoint: `${REQUIRE}.X`,
  startupNoDefault: `${REQUIRE}.x (no default handler)`,
  startupOnlyAfter: `${REQUIRE}.x (only after)`,
  startupOnlyBefore: `${REQUIRE}.x (only before)`,
  returnExportsFromRuntime: "return-exports-from-runtime",
  uncaughtErrorHandler: `${REQUIRE}.oe`,

  // Facts of the build and of its surroundings.
  publicPath: `${REQUIRE}.p`,
  baseURI: `${REQUIRE}.b`,
  relativeUrl: `${REQUIRE}.U`,
  getFullHash: `${REQUIRE}.h`,
  runtimeId: `${REQUIRE}.j`,
  chunkName: `${REQUIRE}.cn`,
  global: `${REQUIRE}.g`,
  hasOwnProperty: `${REQUIRE}.o`,
  workerConstructor: `${REQUIRE}.wc`,
  /** webpack's name for `workerConstructor`. */
  worker: `${REQUIRE}.wc`,

  // What a chunk in the format `module` exports.
  esmIds: "__webpack_esm_ids__",
  esmModules: "__webpack_esm_modules__",
  esmRuntime: "__webpack_esm_runtime__",
  toBinary: `${REQUIRE}.tb`,

  // WebAssembly.
  instantiateWasm: `${REQUIRE}.v`,
  compileWasm: `${REQUIRE}.vs`,
  wasmInstances: `${REQUIRE}.w`,

  // Hot updates.
  getChunkUpdateScriptFilename: `${REQUIRE}.hu`,
  getChunkUpdateCssFilename: `${REQUIRE}.hk`,
  getUpdateManifestFilename: `${REQUIRE}.hmrF`,
  hmrDownloadManifest: `${REQUIRE}.hmrM`,
  hmrDownloadUpdateHandlers: `${REQUIRE}.hmrC`,
  hmrInvalidateModuleHandlers: `${REQUIRE}.hmrI`,
  hmrModuleData: `${REQUIRE}.hmrD`,
  hmrRuntimeStatePrefix: `${REQUIRE}.hmrS`,

  // Module Federation.
  shareScopeMap: `${REQUIRE}.S`,
  initializeSharing: `${REQUIRE}.I`,
  currentRemoteGetScope: `${REQUIRE}.R`,
} as const;
