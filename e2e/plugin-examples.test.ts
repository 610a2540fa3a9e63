import * as path from "node:path";
import { build, project } from "@bundler/testing";

const folder = path.join(__dirname, "../examples/plugins");
const example = (name: string) => require(path.join(folder, `${name}-plugin.js`));

const FILES = {
  "index.js": 'import { a } from "./a.js"; console.log("v=__V__", a);',
  "a.js": "export let a = 1;",
};

test("moduleTemplates.javascript.hooks.render wraps each module's factory", async () => {
  const result = await build(FILES, { plugins: [new (example("wrap-modules"))()] });
  expect(result.run()).toBe("running ./a.js\nv=__V__ 1");
});

describe.each(["development", "production"])("in %s", (mode) => {
  test("mainTemplate.hooks.renderWithEntry wraps the entry", async () => {
    const result = await build(FILES, { mode, plugins: [new (example("wrap-entry"))()] });
    expect(result.run()).toBe("before main\nv=__V__ 1\nafter main");
  });

  test("optimizeChunkAssets rewrites files", async () => {
    const result = await build(FILES, { mode, plugins: [new (example("replace-text"))("__V__", "7")] });
    expect(result.run()).toBe("v=7 1");
  });

  test("a file added to compilation.assets in emit is written", async () => {
    const result = await build(FILES, { mode, plugins: [new (example("file-list"))()] });
    expect(result.read("files.md")).toBe("- main.js\n");
  });

  test("harmony dependencies add an import and a call that the source lacks", async () => {
    const files = {
      "index.js": 'import main from "./main.js"\nconsole.log(main.used)',
      "main.js": 'console.log("main"); export default { use(extra) { this.used = extra; } };',
      "extra.js": 'console.log("extra"); export default "it";',
    };
    const plugin = new (example("use-extension"))({ main: "./main.js", extra: "./extra.js" });
    expect((await build(files, { mode, plugins: [plugin] })).run()).toBe("main\nextra\nit");
  });

  test("a plugin's own dependency type is rendered by its template", async () => {
    const files = {
      "index.js": 'import "./a.js";\n\nconsole.log(__LINE__);',
      "a.js": "export {};\nconsole.log(__LINE__);",
    };
    expect((await build(files, { mode, plugins: [new (example("line-number"))()] })).run()).toBe("2\n3");
  });
});

test("the example's config runs them all together", async () => {
  const config = require(path.join(folder, "webpack.config.js"));
  const result = await build(folder, { ...config, entry: "./src/index.js", output: { path: project() } });
  expect(result.run().split("\n")).toEqual([
    "before main",
    "running ./src/app.js",
    "running ./src/router.js",
    "version 1.2.3, line 3, extensions: router",
    "after main",
  ]);
});
