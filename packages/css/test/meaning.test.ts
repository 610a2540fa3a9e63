import { build } from "@bundler/testing";

const PRODUCTION = { mode: "production", target: "web" };

async function built(sheets, config = {}, script = `import "./a.css"`) {
  return (await build({ "index.js": script, ...sheets }, { ...PRODUCTION, ...config })).read("main.css");
}

describe("@import", () => {
  test("@layer statements stay ahead of the sheets that they precede", async () => {
    const sheets = { "a.css": `@layer x, y; @import "y.css" layer(y);`, "y.css": "p { top: 0 }" };
    expect(await built(sheets)).toMatch(/^@layer x,y;@layer y\{p\{top:0\}\}/);
  });

  test("and ahead of remote ones", async () => {
    const sheets = { "a.css": `@layer x; @import "https://example.com/y.css" layer(y);` };
    expect(await built(sheets)).toMatch(
      /^@layer x;@import url\("https:\/\/example.com\/y.css"\) layer\(y\);/,
    );
  });

  test("a sheet that is imported twice counts where it comes last, and its layers where it comes first", async () => {
    const sheets = { "a.css": `@import "b.css"; @import "c.css"; @import "b.css";`, "c.css": "c { top: 0 }" };
    expect(await built({ ...sheets, "b.css": "b { top: 0 }" })).toBe("c{top:0}b{top:0}");
    expect(await built({ ...sheets, "b.css": "@layer b;" })).toBe("@layer b;c{top:0}@layer b;");
  });

  test("an anonymous layer is one layer for all that it imports", async () => {
    const sheets = {
      "a.css": `@import "b.css" layer;`,
      "b.css": `@import "c.css"; b { top: 0 }`,
      "c.css": "c { top: 0 }",
    };
    expect(await built(sheets)).toMatch(/^@layer ([\w-]+)\{c\{top:0\}\}@layer \1\{b\{top:0\}\}$/);
  });

  test.each([
    ["b {};", "a{top:0}"],
    ["@layer b", "@layer b;a{top:0}"],
  ])("a sheet that ends in %s doesn't swallow the next one", async (text, expected) => {
    expect(await built({ "a.css": `@import "b.css"; a { top: 0 }`, "b.css": text })).toBe(expected);
  });
});

describe.each(["development", "production"])("in %s", (mode) => {
  test("a syntax error is a warning with its place", async () => {
    const files = { "index.js": `import "./a.css"`, "a.css": "a {\n  color: red\n  top: 0;\n}" };
    const { stats, errors } = await build(files, { ...PRODUCTION, mode });
    expect(errors).toEqual([]);
    expect(stats.toString("errors-warnings")).toMatch(/css-syntax[^]*a\.css:3:3[^]*A semicolon is missing/);
  });
});

test("a malformed word is logged with its place", async () => {
  const files = { "index.js": `import "./a.css"`, "a.css": "a {\n  background: url(b c);\n}" };
  const { stats, warnings } = await build(files, PRODUCTION);
  expect(warnings).toEqual([]);
  expect(stats.toString({ all: false, logging: "warn" })).toContain("./a.css:2:15 A URL with a space");
});

describe("browsers", () => {
  const sheet = "a { user-select: none; b { top: 0 } }";
  const loaded = {
    "a.scss": sheet,
    "loader.js": "module.exports = (text) => text",
  };
  const module = { rules: [{ test: /\.scss$/, loader: "./loader.js", type: "css/auto" }] };

  test("are the project's where the target names none", async () => {
    const files = { "a.css": sheet, "package.json": `{ "browserslist": ["ie 11"] }` };
    expect(await built(files, { target: ["web", "es5"] })).toBe(
      "a{-ms-user-select:none;user-select:none}a b{top:0}",
    );
  });

  test("what a loader made gets only the prefixes of a browserslist target", async () => {
    const script = `import "./a.scss"`;
    expect(await built(loaded, { module }, script)).toBe("a{user-select:none;b{top:0}}");
    expect(await built(loaded, { module, target: "browserslist:ie 11" }, script)).toBe(
      "a{-ms-user-select:none;user-select:none;b{top:0}}",
    );
  });
});

test("a copied sheet in another encoding is left as it is", async () => {
  const bytes = Buffer.from('a { content: "é" }', "latin1");
  const copy = (compiler) =>
    compiler.hooks.thisCompilation.tap("Copy", (compilation) =>
      compilation.hooks.additionalAssets.tap("Copy", () =>
        compilation.emitAsset("copied.css", new compiler.webpack.sources.RawSource(bytes)),
      ),
    );
  const { outputPath } = await build({ "index.js": "" }, { ...PRODUCTION, plugins: [copy] });
  expect(require("node:fs").readFileSync(`${outputPath}/copied.css`).toString("latin1")).toBe(
    'a { content: "é" }',
  );
});
