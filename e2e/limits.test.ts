import { build } from "@bundler/testing";

jest.setTimeout(120_000);

const report = ({ stats }) => stats.toString({ all: false, errors: true, warnings: true });
const range = (count) => Array.from({ length: count }, (_, index) => index);

function chain(length, link, last) {
  const files = range(length).map((index) => [`m${index}.js`, link(`./m${index + 1}.js`)]);
  return { ...Object.fromEntries(files), [`m${length}.js`]: last };
}

describe.each(["development", "production"])("in %s", (mode) => {
  const config = { mode, optimization: { minimize: false } };

  test("a chain of imports that is deeper than the call stack builds", async () => {
    const files = chain(
      12_000,
      (next) => `import { n as m } from "${next}"; export let n = m + 1;`,
      "export let n = 0;",
    );
    const result = await build(
      { ...files, "index.js": 'import { n } from "./m0.js"; console.log(n);' },
      config,
    );
    expect(report(result)).toBe("");
    // Without scope hoisting each import is a call, as it is in Node's own loader.
    expect(result.run("main.js", ["--stack-size=7000"])).toBe("12000");
  });

  test("10,000 operands joined by + build, in code and in a request", async () => {
    const sum = range(10_000)
      .map(() => "one")
      .join(" + ");
    const empty = range(10_000)
      .map((index) => (index % 2 ? '""' : "empty"))
      .join(" + ");
    const index = `import { one, empty } from "./values.js";
      if (${sum} > 0) console.log(${sum}, require("./pages/" + ${empty} + "a.js"));`;
    const files = { "values.js": 'export let one = 1, empty = "";', "pages/a.js": 'module.exports = "a";' };
    const result = await build({ ...files, "index.js": index }, config);
    expect(report(result)).toBe("");
    expect(result.run()).toBe("10000 a");
  });

  test.each([
    ["brackets", `x = ${"[".repeat(20_000)}${"]".repeat(20_000)};`],
    ["blocks", `${"{".repeat(20_000)}${"}".repeat(20_000)}`],
    ["calls", `x${".y()".repeat(50_000)};`],
  ])("%s nested past the limit get an error that names the file", async (_, source) => {
    const result = await build({ "index.js": source }, config);
    expect(result.errors.map(({ code }) => code)).toEqual(["nesting-limit"]);
    expect(report(result)).toMatch(/index\.js[^]*nested too deeply[^]*500 levels/);
  });

  test("code that is nested up to the limit builds", async () => {
    const nest = (open, inner, close) => open.repeat(500) + inner + close.repeat(500);
    const source = `console.log(${nest("[", "1", "]")}.length, ${nest("(() => ", "2", ")()")});
      ${nest("if (globalThis) {", "console.log(3)", "}")}`;
    expect((await build({ "index.js": source }, config)).run()).toBe("1 2\n3");
  });

  test("deeply nested JSON builds", async () => {
    const files = {
      "index.js": 'import data from "./deep.json"; console.log(data.length);',
      "deep.json": "[".repeat(20_000) + "]".repeat(20_000),
    };
    expect((await build(files, config)).run()).toBe("1");
  });

  test("names that Object.prototype has are plain names", async () => {
    const result = await build(
      {
        "index.js": `import data from "./data.json";
          import { constructor, __proto__ as proto } from "./exports.js";
          const context = require.context("./files", false, /./);
          console.log(data.__proto__.polluted, data.constructor, {}.polluted, constructor, proto);
          console.log(require("constructor"), require("__proto__"), require("toString/valueOf"), context("./__proto__"));
          try { context("constructor"); } catch (error) { console.log(error.code); }
          import(/* webpackChunkName: "__proto__", __proto__: { polluted: 1 } */ "./lazy.js").then((m) => console.log(m.default));`,
        "data.json": '{ "__proto__": { "polluted": "own" }, "constructor": "mine" }',
        "exports.js": "let a = 1, b = 2; export { a as constructor, b as __proto__ };",
        "lazy.js": 'export default "lazy";',
        "files/__proto__.js": 'module.exports = "file";',
        "node_modules/constructor/index.js": 'module.exports = "c";',
        "node_modules/__proto__/index.js": 'module.exports = "p";',
        "node_modules/toString/package.json": '{ "__proto__": { "polluted": 1 }, "browser": {} }',
        "node_modules/toString/valueOf.js": 'module.exports = "v";',
      },
      { ...config, resolve: { aliasFields: ["browser"], alias: JSON.parse('{ "other": "x" }') } },
    );
    expect(result.run()).toBe("own mine undefined 1 2\nc p v file\nMODULE_NOT_FOUND\nlazy");
    expect(({} as any).polluted).toBeUndefined();
  });
});

test("a 50 MB module builds", async () => {
  const line = `list.push("${"x".repeat(1000)}");\n`;
  const source = `const list = [];\n${line.repeat(50_000)}console.log(list.length);`;
  expect((await build({ "index.js": source })).run()).toBe("50000");
});
