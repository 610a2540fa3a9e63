import * as fs from "node:fs";
import { build, project } from "@bundler/testing";
import { DelegatedPlugin, DllPlugin, DllReferencePlugin } from "@bundler/federation";

const FILES = {
  "vendor/index.js": `import { inner } from "./inner.js"; export const word = "from the dll " + inner; export default 1;`,
  "vendor/inner.js": `export const inner = "!"; export const spare = "spare";`,
};

async function dll(files, options = {}) {
  const folder = project({ ...FILES, ...files });
  const manifest = `${folder}/dist/manifest.json`;
  const plugins = [new DllPlugin({ path: manifest, name: "./[name].js", type: "commonjs2", ...options })];
  await build(folder, {
    mode: "production",
    entry: { vendor: ["./vendor"] },
    output: { library: { type: "commonjs2" } },
    plugins,
  });
  return { folder, manifest };
}

test("a build takes a listed module from the DLL, and knows its exports", async () => {
  const { folder, manifest } = await dll({
    "index.js": `import one, { word, typo } from "./vendor"; console.log(one, word, typo);`,
  });
  expect(JSON.parse(fs.readFileSync(manifest, "utf8")).content).toEqual({
    "./vendor/index.js": {
      id: expect.any(Number),
      buildMeta: expect.objectContaining({ exportsType: "namespace" }),
      exports: ["default", "word"],
    },
  });
  const result = await build(folder, { plugins: [new DllReferencePlugin({ manifest })] });
  expect(result.run()).toBe("1 from the dll ! undefined");
  expect(result.read()).not.toContain("from the dll");
  expect(result.warnings.map(({ message }) => message)).toEqual([expect.stringContaining("typo")]);
});

test("with entryOnly: false every module is whole, and a scope names it", async () => {
  const index = `console.log(require("dll/vendor/inner").spare, require("dll/vendor").default);`;
  const { folder, manifest } = await dll({ "index.js": index }, { entryOnly: false });
  expect((await build(folder, { plugins: [new DllReferencePlugin({ manifest, scope: "dll" })] })).run()).toBe(
    "spare 1",
  );
});

test.each([
  [undefined, /does not exist/],
  ["{ oops", /is not JSON/],
  ["[]", /has no table of modules/],
  ['{ "name": "a", "content": { "./a.js": {} } }', /without an id/],
  ['{ "content": {} }', /has no name/],
])("the manifest %s is reported by its path", async (text, message) => {
  const folder = project({ "index.js": "", ...(text && { "manifest.json": text }) });
  const { errors } = await build(folder, {
    plugins: [new DllReferencePlugin({ manifest: `${folder}/manifest.json` })],
  });
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  expect(errors[0].message).toContain("manifest.json");
});

test("DelegatedPlugin reads modules from an object", async () => {
  const files = {
    "index.js": `console.log(require("./a.js"));`,
    "a.js": `module.exports = "own";`,
    "table.js": `exports[7] = "delegated";`,
  };
  const plugin = new DelegatedPlugin({
    source: "./table.js",
    type: "object",
    content: { "./a.js": { id: 7 } },
  });
  expect((await build(files, { plugins: [plugin] })).run()).toBe("delegated");
});
