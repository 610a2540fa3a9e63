import { hasBrowserslistConfig } from "../targets/browserslist-config";
import {
  anything,
  array,
  atLeast,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  group,
  instance,
  number,
  object,
  oneOf,
  option,
  record,
  regexp,
  string,
  stringThat,
} from "../schema/dsl";
import { absolutePath, falsy, name, nameOrNames, names, off, plugin } from "../schema/values";
import { cache, snapshot } from "./cache";
import { entry } from "./entry";
import { experiments } from "./experiments";
import { externals, externalsPresets, externalsType } from "./externals";
import { amd } from "./javascript";
import { moduleOptions } from "./module";
import { native } from "./native";
import { nodeGlobals } from "./node";
import { optimization, performance } from "./optimization";
import { output } from "./output";
import { resolve } from "./resolve";
import { infrastructureLogging, stats } from "./stats";

const SOURCE_MAP = /^(inline-|hidden-|eval-)?(nosources-)?(cheap-(module-)?)?source-map(-debugids)?$/;

const devtoolName = either(
  oneOf(false, "eval"),
  stringThat("[inline-|hidden-|eval-][nosources-][cheap-[module-]]source-map[-debugids]", (value) =>
    SOURCE_MAP.test(value),
  ),
);

const devtoolForType = object(
  {
    type: option("The kind of file.", oneOf("all", "javascript", "css")),
    use: option("Its kind of source map.", devtoolName),
  },
  ["type", "use"],
);

const warningPattern = either(
  regexp,
  object({
    message: option("Matches the message.", regexp),
    module: option("Matches the module.", regexp),
    file: option("Matches the file.", either(regexp, string)),
  }),
  fn<(warning: Foreign, compilation: Foreign) => boolean>(),
);

const watchOptions = group("How files are watched.", {
  aggregateTimeout: option("Milliseconds to wait for more changes.", number),
  ignored: option("Paths not to watch, as globs or a pattern.", either(names, regexp, name)),
  poll: option("Poll, every so many milliseconds.", either(number, boolean)),
  followSymlinks: flag("Watch the targets of links too."),
  stdin: flag("Stop when standard input closes."),
});

const dotenv = object({
  dir: option("The folder that holds the files.", either(off, absolutePath)),
  prefix: option("Only names with this prefix reach the bundle.", nameOrNames),
  template: option("The files to read, with `[mode]` for the mode.", names),
});

const recordsFile = either(off, absolutePath);

/** Defaults are filled in the order of declaration. */
export const root = object({
  mode: option(
    "Chooses the defaults. Without it, they are those of production.",
    oneOf("development", "production", "none"),
  ),
  name: option("Tells this config from the others of an array.", string),
  dependencies: option("The names of configs that must be built first.", array(string)),
  extends: option("Config files that this one builds on. The command line reads them.", nameOrNames),
  context: option(
    "The folder that entries and loaders are resolved from.",
    absolutePath,
    computed("the working folder", () => process.cwd()),
  ),
  target: option(
    "Where the output runs: `web`, `webworker`, `node`, `async-node`, `electron-main`, `electron-preload`, " +
      "`electron-renderer`, `nwjs`, `deno`, `bun`, `universal`, `es2020`, `browserslist`, or several. " +
      "Most take a version, as in `node20.11`.",
    either(names, off, name),
    computed("`browserslist` if the project has such a config, else `web`", ({ context }) =>
      hasBrowserslistConfig(context) ? "browserslist" : "web",
    ),
  ),
  entry,
  experiments,
  output,
  module: moduleOptions,
  resolve: option(
    "How requests become files. The defaults depend on the target and the kind of request.",
    resolve,
    {},
  ),
  resolveLoader: option("How the names of loaders become files.", resolve, {}),
  plugins: option("Plugins to apply.", array(either(falsy, plugin)), []),
  devtool: option(
    "The kind of source map.",
    either(devtoolName, array(devtoolForType)),
    computed('`"eval"` in development', ({ development }) => development && "eval"),
  ),
  optimization,
  native,
  performance: option(
    "Limits on the size of the output.",
    either(off, performance),
    computed("on for browsers in production", ({ production, target }) =>
      production && (target.browser || target.browser === null) ? {} : false,
    ),
  ),
  externals,
  externalsType,
  externalsPresets,
  node: option("Stand-ins for Node's globals.", either(off, nodeGlobals), {}),
  amd: option("The value of `define.amd`, or `false` to turn AMD off.", amd),
  dotenv: option("Read `.env` files. They are read by default if there are any.", either(boolean, dotenv)),
  loader: option("Values to add to the loader context.", record(anything), {}),
  cache,
  snapshot,
  recordsPath: option("A file that keeps ids the same from build to build.", recordsFile),
  recordsInputPath: option("Read the records from here.", recordsFile, false),
  recordsOutputPath: option("Write the records here.", recordsFile, false),
  watch: flag("Build again when a file changes.", false),
  watchOptions,
  devServer: option(
    "Options for `bundler serve`.",
    either(off, instance<Record<string, Foreign>>("an object")),
  ),
  stats,
  infrastructureLogging,
  ignoreWarnings: option("Warnings to drop.", array(warningPattern)),
  bail: flag("Stop at the first error."),
  parallelism: option("The most modules that wait on loaders at one time.", atLeast(1), 100),
  profile: flag("Record the time that each module takes.", false),
  validate: flag("Check the options of the config, and of plugins and loaders.", true),
});
