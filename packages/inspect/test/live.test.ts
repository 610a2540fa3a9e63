import * as path from "node:path";
import { Explainer, formatExplanation, formatTrace, Tracer } from "@bundler/inspect";
import { build, project, write } from "@bundler/testing";

const FILES = {
  "index.js": '\nimport note from "./note";\nconsole.log(note);',
  "note.txt": "hello",
  "mark.js": 'export const mark = "!";',
  "upper.js": "module.exports = function (text) { setTimeout(this.async(), 60, null, text.toUpperCase()); }",
  "wrap.js":
    'module.exports = (text) => `import { mark } from "./mark.js";\\nexport default "${text}" + mark;`',
};
const CONFIG = {
  resolve: { extensions: [".js", ".txt"] },
  module: {
    rules: [
      { test: /\.css$/ },
      { oneOf: [{ test: /\.txt$/, use: ["./wrap.js", "./upper.js"] }, { test: /note/ }] },
    ],
  },
};

test("explain follows a file from its request to its code", async () => {
  let explainer;
  const result = await build(FILES, {
    ...CONFIG,
    plugins: [(compiler) => (explainer = new Explainer(compiler, "note.txt"))],
  });
  const [explanation] = await explainer.explain(result.compilation);
  expect(result.run()).toBe("HELLO!");
  expect(explanation).toMatchObject({
    resolving: { request: "./note", from: "./index.js:2", tried: ["./note", "./note.js"] },
    rules: [
      { path: "module.rules[1]" },
      { path: "module.rules[1].oneOf[0]", rule: 'test: /\\.txt$/, use: ["./wrap.js", "./upper.js"]' },
    ],
    stages: [
      { source: "hello" },
      { loader: "./upper.js", source: "HELLO" },
      { loader: "./wrap.js", source: expect.stringContaining('"HELLO" + mark') },
    ],
    dependencies: [{ request: "./mark.js", line: undefined, module: "./mark.js" }],
  });
  expect(formatExplanation(explanation, 200)).toMatch(
    /2 export default "HELLO" \+ mark; +\| .*"HELLO" \+ .*\.mark/,
  );
});

test("trace gives hooks in order, time to the plugin and loader that took it, and the cache's misses", async () => {
  const root = project(FILES);
  const slow = (compiler) => compiler.hooks.emit.tapAsync("Slow", (_, done) => setTimeout(done, 60));
  const run = async () => {
    let tracer;
    const cache = { type: "filesystem", cacheDirectory: path.join(root, "cache") };
    const { compilation } = await build(root, {
      ...CONFIG,
      cache,
      plugins: [slow, (compiler) => (tracer = new Tracer(compiler))],
    });
    const trace = tracer.stop(compilation);
    return { trace, events: tracer.traceFile(trace).traceEvents };
  };
  const { trace, events } = await run();
  const order = [
    "compiler.run",
    "compiler.make",
    "compilation.buildModule",
    "compilation.seal",
    "compiler.emit",
    "compiler.done",
  ];
  expect(trace.hooks.map(({ name }) => name).filter((name) => order.includes(name))).toEqual(order);
  expect(trace.phases.map(({ name }) => name).join()).toBe(
    "start,make,link,optimise,chunk,name,generate,hash,render,process assets,emit,close",
  );
  // A timer is never early by more than the clock's rounding.
  expect(trace.plugins.find(({ name }) => name === "Slow")).toMatchObject({
    calls: 1,
    slowestHook: "compiler.emit",
  });
  expect(trace.plugins.find(({ name }) => name === "Slow").time).toBeGreaterThan(30);
  expect(trace.loaders.find(({ name }) => name === "./upper.js").time).toBeGreaterThan(30);
  expect(events.filter(({ name }) => name === "Slow").map(({ ph }) => ph)).toEqual(["b", "e"]);

  write(root, { "mark.js": 'export const mark = "?";' });
  const second = (await run()).trace;
  expect(second.cache).toEqual({
    hits: 2,
    misses: [{ module: "./mark.js", code: "file-changed", reason: "./mark.js changed" }],
  });
  expect(second.loaders).toEqual([]);
  expect(formatTrace(second)).toContain("2 hits, 1 missed");
});

test("trace names the tool that minified, and why it was chosen", async () => {
  let tracer;
  const { compilation } = await build(
    { "index.js": "console.log(Date.now())" },
    { mode: "production", target: ["node", "es5"], plugins: [(compiler) => (tracer = new Tracer(compiler))] },
  );
  const { reason } = compilation.getAsset("main.js").info.minifiedBy;
  expect(formatTrace(tracer.stop(compilation))).toContain(`terser, because ${reason}: main.js`);
});

test("explain counts lines in the TypeScript, and shows it before its translation", async () => {
  let explainer;
  const source = '// A comment.\ntype A = 1;\n\nimport "./mark.js";';
  const { compilation } = await build(
    { ...FILES, "index.js": 'import "./a.ts"', "a.ts": source },
    { plugins: [(compiler) => (explainer = new Explainer(compiler, "a.ts"))] },
  );
  expect(await explainer.explain(compilation)).toMatchObject([
    { stages: [{ source }, { loader: "the built-in translation" }], dependencies: [{ line: 4 }] },
  ]);
});
