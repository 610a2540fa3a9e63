import {
  atLeast,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  type Input,
  number,
  object,
  oneOf,
  openObject,
  option,
  record,
  regexp,
  string,
} from "../schema/dsl";
import {
  filenameTemplate,
  globCondition,
  inProduction,
  name,
  names,
  off,
  productionElse,
} from "../schema/values";

const sizes = either(atLeast(0), record(number));
const chunks = either(
  oneOf("initial", "async", "all"),
  regexp,
  fn<(chunk: Foreign) => boolean | undefined>(),
);
const chunkName = either(
  off,
  string,
  fn<(module: Foreign, chunks: Foreign[], key: string) => string | undefined>(),
);

const limits = {
  chunks: option("The chunks to take modules from.", chunks),
  minSize: option("The smallest chunk worth making, in bytes.", sizes),
  minSizeReduction: option("The least that the other chunks must shrink by.", sizes),
  maxSize: option("Divide chunks that are larger than this.", sizes),
  maxAsyncSize: option("The same, for lazy chunks alone.", sizes),
  maxInitialSize: option("The same, for initial chunks alone.", sizes),
  automaticNameDelimiter: option("Joins the parts of a generated name.", name),
};

const shared = {
  ...limits,
  name: option("The new chunk's name. Modules with one name share one chunk.", chunkName),
  filename: option("The name of the new chunk's file.", filenameTemplate),
  minChunks: option("How many chunks must share a module.", atLeast(1)),
  minRemainingSize: option("The least that a chunk must keep.", sizes),
  enforceSizeThreshold: option("From this size on, ignore the limits on requests.", sizes),
  maxAsyncRequests: option("The most files for one lazy import.", atLeast(1)),
  maxInitialRequests: option("The most files for one entry.", atLeast(1)),
  usedExports: flag("Keep apart the copies of a module whose used exports differ."),
};

const cacheGroup = object({
  test: option(
    "The modules that belong.",
    either(regexp, string, globCondition, fn<(module: Foreign, context: Foreign) => unknown>()),
  ),
  type: option("The module types that belong.", either(regexp, string, fn<(type: string) => boolean>())),
  layer: option("The layers that belong.", either(regexp, string, fn<(layer: string | null) => boolean>())),
  priority: option("Of several groups, the highest gets the module.", number),
  enforce: flag("Ignore the limits that the group doesn't set itself."),
  reuseExistingChunk: flag("Use a chunk that has just these modules already."),
  idHint: option("A part of the chunk's id.", string),
  ...shared,
});

export type CacheGroupOptions = Input<typeof cacheGroup>;

const groupForms = either(
  off,
  regexp,
  string,
  fn<(module: Foreign) => CacheGroupOptions | CacheGroupOptions[] | void>(),
  cacheGroup,
);

const cacheGroups = openObject(
  {
    default: option(
      "Modules that several chunks share.",
      groupForms,
      computed("two chunks or more, priority -20", () => ({
        idHint: "",
        reuseExistingChunk: true,
        minChunks: 2,
        priority: -20,
      })),
    ),
    defaultVendors: option(
      "Installed packages.",
      groupForms,
      computed("`node_modules`, priority -10", () => ({
        idHint: "vendors",
        reuseExistingChunk: true,
        test: /[\\/]node_modules[\\/]/i,
        priority: -10,
      })),
    ),
  },
  groupForms,
);

export const splitChunks = object({
  ...shared,
  chunks: option(shared.chunks.description, chunks, "async"),
  minSize: option(shared.minSize.description, sizes, productionElse(20000, 10000)),
  automaticNameDelimiter: option(shared.automaticNameDelimiter.description, name, "-"),
  minChunks: option(shared.minChunks.description, atLeast(1), 1),
  minRemainingSize: option(
    shared.minRemainingSize.description,
    sizes,
    computed("0 in development, else `minSize`", ({ development }) => (development ? 0 : undefined)),
  ),
  enforceSizeThreshold: option(shared.enforceSizeThreshold.description, sizes, productionElse(50000, 30000)),
  maxAsyncRequests: option(shared.maxAsyncRequests.description, atLeast(1), productionElse(30, Infinity)),
  maxInitialRequests: option(shared.maxInitialRequests.description, atLeast(1), productionElse(30, Infinity)),
  usedExports: flag(
    shared.usedExports.description,
    computed("`optimization.usedExports`", ({ optimization }) => optimization.usedExports === true),
  ),
  hidePathInfo: flag("Keep paths out of the names that `maxSize` makes.", inProduction),
  defaultSizeTypes: option(
    "The kinds of content that a plain number limits.",
    names,
    computed("JavaScript, CSS and unknown", ({ experiments }): string[] =>
      experiments.css ? ["javascript", "css", "unknown"] : ["javascript", "unknown"],
    ),
  ),
  cacheGroups: option("Named rules for which modules go together.", cacheGroups, {}),
  fallbackCacheGroup: option("Limits for the modules that no group takes.", object(limits)),
});
