import * as path from "node:path";
import { build, project, write } from "@bundler/testing";

const REACT = {
  "node_modules/react/package.json": "{}",
  "node_modules/react/jsx-runtime.js": `exports.jsx = (tag, props) => "auto:" + tag + props.children;`,
  "node_modules/react/jsx-dev-runtime.js": `exports.jsxDEV = (tag, props) => "dev:" + tag + props.children;`,
  "node_modules/other/jsx-dev-runtime.js": `exports.jsxDEV = (tag) => "other:" + tag;`,
};
const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const report = ({ stats }) => stats.toString({ preset: "errors-only", colors: false });
const TS = { entry: "./index" };

describe.each(["development", "production"])("in %s", (mode) => {
  test("each kind of file is built with no config, and ./x.js finds x.ts", async () => {
    const result = await build(
      {
        ...REACT,
        "package.json": `{ "type": "module" }`,
        "index.ts": `import { Kind } from "./kind.js"; import m from "./m.mjs"; import c from "./c.cts";
          import view from "./view"; import plain from "./plain"; import { Shape } from "./types";
          const shape: Shape = Kind.Round; console.log(shape, m, c, view, plain);`,
        "kind.ts": "export enum Kind { Flat, Round }",
        "types.ts": "export type Shape = number; console.log('types ran');",
        "m.mts": "export default 'm' as string;",
        "c.cts": "import type { Shape } from './types'; const c: Shape = 3;\nmodule.exports = c;",
        "view.tsx": "export default <b>{1 as number}</b>;",
        "plain.jsx": "export default <i>2</i>;",
      },
      { ...TS, mode, output: { filename: "main.cjs" } },
    );
    const runtime = mode === "development" ? "dev" : "auto";
    expect(result.run("main.cjs")).toBe(`1 m 3 ${runtime}:b1 ${runtime}:i2`);
  });

  test("decorators and lowering bring their helpers", async () => {
    const result = await build(
      {
        "tsconfig.json": tsconfig({ experimentalDecorators: true }),
        "index.ts": `const tag = (c) => { c.tag = "t" }; @tag class A { #x = { ...{ y: 1 } }; y() { return this.#x?.y } }
          console.log((A as any).tag, new A().y()); export {};`,
      },
      { ...TS, mode, target: ["node", "es2017"] },
    );
    expect(result.run()).toBe("t 1");
    expect(result.read()).not.toMatch(/\?\.y|#x\b/);
  });
});

test("the referred project that includes a file gives its settings, through extends", async () => {
  const result = await build(
    {
      ...REACT,
      "tsconfig.json": `{ "files": [], "references": [{ "path": "./tsconfig.tools.json" }, { "path": "./tsconfig.app.json" }] }`,
      "tsconfig.tools.json": tsconfig({ jsx: "react" }, { include: ["tools"] }),
      "tsconfig.app.json": tsconfig(
        { paths: { "@/*": ["./src/*"] } },
        { extends: "./base", include: ["src"] },
      ),
      "base.json": `{ // a comment\n "compilerOptions": { "jsxImportSource": "other", "verbatimModuleSyntax": true, } }`,
      "src/index.tsx": `import { unused } from "@/effect"; console.log(<b />);`,
      "src/effect.ts": `export const unused = 1; console.log("kept");`,
    },
    { entry: "./src" },
  );
  expect(result.run()).toBe("kept\nother:b");
});

test("paths work in a folder whose name holds the marks of a request", async () => {
  const files = {
    "tsconfig.json": tsconfig({ paths: { "@/*": ["*"] } }),
    "index.ts": `import "@/a"`,
    "a.ts": "console.log(1)",
  };
  const folder = path.join(project(), "Büro (alt)/F# tools!");
  write(folder, files);
  expect((await build(folder, TS)).run()).toBe("1");
});

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

test.each([
  ["a byte order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", utf16],
])("files saved with %s are read", async (_, save) => {
  const result = await build(
    {
      "tsconfig.json": save(
        `{\n"compilerOptions": { "jsx": "react", "jsxFactory": "h", "paths": { "~/*": ["./*"] } }\n}`,
      ),
      "index.tsx": save(`import h from "~/h";\nconsole.log(<b />);`),
      "h.ts": save(`export default (tag: string) => "é" + tag;`),
    },
    TS,
  );
  expect(result.run()).toBe("éb");
});

test("errors point into the original source", async () => {
  const result = await build(
    {
      "index.ts": `interface A {\n  a: 1;\n}\nimport "./broken";\nimport "./missing";`,
      "broken.ts": `type É = 1;\nconst é: É = ;`,
    },
    TS,
  );
  expect(report(result)).toContain("index.ts:5:");
  expect(report(result)).toContain("broken.ts:2:14");
});

test("a broken tsconfig.json is reported with its line", async () => {
  const result = await build({ "index.ts": "", "tsconfig.json": `{\n"a": 1\n"b": 2 }` }, TS);
  expect(result.errors[0].message).toMatch(/comma expected at .*tsconfig\.json:3:1/);
});

test("paths that lead to a declaration file leave the request to the package", async () => {
  const result = await build(
    {
      "tsconfig.json": tsconfig({ paths: { clock: ["./types/clock.d.ts"], "lib/*": ["./*.d.mts", "./*"] } }),
      "types/clock.d.ts": "export declare const hour: number;",
      "node_modules/clock/index.js": "exports.hour = 9;",
      "day.d.mts": "export declare const day: string;",
      "day.js": `export const day = "Monday";`,
      "index.ts": `import { hour } from "clock"; import { day } from "lib/day"; console.log(day, hour);`,
    },
    TS,
  );
  expect(result.run()).toBe("Monday 9");
});

test.each([
  ["browserslist:ie 11, chrome 120", /ES5 \(ie 11\)/],
  ["browserslist:ios_saf 9", /ES5 \(ios 9\.0\)/],
  [["node", "es5"], /ES5,/],
  ["electron7-main", undefined],
  ["nwjs0.40", undefined],
  ["node12", undefined],
])("syntax is lowered for %s", async (target, warning) => {
  const result = await build(
    { "index.ts": `const o = { a: 2, async m() { return this?.a ?? 0 } }; o.m().then(console.log);` },
    { ...TS, target },
  );
  expect(result.read()).not.toMatch(/this\?\.a|\?\? 0/);
  expect(result.run()).toBe("2");
  expect(result.warnings.map(({ message }) => message)).toEqual(
    warning ? [expect.stringMatching(warning)] : [],
  );
});

test("a file that a rule gives a loader is left to it", async () => {
  const result = await build(
    {
      "index.js": `import "./a.tsx"; import "./b.ts";`,
      "a.tsx": "",
      "b.ts": `console.log("built in" as string)`,
      "effect.js": `console.log("loader")`,
      "loader.js": `module.exports = () => 'import unused from "./effect.js"';`,
    },
    { module: { rules: [{ test: (file) => file.endsWith(".tsx"), loader: "./loader.js" }] } },
  );
  expect(result.run()).toBe("loader\nbuilt in");
});

test.each([
  ["oxc", "interface B {}"],
  ["tsc", "namespace B { export let b = 1 }"],
])("a source map leads to the TypeScript that %s translated", async (_, line) => {
  const result = await build(
    { "index.ts": `type A = 1;\n\n${line}\nconsole.log(new Error().stack.split("\\n")[1]);` },
    { ...TS, devtool: "source-map" },
  );
  expect(result.run("main.js", ["--enable-source-maps"])).toMatch(/index\.ts:4:13/);
});
