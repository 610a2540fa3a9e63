"use strict";

// Puts many generated TypeScript programs in one project, so that they share a build, and runs them.

const fs = require("node:fs");
const path = require("node:path");
const { inspect } = require("node:util");

/** Every way of making an element gives the same shape, with the name of the package that was asked. */
const jsxPackage = (name) => {
  const code = `exports.Fragment = "${name} fragment";
const element = (by, tag, { key, children, __self, __source, ...props }) => ({ by, tag, key, props, children });
exports.jsx = exports.jsxs = exports.jsxDEV = (tag, props, key) => element("${name}", tag, { key, ...props });
exports.createElement = (tag, props, ...children) =>
  element("${name} classic", tag, { ...props, children: children.length > 1 ? children : children[0] });`;
  return ["index", "jsx-runtime", "jsx-dev-runtime"].map((file) => [`node_modules/${name}/${file}.js`, code]);
};

function writeBatch(folder, programs, compilerOptions) {
  const tsconfig = { target: "es2022", module: "commonjs", noCheck: true, types: [], ...compilerOptions };
  const loaders = programs.map((_, index) => `() => require("./p${index}/main")`);
  const files = [
    ["tsconfig.json", JSON.stringify({ compilerOptions: { ...tsconfig, rootDir: ".", outDir: "judged" } })],
    ["index.ts", `(globalThis as any).programs = [${loaders}];`],
    ...["react", "other", "third", "factory"].flatMap(jsxPackage),
    ...programs.flatMap((own, index) =>
      Object.entries(own).map(([name, text]) => [`p${index}/${name}`, text]),
    ),
  ];
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** What each program of a batch logs. */
async function trace(file) {
  let lines;
  let tasks;
  const log = (...values) => void lines.push(inspect(values, { depth: 9, breakLength: Infinity }));
  Object.assign(globalThis, {
    log,
    step: (value) => (log("step", value), value),
    later: (task) => tasks.push(task),
    KEYS: new Proxy({}, { get: (_, key) => `key-${key}` }),
    mark: (name) => (_target, key, detail) =>
      log(name, key?.name ?? key, detail?.toFixed ? detail : typeof detail),
  });
  Reflect.metadata = (key, value) => () =>
    log(
      key,
      [value].flat().map((type) => type?.name),
    );

  require(file);
  const traces = [];
  for (const program of globalThis.programs) {
    [lines, tasks] = [[], []];
    try {
      program();
      for (const task of tasks) await task();
    } catch (error) {
      lines.push(`threw ${error}`);
    }
    traces.push(lines);
  }
  return traces;
}

module.exports = { trace, writeBatch };
