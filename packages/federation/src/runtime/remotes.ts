import { js, literal } from "@bundler/runtime-templates";
import type { Gathered } from "./pieces";

/**
 * Fetches the factories of a chunk's remote modules while the chunk loads. One that can't be had gets a factory that
 * throws, so that its importer can catch the error, and it is asked for again when the chunk next is.
 */
export function remotesCode({ table, byChunk, initial }: Gathered): string {
  return js`
    var remotes = ${table};
    var remotesByChunk = ${literal(byChunk)};
    var failWith = function(id, error) {
      __webpack_require__.m[id] = function() {
        delete __webpack_require__.c[id];
        throw error;
      };
    };
    ${initial.length > 0 && refuseInitial(initial)}
    var findContainer = function(ids) {
      return new Promise(function(resolve) { resolve(__webpack_require__(ids[0])); }).then(function(container) {
        if (container && container.get) return container;
        throw new Error("Container missing");
      }).then(null, function(error) {
        delete __webpack_require__.c[ids[0]];
        if (ids.length > 1) return findContainer(ids.slice(1));
        throw error;
      });
    };
    var load = function(id, remote, pending) {
      return findContainer(remote.containers).then(function(container) {
        return Promise.resolve(__webpack_require__.I(remote.scope)).then(function() {
          // It may have been down when the scope was set up. A second call with one scope does nothing.
          if (__webpack_require__.I.missedOne && container.init) return container.init(__webpack_require__.S[remote.scope]);
        }).then(function() { return container.get(remote.key, pending); });
      }).then(function(factory) {
        __webpack_require__.m[id] = function(module) { module.exports = factory(); };
      }, function(cause) {
        var error = cause && typeof cause.message == "string" ? cause : new Error(cause || "Container missing");
        var trail = '\nwhile loading "' + remote.key + '" from ' + remote.from;
        if (error.message.indexOf(trail) < 0) Object.defineProperty(error, "message", {
          value: error.message + trail, configurable: true, writable: true
        });
        remote.loading = undefined;
        failWith(id, error);
      });
    };
    __webpack_require__.f.remotes = function(chunkId, promises) {
      // The remotes that are being loaded further up, which a container that uses its own host must not wait for.
      var outer = __webpack_require__.R || [];
      if (__webpack_require__.o(remotesByChunk, chunkId)) remotesByChunk[chunkId].forEach(function(id) {
        var remote = remotes[id];
        if (outer.indexOf(remote) >= 0) return;
        promises.push(remote.loading = remote.loading || load(id, remote, outer.concat([remote])));
      });
    };
  `;
}

function refuseInitial(ids: Gathered["initial"]): string {
  return js`
    ${literal(ids)}.forEach(function(id) {
      failWith(id, new Error('"' + remotes[id].key + '" from ' + remotes[id].from +
        " is imported by an entry, which can't wait for it. Load it, or a module above it, with import()."));
    });
  `;
}
