import * as fs from "node:fs";
import * as path from "node:path";
import { project, write } from "@bundler/testing";
import { bundler, start } from "./bundler";

const FILES = {
  "src/index.js": 'import "./a.js";',
  "src/a.js": 'import { b } from "./b.js";\nexport const a = [];\nconsole.log(b);',
  "src/b.js": 'import { a } from "./a.js";\nexport const b = a.length;',
};

test("why, explain and check answer as JSON or text, and write nothing", async () => {
  const root = project(FILES);
  const [why, explain, check] = await Promise.all([
    bundler(root, "why", "--json", "src/b.js"),
    bundler(root, "explain", "b.js", "--mode", "development"),
    bundler(root, "check", "--fail-on-warnings"),
  ]);
  expect(JSON.parse(why.stdout)[0].chains[0].steps.map(({ module }) => module)).toEqual([
    "./src/index.js",
    "./src/a.js",
  ]);
  expect(explain.stdout).toContain('"./b.js" from ./src/a.js:1');
  expect(check.stdout).toContain('./src/b.js:2 reads "a" before ./src/a.js has set it');
  expect([why.code, explain.code, check.code, fs.readdirSync(root)]).toEqual([0, 0, 1, ["src"]]);
});

test("trace builds each config, and writes a trace file", async () => {
  const config = (name) => `{ name: "${name}", mode: "development", output: { filename: "${name}.js" } }`;
  const root = project({
    ...FILES,
    "bundler.config.js": `module.exports = [${config("one")}, ${config("two")}]`,
  });
  const { stdout } = await bundler(root, "trace", "--json");
  expect(JSON.parse(stdout).map((trace) => trace.config)).toEqual(["one", "two"]);
  const { traceEvents } = JSON.parse(fs.readFileSync(path.join(root, "bundler-trace.json"), "utf8"));
  expect(traceEvents.filter(({ name }) => name === "make").map(({ pid }) => pid)).toEqual([1, 2]);
});

test("analyze saves reports, and diff fails on a budget", async () => {
  const root = project(FILES);
  await bundler(root, "analyze", "--report", "before.json");
  expect(fs.readFileSync(path.join(root, "bundler-analysis.html"), "utf8")).toContain("./src/b.js");
  write(root, {
    "src/index.js": `import "./a.js"; console.log(${Array.from({ length: 200 }, (_, index) => index)});`,
  });
  write(root, { "after.json": (await bundler(root, "analyze", "--json")).stdout });
  const [over, within] = await Promise.all(
    ["100B", "10kB"].map((budget) => bundler(root, "diff", "before.json", "after.json", "--budget", budget)),
  );
  expect([over.code, within.code]).toEqual([1, 0]);
  expect(over.stderr).toContain("over the budget of 100B");
  expect(within.stdout).toContain("./src/index.js");
});

test.each([
  [["why"], 2, "Usage: bundler why <module | package>"],
  [["why", "indx.js"], 1, 'Did you mean "./src/index.js"?'],
  [["diff", "gone.json", "src/a.js"], 2, "There is no file gone.json."],
  [["diff", "src/a.js", "src/a.js"], 2, "src/a.js can't be read"],
])("bundler %j exits with %i, and says what is wrong", async (args, expected, text) => {
  const { code, stderr } = await bundler(project(FILES), ...args);
  expect([code, stderr]).toEqual([expected, expect.stringContaining(text)]);
});

test("why answers from the last report until a source, a request's answer, a setting, a flag or the environment changes", async () => {
  const root = project({
    "package.json": "{}",
    "src/index.js": 'import "./a"; require.context("./pages");',
    "src/a.json": "1",
    "src/pages/one.js": "",
    "title.txt": "one",
    "bundler.config.js": `const fs = require("fs");
      module.exports = {
        mode: "development",
        name: fs.readFileSync("title.txt", "utf8"),
        plugins: [(compiler) => compiler.hooks.run.tap("Count", () => fs.appendFileSync("builds.log", "."))],
      };`,
  });
  const builds = async (flags: string[] = [], env = {}) => {
    fs.writeFileSync(path.join(root, "builds.log"), "");
    const { code, stdout } = await start(root, ["why", "index.js", ...flags], env).ended;
    expect([code, stdout]).toEqual([0, expect.stringContaining("./src/index.js")]);
    return fs.readFileSync(path.join(root, "builds.log"), "utf8").length;
  };
  expect([await builds(), await builds(["--json"]), await builds(["--fresh"])]).toEqual([1, 0, 1]);
  for (const name of ["src/a.json", "src/a.js", "src/pages/two.js", "src/.babelrc", "title.txt"]) {
    write(root, { [name]: "2" });
    expect([name, await builds()]).toEqual([name, 1]);
  }
  expect([await builds(), await builds(["--mode", "none"]), await builds([], { THEME: "dark" })]).toEqual([
    0, 1, 1,
  ]);

  const folder = path.join(root, "node_modules/.cache/bundler-reports");
  for (const name of fs.readdirSync(folder)) fs.writeFileSync(path.join(folder, name), "{");
  expect(await builds([], { THEME: "dark" })).toBe(1);
});

test("the report of a build that can't be shown to be current is not kept, and the cause is named", async () => {
  const root = project({
    "package.json": "{}",
    "src/index.js": 'import "../now.js!./a.txt";',
    "src/a.txt": "",
    "now.js": 'module.exports = function () { this.cacheable(false); return ""; }',
  });
  await bundler(root, "why", "index.js");
  expect((await bundler(root, "why", "index.js")).stderr).toContain("./now.js!./src/a.txt is not cacheable");
});
