import { DefinePlugin, ProvidePlugin } from "@bundler/javascript";
import { build } from "@bundler/testing";

const printed = async (index, plugin, files = {}) =>
  (await build({ ...files, "index.js": index }, { plugins: [plugin] })).run();

test("a branch that a definition rules out is not bundled, but its variables stay declared", async () => {
  const index =
    '"use strict"; if (DEBUG) { var late = require("./missing"); } late = 1; console.log(late, DEBUG && require("./missing"));';
  expect(await printed(index, new DefinePlugin({ DEBUG: false }))).toBe("1 false");
});

test("a definition applies to free names, in any place", async () => {
  const index = `const { a } = CONFIG
    SUM.toFixed()
    console.log(a, { SUM }.SUM * 2, SUM * 2, CONFIG.none, typeof window, ((SUM) => SUM)("local"))`;
  const plugin = new DefinePlugin({ CONFIG: { a: '"a"' }, SUM: "1 + 1", "typeof window": '"object"' });
  expect(await printed(index, plugin)).toBe("a 4 4 undefined object local");
});

test("a dotted definition applies through an import of its root, and on import.meta", async () => {
  const index = `import process from "node:process"; const meta = import.meta;
    console.log(process.env.STAGE, typeof process.pid, meta.build);`;
  const plugin = new DefinePlugin({ "process.env.STAGE": '"test"', "import.meta.build": "7" });
  expect(await printed(index, plugin)).toBe("test number 7");
});

test("a provided name stands for a module or one of its exports", async () => {
  const plugin = new ProvidePlugin({ lib: "./lib.js", "env.half": ["./lib.js", "half"] });
  const files = { "lib.js": "export const half = (n) => n / 2;" };
  expect(await printed("console.log({ lib }.lib.half(2), env.half(4));", plugin, files)).toBe("1 2");
});

test("turning import.meta.env off removes its built-in members, and no definition", async () => {
  const files = {
    "index.js": "console.log(typeof import.meta.env, import.meta.env?.MODE, import.meta.own); export {};",
  };
  const result = await build(files, {
    output: { module: true, filename: "main.mjs" },
    module: { parser: { javascript: { importMeta: { env: false, own: false } } } },
    plugins: [new DefinePlugin({ "import.meta.own": "1" })],
  });
  expect(result.run("main.mjs")).toBe("undefined undefined 1");
});
