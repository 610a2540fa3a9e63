import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project, run } from "@bundler/testing";

/** A program with a copy of this package, and so with a cache of its own. */
function program(files: Record<string, string>) {
  const folder = project({
    "main.js": 'require("./copy/dist").useCodeCache(module); require("./lib");',
    ...files,
  });
  fs.cpSync(path.join(__dirname, "../dist"), path.join(folder, "copy/dist"), { recursive: true });
  const cacheFolder = path.join(folder, "copy/.cache");
  return {
    folder,
    cacheFolder,
    run: () => run(path.join(folder, "main.js")),
    cacheFile: () => path.join(cacheFolder, fs.readdirSync(cacheFolder)[0]),
  };
}

const GREETING = {
  "lib/index.js": 'console.log(require("./parts/../word"), require("./data.json").length);',
  "lib/word.js": 'module.exports = "grüß";',
  "lib/data.json": "[1, 2]",
};

test("the second process runs from the cache, and leaves it alone", () => {
  const app = program(GREETING);
  expect(app.run()).toBe("grüß 2");
  const { ino } = fs.statSync(app.cacheFile());
  expect(fs.readFileSync(app.cacheFile(), "utf8")).toContain(GREETING["lib/word.js"]);
  expect(app.run()).toBe("grüß 2");
  expect(fs.statSync(app.cacheFile()).ino).toBe(ino);
});

test("notices an edit that keeps a file's size and modification time", () => {
  const app = program(GREETING);
  const file = path.join(app.folder, "lib/word.js");
  fs.utimesSync(file, 1000, 1000);
  app.run();
  fs.writeFileSync(file, 'module.exports = "süße";');
  fs.utimesSync(file, 1000, 1000);
  expect(app.run()).toBe("süße 2");
});

test("a cache that is cut short, or can't be written, changes nothing", () => {
  const app = program(GREETING);
  app.run();
  fs.truncateSync(app.cacheFile(), fs.statSync(app.cacheFile()).size - 9);
  expect(app.run()).toBe("grüß 2");
  fs.rmSync(app.cacheFolder, { recursive: true });
  fs.writeFileSync(app.cacheFolder, "a file in the way");
  expect(app.run()).toBe("grüß 2");
});

test("shares modules with Node, and keeps cycles, import() and stack traces working", () => {
  const app = program({
    "lib/index.js": `exports.early = true;
      const part = require("./part");
      console.log(part === require("node:module").createRequire(__filename)("./part"), part.saw, part.place());
      require("./later");`,
    "lib/part.js": `exports.saw = require("./index").early;
exports.place = () => new Error().stack.split("\\n")[1].match(/part\\.js:\\d+:\\d+/)[0];`,
    "lib/later.js": 'import("node:os").then((os) => console.log(typeof os.cpus));',
  });
  const expected = "true true part.js:2:23\nfunction";
  expect([app.run(), app.run()]).toEqual([expected, expected]);
});

test("a file can call import() through eval", () => {
  const app = program({
    "lib/index.js": 'eval(`import("node:os")`).then((os) => console.log(typeof os.cpus));',
  });
  expect([app.run(), app.run()]).toEqual(["function", "function"]);
});

test("a file that throws can be required again", () => {
  const app = program({
    "lib/index.js":
      'for (const _ of "ab") try { require("./bad"); } catch (error) { console.log(error.message); }',
    "lib/bad.js": 'throw new Error("no");',
  });
  expect(app.run()).toBe("no\nno");
});

test("NODE_DISABLE_COMPILE_CACHE turns it off", () => {
  const app = program(GREETING);
  execFileSync(process.execPath, ["main.js"], { cwd: app.folder, env: { NODE_DISABLE_COMPILE_CACHE: "1" } });
  expect(fs.existsSync(app.cacheFolder)).toBe(false);
});

test("each package gets the copy of another that Node would give it", () => {
  const copy = (folder: string, code: string, entry = "./dist/index.js") => ({
    [`${folder}/package.json`]: JSON.stringify({ exports: { default: entry } }, null, 2),
    [`${folder}/dist/index.js`]: "throw new Error('not the entry');",
    [path.join(folder, entry)]: `module.exports = ${code};`,
  });
  const app = program({
    "lib/index.js": 'console.log(["shared", "a", "b"].map((name) => require(`@bundler/${name}`)).join());',
    ...copy("node_modules/@bundler/shared", '"old"'),
    ...copy("node_modules/@bundler/a", 'require("@bundler/shared")'),
    ...copy("node_modules/@bundler/a/node_modules/@bundler/shared", '"newer"'),
    ...copy("node_modules/@bundler/b", 'require("@bundler/shared")'),
    ...copy("node_modules/@bundler/b/node_modules/@bundler/shared", '"forked"', "./fork.js"),
  });
  expect([app.run(), app.run()]).toEqual(["old,newer,forked", "old,newer,forked"]);
});
