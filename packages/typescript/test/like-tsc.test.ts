import { execFileSync } from "node:child_process";
import { build } from "@bundler/testing";
import { loadTranspiler, translateFile, transpile } from "@bundler/typescript";

const LEGACY = { experimentalDecorators: true };
const NOTE =
  "const note = (_: any, key: any, at?: any) => console.log(key, typeof at === 'number' ? at : '');";

async function prints(main, { options = {}, files = {}, target = "node" } = {}) {
  const tsconfig = JSON.stringify({ compilerOptions: options });
  const result = await build(
    { "tsconfig.json": tsconfig, "index.tsx": `${main}\nexport {};`, ...files },
    { entry: "./index.tsx", target },
  );
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result.run().replace(/\s+/g, " ");
}

beforeAll(() => loadTranspiler());

test.each([
  [
    "merged and dotted namespaces",
    "namespace A.B { export const x = 1 } namespace A { export const y = B.x } namespace A { console.log(y) }",
    "1",
  ],
  [
    "a namespace's variable",
    "namespace A { export let n = 1; export const add = () => n++ } A.add(); console.log(A.n)",
    "2",
  ],
  [
    "an enum made of constants",
    `const HOME = "/"; enum Route { Home = HOME, Help = HOME + "help" } console.log(Object.values(Route).join())`,
    "/,/help",
  ],
  [
    "an enum made of imported constants",
    `import { TEXT, N } from "./other"; enum E { A = TEXT, B = N, C } console.log(Object.keys(E).join(), E.C)`,
    "4,5,A,B,C 5",
    { files: { "other.ts": `export const TEXT = "t", N = 4;` } },
  ],
  [
    "ambient const enums",
    `import { Key } from "./other"; declare namespace N { const enum E { A = 2 } } console.log(Key.Up, N.E.A)`,
    "38 2",
    { files: { "other.ts": "export declare const enum Key { Up = 38 }" } },
  ],
  ["a const enum used early", "show(); const enum E { A = 3 } function show() { console.log(E.A) }", "3"],
  [
    "export = beside imports",
    `import value = require("./other.cts"); console.log(value.sep); value.load().then((m) => console.log(m.a))`,
    "/ 1",
    {
      files: {
        "other.cts": `import { posix } from "path"; export = { sep: posix.sep, load: () => import("./lazy") };`,
        "lazy.ts": "export const a = 1;",
      },
    },
  ],
  [
    "export = in strict mode",
    `import isStrict = require("./other"); console.log(isStrict())`,
    "true",
    { files: { "other.ts": "export = function (this: unknown) { return this === undefined };" } },
  ],
  [
    "an import of no names",
    `import {} from "./other"; console.log(1)`,
    "1",
    { files: { "other.ts": "console.log(0)" } },
  ],
  [
    "standard decorators and accessor fields",
    `const twice = (_: any, { name }: any) => ({ init: (n: number) => (console.log(name), n * 2) });
    console.log(new (class { @twice accessor a = 2 })().a)`,
    "a 4",
  ],
  [
    "decorators on rest parameters",
    `${NOTE} class A { constructor(a: 1, @note ...b: 1[]) {} m(@note ...c: 1[]) {} }`,
    "m 0 undefined 1",
    { options: LEGACY },
  ],
  [
    "decorators on computed and quoted fields",
    `${NOTE} const K = "k"; class A { @note [K]!: 1; @note "a-b" = 1 } console.log(Object.keys(new A()).join())`,
    "k a-b a-b",
    { options: { ...LEGACY, useDefineForClassFields: false } },
  ],
  [
    "decorators on static and abstract members",
    `${NOTE} abstract class A { @note static s = 1; @note abstract a: 1 }`,
    "a s",
    { options: LEGACY },
  ],
  [
    "decorator metadata",
    `(Reflect as any).metadata = (_: string, type: any) => () => console.log(type.name);
    type Names = string[]; enum E { A } class A { @(() => {}) a!: Names; @(() => {}) b!: E.A }`,
    "Array Number",
    { options: { ...LEGACY, emitDecoratorMetadata: true } },
  ],
  [
    "assigned static fields for a target without static blocks",
    "class A { static a = 1 } console.log(A.a)",
    "1",
    { options: { useDefineForClassFields: false }, target: "node14" },
  ],
  [
    "an assigned field with a computed name",
    `const K = "k"; class A { [K] = 1; "m-n"() {} } console.log(new A().k)`,
    "1",
    { options: { useDefineForClassFields: false } },
  ],
  [
    "a lowered class without a name",
    `import B from "./other"; const A = class { static a = 1 }; console.log(A.name, B.b)`,
    "A 2",
    { files: { "other.ts": "export default class { static b = 2; static c = this.b }" }, target: "node10" },
  ],
  [
    "lowered object rest",
    `let a, r, s; ({ x: { a, ...r }, ...s } = { x: { a: 1, b: 2 }, y: 3 });
    console.log(JSON.stringify([r, s, (({ ...t }, u = t) => u)({ z: 4 })]))`,
    `[{"b":2},{"y":3},{"z":4}]`,
    { target: ["node", "es2017"] },
  ],
  [
    "super in a lowered async method",
    "new (class extends Object { async m() { super.a ??= 2; console.log(this.a) } })().m()",
    "2",
    { target: ["node", "es2015"] },
  ],
  ["the raw text of a template", "console.log(String.raw`</script>`)", "</script>"],
])("%s", async (_, main, expected, settings = {}) => {
  expect(await prints(main, settings)).toBe(expected);
});

