import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project, run } from "@bundler/testing";

const CLI = path.join(__dirname, "../packages/cli/bin/bundler.js");
const FILES = {
  "index.js": `/*! Licence of index */
    class LongName { greet(visitor) { return "Hello, " + visitor; } }
    console.debug("noise");
    process.stdout.write([new LongName().greet("é"), LongName.name === "LongName"].join());
    import(/* webpackChunkName: "raw" */ "./lazy.js");`,
  "lazy.js": 'import "./style.css"; export const untouchedName = () => 1;',
  "style.css": ".box {\n  user-select: none;\n  font: 1em serif;\n}\n",
};

function build(native: boolean, terser: string, css = "{}", target = "node20") {
  const cwd = project({
    ...FILES,
    "bundler.config.js": `const Terser = require("terser-webpack-plugin");
      const CssMinimizer = require("css-minimizer-webpack-plugin");
      const Extract = require("mini-css-extract-plugin");
      module.exports = {
        mode: "production", target: "${target}", entry: "./index.js", stats: "errors-warnings", native: ${native},
        module: { rules: [{ test: /css$/, use: [Extract.loader, "css-loader"] }] },
        plugins: [new Extract({ runtime: false })],
        optimization: { minimizer: [new Terser({ parallel: false, ...${terser} }), new CssMinimizer({ parallel: false, ...${css} })] },
      };`,
  });
  fs.symlinkSync(path.join(__dirname, "ecosystem/node_modules"), path.join(cwd, "node_modules"), "junction");
  const { stdout, stderr } = spawnSync(process.execPath, [CLI], { cwd, encoding: "utf8" });
  const read = (name: string) => fs.readFileSync(path.join(cwd, "dist", name), "utf8");
  return {
    said: stdout + stderr,
    css: read("raw.css"),
    seen: {
      files: fs.readdirSync(path.join(cwd, "dist")),
      printed: run(path.join(cwd, "dist/main.js")),
      holdsLicence: read("main.js").includes("Licence of index"),
      isAscii: !read("main.js").includes("é"),
      isLazyMinified: !read("raw.js").trim().includes("\n"),
    },
  };
}

test.each([
  "{}",
  "{ extractComments: false, exclude: /raw/, terserOptions: { keep_classnames: true, compress: { drop_console: true } } }",
  "{ terserOptions: { compress: { ecma: 5 }, mangle: { safari10: true }, output: { comments: false, ascii_only: true } } }",
])("the stand-ins do what the minimizers do with %s", (options) => {
  const [real, native] = [build(false, options), build(true, options)];
  expect(native.said).toContain("Replaced css-minimizer-webpack-plugin, terser-webpack-plugin.");
  expect(native.seen).toEqual(real.seen);
  expect(native.css).toBe(".box{user-select:none;font:1em serif}");
});

test("options that only the real tools have keep them", () => {
  const { said } = build(
    true,
    "{ terserOptions: { mangle: { properties: { regex: /^_/ } } } }",
    "{ minimizerOptions: { preset: ['default', {}] } }",
  );
  expect(said).toContain("oxc lacks its option mangle.properties");
  expect(said).toContain("cssnano is given options");
});

test("safari10 is moot for a target without a version, whose syntax Safari 10 can't read", () => {
  const { said } = build(true, "{ terserOptions: { mangle: { safari10: true } } }", "{}", "node");
  expect(said).toContain("Replaced css-minimizer-webpack-plugin, terser-webpack-plugin.");
});
