import { ADD_WASM, build } from "@bundler/testing";
import { readInterface, renameImports } from "../src/binary";

const FILES = {
  "add.wasm": ADD_WASM,
  "scale.js": `export const scale = (value) => value * 10;`,
  "sum.js": `import { add } from "./add.wasm"; console.log(add(1, 2));`,
  "index.js": `import("./sum.js");`,
};
const SYNC = { asyncWebAssembly: false, syncWebAssembly: true };

describe.each(["development", "production"])("in %s", (mode) => {
  test.each([
    ["asynchronous", { experiments: { asyncWebAssembly: true } }, "main.js"],
    ["synchronous", { experiments: SYNC, optimization: { mangleWasmImports: true } }, "main.js"],
    [
      "named by the build's hash",
      { experiments: SYNC, output: { webassemblyModuleFilename: "[fullhash].wasm" } },
      "main.js",
    ],
    [
      "in an ES module",
      { output: { module: true, filename: "deep/main.mjs", chunkFilename: "[id].mjs" } },
      "deep/main.mjs",
    ],
  ])("Node runs a module that is %s", async (_kind, config, file) => {
    expect((await build(FILES, { mode, ...config })).run(file)).toBe("30");
  });

  test("a source phase import gives the compiled module, beside the linked one", async () => {
    const index = `import source compiled from "./add.wasm"; import { add } from "./add.wasm";
      const own = new WebAssembly.Instance(compiled, { "./scale.js": { scale: (value) => -value } });
      console.log(own.exports.add(1, 2), add(1, 2), compiled === (await import.source("./add.wasm")));`;
    expect(
      (await build({ ...FILES, "index.js": index }, { mode, experiments: { sourceImport: true } })).run(),
    ).toBe("-3 30 true");
  });
});

test("a default import may still be called source", async () => {
  const files = {
    "index.js": `import source from "./a.js"; console.log(source);`,
    "a.js": "export default 1;",
  };
  expect((await build(files, { experiments: { sourceImport: true } })).run()).toBe("1");
});

test.each([
  [
    { "index.js": `import "./sum.js";` },
    { experiments: SYNC },
    /can't be in a chunk that an entry starts with/,
  ],
  [{ "add.wasm": ADD_WASM.subarray(0, 30) }, {}, /ends in the middle of a section/],
  [{ "add.wasm": "<html>" }, {}, /doesn't start with the WebAssembly header/],
  [{ "index.js": `import source a from "./add.wasm";` }, {}, /Source phase imports are not enabled/],
  [
    { "index.js": `import source a from "./scale.js";` },
    { experiments: { sourceImport: true } },
    /has no source phase/,
  ],
])("a fault is named", async (files, config, message) => {
  expect((await build({ ...FILES, ...files }, config)).errors[0].message).toMatch(message);
});

test("imports are renamed in place, and the module stays valid", () => {
  const renamed = renameImports(ADD_WASM, () => ["m".repeat(200), "n"]);
  expect(WebAssembly.Module.imports(new WebAssembly.Module(renamed))).toEqual([
    { module: "m".repeat(200), name: "n", kind: "function" },
  ]);
  expect(readInterface(renamed).exports).toEqual([{ name: "add", wasmOnly: false }]);
});
