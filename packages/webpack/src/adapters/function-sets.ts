// webpack groups small functions by file. Here they live in the packages that use them, and these are those groups.
import * as path from "node:path";
import * as chunks from "@bundler/chunks";
import type { Callback, OutputFileSystem } from "@bundler/compiler";
import * as graph from "@bundler/module-graph";
import * as parser from "@bundler/parser";
import { type InputFileSystem, mergeOptions } from "@bundler/resolver";

function pick<T, Key extends keyof T>(source: T, ...keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<T, Key>;
}

function matching<T extends object, Prefix extends string>(source: T, prefix: Prefix) {
  const keys = Object.keys(source).filter((key) => key.startsWith(prefix));
  return pick(source, ...(keys as Extract<keyof T, `${Prefix}${string}`>[]));
}

export const OptimizationStages = { STAGE_BASIC: -10, STAGE_DEFAULT: 0, STAGE_ADVANCED: 10 };

export const comparators = {
  ...matching(chunks, "compare"),
  ...pick(chunks, "concatComparators", "keepOriginalOrder"),
};

export const runtime = {
  ...matching(graph, "RuntimeSpec"),
  ...matching(graph, "runtime"),
  ...matching(graph, "mergeRuntime"),
  ...matching(graph, "subtractRuntime"),
  ...pick(graph, "compareRuntime", "filterRuntime", "forEachRuntime", "intersectRuntime"),
  ...pick(graph, "getEntryRuntime", "getRuntimeKey", "keyToRuntime"),
};

export const identifier = {
  ...matching(graph, "makePaths"),
  ...matching(graph, "parseResource"),
  ...pick(graph, "absolutify", "contextify", "getUndoPath"),
};

export const JavascriptParserHelpers: object = {
  ...matching(parser, "evaluateTo"),
  ...pick(parser, "approve", "expressionIsUnsupported", "toConstantDependency"),
  skipTraversal: parser.approve,
};

export const ModuleTypeConstants = {
  JAVASCRIPT_MODULE_TYPE_AUTO: "javascript/auto",
  JAVASCRIPT_MODULE_TYPE_DYNAMIC: "javascript/dynamic",
  JAVASCRIPT_MODULE_TYPE_ESM: "javascript/esm",
  JSON_MODULE_TYPE: "json",
  WEBASSEMBLY_MODULE_TYPE_ASYNC: "webassembly/async",
  WEBASSEMBLY_MODULE_TYPE_SYNC: "webassembly/sync",
  CSS_MODULE_TYPE: "css",
  CSS_MODULE_TYPE_AUTO: "css/auto",
  CSS_MODULE_TYPE_GLOBAL: "css/global",
  CSS_MODULE_TYPE_MODULE: "css/module",
  ASSET_MODULE_TYPE: "asset",
  ASSET_MODULE_TYPE_BYTES: "asset/bytes",
  ASSET_MODULE_TYPE_INLINE: "asset/inline",
  ASSET_MODULE_TYPE_RESOURCE: "asset/resource",
  ASSET_MODULE_TYPE_SOURCE: "asset/source",
  WEBPACK_MODULE_TYPE_RUNTIME: "runtime",
};

export const SizeFormatHelpers = {
  formatSize: (bytes: number): string =>
    (require("@bundler/stats") as typeof import("@bundler/stats")).formatSize(bytes),
};

export const cleverMerge = mergeOptions;

export const SetHelpers = {
  first: <T>(set: Set<T>): T | undefined => set.values().next().value,
  find: <T>(set: Set<T>, test: (item: T) => boolean): T | undefined => [...set].find(test),
  combine: <T>(a: Set<T>, b: Set<T>): Set<T> => new Set([...a, ...b]),
  isSubset: <T>(big: Set<T>, small: Set<T>): boolean => [...small].every((item) => big.has(item)),
  intersect: <T>([first = new Set(), ...others]: Set<T>[]): Set<T> =>
    new Set([...first].filter((item) => others.every((set) => set.has(item)))),
};

export const GraphHelpers = {
  connectChunkGroupAndChunk(group: chunks.ChunkGroup, chunk: chunks.Chunk): void {
    if (group.pushChunk(chunk)) chunk.addGroup(group);
  },
  connectChunkGroupParentAndChild(parent: chunks.ChunkGroup, child: chunks.ChunkGroup): void {
    if (parent.addChild(child)) child.addParent(parent);
  },
};

/** Joins texts into one that doesn't depend on their order, for a hash. */
export class StringXor {
  private readonly bytes: number[] = [];

  add(text: string): void {
    for (let i = 0; i < text.length; i++) this.bytes[i] ^= text.charCodeAt(i);
  }

  toString(): string {
    return Buffer.from(this.bytes).toString("latin1");
  }

  updateHash(hash: { update(data: Buffer): unknown }): void {
    hash.update(Buffer.from(this.bytes));
  }
}

export function memoize<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}

/** A constant, or a function that writes the code which tests a key of `map` for its value. */
export function compileBooleanMatcher(
  map: Record<string | number, boolean>,
): boolean | ((key: string) => string) {
  const keys = Object.keys(map);
  const matched = keys.filter((key) => map[key]);
  if (matched.length === 0 || matched.length === keys.length) return matched.length > 0;
  const table = JSON.stringify(Object.fromEntries(matched.map((key) => [key, 1])));
  return (key) => `(${table}[${key}] === 1)`;
}

const pathsLike = (example: string) => (example.startsWith("/") ? path.posix : path.win32);

export const fileSystem = {
  join: (_fs: unknown, folder: string, name: string): string => pathsLike(folder).join(folder, name),
  dirname: (_fs: unknown, file: string): string => pathsLike(file).dirname(file),
  relative: (_fs: unknown, from: string, to: string): string => pathsLike(from).relative(from, to),

  mkdirp(fs: OutputFileSystem, folder: string, callback: Callback): void {
    const done = (error?: NodeJS.ErrnoException | null) => callback(error?.code === "EEXIST" ? null : error);
    fs.mkdir(folder, (error?: NodeJS.ErrnoException | null) => {
      const parent = pathsLike(folder).dirname(folder);
      if (error?.code !== "ENOENT" || parent === folder) return done(error);
      fileSystem.mkdirp(fs, parent, (parentError) =>
        parentError ? done(parentError) : fs.mkdir(folder, done),
      );
    });
  },

  mkdirpSync(fs: { mkdirSync(folder: string, options: object): unknown }, folder: string): void {
    fs.mkdirSync(folder, { recursive: true });
  },

  readJson(fs: InputFileSystem, file: string, callback: Callback<unknown>): void {
    fs.readFile(file, (error, content) => {
      if (error) return callback(error);
      let value;
      try {
        value = JSON.parse(String(content));
      } catch (parseError) {
        return callback(parseError as Error);
      }
      callback(null, value);
    });
  },
};
