"use strict";
// `webpack/lib/logging/runtime`: the build's loggers, for code that runs in a bundle.

const LEVELS = ["none", "error", "warn", "info", "log", "verbose", "debug"];
const LEVEL_OF = {
  error: "error",
  warn: "warn",
  info: "info",
  log: "log",
  group: "log",
  groupCollapsed: "log",
  groupEnd: "log",
  clear: "log",
  time: "log",
  timeLog: "log",
  timeEnd: "log",
  debug: "debug",
  trace: "debug",
};

const settings = { level: "info", debug: false, console };
const taps = [];

/** A tap that returns a value keeps the message from the console. */
exports.hooks = { log: { tap: (_name, fn) => void taps.push(fn) } };

exports.configureDefaultLogger = (options) => void Object.assign(settings, options);

exports.getLogger = function getLogger(name) {
  const logger = {
    assert: (condition, ...args) => void (condition || logger.error(...args)),
    getChildLogger: (child) => getLogger(`${name}/${child}`),
  };
  for (const type of Object.keys(LEVEL_OF)) logger[type] = (...args) => write(name, type, args);
  return logger;
};

function write(name, type, args) {
  if (taps.some((tap) => tap(name, type, args) !== undefined)) return;
  const isDebugged = [].concat(settings.debug).some((filter) => matches(filter, name));
  if (!isDebugged && LEVELS.indexOf(LEVEL_OF[type]) > LEVELS.indexOf(settings.level)) return;
  const [first, ...rest] = args;
  settings.console[type](
    ...(typeof first === "string" ? [`[${name}] ${first}`, ...rest] : [`[${name}]`, ...args]),
  );
}

function matches(filter, name) {
  if (typeof filter === "function") return filter(name);
  return filter instanceof RegExp ? filter.test(name) : filter === true || filter === name;
}
