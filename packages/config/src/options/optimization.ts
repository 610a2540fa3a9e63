import {
  anything,
  array,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  group,
  number,
  object,
  oneOf,
  option,
  record,
  string,
} from "../schema/dsl";
import { falsy, inProduction, off, plugin, productionElse } from "../schema/values";
import { splitChunks } from "./split-chunks";

const idsByMode = computed(
  "`deterministic` in production, `named` in development, else `natural`",
  (facts) => {
    if (facts.production) return "deterministic";
    return facts.development ? "named" : "natural";
  },
);

const minifierOptions = either(off, record(anything));

const minimizeOptions = object({
  javascript: option("Options for minifying scripts, or `false` to leave them.", minifierOptions),
  css: option("Options for minifying styles, or `false` to leave them.", minifierOptions),
  html: option("Options for minifying pages, or `false` to leave them.", minifierOptions),
});

export const optimization = group("How the output is made smaller and easier to cache.", {
  nodeEnv: option(
    "The value of `process.env.NODE_ENV`.",
    either(off, string),
    computed("the mode", ({ production, development }) =>
      production ? "production" : development && "development",
    ),
  ),
  emitOnErrors: flag(
    "Write files even if the build has errors.",
    computed("off in production", ({ production }) => !production),
  ),
  noEmitOnErrors: flag("The older opposite of `emitOnErrors`."),
  providedExports: flag("Work out what each module exports.", true),
  usedExports: option(
    "Drop unused exports, for each runtime or over all of them.",
    either(oneOf("global"), boolean),
    inProduction,
  ),
  sideEffects: option(
    "Skip unused modules without side effects; `flag` trusts `package.json` alone.",
    either(oneOf("flag"), boolean),
    productionElse(true, "flag"),
  ),
  innerGraph: flag("Follow the use of exports inside a module.", inProduction),
  inlineExports: flag("Write small exported constants where they are used.", inProduction),
  mangleExports: option(
    "Shorten the names of exports.",
    either(oneOf("size", "deterministic"), boolean),
    inProduction,
  ),
  concatenateModules: option(
    "Hoist modules into one scope.",
    either(boolean, object({ commonjs: flag("Hoist CommonJS modules too.") })),
    inProduction,
  ),
  avoidEntryIife: flag("Leave out the function around the entry where that is safe.", inProduction),
  minimize: option("Minify the output.", either(boolean, minimizeOptions), inProduction),
  minimizeOptions: option("Options for the built-in minifiers.", minimizeOptions, {}),
  minimizer: option(
    'The plugins that minify; `"..."` is the built-in one.',
    array(either(oneOf("..."), falsy, plugin)),
    ["..."],
  ),
  moduleIds: option(
    "How modules are numbered or named.",
    oneOf("natural", "named", "hashed", "deterministic", "size", false),
    idsByMode,
  ),
  chunkIds: option(
    "How chunks are numbered or named.",
    oneOf("natural", "named", "deterministic", "size", "total-size", false),
    idsByMode,
  ),
  realContentHash: flag("Compute `[contenthash]` from the final bytes.", inProduction),
  portableRecords: flag(
    "Keep absolute paths out of records.",
    computed("on with records", ({ records }) => records),
  ),
  splitChunks: option("Move shared modules to chunks of their own.", either(off, splitChunks), {}),
  runtimeChunk: option(
    "Move the runtime to a chunk of its own.",
    either(
      oneOf("single", "multiple"),
      boolean,
      object({
        name: option("That chunk's name.", either(string, fn<(entrypoint: { name: string }) => string>())),
      }),
    ),
    false,
  ),
  removeAvailableModules: flag("Drop from a chunk the modules that all its parents have.", false),
  removeEmptyChunks: flag("Drop chunks that hold nothing.", true),
  mergeDuplicateChunks: flag("Merge chunks that hold the same modules.", true),
  flagIncludedChunks: flag("Don't load a chunk that a loaded one contains.", inProduction),
  checkWasmTypes: flag("Check the types of imports between WebAssembly modules.", inProduction),
  mangleWasmImports: flag("Shorten the names of WebAssembly imports.", false),
});

export const performance = object({
  hints: option(
    "How files that are too large, and what the checks find, are reported.",
    oneOf(false, "warning", "error", "stats"),
    productionElse("warning", false),
  ),
  maxAssetSize: option("The largest file, in bytes.", number, 250000),
  maxEntrypointSize: option("The most that an entry may load at first, in bytes.", number, 250000),
  assetFilter: option(
    "The files that count.",
    fn<(name: string, source: Foreign, info: Foreign) => boolean>(),
  ),
  all: flag("Run every check below that isn't switched off."),
  cacheEffectiveness: flag("Report modules that are built again every time."),
  circularDependencies: flag("Report modules that import each other."),
  conflictingResourceHints: flag("Report chunks that are both prefetched and preloaded."),
  duplicateModules: flag("Report modules that are in several chunks."),
  duplicatePackages: flag("Report packages that are bundled more than once."),
  dynamicExports: flag("Report modules whose exports are known only at run time."),
  missingSideEffects: flag("Report packages whose unused modules stay for want of a `sideEffects` field."),
  osDependentRules: flag("Report rules that match only one kind of path separator."),
  redundantDynamicImports: flag("Report `import()` of a module that is loaded already."),
  scopeHoistingBailouts: flag("Report modules that can't be hoisted."),
  splitChunksCapped: flag("Report splits that a limit on requests prevented."),
  unsplitVendors: flag("Report initial chunks that mix packages with the project's code."),
});
