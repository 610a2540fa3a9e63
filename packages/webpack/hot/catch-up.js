// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

var log = require("./log");
var logApplyResult = require("./log-apply-result");

if (!module.hot) throw new Error("[HMR] Hot Module Replacement is disabled.");

var TOLERANT = {
  ignoreUnaccepted: true,
  ignoreDeclined: true,
  ignoreErrored: true,
  onUnaccepted: skipped,
  onDeclined: skipped,
  onErrored: function (event) {
    log("error", "[HMR] " + event.moduleId + " failed: " + log.formatError(event.error));
  },
};

function skipped(event) {
  log("warning", "[HMR] Skipped an update that nothing accepts: " + event.chain.join(" -> "));
}

/**
 * Applies updates until `client.isCurrent()`, or without that until there are no more. A `tolerant` client skips what
 * can't be applied. Otherwise `client.giveUp` is called with the reason.
 */
module.exports = function catchUp(client) {
  if (module.hot.status() !== "idle" || (client.isCurrent && client.isCurrent())) return;
  var applyNext = function (updated) {
    if (!updated)
      return client.isCurrent && client.giveUp("The update can't be found. The server may have restarted.");
    return module.hot.apply(client.tolerant ? TOLERANT : {}).then(function (renewed) {
      logApplyResult(updated, renewed);
      catchUp(client);
    });
  };
  module.hot
    .check(false)
    .then(applyNext)
    .catch(function (error) {
      client.giveUp("The update can't be applied. " + log.formatError(error));
    });
};

/** A `giveUp` for clients that can't start again by themselves. */
module.exports.advise = function (reason) {
  log("warning", "[HMR] " + reason + "\n[HMR] Restart the application to get the change.");
};

/** Follows the hashes that a development server's client announces. */
module.exports.follow = function (client) {
  var latest;
  client.isCurrent = function () {
    return latest.indexOf(__webpack_hash__) >= 0;
  };
  require("./emitter").on("webpackHotUpdate", function (hash) {
    latest = hash;
    module.exports(client);
  });
  log("info", "[HMR] Waiting for update signal from WDS...");
};
