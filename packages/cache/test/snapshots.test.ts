import * as fs from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";
import { project, write } from "@bundler/testing";
import { decode, encode, MemoryStore, snapshots } from "../src";

const { FileSystemInfo } = snapshots();
const SOURCES = { "the disk": { direct: true, fileSystem: fs }, "a file system with callbacks": fs };

describe.each(Object.entries(SOURCES))("on %s", (_, source) => {
  function setUp(files, classes?) {
    const root = project(files);
    const at = (name) => path.join(root, name);
    const ask = (method, ...args) => {
      const info = new FileSystemInfo(source, classes?.(at));
      return promisify(info[method]).call(info, ...args);
    };
    const take = ({ files = [], folders = [], missing = [], how = null, since = null }: any) =>
      ask("createSnapshot", since, files.map(at), folders.map(at), missing.map(at), how);
    return { root, at, ask, take, holds: (snapshot) => ask("checkSnapshotValid", snapshot) };
  }

  test.each([null, { hash: true }, { hash: true, timestamp: true }])(
    "an edit of the same length, made at once, is seen with %j",
    async (how) => {
      const { root, take, holds } = setUp({ "a.js": "1" });
      const snapshot = await take({ files: ["a.js"], how });
      expect(await holds(snapshot)).toBe(true);
      write(root, { "a.js": "2" });
      expect(await holds(snapshot)).toBe(false);
    },
  );

  test("with hashes, new times alone change nothing", async () => {
    const { at, take, holds } = setUp({ "a.js": "1" });
    const snapshot = await take({ files: ["a.js"], how: { hash: true, timestamp: true } });
    fs.utimesSync(at("a.js"), 1.5, 1.5);
    expect(await holds(snapshot)).toBe(true);
  });

  test("a file that goes, and one that comes, are changes", async () => {
    const { root, at, take, holds } = setUp({ "a.js": "1" });
    const [present, absent] = [await take({ files: ["a.js"] }), await take({ missing: ["b.js", "a.js/c"] })];
    fs.rmSync(at("a.js"));
    expect([await holds(present), await holds(absent)]).toEqual([false, true]);
    write(root, { "b.js": "" });
    expect(await holds(absent)).toBe(false);
  });

  test("a file that changed after the start time never holds", async () => {
    const { take, holds } = setUp({ "a.js": "1" });
    expect(await holds(await take({ files: ["a.js"], since: Date.now() - 60_000 }))).toBe(false);
  });

  test("a folder covers all that is in it but dot files, and a link to itself ends", async () => {
    const { root, at, take, holds } = setUp({ "pages/deep/a.js": "1" });
    fs.symlinkSync(at("pages"), at("pages/deep/loop"));
    const snapshot = await take({ folders: ["pages"], how: { hash: true } });
    write(root, { "pages/.swap": "" });
    expect(await holds(snapshot)).toBe(true);
    write(root, { "pages/deep/b.js": "" });
    expect(await holds(snapshot)).toBe(false);
  });

  test("a managed package changes with its version only, unless it is unmanaged", async () => {
    const manifest = (name, version) => ({
      [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
    });
    const files = ["node_modules/@a/b/x.js", "node_modules/c/x.js", "store/x.js"];
    const contents = (text) => Object.fromEntries(files.map((file) => [file, text]));
    const { root, take, holds } = setUp(
      { ...contents("1"), ...manifest("@a/b", "1"), ...manifest("c", "1") },
      (at) => ({
        managedPaths: [at("node_modules")],
        unmanagedPaths: [at("node_modules/c")],
        immutablePaths: [/^(.+[\\/]store[\\/])/],
      }),
    );
    const taken = await Promise.all(files.map((file) => take({ files: [file] })));
    write(root, contents("22"));
    expect(await Promise.all(taken.map(holds))).toEqual([true, false, true]);
    write(root, manifest("@a/b", "2"));
    expect(await holds(taken[0])).toBe(false);
  });

  test("merged snapshots list and check the paths of both, also after the codec", async () => {
    const { root, at, take, holds } = setUp({ "a.js": "1", "b.js": "1" });
    const parts = [await take({ files: ["a.js"] }), await take({ files: ["b.js"], missing: ["c.js"] })];
    const merged: any = decode(encode(new FileSystemInfo(source).mergeSnapshots(parts[0], parts[1])));
    expect([...merged.getFileIterable(), ...merged.getMissingIterable()]).toEqual(
      ["a.js", "b.js", "c.js"].map(at),
    );
    expect(await holds(merged)).toBe(true);
    write(root, { "b.js": "22" });
    expect(await holds(merged)).toBe(false);
  });

  test("hashes follow content, and timestamps the file", async () => {
    const { at, ask } = setUp({ "x/a": "1", "y/a": "1", "z/a": "2" });
    fs.utimesSync(at("x/a"), 5.5, 5.5);
    for (const [method, suffix] of [
      ["getFileHash", "/a"],
      ["getContextHash", ""],
    ]) {
      const [x, y, z, none] = await Promise.all(
        ["x", "y", "z", "none"].map((name) => ask(method, at(name + suffix))),
      );
      expect([x === y, x === z, none]).toEqual([true, false, null]);
    }
    expect(await ask("getFileTimestamp", at("x/a"))).toMatchObject({ timestamp: 5500 });
  });
});

test("build dependencies are followed through imports, and through packages by their manifests", async () => {
  const root = project({
    "config.mjs": 'import "./shared.js"; import fs from "node:fs"; import tool from "tool";',
    "shared.ts": 'const code = `import "./unused.js"`; require("./data.json")',
    "data.json": "{}",
    "unused.js": "",
    "templates/a.html": "",
    "node_modules/tool/package.json": '{ "dependencies": { "inner": "1" } }',
    "node_modules/tool/index.js": "",
    "node_modules/inner/package.json": "{}",
  });
  const info = new FileSystemInfo(fs);
  const found: any = await promisify<any, any>(info.resolveBuildDependencies.bind(info, root))([
    "./config.mjs",
    "templates/",
    "./gone.js",
  ]);
  const names = (paths) =>
    [...paths].map((file) => path.relative(root, file).replaceAll(path.sep, "/")).sort();
  expect(names(found.files)).toEqual([
    "config.mjs",
    "data.json",
    "node_modules/inner/package.json",
    "node_modules/tool/index.js",
    "node_modules/tool/package.json",
    "shared.ts",
  ]);
  expect([names(found.directories), names(found.missing)]).toEqual([
    ["templates"],
    ["gone.js", "node_modules/tool/node_modules/inner/package.json"],
  ]);
});

test("the memory store compares etags, and drops what goes unused for its generations", () => {
  const store = new MemoryStore(1);
  store.set("used", { toString: () => "v1" }, 1);
  store.set("idle", null, 2);
  store.endGeneration();
  expect([store.get("used", "v1"), store.get("used", "v2")]).toEqual([1, null]);
  store.endGeneration();
  expect([store.get("used", "v1"), store.get("idle", null)]).toEqual([1, undefined]);
});
