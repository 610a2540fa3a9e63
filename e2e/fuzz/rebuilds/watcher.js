"use strict";
// A compiler in watch mode whose watcher is told of an edit at once, so that one edit is exactly one build and no timer runs.

const fs = require("node:fs");
const path = require("node:path");

/** What a watcher could know of a path. */
function stampOf(file, deep) {
  try {
    const own = fs.lstatSync(file, { throwIfNoEntry: false });
    const stats = own?.isSymbolicLink() ? fs.statSync(file) : own;
    if (!stats) return undefined;
    if (stats.isFile()) return `${own.ino} ${stats.ino} ${stats.mtimeMs} ${stats.size}`;
    const entries = deep
      ? fs.readdirSync(file).map((name) => name + stampOf(path.join(file, name), true))
      : [];
    return `${own.ino} ${stats.ino} ${entries}`;
  } catch {
    return undefined;
  }
}

/** With `asks`, the watcher stays silent, and each build is asked for with `invalidate`. */
function startWatcher(compiler, asks) {
  let listening;
  let onListening;
  let onBuilt;
  compiler.watchFileSystem = {
    watch(files, folders, missing, _startTime, _options, onChanges) {
      const isOwn = (file) => file.startsWith(compiler.context);
      const paths = new Map([...files, ...missing].filter(isOwn).map((file) => [file, false]));
      for (const folder of folders) paths.set(folder, true);
      listening = { paths, onChanges };
      onListening();
      return { pause() {}, close() {} };
    },
  };
  const nextBuild = () =>
    Promise.all([
      new Promise((resolve) => (onBuilt = resolve)),
      new Promise((resolve) => (onListening = resolve)),
    ]);
  const first = nextBuild();
  const watching = compiler.watch({}, (error, stats) => onBuilt(error ?? stats));

  return {
    first: first.then(([result]) => result),
    /** Gives the stats or the error of the build that `edit` leads to, or nothing if it changes no watched path. */
    async after(edit) {
      const { paths, onChanges } = listening;
      const before = Array.from(asks ? [] : paths, ([file, deep]) => [file, stampOf(file, deep)]);
      const written = edit();
      const [changes, removals] = [new Set(), new Set()];
      for (const [file, stamp] of before) {
        const now = stampOf(file, paths.get(file));
        if (now !== stamp || written.has(file)) (now === undefined ? removals : changes).add(file);
      }
      if (!asks && changes.size + removals.size === 0) return undefined;
      const built = nextBuild();
      if (asks) watching.invalidate();
      else onChanges(null, new Map(), new Map(), changes, removals);
      return (await built)[0];
    },
    close: () => new Promise((resolve) => compiler.close(resolve)),
  };
}

module.exports = { startWatcher };
