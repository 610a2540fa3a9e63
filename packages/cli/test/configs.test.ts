import * as fs from "node:fs";
import * as path from "node:path";
import { project, run } from "@bundler/testing";
import { merge } from "../src/configs/merge";
import { bundler } from "./bundler";

const APP = { "src/index.js": "console.log(typeof WORD === 'undefined' ? 'none' : WORD)" };
const BODY = `{ mode: "none", plugins: [new webpack.DefinePlugin({ WORD: '"wörd"' })] }`;
const COMMONJS = `const webpack = require("webpack"); module.exports = ${BODY};`;
const MODULE = `import webpack from "webpack"; export default ${BODY};`;
const TYPED = `import webpack, { type Configuration } from "webpack"; import { join } from "node:path";
  const config: Configuration = ${BODY}; export default { ...config, context: join(__dirname, ".") };`;
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
const output = (folder: string) => fs.readdirSync(path.join(folder, "dist")).sort();

test.each([
  ["CommonJS", { "webpack.config.js": COMMONJS }],
  [".cjs", { "bundler.config.cjs": COMMONJS, "package.json": '{"type":"module"}' }],
  [".mjs with top-level await", { "webpack.config.mjs": `await 0; ${MODULE}` }],
  ["a module package", { "webpack.config.js": MODULE, "package.json": '{"type":"module"}' }],
  ["import in a CommonJS package", { "webpack.config.js": MODULE }],
  ["TypeScript", { "bundler.config.ts": TYPED }],
  ["a byte order mark and CRLF", { "webpack.config.js": `\uFEFF// a\r\n${COMMONJS}\r\n` }],
  ["UTF-16", { "webpack.config.js": utf16(COMMONJS) }],
  ["big-endian UTF-16", { "webpack.config.mjs": utf16(MODULE).swap16() }],
  [
    "a promise of a function",
    {
      "webpack.config.js": `${COMMONJS} const c = module.exports; module.exports = Promise.resolve(async () => c);`,
    },
  ],
])("loads a config in which webpack is Bundler: %s", async (_, files) => {
  const folder = project({ ...APP, ...files });
  expect(await bundler(folder)).toMatchObject({ code: 0, stderr: "" });
  expect(run(path.join(folder, "dist/main.js"))).toBe("wörd");
});

test("a function gets env and argv", async () => {
  const folder = project({
    ...APP,
    "webpack.config.js": `module.exports = (env, argv) => (console.error(JSON.stringify([env, argv.mode, process.env.NODE_ENV])), {});`,
  });
  const { stderr } = await bundler(
    folder,
    ..."--env a b=1 --env c.d=x=y --mode none --node-env test".split(" "),
  );
  const env = { WEBPACK_BUNDLE: true, WEBPACK_BUILD: true, a: true, b: "1", c: { d: "x=y" } };
  expect(JSON.parse(stderr)).toEqual([env, "none", "test"]);
});

describe("several configs", () => {
  const named = (name: string) => `{ name: "${name}", mode: "none", output: { filename: "${name}.js" } }`;
  const files = {
    ...APP,
    "webpack.config.js": `module.exports = [${named("web")}, () => (${named("server")})];`,
  };

  test("are all built", async () => {
    const folder = project(files);
    await bundler(folder);
    expect(output(folder)).toEqual(["server.js", "web.js"]);
  });

  test("are chosen by name", async () => {
    const folder = project(files);
    await bundler(folder, "--config-name", "server");
    expect(output(folder)).toEqual(["server.js"]);
    expect(await bundler(folder, "--config-name", "sever")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"server"?'),
    });
  });

  test("are merged", async () => {
    const folder = project({ ...APP, "a.js": COMMONJS, "b.js": `module.exports = ${named("b")}` });
    await bundler(folder, "-c", "a.js", "-c", "b.js", "--merge");
    expect(run(path.join(folder, "dist/b.js"))).toBe("wörd");
  });
});

