import * as fs from "node:fs";
import * as path from "node:path";
import { project, watch, write } from "@bundler/testing";

const webpack = require("@bundler/webpack");

const APP = {
  "index.js": 'import { word } from "./word"; console.log(word);',
  "word.js": 'export const word = "one";',
};
const word = (text: string) => ({ "word.js": `export const word = "${text}";` });
const failed = (build: any) => build.errors.length > 0;

describe("the watcher follows", () => {
  test("an edit, and reports the file", async () => {
    const app = await watch(APP);
    app.edit(word("two"));
    expect((await app.holding("two")).modified).toContain(path.join(app.context, "word.js"));
    expect(app.run()).toBe("two");
  });

  test("a save by rename", async () => {
    const app = await watch(APP);
    for (const text of ["two", "three"]) {
      app.edit({ "word.js.tmp": word(text)["word.js"] });
      fs.renameSync(path.join(app.context, "word.js.tmp"), path.join(app.context, "word.js"));
      await app.holding(text);
    }
    expect(app.run()).toBe("three");
  });

  test("a file that is deleted and comes back", async () => {
    const app = await watch(APP);
    fs.rmSync(path.join(app.context, "word.js"));
    const broken = await app.until(failed);
    expect(broken.removed).toContain(path.join(app.context, "word.js"));
    expect(broken.errors[0].code).toBe("missing-module");
    app.edit(word("again"));
    expect((await app.holding("again")).errors).toEqual([]);
  });

  test("a folder that is swapped for another, as by a branch switch", async () => {
    const app = await watch({ "index.js": 'import "./src/main";', "src/main.js": 'console.log("old");' });
    app.edit({ "next/main.js": 'import "./added";', "next/added.js": 'console.log("switched");' });
    fs.rmSync(path.join(app.context, "src"), { recursive: true });
    fs.renameSync(path.join(app.context, "next"), path.join(app.context, "src"));
    await app.holding("switched");
    expect(app.run()).toBe("switched");
  });

  test("a folder above a module that gives its place to another, and later edits in it", async () => {
    const app = await watch({
      "index.js": 'import "./lib/deep/a.js";',
      "lib/deep/a.js": 'console.log("first");',
      "next/deep/a.js": 'console.log("second");',
    });
    fs.renameSync(path.join(app.context, "lib"), path.join(app.context, "old"));
    fs.renameSync(path.join(app.context, "next"), path.join(app.context, "lib"));
    await app.holding("second");
    app.edit({ "lib/deep/a.js": 'console.log("third");' });
    await app.holding("third");
    expect(app.run()).toBe("third");
  });

  test.each([{}, { poll: 50 }])("a linked package that is pointed elsewhere, with %j", async (options) => {
    const files = {
      "index.js": "",
      "v1/index.js": 'console.log("first");',
      "v2/index.js": 'console.log("second");',
    };
    const app = await watch({ ...files, "node_modules/.keep": "" }, {}, options);
    const link = (target: string) => {
      fs.symlinkSync(path.join(app.context, target), path.join(app.context, "new"), "junction");
      fs.renameSync(path.join(app.context, "new"), path.join(app.context, "node_modules/lib"));
    };
    link("v1");
    app.edit({ "index.js": 'import "lib";' });
    await app.holding("first");
    await app.settle();
    link("v2");
    await app.holding("second");
    expect(app.run()).toBe("second");
  });

  test("the browserslist", async () => {
    const files = { ".browserslistrc": "chrome 120", "index.js": 'import("./lazy.js");', "lazy.js": "" };
    const app = await watch(files, { target: "browserslist" });
    expect(app.first.code).toContain("=>");
    app.edit({ ".browserslistrc": "ie 11" });
    expect((await app.until((build: any) => !build.code.includes("=>"))).errors).toEqual([]);
  });

  test("a newly installed package", async () => {
    const app = await watch({ "index.js": 'console.log(require("fresh"));' });
    expect(app.first.errors).toHaveLength(1);
    app.edit({
      "node_modules/fresh/lib.js": 'module.exports = "installed";',
      "node_modules/fresh/package.json": '{ "main": "lib.js" }',
    });
    await app.holding("installed");
    expect(app.run()).toBe("installed");
  });

  test("a file that now shadows another", async () => {
    const app = await watch({ "index.js": APP["index.js"], "word/index.js": APP["word.js"] });
    app.edit(word("nearer"));
    await app.holding("nearer");
    expect(app.run()).toBe("nearer");
  });

  test("an edit that is made during a build", async () => {
    let edited = false;
    const editor = (compiler: any) =>
      compiler.hooks.afterCompile.tap("Editor", () => {
        if (!edited) write(compiler.context, word("meanwhile"));
        edited = true;
      });
    const app = await watch(APP, { plugins: [editor] });
    await app.holding("meanwhile");
    expect(app.run()).toBe("meanwhile");
  });

  test("a file that a loader depends on", async () => {
    const loader = `module.exports = function () {
      const file = require("path").join(this.context, "word.txt");
      this.addDependency(file);
      return "export const word = " + JSON.stringify(require("fs").readFileSync(file, "utf8"));
    };`;
    const rules = [{ test: /word\.js$/, loader: "./loader.js" }];
    const app = await watch({ ...APP, "loader.js": loader, "word.txt": "one" }, { module: { rules } });
    app.edit({ "word.txt": "loaded" });
    await app.holding("loaded");
    expect(app.run()).toBe("loaded");
  });

  test("changes by polling", async () => {
    const app = await watch(APP, {}, { poll: 50 });
    app.edit(word("polled"));
    await app.holding("polled");
    expect(app.run()).toBe("polled");
  });
});

