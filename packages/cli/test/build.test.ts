import * as fs from "node:fs";
import * as path from "node:path";
import { project, run, write } from "@bundler/testing";
import { bundler, start } from "./bundler";

const APP = { "src/index.js": "console.log('ran')" };
const config = (text: string) => ({ ...APP, "bundler.config.js": `module.exports = ${text};` });

test("with no config, src/index.js becomes dist/main.js, and the summary is short and plain", async () => {
  const folder = project(APP);
  const { code, stdout, stderr } = await bundler(folder);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toContain("main.js");
  expect(stdout).not.toContain("\u001b");
  expect(stdout.trim().split("\n").length).toBeLessThan(4);
  expect(run(path.join(folder, "dist/main.js"))).toBe("ran");
});

test("flags win over the file", async () => {
  const folder = project({
    ...config(
      `{ mode: "production", entry: { a: "./src" }, target: "web", output: { filename: "file.js" } }`,
    ),
    "other.js": "console.log(process.env.NODE_ENV, typeof require('fs').readFile)",
  });
  const flags = "other.js --mode=development -o out --output-filename flag.js -t node --no-devtool";
  expect((await bundler(folder, ...flags.split(" "))).code).toBe(0);
  expect(run(path.join(folder, "out/flag.js"))).toBe("development function");
});

test("--json prints nothing but JSON, or saves it", async () => {
  const folder = project(APP);
  expect(JSON.parse((await bundler(folder, "--json")).stdout).assets[0].name).toBe("main.js");
  await bundler(folder, "--json", "reports/stats.json");
  expect(JSON.parse(fs.readFileSync(path.join(folder, "reports/stats.json"), "utf8")).errors).toEqual([]);
});

test("a failed build exits with 1 and names the place", async () => {
  const { code, stdout } = await bundler(project({ "src/index.js": "import './gone';" }), "--color");
  expect(code).toBe(1);
  expect(stdout).toContain("./gone");
  expect(stdout).toContain("\u001b[");
});

test("--fail-on-warnings", async () => {
  const folder = project({ "src/index.js": "require(process.argv[2]);" });
  expect((await bundler(folder)).code).toBe(0);
  expect((await bundler(folder, "--fail-on-warnings")).code).toBe(1);
});

test("a wrong option exits with 2, and gives its path and the nearest name", async () => {
  const { code, stderr } = await bundler(project(config(`{ output: { filname: "a.js" } }`)));
  expect(code).toBe(2);
  expect(stderr).toMatch(/output\.filname is not an option.\s+Did you mean "filename"/);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a config that never settles is not taken for a success", async () => {
  const { code, stderr } = await bundler(project(config("new Promise(() => {})")));
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("never settled") });
});

test("--progress reports on standard error", async () => {
  expect((await bundler(project(APP), "--progress")).stderr).toMatch(/\d+%/);
});

test("--watch rebuilds, restarts on a change to the config or what it requires, and outlives a broken one", async () => {
  const folder = project({
    ...config(`{ mode: "development", output: { filename: require("./name") } }`),
    "name.js": "module.exports = 'one.js';",
  });
  const { child, until, ended } = start(folder, ["--watch"]);
  try {
    await until(/one\.js[^]*compiled/);
    write(folder, { "name.js": "module.exports = ;" });
    await until(/could not be loaded/);
    write(folder, { "src/index.js": "console.log('edited')" });
    await until(/one\.js.*emitted[^]*compiled/);
    expect(run(path.join(folder, "dist/one.js"))).toBe("edited");
    write(folder, { "name.js": "module.exports = 'two.js';" });
    await until(/two\.js[^]*compiled/);
    expect(run(path.join(folder, "dist/two.js"))).toBe("edited");
  } finally {
    child.kill("SIGINT");
  }
  expect((await ended).code).toBe(0);
});

test("watch restarts when a file that an ES module config imports changes", async () => {
  const folder = project({
    ...APP,
    "bundler.config.mjs": `import filename from "./name.mjs"; export default { mode: "none", output: { filename } };`,
    "name.mjs": "export default 'one.js';",
  });
  const { child, until } = start(folder, ["watch"]);
  try {
    await until(/one\.js/);
    write(folder, { "name.mjs": "export default 'two.js';" });
    await until(/two\.js/);
    expect(fs.existsSync(path.join(folder, "dist/two.js"))).toBe(true);
  } finally {
    child.kill();
  }
});

test("--cache-verify names a module whose loader reads what it doesn't declare", async () => {
  const folder = project({
    ...config(
      `{ mode: "none", cache: { type: "filesystem" }, module: { rules: [{ loader: "./stamp.js" }] } }`,
    ),
    "package.json": "{}",
    "stamp.js": "module.exports = (source) => `${source} // ${process.env.STAMP}`;",
  });
  const build = (STAMP: string, ...flags: string[]) => start(folder, flags, { STAMP }).ended;
  await build("a");
  expect((await build("a", "--cache-verify")).code).toBe(0);
  expect(await build("b", "--cache-verify")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("src/index.js"),
  });
  expect((await bundler(project(APP), "--cache-verify")).stderr).toContain("no disk cache");
});
