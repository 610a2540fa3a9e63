import { build } from "@bundler/testing";

const FILES = {
  "index.js": `/*! Shop 1.0 | MIT */
// a remark
function describeOrder(orderCount) { return orderCount == null ? "none" : orderCount + " items"; }
console.log(describeOrder(process.argv.length), describeOrder.name === "describeOrder");`,
};

function minify(optimization: object = {}, config: object = {}) {
  return build(FILES, { mode: "production", optimization, ...config });
}

test("shortens names, drops remarks, and moves licences to their own file", async () => {
  const result = await minify();
  expect(result.run()).toBe("2 items false");
  expect(result.read()).toMatch(
    /^\/\*! For license information please see main\.js\.LICENSE\.txt \*\/\n[^\n]+$/,
  );
  expect(result.read()).not.toMatch(/orderCount|remark|MIT/);
  expect(result.read("main.js.LICENSE.txt")).toBe("/*! Shop 1.0 | MIT */\n");
});

test("brings in no syntax that the target lacks", async () => {
  const result = await minify({}, { target: ["node", "es5"] });
  expect(result.run()).toBe("2 items false");
  expect(result.read()).not.toMatch(/=>|`|\?\?|orderCount/);
  expect(result.files).toContain("main.js.LICENSE.txt");
});

test("doesn't raise lowered code to newer syntax", async () => {
  const files = {
    "index.js": "var a = globalThis.a; console.log(a == null ? void 0 : a.b, a != null ? a : 1);",
  };
  const result = await build(files, { mode: "production", target: "node20" });
  expect(result.run()).toBe("undefined 1");
  expect(result.read()).not.toMatch(/\?[.?]/);
});

test("honours terser's options", async () => {
  expect((await minify({ minimize: { javascript: { keep_fnames: true } } })).run()).toBe("2 items true");
  expect((await minify({ minimize: { javascript: { compress: { drop_console: true } } } })).run()).toBe("");
  expect((await minify({ minimize: { javascript: { mangle: false } } })).read()).toContain("orderCount");
  expect((await minify({ minimize: { javascript: false } })).read()).toContain("a remark");
});

test("reports an option that the minifier doesn't know", async () => {
  const { errors } = await minify({ minimize: { javascript: { keepNames: true } } });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/main\.js could not be minified.*keepNames/),
  ]);
});

test("another minimizer replaces ours, unless the list has `...`", async () => {
  const apply = jest.fn();
  expect((await minify({ minimizer: [{ apply }] })).read()).toContain("a remark");
  expect((await minify({ minimizer: [{ apply }, "..."] })).read()).not.toContain("a remark");
  expect(apply).toHaveBeenCalledTimes(2);
});

test("reports code that it can't parse, with the place", async () => {
  const { BannerPlugin } = require("@bundler/webpack");
  const { errors } = await minify({}, { plugins: [new BannerPlugin({ banner: "let (", raw: true })] });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/could not be minified.*\(line \d+/),
  ]);
});

test("writes no `let` for an environment that lacks it", async () => {
  const files = { "index.js": "const a = Date.now(); globalThis.f = () => a;" };
  const result = await build(files, { mode: "production", output: { environment: { let: false } } });
  expect(result.read()).not.toMatch(/\blet\b/);
});

test.each([
  ["console.log([1].map(function (a) { return a + '=>`' }).length)", "terser", /output\.environment/],
  ["const a = 1; console.log(a)", "terser", /output\.environment/],
  ["console.log([1].map((a) => a).length)", "oxc", /newer than ES5/],
  ["class A {} console.log(+!!new A())", "oxc", /newer than ES5/],
])("for an ES5 target, `%s` goes to %s, and the asset says why", async (code, tool, reason) => {
  const result = await build({ "index.js": code }, { mode: "production", target: ["node", "es5"] });
  expect(result.run()).toBe("1");
  expect(result.stats.compilation.getAsset("main.js").info.minifiedBy).toEqual({
    tool,
    reason: expect.stringMatching(reason),
  });
});

test("licences can stay in their file, and files can be left out", async () => {
  const { MinifyPlugin } = require("@bundler/minify");
  const result = await minify({ minimizer: [new MinifyPlugin({ extractComments: false })] });
  expect(result.files).toEqual(["main.js"]);
  expect(result.read()).toMatch(/^\/\*! Shop 1\.0 \| MIT \*\/\n[^\n]+$/);
  const filter = (name: string) => name !== "main.js";
  expect((await minify({ minimizer: [new MinifyPlugin({ filter })] })).read()).toContain("a remark");
});

test("browserslist's defaults don't send modern code to terser", async () => {
  const files = {
    "index.js": "globalThis.f = (a) => a;",
    "package.json": '{ "browserslist": ["defaults"] }',
  };
  const result = await build(files, { mode: "production", target: "browserslist" });
  expect(result.stats.compilation.getAsset("main.js").info.minifiedBy.tool).toBe("oxc");
});
