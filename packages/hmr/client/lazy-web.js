// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

var base = decodeURIComponent(__resourceQuery.slice(1));

/** Asks for a module to be built. A hot update then brings it. */
exports.keepAlive = function (options) {
  if (!options.active) {
    if (!options.module.hot)
      console.warn("Hot updates are off, so this page must be loaded again to get a lazy module.");
    fetch(base + options.data).catch(function (cause) {
      options.onError(new Error("The lazy compilation server can't be reached: " + cause.message));
    });
  }
  return function () {};
};