test.each([
  ["react", "", "React.createElement("],
  ["react", "/** @jsxImportSource tiny */", `"tiny/jsx-runtime"`],
  ["react", "/* @jsxRuntime automatic */", `"react/jsx-runtime"`],
  ["react", "/** @jsx h */", "h("],
  ["react", "// @jsx h", "React.createElement("],
  ["react-jsx", "/** @jsx h */", `"react/jsx-runtime"`],
  ["react-jsx", "/** @jsxRuntime classic @jsx h */", "h("],
  ["preserve", "", `"react/jsx-runtime"`],
  ["preserve", "// @jsx h", "h("],
  ["react-native", "/** @jsxImportSource tiny */", `"tiny/jsx-runtime"`],
])("under jsx: %s, a file that starts with '%s' has %s", (jsx, pragma, expected) => {
  for (const rest of ["", "namespace N { export let n }"]) {
    const text = `${pragma}\nimport { h } from "h"; export default <></>; ${rest}`;
    const { code, errors, warnings } = transpile(text, { filename: "a.tsx", compilerOptions: { jsx } });
    expect([...errors, ...warnings]).toEqual([]);
    expect(code).toContain(expected);
    expect(code.includes(`from "h"`)).toBe(expected === "h(");
  }
});

test("what the source escaped stays escaped", () => {
  const { code } = transpile(String.raw`f("\xe9\u{1F600}", "ü", <b>&copy;</b>)`, { filename: "a.tsx" });
  expect(code).toContain(String.raw`"\u00e9\ud83d\ude00", "ü"`);
  expect(code).toContain(String.raw`"\u00a9"`);
});

test("a test for a private name is lowered for a target that has only the fields", () => {
  const { code } = transpile("class A { #a; has = (o) => #a in o }", {
    filename: "a.ts",
    targets: ["node14"],
  });
  expect(code).not.toContain("#a");
});

test("Fast Refresh learns of the components in a file that needs tsc", () => {
  const text = "namespace N { export let n }\nexport function View() { return <b /> }";
  const { code, neededTsc } = transpile(text, { filename: "a.tsx", refresh: true, sourceMap: true });
  expect(neededTsc).toBe("a namespace");
  expect(code).toContain(`$RefreshReg$(_c, "View")`);
});

test("an ordinary file stays with oxc", () => {
  const text = `import { css } from "@scope/css";
    declare global { namespace JSX { interface Extra {} } }
    export enum Flag { A = 1 << 0, B = A << 1, Text = "t" }
    /** @param size See {@link Flag}. */
    export class Store { static made = 0; @observable size = 1 }
    const greeting = "Hello @you";
    // @ts-expect-error
    export const View = ({ a, ...rest }) => <b {...rest} className={css\`
      @media print { color: red }\`} />;`;
  const options = { filename: "a.tsx", targets: ["es2017"] };
  expect(transpile(text.replace("@observable", ""), options).neededTsc).toBeUndefined();
  const decorated = text.replace("static made = 0;", "");
  expect(transpile(decorated, { ...options, compilerOptions: LEGACY }).neededTsc).toBeUndefined();
});

test("a translation is plain data, from a file that doesn't load the compiler", () => {
  const settings = { context: "/", engines: {}, development: false, refresh: false, sourceMap: true };
  const result = translateFile({ text: "let a: = 1", path: "a.ts", resource: "a.ts" }, settings);
  expect(JSON.parse(JSON.stringify(result)).errors).toMatchObject([
    { message: "Unexpected token", code: "typescript-syntax", range: [7, 8] },
  ]);
  const script = "require(process.argv[1]); console.log(Object.keys(require.cache).join())";
  const loaded = execFileSync(
    process.execPath,
    ["-e", script, require.resolve("../dist/translate-file.js")],
    { encoding: "utf8" },
  );
  expect(loaded).not.toMatch(/packages.(?:compiler|module-graph)|lib.typescript\.js/);
});
