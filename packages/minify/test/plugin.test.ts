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
