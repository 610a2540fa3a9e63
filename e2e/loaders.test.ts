import * as path from "node:path";
import { build } from "@bundler/testing";

const report = ({ stats }) => stats.toString({ all: false, errors: true, warnings: true, moduleTrace: true });
const MARK = {
  "mark.js":
    'module.exports = function (source) { return source + "+" + JSON.stringify(this.getOptions().name); };',
};
const mark = (name, rule = {}) => ({
  test: /value\.js$/,
  ...rule,
  use: { loader: "./mark.js", options: { name } },
});

test("loaders run in the order pre, normal, inline, post, and a prefix leaves some out", async () => {
  const requests = ["", "!", "-!", "!!"].map((prefix) => `${prefix}./mark.js?name=I!./value.js`);
  const index = [...requests, "./x.value.js!=!./mark.js?name=I!./other.js"].map(
    (request) => `console.log(require("${request}"));`,
  );
  const files = {
    ...MARK,
    "index.js": index.join("\n"),
    "value.js": 'module.exports = ""',
    "other.js": 'module.exports = ""',
  };
  const rules = [mark("Z", { enforce: "post" }), mark("2"), mark("1"), mark("A", { enforce: "pre" })];
  expect((await build(files, { module: { rules } })).run().split("\n")).toEqual([
    "A12IZ",
    "AIZ",
    "IZ",
    "I",
    "AI12Z",
  ]);
});

test("a loader may pitch, take bytes, be asynchronous or be an ES module", async () => {
  const result = await build({
    "index.js":
      'console.log(require("./pitch.js!./throws.js!./a.bin"), require("./later.mjs!./raw.js!./a.bin"));',
    "a.bin": Buffer.from([0, 255]),
    "pitch.js": 'exports.pitch = () => "module.exports = 1";',
    "throws.js": "module.exports = () => { throw new Error(); };",
    "raw.js":
      'module.exports = function (bytes) { setImmediate(this.async(), null, bytes.toString("hex")); }; module.exports.raw = true;',
    "later.mjs": 'export default async (text) => `module.exports = "${text}"`;',
  });
  expect(result.run()).toBe("1 00ff");
});

test("a loader can resolve, run another module, emit a file and name what it read", async () => {
  const result = await build({
    "index.js": 'console.log(require("./loader.js!"));',
    "config.js": 'import { n } from "./n.js"; export default n + 1;',
    "n.js": "export const n = 1;",
    "loader.js": `module.exports = async function () {
      const file = await this.getResolve()(__dirname, "./config");
      this.emitFile("note.txt", "note");
      this.addDependency(__dirname + "/extra.txt");
      return "module.exports = " + (await this.importModule(file)).default;
    };`,
  });
  expect([result.run(), result.read("note.txt")]).toEqual(["2", "note"]);
  const read = [...result.compilation.fileDependencies].map((file) => path.basename(file));
  expect(read).toEqual(expect.arrayContaining(["extra.txt", "config.js", "n.js"]));
});

test("one build reports every fault, each with its place, importer and hint", async () => {
  const text = report(
    await build({
      "index.js": [
        "./mony.js",
        "./broken.js",
        "./checks.js!./a.txt",
        "./crashes.js!./a.txt",
        "./page.vue",
        "lodahs",
      ]
        .map((request) => `import "${request}";`)
        .join("\n"),
      "money.js": "",
      "broken.js": "let a;\nlet b = (;",
      "a.txt": "one\ntwo",
      "page.vue": "<template />",
      "node_modules/lodash/index.js": "",
      "checks.js":
        'module.exports = () => { throw Object.assign(new Error("Bad word"), { loc: { line: 2, column: 1 } }); };',
      "crashes.js": "module.exports = () => null.x;",
    }),
  );
  expect(text).toMatch(
    /missing-module] index\.js:1:8\n.*import "\.\/mony\.js";\n.*\^+\n.*Module not found.*\n.*Did you mean "\.\/money\.js"/,
  );
  expect(text).toMatch(
    /syntax-error] broken\.js:2:10\n.*let b = \(;\n.*\^\n.*Unexpected token\n.*imported by index\.js:2/,
  );
  expect(text).toMatch(/loader-error] a\.txt:2:2\n.*2 \| two\n.*\^\n.*from \.\/checks\.js\):\n.*Bad word/);
  expect(text).toMatch(/crashes\.js\):\n[^]*thrown at .*crashes\.js:1:/);
  expect(text).toContain("No rule handles .vue files");
  expect(text).toContain('Did you mean "lodash"?');
});

test("noParse leaves a file's requests alone", async () => {
  const files = {
    "index.js": 'console.log(require("./big.js"));',
    "big.js": 'module.exports = 1; () => require("./none");',
  };
  expect((await build(files, { module: { noParse: /big/ } })).run()).toBe("1");
});

describe("a `use` function", () => {
  const files = {
    ...MARK,
    "forward.js": "exports.pitch = (rest) => `module.exports = require(${JSON.stringify(`!!${rest}`)})`;",
    "index.js": 'require("./a.js"); require("./b.js");',
    "a.js": 'require("./once.js"); require("./b.js")',
    "b.js": 'require("./once.js"); require("./a.js")',
    "once.js": 'console.log("ran")',
  };
  const byImporter = { use: ({ issuer }) => [{ loader: "./mark.js", options: { name: issuer } }] };

  test("makes one module of a file with many importers, also in a cycle", async () => {
    expect((await build(files, { module: { rules: [byImporter] } })).run()).toBe("ran");
  });

  test("gives the same ids in every folder", async () => {
    const use = () => ({ loader: "./mark.js", options: { name: "x" } });
    const config = { module: { rules: [{ use }] } };
    expect((await build(files, config)).read()).toBe((await build(files, config)).read());
  });

  test("gives each file its own options, also in a request that a loader writes", async () => {
    const use = ({ resource }) => [
      "./forward.js",
      { loader: "./mark.js", options: { name: path.basename(resource) } },
    ];
    const values = {
      "index.js": 'console.log(require("./a.txt"), require("./b.txt"))',
      "a.txt": 'module.exports = ""',
      "b.txt": 'module.exports = ""',
    };
    const result = await build({ ...files, ...values }, { module: { rules: [{ test: /\.txt$/, use }] } });
    expect(result.run()).toBe("a.txt b.txt");
  });
});

test("a `use` item without a loader is an error only for a file that it matches", async () => {
  const config = { module: { rules: [{ test: /\.txt$/, use: [{ options: { limit: 1 } }] }] } };
  expect((await build({ "index.js": "console.log(1)" }, config)).run()).toBe("1");
  const matched = await build({ "index.js": 'require("./a.txt")', "a.txt": "" }, config);
  expect(report(matched)).toContain('module.rules[0].use[0] has no "loader"');
});
