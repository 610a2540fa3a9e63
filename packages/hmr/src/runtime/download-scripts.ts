import { js, literal } from "@bundler/runtime-templates";
import { WHOLE } from "./transports";

/** Gathers the pending `update`. It is given `installed`, and `download(id)`, which promises `[factories, extendRuntime]`. */
export const DOWNLOAD_SCRIPTS = js`
  var cache = __webpack_require__.c;
  var factories = __webpack_require__.m;
  var update;

  function pendingUpdate(steps) {
    if (!update) update = { factories: Object.create(null), runtime: [], removedChunks: [], wholeChunks: [] };
    if (steps.indexOf(planUpdate) < 0) steps.push(planUpdate);
    return update;
  }

  function hasFactory(id) {
    return Object.prototype.hasOwnProperty.call(factories, id) && !factories[id].removed;
  }

  __webpack_require__.hmrI.javascript = function(id, steps) {
    var next = pendingUpdate(steps).factories;
    if (!(id in next)) next[id] = factories[id];
  };

  __webpack_require__.hmrC.javascript = function(chunkIds, removedChunks, removedModules, promises, steps, updated, manifest) {
    update = undefined;
    var own = pendingUpdate(steps);
    var requested = Object.create(null);
    var same = Object.create(null);
    (manifest.s || []).forEach(function(id) { same[id] = true; });
    own.removedChunks = removedChunks;
    removedModules.forEach(function(id) { if (hasFactory(id)) own.factories[id] = false; });

    var request = function(fileId, promises) {
      if (requested[fileId]) return;
      requested[fileId] = true;
      promises.push(download(fileId).then(function(parts) {
        Object.keys(parts[0] || {}).forEach(function(id) {
          if (same[id] && hasFactory(id)) return;
          own.factories[id] = parts[0][id];
          if (updated.indexOf(id) < 0) updated.push(id);
        });
        if (parts[1]) own.runtime.push(parts[1]);
      }));
    };
    var follow = function(chunkId, promises) {
      if (chunkIds.indexOf(chunkId) >= 0) request(chunkId, promises);
      (manifest.w || []).forEach(function(pair) {
        if (pair[0] !== chunkId || installed[pair[1]] !== undefined) return;
        own.wholeChunks.push(pair[1]);
        request(pair[1] + ${literal(WHOLE)}, promises);
      });
    };
    chunkIds.concat((manifest.w || []).map(function(pair) { return pair[0]; })).forEach(function(chunkId) {
      if (installed[chunkId] !== undefined) follow(chunkId, promises);
    });
    // A chunk that is loaded from now on may still be of the old build.
    if (__webpack_require__.f) __webpack_require__.f.hot = function(chunkId, promises) {
      if (update === own) follow(chunkId, promises);
    };
  };
`;
