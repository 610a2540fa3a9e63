"use strict";

/** Describes a value to a depth of two. Keys are sorted, since those that are copied at run time come last. */
function show(value, depth = 0) {
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === 2) return "object";
  const entries = Object.keys(value).sort();
  return `{${entries.map((key) => `${key}: ${show(value[key], depth + 1)}`).join(", ")}}`;
}

/** Runs a generated program with the globals that it expects, and returns what it logged. */
async function trace(start) {
  const lines = [];
  const tasks = [];
  let onRejection;
  const finished = new Promise((resolve, reject) => {
    onRejection = reject;
    Object.assign(globalThis, {
      log: (value) => void lines.push(show(value)),
      id: (value) => value,
      later: (task) => void tasks.push(task),
      named: (value) => `«${value.name}»`,
      finish: resolve,
      show,
    });
  });
  const timer = setTimeout(() => onRejection(new Error("The program never finished")), 5000);
  process.on("unhandledRejection", onRejection);
  try {
    await Promise.all([finished, new Promise((resolve) => resolve(start()))]);
    for (const task of tasks) lines.push(show(await task()));
  } catch (error) {
    lines.push(`threw ${error?.stack}`);
  } finally {
    clearTimeout(timer);
    process.off("unhandledRejection", onRejection);
  }
  return lines;
}

/** A minifier renames functions. */
function withoutNames(lines) {
  return lines.map((line) => line.replace(/«.*?»/g, "«»"));
}

module.exports = { trace, withoutNames };
