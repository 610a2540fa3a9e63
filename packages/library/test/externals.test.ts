import { build } from "@bundler/testing";

const SHOW = {
  "index.js": `console.log(JSON.stringify(require("dep")));`,
  "node_modules/dep/index.js": `module.exports = "bundled";`,
};

test.each([
  ["an expression", { dep: "1 + 2" }, "3"],
  ["a type and a path", { dep: ["commonjs path", "posix", "sep"] }, '"/"'],
  ["a table of types", { dep: { var: "'by var'", amd: "other" } }, '"by var"'],
  ["a property of the global object", { dep: ["global Math", "PI"] }, String(Math.PI)],
  ["a callback", ({ request }, answer) => answer(null, request === "dep" ? "7" : undefined), "7"],
  ["a promise", async ({ request }) => (request === "dep" ? "8" : undefined), "8"],
  [
    "webpack 4's three arguments",
    (_context, request, answer) => answer(null, request === "dep" ? "9" : undefined),
    "9",
  ],
  ["the first item that answers", [/^other$/, async () => undefined, { dep: "1" }, { dep: "2" }], "1"],
  ["false, which ends the search", [{ dep: false }, { dep: "2" }], '"bundled"'],
  ["a name that every object has", { constructor: "1" }, '"bundled"'],
])("externals as %s", async (_form, externals, printed) => {
  expect((await build(SHOW, { externals })).run()).toBe(printed);
});

test("a function can resolve the request", async () => {
  const externals = async ({ context, request, getResolve }) =>
    request === "dep"
      ? JSON.stringify((await getResolve()(context, request)).endsWith("index.js"))
      : undefined;
  expect((await build(SHOW, { externals })).run()).toBe("true");
});

test("byLayer applies to the modules of a layer", async () => {
  const entry = { main: "./index.js", server: { import: "./index.js", layer: "server" } };
  const result = await build(SHOW, { entry, externals: { dep: "1", byLayer: { server: { dep: "2" } } } });
  expect([result.run(), result.run("server.js")]).toEqual(["1", "2"]);
});

test("a list of ten thousand items is searched", async () => {
  const externals = [...Array.from({ length: 10_000 }, (_, index) => `other${index}`), { dep: "1" }];
  expect((await build(SHOW, { externals })).run()).toBe("1");
});

test("importers wait for an external that is a promise", async () => {
  const files = { "index.js": `import { value } from "dep"; console.log(value);` };
  expect((await build(files, { externals: { dep: "promise Promise.resolve({ value: 5 })" } })).run()).toBe(
    "5",
  );
});

test("a missing global fails as a missing module does, where that is caught", async () => {
  const files = { "index.js": `try { require("dep"); } catch (error) { console.log(error.code); }` };
  expect((await build(files, { externals: { dep: "Nowhere" } })).run()).toBe("MODULE_NOT_FOUND");
});

test("an unused external is dropped only if it is free of side effects", async () => {
  const files = { "index.js": `import "pure"; import "other";` };
  const externals = {
    pure: { external: "console.log('pure')", sideEffects: false },
    other: "console.log('other')",
  };
  expect((await build(files, { mode: "production", externals })).run()).toBe("other");
});

test("the nodeModules preset leaves packages out, apart from those allowed", async () => {
  const files = {
    ...SHOW,
    "index.js": `console.log(require("dep"), require("kept"));`,
    "node_modules/kept/index.js": `module.exports = "inside";`,
  };
  const result = await build(files, { externalsPresets: { nodeModules: { allowlist: ["kept"] } } });
  expect(result.run()).toBe("bundled inside");
  expect([result.read().includes('"bundled"'), result.read().includes('"inside"')]).toEqual([false, true]);
});

test.each([
  [{ dep: { amd: "dep" } }, /"dep" has no name for the type "var"/],
  [{ dep: "script nowhere" }, /Invalid request "nowhere"/],
  [({ request }, answer) => answer(request === "dep" ? new Error("not today") : null), /not today/],
])("a faulty external is reported", async (externals, message) => {
  expect((await build(SHOW, { externals })).errors.map((error) => error.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test("a hoisted variable doesn't hide the global that an external names", async () => {
  const files = {
    "index.js": `import max from "max"; const Math = [max(1, 2)]; console.log(Math[0], Math.length);`,
  };
  expect((await build(files, { mode: "production", externals: { max: "Math.max" } })).run()).toBe("2 1");
});