test("extends follows files and packages, and refuses a circle", async () => {
  const folder = project({
    ...APP,
    "node_modules/base/index.js": COMMONJS,
    "configs/middle.js": `module.exports = { extends: "base", output: { filename: "middle.js" } };`,
    "webpack.config.js": `module.exports = { extends: "./configs/middle.js", output: { filename: "own.js" } };`,
    "loop.js": `module.exports = { extends: "./loop.js" };`,
  });
  await bundler(folder);
  expect(run(path.join(folder, "dist/own.js"))).toBe("wörd");
  expect(await bundler(folder, "-c", "loop.js")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("loop.js → loop.js"),
  });
});

test("a config that throws is reported with its own line and none of ours", async () => {
  const { code, stderr } = await bundler(project({ "webpack.config.js": "\nnull.x;" }));
  expect(code).toBe(2);
  expect(stderr).toContain("webpack.config.js:2");
  expect(stderr).not.toMatch(/node:internal|evaluate\.js/);
});

test("configtest checks devServer too", async () => {
  const folder = project({
    "a.js": "module.exports = {}",
    "b.js": "module.exports = { devServer: { contentBase: '.' } }",
  });
  expect((await bundler(folder, "configtest", "a.js")).code).toBe(0);
  expect(await bundler(folder, "configtest", "b.js")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Rename it to static"),
  });
});

test("merging keeps a key named __proto__ as data", () => {
  const merged = merge({ a: [1], b: { c: 1 } }, JSON.parse('{"a":[2],"b":{"__proto__":{"polluted":1}}}'));
  expect(JSON.stringify(merged)).toBe('{"a":[1,2],"b":{"c":1,"__proto__":{"polluted":1}}}');
  expect("polluted" in merged.b).toBe(false);
});

describe("a plugin that imports webpack gets Bundler", () => {
  const FILES = {
    ...APP,
    "node_modules/webpack/index.js": "module.exports = {};",
    "node_modules/plugin/package.json": '{"type":"module","main":"index.js"}',
    "node_modules/plugin/index.js": `import webpack from "webpack"; import Define from "webpack/lib/DefinePlugin.js";
      export default new Define({ WORD: JSON.stringify(Define === webpack.DefinePlugin) });`,
  };
  const config = (plugin: string) => `async () => ({ mode: "none", plugins: [${plugin}] })`;
  test.each([
    [
      "import() in CommonJS",
      { "webpack.config.js": `module.exports = ${config('(await import("plugin")).default')}` },
    ],
    [
      "require() in CommonJS",
      { "webpack.config.js": `module.exports = ${config('require("plugin").default')}` },
    ],
    [
      "import() in a required file",
      {
        "load.js": 'module.exports = () => import("plugin");',
        "webpack.config.js": `module.exports = ${config('(await require("./load")()).default')}`,
      },
    ],
    [
      "TypeScript",
      {
        "webpack.config.ts": `import "webpack/lib/Chunk"; import plugin from "plugin"; export default ${config("plugin")}`,
      },
    ],
  ])("through %s", async (_, files) => {
    const folder = project({ ...FILES, ...files });
    expect(await bundler(folder)).toMatchObject({ code: 0, stderr: "" });
    expect(run(path.join(folder, "dist/main.js"))).toBe("true");
  });
});

test("a value of --env may be the name of a command", async () => {
  const folder = project({
    ...APP,
    "webpack.config.js": `module.exports = (env) => (console.log(Object.keys(env).slice(2).join()), { stats: "none" });`,
  });
  expect(await bundler(folder, "--env", "a", "b")).toEqual({ code: 0, stdout: "a,b\n", stderr: "" });
  expect(await bundler(folder, "--env", "a", "b", "check")).toEqual(
    await bundler(folder, "check", "--env", "a", "b"),
  );
  expect((await bundler(folder, "check", "--env", "a", "b")).stdout).toMatch(/^a,b\n/);
});
