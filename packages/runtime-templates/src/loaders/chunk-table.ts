import { isOneOf } from "../chunk-filename";
import { js } from "../js";
import type { Id } from "../startup";
import { literal } from "../text";

/** What every way of loading chunks is told. */
export interface LoaderOptions {
  /** The chunks that are there from the start. */
  installed: readonly Id[];
  /** Chunks that can be asked for and have no script. */
  withoutScript: readonly Id[];
  /** Whether `__webpack_require__.e` is to load chunks. */
  onDemand: boolean;
  /** Whether tasks wait for chunks in `__webpack_require__.O`. */
  awaited: boolean;
  /** Whether other files hand chunks to `__webpack_require__.C`. */
  installable: boolean;
  /** A place that keeps `installedChunks`, so that hot updates can read it and it outlives a new copy of the loader. */
  sharedState?: string;
}

/** Declares `installedChunks`, where 0 means that a chunk is installed and a truthy value that it is on its way. */
export function chunkTable(key: string, options: LoaderOptions): string {
  const { installed, sharedState, awaited } = options;
  const initial = `{ ${["__proto__: null", ...installed.map((id) => `${literal(id)}: 0`)].join(", ")} }`;
  return js`
    var installedChunks = ${sharedState && `${sharedState} = ${sharedState} || `}${initial};
    ${awaited && `__webpack_require__.O.${key} = function(chunkId) { return installedChunks[chunkId] === 0; };`}
  `;
}

/** Declares `install(chunkIds, factories, extendRuntime)`, which takes the three parts of every chunk format. */
export function installFunction({ awaited }: Pick<LoaderOptions, "awaited">): string {
  return js`
    var install = function(chunkIds, factories, extendRuntime) {
      Object.keys(factories).forEach(function(moduleId) { __webpack_require__.m[moduleId] = factories[moduleId]; });
      if (extendRuntime) extendRuntime(__webpack_require__);
      chunkIds.forEach(function(chunkId) { installedChunks[chunkId] = 0; });
      ${awaited && "__webpack_require__.O();"}
    };
  `;
}

/** Adds to `__webpack_require__.f` a handler that runs `load` for a chunk whose script is still missing. */
export function ensureHandler(key: string, options: LoaderOptions, load: string): string {
  if (!options.onDemand) return "";
  const { withoutScript } = options;
  return js`
    __webpack_require__.f.${key} = function(chunkId, promises, fetchPriority) {
      ${withoutScript.length > 0 && `if (${isOneOf(withoutScript)}) installedChunks[chunkId] = 0;`}
      if (installedChunks[chunkId] === 0) return;
      ${load}
    };
  `;
}

/** Statements that give `error` the fields by which applications know a chunk that failed to load. */
export function describeLoadError(type: string, request: string): string {
  return js`
    error.name = "ChunkLoadError";
    error.type = ${type};
    error.request = ${request};
    error.message = "Loading chunk " + chunkId + " failed.\n(" + error.type + ": " + error.request + ")";
  `;
}
