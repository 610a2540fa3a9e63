import * as fs from "node:fs";
import * as path from "node:path";
import { project, write } from "@bundler/testing";
import { ConcatSource, OriginalSource, RawSource, ReplaceSource } from "webpack-sources";
import { openDiskStore } from "../src";

function setUp(files = {}, defaults = {}) {
  const root = project(files);
  const location = path.join(root, "cache");
  const warnings: string[] = [];
  const open = (options = {}) =>
    openDiskStore({ root, location, warn: (message) => warnings.push(message), ...defaults, ...options });
  const fill = async (entries, options = {}) => {
    const store = await open(options);
    for (const [key, value] of Object.entries(entries)) store.set(key, null, value);
    await store.save();
  };
  const packs = () => fs.readdirSync(location).filter((name) => name.endsWith(".pack"));
  return { root, location, warnings, open, fill, packs };
}

const missOf = (store, key, etag = null) => store.candidates(key, etag).next().value.miss;

afterEach(() => jest.restoreAllMocks());

test("a value outlives its store, under its etag", async () => {
  const { open } = setUp();
  const store = await open();
  expect(missOf(store, "a")).toEqual({ code: "no-cache" });
  store.set("a", "v1", { list: [1] });
  await store.save();
  const next = await open();
  expect(next.get("a", "v1")).toEqual({ list: [1] });
  expect([missOf(next, "a", "v2"), missOf(next, "b")]).toEqual([
    { code: "etag-changed" },
    { code: "not-stored" },
  ]);
});

test("sources keep their text and their map, whatever their class", async () => {
  const { open, fill } = setUp();
  const edited = new ReplaceSource(new OriginalSource("let a = 1;\na++;", "a.js"));
  edited.replace(4, 4, "b");
  const source = new ConcatSource("// é\n", edited, new (class Foreign extends RawSource {})("end"));
  await fill({ source });
  expect((await open()).get<any>("source").sourceAndMap()).toEqual(source.sourceAndMap());
});

test("a changed setting or build dependency empties it, and is named", async () => {
  const { root, open } = setUp(
    { "config.js": 'require("./rules")', "rules.js": "1" },
    { settings: { mode: "a" } },
  );
  const store = await open();
  store.set("a", null, 1);
  store.dependOn(["./config.js"]);
  await store.save();
  expect((await open()).get("a")).toBe(1);
  expect(missOf(await open({ settings: { mode: "b" } }), "a")).toEqual({
    code: "settings-changed",
    subject: "mode",
  });
  write(root, { "rules.js": "2" });
  expect(missOf(await open(), "a")).toEqual({
    code: "build-dependency-changed",
    subject: path.join(root, "rules.js"),
  });
});

test("it holds no absolute path, and serves another folder with all but text that names the first", async () => {
  const { root, location, open, fill } = setUp();
  await fill({ [`${root}/a.js`]: [`${root}/b.js`], code: Buffer.from(`require("${root}/b.js")`) });
  for (const name of fs.readdirSync(location))
    expect(fs.readFileSync(path.join(location, name), "latin1")).not.toContain(root);
  const other = project();
  const moved = await open({ root: other });
  expect(moved.get(`${other}/a.js`)).toEqual([`${other}/b.js`]);
  expect(missOf(moved, "code")).toEqual({ code: "other-folder" });
  expect(String((await open()).get("code"))).toBe(`require("${root}/b.js")`);
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, bytes.length - 3)],
  ["emptied", () => ""],
  ["changed in one bit", (bytes) => bytes.fill(bytes.at(-2) ^ 1, bytes.length - 2, bytes.length - 1)],
])("a file that is %s is a miss, and the next save mends it", async (_, damage) => {
  for (const target of ["catalog", "pack"]) {
    const { location, open, fill, packs } = setUp();
    await fill({ a: "value" });
    const file = path.join(location, target === "pack" ? packs()[0] : target);
    fs.writeFileSync(file, damage(fs.readFileSync(file)));
    expect(missOf(await open(), "a")).toEqual({ code: "damaged" });
    await fill({ a: "value" });
    expect((await open()).get("a")).toBe("value");
  }
});

test("of two stores that save over each other, each key gives a value that was stored for it, or none", async () => {
  const { open, fill } = setUp();
  await fill({ shared: "old" });
  const [first, second] = [await open(), await open()];
  first.set("shared", null, "first");
  second.set("own", null, "second");
  await first.save();
  await second.save();
  const next = await open();
  expect([next.get("shared"), next.get("own")]).toEqual([undefined, "second"]);
});

