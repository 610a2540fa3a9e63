"use strict";

const base = decodeURIComponent(__resourceQuery.slice(1));

/** Asks for a module to be built. A hot update then brings it. */
exports.keepAlive = function (options) {
  if (!options.active) {
    const protocol = base.startsWith("https:") ? require("https") : require("http");
    const request = protocol.get(base + options.data, { agent: false }, function (response) {
      response.resume();
    });
    request.on("error", options.onError);
  }
  return function () {};
};
