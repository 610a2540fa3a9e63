const hot = import.meta.webpackHot;
const NOTE_KEY = "bundler reload";

/** Brings the running page up to the server's latest build: by hot updates where it can, else by loading it again. */
export function createUpdater(settings, log) {
  let latest;
  // What each build held, by its hash.
  const contents = new Map();
  let busy = false;
  let reloading = false;
  const earlier = takeNote();
  if (earlier) log("info", `The page was reloaded. ${earlier.reason}`);

  function reload(reason) {
    // If that reload brought an old bundle again, as from a cache, another would too.
    const isStuck =
      earlier && earlier.from === __webpack_hash__ && earlier.to === latest && latest !== __webpack_hash__;
    if (isStuck || typeof location.reload !== "function")
      return log("warn", `${reason} Reload the page to get the change.`);
    if (reloading) return;
    reloading = true;
    log("warn", `${reason} Reloading the page.`);
    leaveNote({ reason, from: __webpack_hash__, to: latest });
    location.reload();
  }

  function giveUp(reason) {
    if (settings.hot === "only") log("warn", `${reason} Reload the page to get the change.`);
    else reload(reason);
  }

  const tolerant = {
    ignoreUnaccepted: true,
    ignoreDeclined: true,
    ignoreErrored: true,
    onUnaccepted: (event) => giveUp(describeObstacle(event)),
    onDeclined: (event) => giveUp(describeObstacle(event)),
    onErrored: (event) => log("error", `${event.moduleId} failed: ${event.error}`),
  };

  function catchUp(pageChanged) {
    if (latest === __webpack_hash__) return undefined;
    // The application may be applying an update of its own.
    if (!/^(idle|ready|abort|fail)$/.test(hot.status()))
      return new Promise((resume) => setTimeout(resume, 50)).then(() => catchUp(pageChanged));
    const options = settings.hot === "only" ? tolerant : {};
    return (hot.status() === "ready" ? hot.apply(options) : hot.check(options)).then((renewed) => {
      if (!renewed) return giveUp("The server has no update for this page, as after a restart.");
      if (renewed.length > 0) log("info", `Updated ${renewed.join(", ")}`);
      else if (pageChanged && settings.liveReload) return giveUp("Its HTML has changed.");
      return catchUp(pageChanged && renewed.length === 0);
    });
  }

  function update(hash, content, pageChanged) {
    latest = hash;
    contents.set(hash, content);
    // A restarted server has another hash for the code that the page runs, and its updates will start from that.
    if (!busy && content && contents.get(__webpack_hash__) === content) __webpack_require__.h = () => hash;
    if (busy || reloading || latest === __webpack_hash__) return;
    if (!settings.hot) return void (settings.liveReload && reload("The build has changed."));
    busy = true;
    Promise.resolve(pageChanged)
      .then(catchUp)
      .catch((error) =>
        giveUp(error && error.event ? describeObstacle(error.event) : `The update failed: ${error}.`),
      )
      .then(() => (busy = false));
  }

  return { update, reload, giveUp };
}

function describeObstacle({ type, chain, moduleId, parentId }) {
  const path = chain.length > 1 ? ` (${chain.join(" → ")})` : "";
  if (type === "unaccepted") return `Nothing accepts the update of ${chain[0]}${path}.`;
  return `${type === "declined" ? parentId : moduleId} declines the update of ${chain[0]}${path}.`;
}

// A reload clears the console, so its reason is carried over. Storage is missing in workers and sandboxed frames.
function leaveNote(note) {
  try {
    sessionStorage.setItem(NOTE_KEY, JSON.stringify(note));
  } catch {
    // The reason is lost.
  }
}

function takeNote() {
  try {
    const note = JSON.parse(sessionStorage.getItem(NOTE_KEY));
    sessionStorage.removeItem(NOTE_KEY);
    return note;
  } catch {
    return undefined;
  }
}
