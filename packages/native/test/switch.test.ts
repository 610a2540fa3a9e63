import { spawnSync } from "node:child_process";
import * as path from "node:path";
import { project } from "@bundler/testing";

const CLI = path.join(__dirname, "../../cli/bin/bundler.js");
const NATIVE = JSON.stringify(path.join(__dirname, ".."));
const tool = (name, code, version = "1.0.0") => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
  [`node_modules/${name}/index.js`]: code,
});

function setUp({ config = "", use = `"slow-loader"`, version = "1.0.0" } = {}) {
  const slowLoader = `module.exports = function (text) { return text.replace("BY", "slow" + this.getOptions().mark) }`;
  return project({
    ...tool("slow-loader", slowLoader, version),
    ...tool("pitch-loader", "module.exports = (text) => text; module.exports.pitch = () => {};"),
    ...tool("slow-minimizer", `module.exports = class Slow { apply() { console.log("slow minimizer") } }`),
    "fast-loader.js": `module.exports = function (...input) {
      if (!input[0].includes("hard")) return input[0].replace("BY", "fast");
      require(${NATIVE}).fallBack(this, this.getOptions().original, "the text is hard", input);
    }`,
    "index.js": `import "./a.js"; import "./b.js?odd"; console.log("BY");`,
    "a.js": `console.log("BY"); // hard`,
    "b.js": `console.log("BY");`,
    "bundler.config.js": `const { StandInPlugin } = require(${NATIVE});
      const replaceLoader = ({ item, module }) => module.resource.endsWith("?odd")
        ? { declined: "the query is odd" }
        : { loader: __dirname + "/fast-loader.js", options: { original: { ...item, tool: "slow-loader" } } };
      const replaceMinimizer = () => () => console.log("fast minimizer");
      module.exports = {
        mode: "development", target: "node", entry: "./index.js", stats: "errors-only",
        module: { rules: [{ test: /js$/, use: [${use}].map((loader) => ({ loader, options: { mark: "!" } })) }] },
        optimization: { minimize: true, minimizer: [new (require("slow-minimizer"))()] },
        plugins: [
          new StandInPlugin({ tool: "slow-loader", versions: "^1", replaceLoader }),
          new StandInPlugin({ tool: "slow-minimizer", versions: "^1", className: "Slow", replaceMinimizer }),
          { apply: (compiler) => compiler.hooks.done.tap("Clock", (stats) => {
            stats.compilation.startTime -= Number(process.env.EXTRA_MS ?? 0);
          }) },
        ],
        ${config}
      };`,
  });
}

function node(cwd, args, env = {}) {
  const options = { cwd, env: { ...process.env, BUNDLER_NATIVE: "", ...env }, encoding: "utf8" } as const;
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  return stdout + stderr;
}

function build(folder, args = [], env = {}) {
  const said = node(folder, [CLI, ...args], env);
  return { said, prints: node(folder, ["dist/main.js"]).trim().replaceAll("\n", " ") };
}

test.each([
  ["the config", { config: "native: true" }, [], {}],
  ["the flag", {}, ["--native"], {}],
  ["the variable", { config: `infrastructureLogging: { level: "none" }` }, [], { BUNDLER_NATIVE: "1" }],
])("%s turns stand-ins on, and the build says what they did", (_, settings, args, env) => {
  const { said, prints } = build(setUp(settings), args, env);
  expect(prints).toBe("slow! slow! fast");
  expect(said).toContain("fast minimizer");
  expect(said).toContain("Replaced slow-loader (1 file), slow-minimizer.");
  expect(said).toContain(
    "Kept slow-loader for 1 file, as the query is odd; slow-loader for 1 file, as the text is hard.",
  );
});

test.each([
  [`native: { "slow-minimizer": true }`, {}, "fast"],
  [`native: { "slow-loader": false }`, {}, "fast"],
  ["", { BUNDLER_NATIVE: "-slow-loader" }, "fast"],
  ["native: false", { BUNDLER_NATIVE: "1" }, "slow"],
])("%s with %j leaves the loader", (config, env, minimizer) => {
  const { said, prints } = build(setUp({ config }), [], env);
  expect(prints).toBe("slow! slow! slow!");
  expect(said).toContain(`${minimizer} minimizer`);
});

test.each([
  [{ version: "2.0.0" }, "version 2.0.0 is not among the known ^1"],
  [{ use: `"pitch-loader", "slow-loader"` }, "pitch-loader comes before it"],
])("%j is declined", (settings, reason) => {
  const { said, prints } = build(setUp(settings), ["--native"]);
  expect(prints).toBe("slow! slow! slow!");
  expect(said).toContain(`slow-loader for 3 files, as ${reason}`);
});

test("a tool without a stand-in is refused by name", () => {
  expect(node(setUp({ config: "native: { babel: true }" }), [CLI])).toContain(
    `names "babel", which has no stand-in`,
  );
});

test("explain gives the decision for one file", () => {
  const folder = setUp({ config: "native: true" });
  expect(node(folder, [CLI, "explain", "a.js"])).toContain("slow-loader was kept, as the text is hard");
  expect(node(folder, [CLI, "explain", "index.js"])).toContain("slow-loader was replaced");
});

test("a slow build without the switch names what could be replaced", () => {
  const slow = { EXTRA_MS: "60000" };
  const { said, prints } = build(setUp(), [], slow);
  expect(prints).toBe("slow! slow! slow!");
  expect(said).toMatch(/BUNDLER_NATIVE=1.* slow-loader \(2 files\), slow-minimizer,/);
  expect(build(setUp(), [], { EXTRA_MS: "-60000" }).said).not.toContain("[native]");
  expect(build(setUp({ config: "native: false" }), [], slow).said).not.toContain("[native]");
});

test("modules that were cached without the switch are built again with it", () => {
  const folder = setUp({ config: `cache: { type: "filesystem" }` });
  expect(build(folder).prints).toBe("slow! slow! slow!");
  expect(build(folder, [], { BUNDLER_NATIVE: "1" }).prints).toBe("slow! slow! fast");
});
