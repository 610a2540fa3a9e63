import { build } from "@bundler/testing";

const WEB = { target: "web", output: { pathinfo: false } };
const squeezed = (text) => text.replace(/\s+/g, " ").trim();
const selectors = (text) => text.match(/\.[a-z]+(?= ?\{)/g).join("");

describe.each(["development", "production"])("in %s", (mode) => {
  test("classes come by name or as the default, with what they compose", async () => {
    const result = await build(
      {
        "index.js": `import styles, { gap } from "./a.module.css"; import * as all from "./b.module.css";
          console.log(styles.one, gap, JSON.stringify(all), styles[["two"][0]]);`,
        "a.module.css": `@value size as gap from "./b.module.css";
          .one { composes: two; composes: g from global } .two { composes: base from "./b.module.css" }`,
        "b.module.css": "@value size: 4px; .base {}",
      },
      { mode, module: { generator: { "css/auto": { localIdentName: "[name]_[local]" } } } },
    );
    expect(result.run()).toBe(
      `a.module_one a.module_two b.module_base g 4px {"size":"4px","base":"b.module_base"} a.module_two b.module_base`,
    );
    expect(result.files).toEqual(["main.js"]);
  });

  test("only the classes that are used reach the script", async () => {
    const files = {
      "index.js": `import s from "./a.module.css"; console.log(s.kept)`,
      "a.module.css": ".kept {} .spare {}",
    };
    const result = await build(files, {
      mode,
      module: { generator: { "css/auto": { localIdentName: "x-[local]" } } },
    });
    expect([result.run(), result.read().includes("x-spare")]).toEqual(["x-kept", mode === "development"]);
  });

  test("rules keep their import order, through a barrel and a shared script", async () => {
    const result = await build(
      {
        "index.js": `import "./a.css"; import { y, x } from "./ui"; import "./e.css"; console.log(y, x); import("./lazy");`,
        "ui/package.json": `{ "sideEffects": ["*.css"] }`,
        "ui/index.js": `export { x } from "./x"; export { y } from "./y";`,
        "ui/x.js": `import "./c.css"; export const x = [];`,
        "ui/y.js": `import "./d.css"; export const y = [];`,
        "lazy.js": `import { y } from "./ui"; console.log(y);`,
        "a.css": `@import "./b.css"; .b { top: 1px }`,
        "b.css": ".a { top: 2px }",
        "ui/c.css": ".c { top: 3px }",
        "ui/d.css": ".d { top: 4px }",
        "e.css": ".e { top: 5px }",
      },
      { ...WEB, mode },
    );
    expect(selectors(result.read("main.css"))).toBe(".a.b.c.d.e");
  });

  test("a sheet can be imported as its text, with the sheets that it imports", async () => {
    const result = await build(
      {
        "index.js": `import text from "./a.css"; console.log(text.replace(/\\s/g, ""));`,
        "a.css": `@import "b.css"; .a { background: url(i.png) }`,
        "b.css": ".b { top: 0 }",
        "i.png": "",
      },
      {
        mode,
        module: { parser: { css: { exportType: "text" } } },
        output: { publicPath: "/p/", assetModuleFilename: "[name][ext]" },
      },
    );
    expect(result.run()).toBe(".b{top:0}.a{background:url(/p/i.png)}");
  });
});

test("an @import's conditions go around the sheet, and remote ones go first", async () => {
  const result = await build(
    {
      "index.js": `import "./a.css"`,
      "a.css": `@import "b.css" layer(l) supports(display: grid) print; @import "https://example.com/f.css" screen; .a {}`,
      "b.css": `@charset "utf-8"; @import "c.css" (color); .b {}`,
      "c.css": ".c {}",
    },
    WEB,
  );
  const inside = (rules) => `@supports (display: grid) { @media print { @layer l { ${rules} } } }`;
  expect(squeezed(result.read("main.css"))).toBe(
    `@charset "UTF-8"; @import url("https://example.com/f.css") screen; ${inside("@media (color) { .c {} }")} ${inside(".b {}")} .a {}`,
  );
});

test("a server collects the sheets that would be style elements, in order", async () => {
  const result = await build(
    {
      "index.js": `import "./b.css"; console.log(__webpack_css_server_styles__)`,
      "b.css": `@import "c.css"; .b {}`,
      "c.css": ".a {}",
    },
    { module: { parser: { css: { exportType: "style" } } }, optimization: { moduleIds: "natural" } },
  );
  expect(selectors(result.run())).toBe(".a.b");
});

test("sheets that import each other under a condition come to an end", async () => {
  const files = { "index.js": `import "./a.css"`, "a.css": `@import "a.css" layer(x) print; .a {}` };
  expect((await build(files, WEB)).read("main.css")).toContain(".a {}");
});

test("a URL is relative to the sheet's own file, and its asset needs no script", async () => {
  const result = await build(
    { "index.js": `import "./a.css"`, "a.css": `a { b: url("./my font.woff?v=1#x") }`, "my font.woff": "" },
    {
      target: "web",
      output: { pathinfo: false, cssFilename: "css/[name].css", assetModuleFilename: "f/[name][ext][query]" },
    },
  );
  expect(result.read("css/main.css").trim()).toBe(`a { b: url("../f/my font.woff?v=1#x") }`);
  expect(result.read()).not.toContain("woff");
});

test("opposite orders in one chunk get a warning with both import chains", async () => {
  const { warnings } = await build(
    {
      "index.js": `import("./one.js"); import("./two.js");`,
      "one.js": `import "./a.css"; import "./b.css";`,
      "two.js": `import "./via.js"; import "./a.css";`,
      "via.js": `import "./b.css";`,
      "a.css": "",
      "b.css": "",
    },
    {
      ...WEB,
      optimization: {
        splitChunks: { cacheGroups: { styles: { test: /\.css$/, name: "styles", enforce: true } } },
      },
    },
  );
  expect(warnings.map(({ message }) => message.split("\n").slice(1))).toEqual([
    [
      "This order is kept:",
      "  first ./one.js → ./a.css",
      "  then  ./one.js → ./b.css",
      "This one is not:",
      "  first ./two.js → ./via.js → ./b.css",
      "  then  ./two.js → ./a.css",
    ],
  ]);
});

test("production minifies, adds the target's prefixes, keeps licences, and maps to the source", async () => {
  const result = await build(
    {
      "index.js": `import "./a.css"; import "./b.css"`,
      "a.css": ".a {\n  user-select: none;\n}",
      "b.css": "/*! Licence */\n.b {\n  .c { color: #ff0000 }\n}",
    },
    { ...WEB, mode: "production", target: "browserslist:safari 14", devtool: "source-map" },
  );
  expect(result.read("main.css")).toMatch(
    /^\/\*! Licence \*\/\n\.a\{-webkit-user-select:none;user-select:none\}\.b \.c\{color:#ff0000\}/,
  );
  const { SourceMap } = require("node:module");
  const column = result.read("main.css").split("\n")[1].indexOf(".b");
  const place = new SourceMap(JSON.parse(result.read("main.css.map"))).findEntry(1, column);
  expect(place.originalSource).toMatch(/\/\.\/b\.css$/);
});

test("a hack for an old browser is kept", async () => {
  const files = { "index.js": `import "./a.css"`, "a.css": ".a {\n  *zoom: 1; /* old */\n}\n" };
  expect((await build(files, { ...WEB, mode: "production" })).read("main.css")).toBe(".a{*zoom:1}");
});

test.each([
  ["a byte order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("sheets saved with %s are read", async (_, save) => {
  const files = {
    "index.js": `import "./a.css"`,
    "a.css": save(`@import "b.css";\n.a {}`),
    "b.css": save(`.é {\n}`),
  };
  expect(squeezed((await build(files, WEB)).read("main.css"))).toBe('@charset "UTF-8"; .é { } .a {}');
});

test("a missing file or class is reported at its place", async () => {
  const { stats } = await build(
    {
      "index.js": `import "./a.module.css"`,
      "a.module.css": `.a {\n  background: url(gone.png);\n  composes: buton from "./b.module.css";\n}`,
      "b.module.css": ".button {}",
    },
    WEB,
  );
  expect(stats.toString("errors-warnings")).toMatch(/a\.module\.css:2:15/);
  expect(stats.toString("errors-warnings")).toMatch(/a\.module\.css:3:24[^]*Did you mean "button"/);
});

test("a loader's result is JavaScript, unless its rule names a CSS type", async () => {
  const result = await build(
    {
      "index.js": `import "./to-js.js!./a.css"; import "./b.scss";`,
      "a.css": "",
      "b.scss": "",
      "to-js.js": `module.exports = () => "console.log('script')"`,
      "to-css.js": `module.exports = () => ".compiled {}"`,
    },
    { ...WEB, module: { rules: [{ test: /\.scss$/, loader: "./to-css.js", type: "css/auto" }] } },
  );
  expect([result.run(), result.read("main.css").trim()]).toEqual(["script", ".compiled {}"]);
});
