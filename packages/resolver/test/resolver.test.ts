import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { InputFiles, mergeOptions, ResolverFactory, selectByDependency } from "../src";

let root;
const at = (name) => path.join(root, name);
const write = (name, text = "") => {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), text);
};
const resolve = (resolver, request, context = {}) =>
  new Promise((done, fail) =>
    resolver.resolve({}, root, request, context, (error, found) => (error ? fail(error) : done(found))),
  );

beforeEach(() => (root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "resolver-")))));
afterEach(() => fs.rmSync(root, { recursive: true }));

test("a package's exports are resolved at once, with its package.json", () => {
  write("node_modules/p/package.json", '\uFEFF{"type":"module","exports":{"./*":{"import":"./esm/*.js"}}}');
  write("node_modules/p/esm/x.js");
  const resolver = new ResolverFactory(new InputFiles()).get("normal", { conditionNames: ["import"] });
  expect(resolver.resolveAtOnce(root, "p/x").resolution).toMatchObject({
    path: at("node_modules/p/esm/x.js"),
    relativePath: "./esm/x.js",
    descriptionFileData: { type: "module" },
  });
});

test("the files that would change an answer are recorded", async () => {
  write("package.json", "{}");
  write("a.js");
  const [fileDependencies, missingDependencies] = [new Set(), new Set()];
  const resolver = new ResolverFactory(new InputFiles()).get("normal", { extensions: [".ts", ".js"] });
  await resolve(resolver, "./a", { fileDependencies, missingDependencies });
  expect([...fileDependencies]).toEqual([at("a.js"), at("package.json")]);
  expect([...missingDependencies]).toEqual([at("a"), at("a.ts")]);
});

test("a new file is seen after a purge", async () => {
  write("a.js");
  const files = new InputFiles();
  const resolver = new ResolverFactory(files).get("normal", { extensions: [".ts", ".js"] });
  expect(await resolve(resolver, "./a")).toBe(at("a.js"));
  write("a.ts");
  files.expose().purge(at("a.ts"));
  expect(await resolve(resolver, "./a")).toBe(at("a.ts"));
});

test("what the fast path declines goes to enhanced-resolve", async () => {
  write("package.json", '{"imports":{"#a":"./a.js"}}');
  write("a.js");
  const resolver = new ResolverFactory(new InputFiles()).get("normal");
  expect(resolver.resolveAtOnce(root, "#a")).toBeUndefined();
  expect(await resolve(resolver, "#a")).toBe(at("a.js"));
  await expect(resolve(resolver, "./b")).rejects.toThrow("Can't resolve './b'");
});

test("the disk is read directly until a plugin patches the file system", () => {
  const files = new InputFiles();
  const fileSystem = files.expose();
  expect(files.direct).toBe(true);
  fileSystem.readFile = (_, callback) => callback(null, "virtual");
  const callback = jest.fn();
  files.read(at("none"), callback);
  expect(callback).toHaveBeenCalledWith(null, "virtual");
});

test("a tap on the resolver sees plain requests too", async () => {
  write("a.js");
  const factory = new ResolverFactory(new InputFiles());
  const seen = [];
  factory.hooks.resolver
    .for("normal")
    .tap("test", (resolver) => resolver.hooks.result.tap("test", (found) => seen.push(found.path)));
  await resolve(factory.get("normal"), "./a.js");
  expect(seen).toEqual([at("a.js")]);
});

test("equal options share a resolver, and different plugins or patterns don't", () => {
  const factory = new ResolverFactory(new InputFiles());
  const get = (options) => factory.get("normal", options);
  expect(get({ extensions: [".a"] }).withOptions({ extensions: ["...", ".b"] })).toBe(
    get({ extensions: [".a", ".b"] }),
  );
  expect(get({ restrictions: [/a/] })).not.toBe(get({ restrictions: [/b/] }));
  expect(get({ plugins: [{ apply() {} }] })).not.toBe(get({ plugins: [{ apply() {} }] }));
});

test("another resolver can take the place of the fast path", () => {
  write("package.json", '{"sideEffects":false}');
  write("real.js");
  const factory = new ResolverFactory(
    new InputFiles(),
    () => (_, request) => (request === "x" ? { path: at("real.js") } : undefined),
  );
  expect(factory.get("normal").resolveAtOnce(root, "x").resolution.descriptionFileData).toEqual({
    sideEffects: false,
  });
});

test("an override's plain values win over the base's byDependency", () => {
  const base = {
    mainFields: ["main"],
    byDependency: { esm: { mainFields: ["module", "..."], extensions: [".js"] } },
  };
  const merged = mergeOptions(base, {
    mainFields: ["x", "..."],
    extensions: [".ts"],
    byDependency: { default: { symlinks: false } },
  });
  expect(selectByDependency(merged, "esm")).toEqual({
    mainFields: ["x", "module", "main"],
    extensions: [".ts"],
    symlinks: false,
  });
  expect(selectByDependency(merged, "url")).toEqual({
    mainFields: ["x", "main"],
    extensions: [".ts"],
    symlinks: false,
  });
});

test("a link and the file behind it are recorded", async () => {
  write("store/p/index.js");
  fs.symlinkSync(at("store"), at("node_modules"), "junction");
  const fileDependencies = new Set();
  const resolver = new ResolverFactory(new InputFiles()).get("normal");
  expect(await resolve(resolver, "p", { fileDependencies })).toBe(at("store/p/index.js"));
  expect([...fileDependencies]).toEqual(expect.arrayContaining([at("node_modules"), at("store/p/index.js")]));
});

test("a request that is no text gets an error, not an exception", () => {
  const callback = jest.fn();
  new ResolverFactory(new InputFiles()).get("normal").resolve({}, root, undefined, {}, callback);
  expect(callback.mock.calls[0][0].message).toContain("not a string");
});