describe("the watcher recovers from", () => {
  test("a syntax error", async () => {
    const app = await watch(APP);
    app.edit({ "word.js": "export const = ;" });
    await app.until(failed);
    app.edit(word("mended"));
    expect((await app.holding("mended")).errors).toEqual([]);
  });

  test("a loader that never answers", async () => {
    const files = {
      "index.js": "",
      "loader.js":
        'module.exports = function (text) { this.stuck(text); return text.includes("stuck") ? void this.async() : text; };',
    };
    let onStuck = () => {};
    const plugin = (compiler: any) =>
      compiler.hooks.compilation.tap("Test", (compilation: any) =>
        compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap("Test", (context: any) => {
          context.stuck = (text: string) => text.includes("stuck") && setTimeout(onStuck, 30);
        }),
      );
    const app = await watch(files, {
      plugins: [plugin],
      module: { rules: [{ test: /index/, loader: "./loader.js" }] },
    });
    app.edit({ "index.js": "// stuck" });
    await new Promise<void>((resolve) => (onStuck = resolve));
    app.edit({ "index.js": 'console.log("mended");' });
    expect((await app.holding("mended")).errors).toEqual([]);
  });

  test("a plugin that throws", async () => {
    const fussy = (compiler: any) =>
      compiler.hooks.emit.tap("Fussy", ({ assets }: any) => {
        if (assets["main.js"].source().includes("poison")) throw new Error("No.");
      });
    const app = await watch(APP, { plugins: [fussy] });
    app.edit(word("poison"));
    expect((await app.until(failed)).error.message).toContain("No.");
    app.edit(word("mended"));
    await app.holding("mended");
    expect(app.run()).toBe("mended");
  });

  test("an output file that was deleted", async () => {
    const app = await watch(APP);
    fs.rmSync(path.join(app.context, "dist"), { recursive: true });
    await new Promise((resolve) => app.watching.invalidate(resolve));
    expect(app.run()).toBe("one");
  });
});

describe("Watching", () => {
  test("invalidate sees an edit that the watcher hasn't reported", async () => {
    const app = await watch(APP, {}, { aggregateTimeout: 60_000 });
    app.edit(word("asked"));
    await new Promise((resolve) => app.watching.invalidate(resolve));
    expect(app.run()).toBe("asked");
  });

  test("builds nothing while it is suspended, and catches up when resumed", async () => {
    const app = await watch(APP);
    app.watching.suspend();
    const noticed = new Promise((resolve) => app.compiler.hooks.invalid.tap("Test", resolve));
    app.edit(word("later"));
    await noticed;
    app.watching.invalidate();
    expect(app.watching.running).toBe(false);
    app.watching.resume();
    await app.holding("later");
    expect(app.run()).toBe("later");
  });

  test("frees the compiler when it is closed", async () => {
    const app = await watch(APP);
    const run = () => new Promise<any>((resolve) => app.compiler.run(resolve));
    expect((await run()).code).toBe("already-running");
    await new Promise((resolve) => app.watching.close(resolve));
    app.edit(word("afterwards"));
    expect(await run()).toBeNull();
    expect(app.run()).toBe("afterwards");
  });
});

test("with several configs, one builds again after the one that it depends on", async () => {
  const context = project({ "a.js": "1", "b.js": "2" });
  const config = (name: string, dependencies: string[]) => {
    const output = { path: path.join(context, "dist", name) };
    return { name, dependencies, context, entry: `./${name}.js`, mode: "development", output };
  };
  const multi = webpack([config("b", ["a"]), config("a", [])]);
  const order: string[] = [];
  for (const child of multi.compilers) child.hooks.done.tap("Test", () => order.push(child.name));
  await new Promise<void>((resolve) => {
    multi.watch({}, (_error: Error, { stats }: any) => {
      const edited = stats.some(({ compilation }: any) =>
        compilation.assets["main.js"].source().includes("edited"),
      );
      if (edited) resolve();
      else write(context, { "a.js": '"edited"' });
    });
  });
  await new Promise((resolve) => multi.close(resolve));
  expect(order.slice(0, 2)).toEqual(["a", "b"]);
  expect(order.slice(-2)).toEqual(["a", "b"]);
});
