const on = (names: string) => Object.fromEntries(names.split(/\s+/).map((name) => [name, true]));
const spaces = (names: string, lines: number) =>
  Object.fromEntries(names.split(" ").map((name) => [`${name}Space`, lines]));

const DETAILS =
  on(`hash builtAt relatedAssets entrypoints chunkGroups ids chunks chunkRelations chunkOrigins depth
  usedExports providedExports optimizationBailout errorDetails errorCause errorErrors publicPath runtimeModules`);

export const PRESETS: Record<string, object> = {
  none: { all: false },
  summary: { all: false, ...on("version errorsCount warningsCount") },
  "errors-only": { all: false, ...on("errors errorsCount moduleTrace"), logging: "error" },
  "errors-warnings": { all: false, ...on("errors errorsCount warnings warningsCount"), logging: "warn" },
  minimal: {
    all: false,
    ...on("version timings modules assets errors errorsCount warnings warningsCount"),
    ...spaces("modules assets", 0),
    logging: "warn",
  },
  normal: {},
  detailed: {
    ...DETAILS,
    ...spaces("errors warnings modules assets reasons", 1000),
    chunkModules: false,
    logging: true,
  },
  verbose: {
    ...DETAILS,
    ...on("chunkModules dependentModules env reasons errorStack orphanModules children"),
    ...spaces("modules chunkModules assets reasons", Infinity),
    modules: false,
    logging: "verbose",
  },
};

const words = <const T extends string>(...names: T[]) => names;

/** The switches, by where each is on unless `all` or the user says otherwise. */
export const SWITCHES = {
  everywhere: words(
    "performance",
    "version",
    "timings",
    "assets",
    "modules",
    "chunkModules",
    "moduleTrace",
    "errors",
    "errorsCount",
    "warnings",
    "warningsCount",
    "hints",
    "hintsCount",
  ),
  json: words(
    "hash",
    "builtAt",
    "chunkGroups",
    "chunkGroupAuxiliary",
    "chunkGroupChildren",
    "chunkGroupResourceHints",
    "chunks",
    "chunkRelations",
    "dependentModules",
    "chunkOrigins",
    "ids",
    "nestedModules",
    "relatedAssets",
    "orphanModules",
    "runtimeModules",
    "cachedModules",
    "cachedAssets",
    "moduleAssets",
    "depth",
    "reasons",
    "usedExports",
    "providedExports",
    "optimizationBailout",
    "children",
    "errorStack",
    "publicPath",
    "loggingTrace",
    "outputPath",
  ),
  text: words(
    "groupModulesByType",
    "groupModulesByCacheStatus",
    "groupModulesByLayer",
    "groupModulesByAttributes",
    "groupModulesByPath",
    "groupModulesByExtension",
    "groupAssetsByEmitStatus",
    "groupAssetsByInfo",
    "groupAssetsByPath",
    "groupAssetsByExtension",
    "groupAssetsByChunk",
    "groupReasonsByOrigin",
  ),
  nowhere: words("env", "source"),
};

/** On in JSON. In text they are "auto": shown only where they add something. */
export const AUTOMATIC = words("entrypoints", "errorDetails", "errorCause", "errorErrors");

/** How many lines or items each list gets in text. JSON has no limits. */
export const TEXT_LIMITS = {
  modulesSpace: 15,
  chunkModulesSpace: 10,
  nestedModulesSpace: 10,
  assetsSpace: 15,
  reasonsSpace: 15,
  errorsSpace: Infinity,
  warningsSpace: Infinity,
  chunkGroupMaxAssets: 5,
};

export const SORTS = {
  modulesSort: "depth",
  chunkModulesSort: "name",
  nestedModulesSort: false,
  chunksSort: false,
  assetsSort: "!size",
};
