import * as fs from "node:fs";
import * as path from "node:path";
import { build, project } from "@bundler/testing";

const BOM = "\uFEFF";
const utf16le = (text) => Buffer.from(BOM + text, "utf16le");
const ENCODINGS = {
  "a byte order mark": (text) => BOM + text,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16, little-endian": utf16le,
  "UTF-16, big-endian": (text) => utf16le(text).swap16(),
};

const FILES = {
  "index.js":
    '#!/usr/bin/env node\nimport data from "./data.json";\nimport dep from "dep";\nimport "./loaded.txt";\nconsole.log(data.city, dep, `a\nb`.length);\n',
  "data.json": '{\n  "city": "Zürich"\n}\n',
  "loaded.txt": 'console.log("größer");\n',
  "package.json": '{\n  "name": "app"\n}\n',
  "node_modules/dep/package.json":
    '{\n  "exports": { "require": "./wrong.js", "import": "./lib/dep.js" }\n}\n',
  "node_modules/dep/lib/dep.js": 'module.exports = "dep";\n',
};
// Node reads the package.json nearest to a file that it runs, and only as UTF-8.
const LOADER = { "tools/same-loader.js": "module.exports = (source) => source;", "tools/package.json": "{}" };
const OUTPUT = { "dist/package.json": "{}" };
const RULES = { rules: [{ test: /\.txt$/, use: "./tools/same-loader.js" }] };
const report = ({ stats }) => stats.toString({ all: false, errors: true, warnings: true });

describe.each([
  ["the fast resolver", {}],
  ["enhanced-resolve", { plugins: [{ apply() {} }] }],
])("with %s", (_, resolve) => {
  test.each(Object.keys(ENCODINGS))("files saved with %s build as clean ones do", async (encoding) => {
    const saved = Object.entries(FILES).map(([name, text]) => [name, ENCODINGS[encoding](text)]);
    const config = { mode: "production", module: RULES, resolve };
    const clean = await build({ ...FILES, ...LOADER, ...OUTPUT }, config);
    const result = await build({ ...Object.fromEntries(saved), ...LOADER, ...OUTPUT }, config);
    expect(report(result)).toBe("");
    expect(result.run()).toBe("größer\nZürich dep 3");
    expect(result.read()).toBe(clean.read());
  });

  test("a broken package.json is named, with its line", async () => {
    const files = { "index.js": 'import "dep";', "node_modules/dep/package.json": '{\n  "main": "a.js",\n}' };
    const result = await build(files, { resolve });
    expect(result.errors).toHaveLength(1);
    expect(report(result)).toMatch(/node_modules\/dep\/package\.json:2/);
    expect(report(result)).toContain("a comma before the closing bracket");
  });

  test.each(["Büro (alt)/F# tools!", "[x] {y}/100%", "x!=!y|z/it's $&"])(
    "a project in the folder %s builds to the same bytes",
    async (folder) => {
      const files = {
        ...FILES,
        ...LOADER,
        "index.js": `${FILES["index.js"]}
          const name = "a";
          console.log(require("./pages/" + name), require("./tools/same-loader.js!./pages/" + name + ".js"));
          console.log(require("./pitch-loader.js!./loaded.txt").pitched, require(__dirname + "/pages/a.js"));
          console.log(Object.keys(import.meta.glob("./pages/*.js")));
          import("./pages/b.js?query").then((page) => console.log(page.default));`,
        "pages/a.js": 'module.exports = "a";',
        "pages/b.js": 'export default "b";',
        // As style-loader does.
        "pitch-loader.js": `exports.pitch = function (rest) {
          return "require(" + JSON.stringify("!!" + this.utils.contextify(this.context, rest)) + "); exports.pitched = 1;";
        };`,
      };
      const buildIn = (name) => {
        const moved = Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]);
        const context = path.join(project(Object.fromEntries(moved)), name);
        const rules = [{ test: /\.txt$/, use: path.join(context, "tools/same-loader.js") }];
        const entry = path.join(context, "index.js");
        return build(context, { entry, module: { rules }, resolve, devtool: "source-map" });
      };
      const [plain, odd] = [await buildIn("plain/folder"), await buildIn(folder)];
      expect(report(odd)).toBe("");
      expect(odd.run()).toBe(plain.run());
      expect(odd.files).toEqual(plain.files);
      for (const file of plain.files) expect(odd.read(file)).toBe(plain.read(file));
    },
  );

  test("a question mark in the project's folder starts no query", async () => {
    const context = path.join(
      project({ "a?b/index.js": 'require("./x?q");', "a?b/x.js": "console.log(module.id);" }),
      "a?b",
    );
    expect((await build(context, { resolve, entry: path.join(context, "index.js") })).run()).toBe("./x.js?q");
  });

  test("a linked package finds its own dependencies, and is bundled once", async () => {
    const store = "node_modules/.pnpm";
    const context = project({
      "index.js": 'console.log(require("a") === require("b"), require("a").name);',
      [`${store}/a@1/node_modules/a/index.js`]: 'module.exports = require("b");',
      [`${store}/b@1/node_modules/b/index.js`]: 'exports.name = "b";',
    });
    const link = (target, name) => fs.symlinkSync(target, path.join(context, name), "dir");
    link(".pnpm/a@1/node_modules/a", "node_modules/a");
    link(".pnpm/b@1/node_modules/b", "node_modules/b");
    link("../../b@1/node_modules/b", `${store}/a@1/node_modules/b`);
    expect((await build(context, { resolve })).run()).toBe("true b");
  });

  test("a context survives a link to its own folder, and a broken one", async () => {
    const context = project({
      "index.js": 'console.log(require.context("./pages", true, /js$/).keys().join());',
      "pages/a.js": "",
    });
    fs.symlinkSync(".", path.join(context, "pages/again"), "dir");
    fs.symlinkSync("gone.js", path.join(context, "pages/broken.js"));
    expect((await build(context, { resolve })).run()).toBe("./a.js");
  });
});

