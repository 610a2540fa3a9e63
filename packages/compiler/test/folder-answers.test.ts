import { perFolder } from "@bundler/hooks";
import { build } from "@bundler/testing";

const FILES = {
  "index.js": 'import a from "./a.js"; import b from "./b.js"; console.log(a, b);',
  "a.js": 'export { default } from "./value.js";',
  "b.js": 'export { default } from "./value.js";',
  "value.js": 'export default "usual";',
  "other.js": 'export default "other";',
};
const isB = (issuer: string) => issuer.endsWith("b.js");

describe("two importers in one folder", () => {
  test("share a module", async () => {
    const result = await build(FILES);
    const values = [...result.compilation.modules].filter(({ rawRequest }) => rawRequest === "./value.js");
    expect([result.run(), values.length]).toEqual(["usual usual", 1]);
  });

  test("have a request resolved once under the default rules", async () => {
    const asked = [];
    const plugin = (compiler) =>
      compiler.hooks.normalModuleFactory.tap("Test", (factory) =>
        factory.hooks.beforeResolve.tap(perFolder("Test"), ({ request }) => void asked.push(request)),
      );
    await build(FILES, { plugins: [plugin] });
    expect(asked.filter((request) => request === "./value.js")).toEqual(["./value.js"]);
  });

  test.each(["a.js", "b.js"])("differ for a rule that tests for the issuer %s", async (name) => {
    const rule = { test: /value/, issuer: (issuer) => issuer.endsWith(name), type: "asset/source" };
    const output = (await build(FILES, { module: { rules: [rule] } })).run();
    expect(output).toBe(name === "a.js" ? `${FILES["value.js"]} usual` : `usual ${FILES["value.js"]}`);
  });

  test("differ for a function in externals", async () => {
    const externals = async ({ contextInfo }) => (isB(contextInfo.issuer) ? "var 7" : undefined);
    expect((await build(FILES, { externals })).run()).toBe("usual 7");
  });

  test("differ for a plugin's tap, even a repeatable one", async () => {
    const plugin = (compiler) =>
      compiler.hooks.normalModuleFactory.tap("Test", (factory) =>
        factory.hooks.beforeResolve.tap({ name: "Test", repeatable: true }, (data) => {
          if (isB(data.contextInfo.issuer)) data.request = "./other.js";
        }),
      );
    expect((await build(FILES, { plugins: [plugin] })).run()).toBe("usual other");
  });

  test("differ when one imports and the other requires", async () => {
    const result = await build({
      ...FILES,
      "a.js": 'export { default } from "#value";',
      "b.js": 'module.exports = require("#value").default;',
      "package.json": '{ "imports": { "#value": { "import": "./value.js", "require": "./other.js" } } }',
    });
    expect(result.run()).toBe("usual other");
  });
});
