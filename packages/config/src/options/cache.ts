import { join, resolve } from "node:path";
import { cacheDirectory, installedPackages } from "../defaults/folders";
import {
  array,
  atLeast,
  boolean,
  computed,
  either,
  flag,
  group,
  object,
  oneOf,
  option,
  record,
  type Schema,
  string,
  stringThat,
} from "../schema/dsl";
import { absolutePath, inDevelopment, name, pathPatterns } from "../schema/values";

const unaffected = computed("`experiments.cacheUnaffected`", (facts) => facts.experiments.cacheUnaffected);

export const memoryCache = object(
  {
    type: option("Keep the cache in memory.", oneOf("memory")),
    maxGenerations: option("How many builds an unused entry outlives.", atLeast(1), Infinity),
    cacheUnaffected: flag("Let a rebuild keep the last build's graphs.", unaffected),
  },
  ["type"],
);

const httpUrl = stringThat("an http: or https: URL", (url) => /^https?:/.test(url) && URL.canParse(url));

const remote = object(
  {
    url: option("The address of a server with Bazel's HTTP cache layout.", httpUrl),
    readonly: flag("Download from it but never upload."),
    headers: option("Sent with every request, for credentials.", record(string)),
    secret: option("Signs what is uploaded. What was not signed with it is ignored.", name),
    timeout: option(
      "Milliseconds for a build's downloads, and again for its uploads: 10000 unless given.",
      atLeast(1),
    ),
  },
  ["url"],
);

/** `normalize` leaves only the path. */
const buildDependency = object(
  { dependency: option("The file.", name), optional: flag("It may be missing.") },
  ["dependency"],
) as Schema<never>;

export const fileCache = object(
  {
    type: option("Keep the cache on disk too.", oneOf("filesystem")),
    name: option(
      "Keeps the caches of different configs apart.",
      string,
      computed("the config's name and mode", ({ cacheName }) => cacheName),
    ),
    version: option("A cache of another version is not used.", string, ""),
    cacheDirectory: option(
      "The folder for all caches.",
      absolutePath,
      computed("`node_modules/.cache/bundler`", cacheDirectory),
    ),
    cacheLocation: option(
      "The folder for this one.",
      absolutePath,
      computed("`name` in `cacheDirectory`", (_, cache) =>
        resolve(join(String(cache.cacheDirectory), String(cache.name))),
      ),
    ),
    buildDependencies: option(
      "Files whose change, or whose imports' change, empties the cache.",
      record(array(either(name, buildDependency))),
      {},
    ),
    readonly: flag("Read the cache but never write it.", false),
    store: option("When it is written: `pack` waits until the compiler is idle.", oneOf("pack"), "pack"),
    compression: option(
      "How its files are compressed. `zstd` gives brotli, which every Node has.",
      either(oneOf(false, "gzip", "brotli"), oneOf("zstd") as Schema<never>),
      false,
    ),
    hashAlgorithm: option(
      "The hash that loaders' and parsers' options are compared by.",
      name,
      computed('`"md4"`', ({ future }) => (future ? "xxhash64" : "md4")),
    ),
    maxAge: option("Milliseconds that an unused entry stays on disk.", atLeast(0), 60 * 24 * 60 * 60 * 1000),
    maxSize: option(
      "Bytes that it may take on disk. What was used longest ago goes first.",
      atLeast(0),
      2 ** 30,
    ),
    remote: option("A cache that is shared with other machines.", remote),
    verify: flag("Build cached modules again, and report those whose result differs.", false),
    maxMemoryGenerations: option(
      "How many builds an unused entry stays in memory.",
      atLeast(0),
      computed("5 in development, else no limit", ({ development }) => (development ? 5 : Infinity)),
    ),
    memoryCacheUnaffected: flag("Let a rebuild keep the last build's graphs.", unaffected),
    allowCollectingMemory: flag("Free the buffers that entries were read from.", inDevelopment),
    idleTimeout: option("Idle milliseconds before it is written.", atLeast(0), 60000),
    idleTimeoutForInitialStore: option("The same, for the first time.", atLeast(0), 5000),
    idleTimeoutAfterLargeChanges: option("The same, after a long build.", atLeast(0), 1000),
    profile: flag("Log the time that opening and saving it take.", false),
    managedPaths: option("The older place of `snapshot.managedPaths`.", pathPatterns),
    immutablePaths: option("The older place of `snapshot.immutablePaths`.", pathPatterns),
  },
  ["type"],
);

export const cache = option(
  "Keep work between builds; `true` keeps it in memory.",
  either(boolean, memoryCache, fileCache),
  computed("in memory in development", ({ development }) => development && { type: "memory" }),
);

const check = object({ timestamp: flag("Compare times."), hash: flag("Compare content.") });
const both = computed("both", () => ({ timestamp: true, hash: true }));

export const snapshot = group("How changes to files are noticed.", {
  module: option("For the files of a module.", check, both),
  contextModule: option("For the folders that a loader depends on.", check, both),
  resolve: option("No effect: what resolving read is always checked exactly.", check, both),
  buildDependencies: option("For the build's own code.", check, both),
  resolveBuildDependencies: option(
    "No effect: `buildDependencies` also covers what resolving that code read.",
    check,
    both,
  ),
  managedPaths: option(
    "Folders of packages that change only with their version.",
    pathPatterns,
    computed("the `node_modules` that holds Bundler", ({ future }) => installedPackages(future)),
  ),
  immutablePaths: option("Folders whose files never change.", pathPatterns, []),
  unmanagedPaths: option("Folders that are checked in full, even inside those.", pathPatterns, []),
});