test("bytes that aren't UTF-8 get a warning with the file and line", async () => {
  const latin1 = Buffer.from('// \n\nconsole.log("Zürich");', "latin1");
  const result = await build({ "index.js": latin1, "x.txt": "" });
  expect(result.errors).toEqual([]);
  expect(report(result)).toMatch(/invalid-encoding.*index\.js:3/);
});

test("so do such bytes on their way to a loader", async () => {
  const latin1 = Buffer.from('\nconsole.log("Zürich");', "latin1");
  const files = { "index.js": 'import "./a.txt";', "a.txt": latin1, ...LOADER };
  expect(report(await build(files, { module: RULES }))).toMatch(/invalid-encoding.*a\.txt:2/);
});

test.each([
  ["./header.js", "Header.js", "./Header.js"],
  ["./parts/header", "Parts/Header.js", "./Parts/Header.js"],
  ["dep/Lib.js", "node_modules/dep/lib.js", "dep/lib.js"],
  ["React", "node_modules/react/index.js", "react"],
])("the request %s, in the wrong case, is told the real name", async (request, file, real) => {
  const result = await build({ "index.js": `import "${request}";`, [file]: "" });
  expect(result.errors).toHaveLength(1);
  expect(report(result)).toContain(`"${real}"`);
});

test("two modules whose names differ only in case get a warning", async () => {
  const files = { "index.js": 'import "./a.js"; import "./A.js"; import "./a.js?Q"; import "./a.js?q";' };
  const { warnings } = await build({ ...files, "a.js": "", "A.js": "" });
  expect(warnings.map(({ message }) => message)).toEqual([
    "The modules ./A.js and ./a.js have names that differ only in case.",
  ]);
});

test("a request with backslashes is told to use slashes", async () => {
  const result = await build({ "index.js": String.raw`require(".\\parts\\a.js");`, "parts/a.js": "" });
  expect(report(result)).toContain('"./parts/a.js"');
});

test("`import` under a CommonJS package names the package.json", async () => {
  const files = { "index.js": 'import "./a.js";', "a.js": "", "package.json": '{ "type": "commonjs" }' };
  expect(report(await build(files))).toMatch(/package\.json has "type": "commonjs"/);
});

test("a stray comma in JSON is shown in its line", async () => {
  const result = await build({ "index.js": 'import "./a.json";', "a.json": '{\n  "a": [1,\n    2,\n  ]\n}' });
  expect(report(result)).toMatch(/invalid-json.*a\.json:3:6\n\s*3 \|     2,\n\s*\|      \^/);
});
