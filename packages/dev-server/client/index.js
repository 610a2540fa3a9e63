// The server adds this to the start of every entry.
import { connect } from "./connection.js";
import { showProblems, showProgress } from "./overlay.js";
import { createLog, readSettings } from "./settings.js";
import { createUpdater } from "./updates.js";

const MAX_RUNTIME_ERRORS = 5;
const MAX_STACK_LINES = 8;

// A bundle for several targets may be running in Node.
if (typeof WebSocket !== "undefined" && typeof location !== "undefined") start(readSettings(__resourceQuery));

function start(settings) {
  const log = createLog(settings.logging);
  const updater = createUpdater(settings, log);
  const hasDocument = typeof document !== "undefined";
  let buildProblems = [];
  let runtimeErrors = [];
  let lastHash = __webpack_hash__;
  let buildFailed = false;
  // The page ran code from a build with errors, which no update starts from.
  let damaged = false;

  const draw = () =>
    hasDocument &&
    showProblems(buildFailed ? buildProblems : withRuntimeErrors(buildProblems, runtimeErrors));
  const isShown = (kind, problem) => {
    const filter = settings.overlay[kind];
    return typeof filter === "string" ? revive(filter)(problem) : filter;
  };

  function onBuilt({ builds, pageChanged }) {
    const { hash, content, errors } = builds[settings.index];
    const gather = (kind, severity, title) =>
      []
        .concat(...builds.map((build) => build[kind]))
        .map((problem) => Object.assign({ kind, severity, title }, problem));
    const problems = [
      ...gather("errors", "error", "Build error"),
      ...gather("warnings", "warning", "Build warning"),
    ];
    for (const { severity, place, frame, message, hint } of problems)
      log(severity === "error" ? "error" : "warn", [place, frame, message, hint].filter(Boolean).join("\n"));
    buildProblems = problems.filter((problem) => isShown(problem.kind, problem));
    buildFailed = errors.length > 0;
    if (hash !== lastHash) runtimeErrors = [];
    lastHash = hash;
    draw();
    if (buildFailed) damaged = damaged || hash === __webpack_hash__;
    else if (damaged && (settings.hot || settings.liveReload))
      updater.giveUp("It ran a build that had errors.");
    else updater.update(hash, content, pageChanged);
  }

  function onRuntimeError(thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    damaged =
      damaged || (buildFailed && /^Module (build|parse) failed|^Cannot find module/.test(error.message));
    const message = `${error.name}: ${error.message}`;
    const isKnown = runtimeErrors.some((known) => known.message === message);
    if (isKnown || runtimeErrors.length >= MAX_RUNTIME_ERRORS || !isShown("runtimeErrors", error)) return;
    const frames =
      thrown === error
        ? String(error.stack)
            .split("\n")
            .filter((line) => /:\d+:\d+\)?$/.test(line))
        : [];
    const stack = frames
      .slice(0, MAX_STACK_LINES)
      .map((line) => line.trim())
      .join("\n");
    runtimeErrors.push({ severity: "error", title: "Uncaught error", message, stack });
    draw();
    send({ id: message, stack: frames.join("\n").slice(0, 16000) });
  }

  const handlers = {
    built: onBuilt,
    custom: ({ data }) => hasDocument && postMessage(data, "/"),
    invalid: () => log("log", "Building…"),
    reload: ({ file }) => updater.reload(file ? `${file} has changed.` : "The server asked for it."),
    progress({ percent, message }) {
      if (settings.progress === true) log("info", `${percent}% ${message}`);
      else if (hasDocument) showProgress(percent, settings.progress);
    },
    located({ id, place, frame }) {
      const error = runtimeErrors.find(({ message }) => message === id);
      if (!error || !frame) return;
      Object.assign(error, { place, frame });
      draw();
    },
  };

  const state = (on) => (on ? "enabled" : "disabled");
  const send = connect(settings, {
    onOpen: () =>
      log(
        "info",
        `Connected: Hot Module Replacement ${state(settings.hot)}, live reloading ${state(settings.liveReload)}.`,
      ),
    onClose: () => log("info", "The connection to the server was lost."),
    onMessage: (message) => handlers[message.type](message),
  });

  if (!hasDocument || !settings.overlay.runtimeErrors) return;
  // An event without an error comes from another origin's script, or is a notice such as ResizeObserver's.
  addEventListener("error", (event) => event.error != null && onRuntimeError(event.error));
  addEventListener("unhandledrejection", (event) => onRuntimeError(event.reason));
}

/** A missing export comes first, and stands for the errors that using it throws. Other warnings give way to errors. */
function withRuntimeErrors(warnings, errors) {
  if (errors.length === 0) return warnings;
  const missing = warnings.filter(({ code }) => code === "missing-export");
  const names = missing.map(({ message }) => (/export '(.+?)'/.exec(message) || [])[1]).filter(Boolean);
  return [
    ...missing,
    ...errors.filter(({ message }) => !message.split(/[^\w$]+/).some((word) => names.includes(word))),
  ];
}

/** A filter from the config, which was written as a function or as a method. */
function revive(source) {
  const isMethod = /^(?!function\b)[\w$]+\s*\(/.test(source);
  return new Function(`return (${isMethod ? "function " : ""}${source});`)();
}
