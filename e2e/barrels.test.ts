import * as path from "node:path";
import { build } from "@bundler/testing";

const manifest = (sideEffects) => JSON.stringify({ name: "lib", sideEffects });
const library = (files, sideEffects: unknown = false) => ({
  "node_modules/lib/package.json": manifest(sideEffects),
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/lib/${name}`, text])),
});

async function buildAndList(files, config) {
  const read: string[] = [];
  const watcher = (compiler) =>
    compiler.hooks.compilation.tap("Test", ({ hooks }) =>
      hooks.buildModule.tap("Test", ({ resource }) => {
        if (resource.includes("node_modules")) read.push(path.basename(resource, ".js"));
      }),
    );
  const result = await build(files, { ...config, plugins: [watcher] });
  return { ...result, read: read.sort() };
}

const LETTERS = {
  "a.js": "export const a = ['a'];",
  "b.js": "export const b = ['b'];",
  "c.js": "export const c = ['c'];",
};
const NAMED = 'export { a } from "./a"; export { b } from "./b"; import { c } from "./c"; export { c };';

describe.each([
  ["development", { mode: "development" }],
  ["production", { mode: "production", optimization: { minimize: false } }],
  ["no analysis of exports", { optimization: { providedExports: false } }],
])("a side-effect-free barrel, with %s", (_, config) => {
  test("has only its imported targets read", async () => {
    const files = library({ "index.js": NAMED, ...LETTERS, "b.js": "syntax error" });
    const index = 'import { a } from "lib"; import * as lib from "lib"; console.log(a + lib.c);';
    const result = await buildAndList({ ...files, "index.js": index }, config);
    expect(result.run()).toBe("ac");
    expect(result.read).toEqual(["a", "c", "index"]);
  });

  test("is read whole once its namespace escapes", async () => {
    const index = 'import * as lib from "lib"; console.log(Object.values(lib).join());';
    const files = { ...library({ "index.js": NAMED, ...LETTERS }), "index.js": index };
    expect((await buildAndList(files, config)).run()).toBe("a,b,c");
  });

  test("passes a name on through other barrels", async () => {
    const files = library({
      "index.js": 'export { a as first, b as second } from "./inner"; export * from "./c";',
      "inner.js": 'export * from "./a"; export * from "./b";',
      ...LETTERS,
    });
    const index = 'import { first } from "lib"; console.log(first[0]);';
    const result = await buildAndList({ ...files, "index.js": index }, config);
    expect(result.run()).toBe("a");
    expect(result.warnings).toEqual([]);
    expect(result.read).toEqual(["a", "index", "inner"]);
  });

  test("still runs a target with side effects when its own code is used", async () => {
    const barrel = `${NAMED} export const own = ["own"];`;
    const files = library({ ...LETTERS, "index.js": barrel, "b.js": "console.log('b'); export let b;" }, [
      "b.js",
    ]);
    const result = await buildAndList(
      { ...files, "index.js": 'import { own } from "lib"; console.log(own[0]);' },
      config,
    );
    expect(result.run()).toBe("b\nown");
    expect(result.read).toEqual(["b", "index"]);
  });
});

test("a name that a barrel lacks is reported after all its stars are read", async () => {
  const files = library({
    "index.js": 'export * from "./a"; export * from "./b";',
    ...LETTERS,
    "a.js": "export {}",
  });
  const result = await buildAndList({ ...files, "index.js": 'import { a } from "lib"; a;' }, {});
  expect(result.warnings.map(({ code }) => code)).toEqual(["missing-export"]);
  expect(result.read).toEqual(["a", "b", "index"]);
});

test("a package's flag doesn't reach a file outside it that is in no package", async () => {
  const result = await build({
    "index.js": 'import { own } from "./lib/barrel.js"; console.log(own);',
    "lib/package.json": '{ "sideEffects": false }',
    "lib/barrel.js": 'export * from "../outside.js"; export const own = "own";',
    "outside.js": 'console.log("outside"); export const other = 1;',
  });
  expect(result.run()).toBe("outside\nown");
});
