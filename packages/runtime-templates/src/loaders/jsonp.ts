import { js } from "../js";
import { chunkTable, describeLoadError, ensureHandler, type LoaderOptions } from "./chunk-table";

export interface JsonpOptions extends LoaderOptions {
  /** An expression for the global array that chunks push themselves to. */
  queue: string;
  /** Whether any chunk is pushed there. */
  receives: boolean;
  /** The handlers that prefetch and preload. They come first, since a chunk that is already queued may call them. */
  hintHandlers?: readonly string[];
}

/** Loads chunks with script elements. A chunk on its way is `[resolve, promise]` in the table. */
export function jsonpLoader(options: JsonpOptions): string {
  return js`
    ${chunkTable("j", options)}
    ${ensureHandler("j", options, requestScript())}
    ${options.hintHandlers}
    ${options.receives && receiveChunks(options)}
  `;
}

function requestScript(): string {
  return js`
    var pending = installedChunks[chunkId];
    if (pending) return void promises.push(pending[1]);
    var fail;
    var promise = new Promise(function(resolve, reject) {
      pending = installedChunks[chunkId] = [resolve];
      fail = reject;
    });
    promises.push(pending[1] = promise);
    // Made now, so that its stack shows who asked for the chunk.
    var error = new Error();
    var onEnd = function(event) {
      if (installedChunks[chunkId] !== pending) return;
      installedChunks[chunkId] = undefined;
      ${describeLoadError('event && (event.type == "load" ? "missing" : event.type)', "event && event.target && event.target.src")}
      error.event = event;
      fail(error);
    };
    var url = __webpack_require__.p + __webpack_require__.u(chunkId);
    __webpack_require__.l(url, onEnd, "chunk-" + chunkId, chunkId, fetchPriority);
  `;
}

// Several runtimes may share the array, so each passes a chunk on to the `push` that it replaced.
function receiveChunks({ queue, awaited }: JsonpOptions): string {
  return js`
    var receive = function(passOn, chunk) {
      var chunkIds = chunk[0], factories = chunk[1], result;
      if (chunkIds.some(function(chunkId) { return installedChunks[chunkId] !== 0; })) {
        Object.keys(factories).forEach(function(moduleId) { __webpack_require__.m[moduleId] = factories[moduleId]; });
        if (chunk[2]) result = chunk[2](__webpack_require__);
      }
      if (passOn) passOn(chunk);
      chunkIds.forEach(function(chunkId) {
        if (installedChunks[chunkId]) installedChunks[chunkId][0]();
        installedChunks[chunkId] = 0;
      });
      ${awaited && "return __webpack_require__.O(result);"}
    };
    var queue = ${queue} = ${queue} || [];
    queue.forEach(receive.bind(null, 0));
    queue.push = receive.bind(null, queue.push.bind(queue));
  `;
}
