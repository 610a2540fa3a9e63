import {
  array,
  boolean,
  either,
  flag,
  fn,
  type Foreign,
  group,
  type InputOf,
  instance,
  number,
  object,
  oneOf,
  option,
  type Option,
  recursive,
  regexp,
  type Schema,
  string,
} from "../schema/dsl";
import { off } from "../schema/values";

const PRESETS = [
  "none",
  "summary",
  "errors-only",
  "errors-warnings",
  "minimal",
  "normal",
  "detailed",
  "verbose",
] as const;

const filterItem = either(regexp, string, fn<(...subject: Foreign[]) => boolean>());
const filter = either(array(filterItem), filterItem);
const logLevel = oneOf("none", "error", "warn", "info", "log", "verbose");

const show = (what: string): Option<boolean, boolean | undefined> => flag(`Show ${what}.`);
const showOrAuto = (what: string) => option(`Show ${what}.`, either(oneOf("auto"), boolean));
const lines = (what: string) => option(`The most lines for ${what}.`, number);
const sort = (what: string) => option(`The field that orders ${what}; \`!\` reverses.`, either(off, string));
const grouped = (what: string, by: string) => flag(`Group ${what} by ${by}.`);
const escape = (color: string) => option(`The escape sequence for ${color}.`, string);

const general = {
  preset: option("The preset that the other options adjust.", either(boolean, string)),
  all: flag("The value of every option that is not set."),
  context: option("The folder that paths are relative to.", string),
  colors: option(
    "Use colour.",
    either(
      boolean,
      object({
        bold: escape("bold"),
        cyan: escape("cyan"),
        green: escape("green"),
        magenta: escape("magenta"),
        red: escape("red"),
        yellow: escape("yellow"),
      }),
    ),
  ),
  hash: show("the build's hash"),
  version: show("the version"),
  timings: show("how long the build took"),
  builtAt: show("when it ended"),
  env: show("the `--env` values"),
  outputPath: show("the output folder"),
  publicPath: show("the public path"),
  performance: show("which files are too large"),
  ids: show("the ids of modules and chunks"),
  logging: option("The log entries to show.", either(logLevel, boolean)),
  loggingDebug: option("Loggers whose debug entries are shown.", either(boolean, filter)),
  loggingTrace: show("where each entry was logged"),
};

const assets = {
  assets: show("assets"),
  assetsSort: sort("assets"),
  assetsSpace: lines("assets"),
  cachedAssets: show("assets that were not written again"),
  relatedAssets: show("source maps and other related assets"),
  excludeAssets: option("Assets to hide.", filter),
  groupAssetsByChunk: grouped("assets", "chunk"),
  groupAssetsByEmitStatus: grouped("assets", "whether they were written"),
  groupAssetsByExtension: grouped("assets", "extension"),
  groupAssetsByInfo: grouped("assets", "their info"),
  groupAssetsByPath: grouped("assets", "folder"),
};

const chunks = {
  entrypoints: showOrAuto("entry points"),
  chunkGroups: show("named chunk groups"),
  chunkGroupAuxiliary: show("a group's auxiliary assets"),
  chunkGroupChildren: show("what a group prefetches and preloads"),
  chunkGroupResourceHints: show("a group's resource hints"),
  chunkGroupMaxAssets: option("The most assets to list for a group.", number),
  chunks: show("chunks"),
  chunksSort: sort("chunks"),
  chunkModules: show("a chunk's modules"),
  chunkModulesSpace: lines("a chunk's modules"),
  chunkOrigins: show("what made each chunk"),
  chunkRelations: show("a chunk's parents, children and siblings"),
};

const modules = {
  modules: show("modules"),
  modulesSort: sort("modules"),
  modulesSpace: lines("modules"),
  cachedModules: show("modules that were not built again"),
  cached: flag("The older spelling of `cachedModules`."),
  runtimeModules: show("runtime modules"),
  runtime: flag("The older spelling of `runtimeModules`."),
  dependentModules: show("modules that others in the chunk import"),
  orphanModules: show("modules that are in no chunk"),
  nestedModules: show("the modules inside a hoisted one"),
  nestedModulesSpace: lines("those"),
  excludeModules: option("Modules to hide.", either(boolean, filter)),
  exclude: option("The older spelling of `excludeModules`.", either(boolean, filter)),
  moduleAssets: show("a module's assets"),
  depth: show("a module's distance from the entry"),
  source: show("a module's source"),
  reasons: show("what imports a module"),
  reasonsSpace: lines("reasons"),
  providedExports: show("a module's exports"),
  usedExports: show("which of them are used"),
  optimizationBailout: show("why a module was not optimised"),
  groupModulesByAttributes: grouped("modules", "their errors, warnings and other marks"),
  groupModulesByCacheStatus: grouped("modules", "whether they were built"),
  groupModulesByExtension: grouped("modules", "extension"),
  groupModulesByLayer: grouped("modules", "layer"),
  groupModulesByPath: grouped("modules", "folder"),
  groupModulesByType: grouped("modules", "type"),
  groupReasonsByOrigin: grouped("reasons", "importer"),
};

const problems = {
  errors: show("errors"),
  errorsCount: show("their number"),
  errorsSpace: lines("errors"),
  errorDetails: showOrAuto("an error's details"),
  errorCause: showOrAuto("an error's cause"),
  errorErrors: showOrAuto("the errors inside an aggregate one"),
  errorStack: show("an error's stack"),
  moduleTrace: show("the imports that lead to an error"),
  warnings: show("warnings"),
  warningsCount: show("their number"),
  warningsSpace: lines("warnings"),
  warningsFilter: option("Warnings to hide. `ignoreWarnings` replaces it.", filter),
  hints: show("performance hints"),
  hintsCount: show("their number"),
};

const settings = { ...general, ...assets, ...chunks, ...modules, ...problems };

export interface StatsOptions extends InputOf<typeof settings> {
  children?: StatsValue | StatsValue[];
}

export type StatsValue = boolean | (typeof PRESETS)[number] | StatsOptions;

const statsValue: Schema<StatsValue> = recursive("stats options", () => statsForms);

const statsForms = either(
  oneOf(...PRESETS),
  boolean,
  object({
    ...settings,
    children: option("Options for child builds.", either(array(statsValue), statsValue)),
  }),
);

export const stats = option("What is printed after a build.", statsValue, {});

type LogStream = NodeJS.WritableStream & { isTTY?: boolean; columns?: number; rows?: number };

/** `process.stderr` is costly to make, so the stream and the options that depend on it get no default here. */
export const infrastructureLogging = group(
  "Logging outside of a build, such as the cache's and the server's.",
  {
    level: option("The entries to show.", logLevel, "info"),
    debug: option("Loggers whose debug entries are shown.", either(boolean, filter), false),
    stream: option("Where they go. Without it, standard error.", instance<LogStream>("a stream", "write")),
    console: option("A console to call in place of writing.", instance<Console>("a console")),
    colors: flag("Use colour. Without it, on a terminal only."),
    appendOnly: flag("Never rewrite a line. Without it, lines are rewritten on a terminal only."),
  },
);
