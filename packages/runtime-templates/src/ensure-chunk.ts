import { js } from "./js";

export interface Retries {
  /** How often a chunk that failed to load is requested again. */
  count: number;
  /** Milliseconds before the first retry. Each later one waits twice as long. */
  delay: number;
}

export interface EnsureChunk {
  /** Whether anything can load chunks. */
  handlers: boolean;
  retries?: Retries;
}

/** `e(chunkId, fetchPriority)` asks every handler in `f` (scripts, styles, remotes…) for its share of a chunk. */
export function ensureChunk({ handlers, retries }: EnsureChunk): string {
  if (!handlers) return "__webpack_require__.e = function() { return Promise.resolve(); };";
  const load = js`
    function(chunkId, fetchPriority) {
      var promises = [];
      Object.keys(__webpack_require__.f).forEach(function(kind) {
        __webpack_require__.f[kind](chunkId, promises, fetchPriority);
      });
      return Promise.all(promises);
    }
  `;
  return js`
    __webpack_require__.f = {};
    ${retries?.count ? withRetries(load, retries) : `__webpack_require__.e = ${load};`}
  `;
}

function withRetries(load: string, { count, delay }: Retries): string {
  return js`
    var load = ${load};
    var attempt = function(chunkId, fetchPriority, failures) {
      return load(chunkId, fetchPriority)["catch"](function(error) {
        var isLoadError = error && (error.name == "ChunkLoadError" || error.code == "CSS_CHUNK_LOAD_FAILED");
        if (!isLoadError || failures >= ${count}) throw error;
        return new Promise(function(resume) {
          setTimeout(resume, ${delay} * Math.pow(2, failures));
        }).then(function() { return attempt(chunkId, fetchPriority, failures + 1); });
      });
    };
    __webpack_require__.e = function(chunkId, fetchPriority) { return attempt(chunkId, fetchPriority, 0); };
  `;
}