test.each([1, 2])(
  "a disk that is full at write %i gives a warning, and leaves the cache as it was",
  async (failing) => {
    const { location, open, fill, warnings } = setUp();
    await fill({ a: 1 });
    const real = fs.writeFileSync;
    let count = 0;
    jest.spyOn(require("node:fs"), "writeFileSync").mockImplementation((file: any, content: any) => {
      if (++count !== failing) return real(file, content);
      real(file, content.slice(0, 5));
      throw new Error("ENOSPC: no space left on device");
    });
    await fill({ b: 2 });
    expect(warnings).toEqual([
      `The cache could not be written to ${location}: ENOSPC: no space left on device`,
    ]);
    const next = await open();
    expect([next.get("a"), next.get("b")]).toEqual([1, undefined]);
    expect(fs.readdirSync(location).filter((name) => name.endsWith(".partial"))).toEqual([]);
  },
);

test("a folder that can't be made gives a warning", async () => {
  const { fill, warnings } = setUp({ cache: "a file" });
  await fill({ a: 1 });
  expect(warnings).toEqual([expect.stringContaining("could not be written")]);
});

test("what a killed writer left is swept, and files of others are not", async () => {
  const leftovers = [`cache/${"0".repeat(64)}.pack`, `cache/${"0".repeat(36)}.partial`, "cache/notes.txt"];
  const { root, fill } = setUp(Object.fromEntries(leftovers.map((name) => [name, ""])));
  for (const name of leftovers) fs.utimesSync(path.join(root, name), 1, 1);
  await fill({ a: 1 });
  expect(leftovers.filter((name) => fs.existsSync(path.join(root, name)))).toEqual(["cache/notes.txt"]);
});

test("a value that can't be encoded is left out alone", async () => {
  const skipped: string[] = [];
  const { open, fill } = setUp({}, { onSkipped: (key) => skipped.push(key) });
  await fill({ bad: () => {}, good: 1 });
  expect([skipped, (await open()).get("good")]).toEqual([["bad"], 1]);
});

test("nothing is written by a read-only store, or by one that only had hits", async () => {
  const { location, open, fill } = setUp();
  await fill({ a: 1 }, { readonly: true });
  expect(fs.existsSync(location)).toBe(false);
  await fill({ a: 1 });
  const store = await open();
  const writes = jest.spyOn(require("node:fs"), "writeFileSync");
  store.get("a");
  await store.save();
  expect(writes).not.toHaveBeenCalled();
});

test("it stays under maxSize by dropping what was used longest ago", async () => {
  const { location, open, fill, packs } = setUp({}, { maxSize: 50_000 });
  let now = Date.now();
  jest.spyOn(Date, "now").mockImplementation(() => now);
  for (let i = 0; i < 12; i++, now += 1000) await fill({ [i]: Buffer.alloc(10_000, i) });
  expect(
    packs().reduce((sum, name) => sum + fs.statSync(path.join(location, name)).size, 0),
  ).toBeLessThanOrEqual(50_000);
  const store = await open();
  expect([store.get("0"), store.get("11")]).toEqual([undefined, Buffer.alloc(10_000, 11)]);
});

test("unused entries go after maxAge, and used ones stay", async () => {
  const { open, fill } = setUp({}, { maxAge: 1000 });
  await fill({ used: 1, idle: 2, idle2: 3 });
  jest.spyOn(Date, "now").mockReturnValue(Date.now() + 5000);
  const store = await open();
  store.get("used");
  await store.save();
  const next = await open();
  expect([next.get("used"), next.get("idle")]).toEqual([1, undefined]);
});

test("many small saves end up in few packs", async () => {
  const { open, packs } = setUp();
  const keys = Array.from({ length: 30 }, (_, index) => String(index));
  for (const key of keys) {
    const store = await open();
    for (const earlier of keys) store.get(earlier);
    store.set(key, null, key);
    await store.save();
  }
  const store = await open();
  expect(keys.map((key) => store.get(key))).toEqual(keys);
  expect(packs().length).toBeLessThanOrEqual(9);
});

test("a package whose link is pointed at another version empties it", async () => {
  const versions = ["1", "2"].map((version) => [
    `store/${version}/node_modules/tool/package.json`,
    `{ "version": "${version}" }`,
  ]);
  const { root, open } = setUp({
    "config.js": 'require("tool")',
    "node_modules/.keep": "",
    ...Object.fromEntries(versions),
  });
  const install = (version) => {
    fs.rmSync(path.join(root, "node_modules/tool"), { force: true });
    fs.symlinkSync(
      path.join(root, `store/${version}/node_modules/tool`),
      path.join(root, "node_modules/tool"),
    );
  };
  install("1");
  const store = await open();
  store.set("a", null, 1);
  store.dependOn(["./config.js"]);
  await store.save();
  install("2");
  expect(missOf(await open(), "a")).toMatchObject({ code: "build-dependency-changed" });
});
