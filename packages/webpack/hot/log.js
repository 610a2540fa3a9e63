// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

var LEVELS = ["info", "warning", "error"];
var threshold = 0;

function through(method) {
  return function (level, message) {
    if (LEVELS.indexOf(level) < threshold) return;
    var name = method || { info: "log", warning: "warn", error: "error" }[level];
    if (console[name]) console[name](message);
  };
}

module.exports = through();
module.exports.group = through("group");
module.exports.groupCollapsed = through("groupCollapsed");
module.exports.groupEnd = through("groupEnd");

/** A level that isn't known, such as "none", silences all. */
module.exports.setLogLevel = function (level) {
  threshold = LEVELS.indexOf(level) < 0 ? LEVELS.length : LEVELS.indexOf(level);
};

module.exports.formatError = function (error) {
  var stack = error.stack || "";
  return stack.indexOf(error.message) < 0 ? (error.message + "\n" + stack).trim() : stack;
};
