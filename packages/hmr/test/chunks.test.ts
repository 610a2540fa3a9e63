import { running } from "./running";

const updatesOf = ({ compilation }) =>
  compilation.getAssets().filter(({ info }) => info.hotModuleReplacement);
const SELF = "module.hot.accept();";

test("an update holds the edited module and no other, and is fetched only for loaded chunks", async () => {
  const app = await running({
    "index.js": `globalThis.load = () => import(/* webpackChunkName: "lazy" */ "./lazy.js");`,
    "lazy.js": `import "./other.js"; log.push("one"); ${SELF}`,
    "other.js": "// untouched",
  });
  const stats = await app.edit({ "lazy.js": `import "./other.js"; log.push("two"); ${SELF}` });
  const text = updatesOf(stats)
    .find(({ name }) => name === `lazy.${app.stats.hash}.hot-update.js`)
    .source.source();
  expect(text).toContain('"two"');
  expect(text).not.toContain("untouched");
  expect(await app.evaluate("hot.check(true)")).toEqual([]);
  await app.evaluate("load().then(() => 0)");
  expect(await app.update({ "lazy.js": `export {}; log.push("three"); ${SELF}` })).toEqual(["two", "three"]);
});

test("a build that changes nothing writes no update", async () => {
  const app = await running({ "index.js": "" });
  const stats = await app.edit({ "index.js": "" });
  expect([stats.hash, updatesOf(stats)]).toEqual([app.stats.hash, []]);
});

test("a build that is not emitted is passed over", async () => {
  const app = await running({ "index.js": SELF }, { optimization: { emitOnErrors: false } });
  await app.edit({ "index.js": "syntax error" });
  expect(await app.update({ "index.js": `log.push("mended"); ${SELF}` })).toEqual(["mended"]);
});

test("the first split point brings the chunk loader with it, and a removed module is disposed of", async () => {
  const app = await running({
    "index.js": `require("./old"); ${SELF}`,
    "old.js": `module.hot.dispose(() => log.push("disposed"));`,
    "lazy.js": "export default 'lazy';",
  });
  expect(await app.update({ "index.js": `globalThis.lazy = import("./lazy.js"); ${SELF}` })).toEqual([
    "disposed",
  ]);
  expect(await app.evaluate("lazy.then((module) => module.default)")).toBe("lazy");
});

test("a package that lands in a new chunk arrives with the update, and one that only moves keeps its state", async () => {
  const vendor = (name: string) => `log.push("${name}"); ${SELF}`;
  const app = await running(
    {
      "index.js": `import "a"; ${SELF}`,
      "node_modules/a/index.js": vendor("a"),
      "node_modules/b/index.js": vendor("b"),
    },
    { optimization: { splitChunks: { chunks: "all", minSize: 0 } } },
  );
  expect(await app.update({ "index.js": `import "a"; import "b"; ${SELF}` })).toEqual(["a", "b"]);
  expect(await app.update({ "node_modules/a/index.js": vendor("a again") })).toEqual(["a again"]);
});

test("lazy compilation builds a module when it is first imported", async () => {
  const app = await running(
    { "index.js": `globalThis.load = () => import("./lazy.js");`, "lazy.js": "export default 'lazy';" },
    { experiments: { lazyCompilation: { entries: false } } },
  );
  const isBuilt = ({ compilation }) =>
    [...compilation.modules].some((module) => module.resource?.endsWith("lazy.js"));
  expect(isBuilt(app.stats)).toBe(false);
  const next = app.built();
  await app.evaluate("void (globalThis.lazy = load())");
  expect(isBuilt(await next)).toBe(true);
  expect(await app.evaluate("hot.check(true).then(() => lazy).then((module) => module.default)")).toBe(
    "lazy",
  );
});

test("an update is ready again as soon as the chunks that were asked for meanwhile have come", async () => {
  const app = await running({
    "index.js": `globalThis.load = () => Promise.all([import("./a.js"), import("./b.js")]); require("./c.js");`,
    "a.js": "",
    "b.js": "",
    "c.js": SELF,
  });
  await app.edit({ "c.js": `log.push("new"); ${SELF}` });
  const steps = `async () => {
    await hot.check(false);
    hot.addStatusHandler((status) => void log.push(status));
    await load();
    await hot.apply();
  }`;
  await app.evaluate(`(${steps})()`);
  expect(await app.logged()).toEqual(["prepare", "ready", "dispose", "apply", "new", "idle"]);
});
