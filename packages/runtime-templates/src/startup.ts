import { js } from "./js";
import { literal } from "./text";

export type Id = string | number;

export interface Startup {
  /** The entry modules, in the order in which they run. */
  moduleIds: readonly Id[];
  /** The other chunks that they need. */
  chunkIds?: readonly Id[];
  /** Whether those chunks arrive by themselves, as the scripts of a page do, or must be loaded. */
  chunks?: "await" | "load";
  /** Whether `require.main` is read. */
  markMain?: boolean;
}

/** Statements that run the entry modules and leave the last one's exports in `__webpack_exports__`. */
export function runEntries({ moduleIds, chunkIds = [], chunks, markMain }: Startup): string {
  const calls = moduleIds.map(
    (id) => `__webpack_require__(${markMain ? "__webpack_require__.s = " : ""}${literal(id)})`,
  );
  const earlier = calls.slice(0, -1).map((call) => `${call};`);
  const last = calls.at(-1) ?? "{}";
  if (chunkIds.length === 0 || !chunks) {
    return js`
      ${earlier}
      var __webpack_exports__ = ${last};
    `;
  }
  const task = js`
    function() {
      ${earlier}
      return ${last};
    }
  `;
  if (chunks === "load") {
    return `var __webpack_exports__ = __webpack_require__.X(0, ${literal(chunkIds)}, ${task});`;
  }
  return js`
    __webpack_require__.O(0, ${literal(chunkIds)}, ${task});
    var __webpack_exports__ = __webpack_require__.O();
  `;
}

/**
 * `O(result, chunkIds, task, rank)` puts a task aside until the chunks are there. `O(result)` runs the tasks that
 * are ready and that no task of a lower rank holds up, and gives the last value that one returned. Each way of
 * loading chunks adds to `O` a function that says whether it has a chunk.
 */
export function onChunksLoaded(): string {
  return js`
    var tasks = [];
    var isLoaded = function(chunkId) {
      return Object.keys(__webpack_require__.O).every(function(loader) {
        return __webpack_require__.O[loader](chunkId);
      });
    };
    __webpack_require__.O = function(result, chunkIds, task, rank) {
      var at = 0;
      if (chunkIds) {
        rank = rank || 0;
        while (at < tasks.length && tasks[at][2] <= rank) at++;
        tasks.splice(at, 0, [chunkIds, task, rank]);
        return;
      }
      for (var waitingRank = Infinity; at < tasks.length && tasks[at][2] <= waitingRank; ) {
        if (tasks[at][0].every(isLoaded)) {
          var value = tasks.splice(at, 1)[0][1]();
          if (value !== undefined) result = value;
        } else {
          waitingRank = tasks[at++][2];
        }
      }
      return result;
    };
  `;
}

/** `X(result, chunkIds, task)` loads the chunks and then runs the task, for an entry whose runtime is elsewhere. */
export function startupEntrypoint({ async }: { async: boolean }): string {
  return js`
    __webpack_require__.X = function(result, chunkIds, task) {
      var finish = function() {
        var value = task();
        return value === undefined ? result : value;
      };
      var loads = chunkIds.map(function(chunkId) { return __webpack_require__.e(chunkId); });
      return ${async ? "Promise.all(loads).then(finish)" : "finish()"};
    };
  `;
}

/** Makes the start-up function load the entry's other chunks first. */
export function startupChunkDependencies(options: { chunkIds: readonly Id[]; async: boolean }): string {
  return js`
    var start = __webpack_require__.x;
    __webpack_require__.x = function() {
      var loads = ${literal(options.chunkIds)}.map(function(chunkId) { return __webpack_require__.e(chunkId); });
      return ${options.async ? "Promise.all(loads).then(start)" : "start()"};
    };
  `;
}
