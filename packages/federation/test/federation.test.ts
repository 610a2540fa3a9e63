import { build, project, watch } from "@bundler/testing";
import { ModuleFederationPlugin, ProvideSharedPlugin } from "@bundler/federation";

const library = { type: "commonjs-module" };

/** A project with one package, `counter`, whose state shows which copy is in use. */
const withCounter = (version, range, files) => ({
  "package.json": JSON.stringify({ dependencies: { counter: range } }),
  "node_modules/counter/package.json": JSON.stringify({ name: "counter", version }),
  "node_modules/counter/index.js": `let count = 0; export const next = () => "${version}#" + ++count;`,
  ...files,
});

async function remote(version, range, settings = {}, { options: more, ...config } = {}) {
  const files = withCounter(version, range, {
    "widget.js": `import { next } from "counter"; export default () => next();`,
  });
  const options = {
    name: "shop",
    library,
    exposes: { "./Widget": "./widget.js" },
    shared: { counter: settings },
  };
  const result = await build(files, {
    entry: {},
    ...config,
    plugins: [new ModuleFederationPlugin({ ...options, ...more })],
  });
  expect(result.errors).toEqual([]);
  return `${result.outputPath}/shop.js`;
}

const APP = {
  "index.js": `console.warn = (text) => console.log("warning: " + text.split("\\n")[0]);
    import("./app.js").catch((error) => console.log("caught: " + error.message));`,
  "app.js": `import { next } from "counter"; import widget from "shop/Widget"; console.log(next(), widget());`,
};

function hostConfig(shop, settings = {}, options = {}) {
  return {
    plugins: [
      new ModuleFederationPlugin({ library, remotes: { shop }, shared: { counter: settings }, ...options }),
    ],
  };
}

async function host(version, range, shop, settings = {}, files = {}) {
  return (
    await build(withCounter(version, range, { ...APP, ...files }), {
      mode: "production",
      ...hostConfig(shop, settings),
    })
  ).run();
}

test("both builds use the newest version that fits each", async () => {
  const shop = await remote("1.5.0", "^1.0.0");
  expect(await host("1.2.0", "^1.0.0", shop)).toBe("1.5.0#1 1.5.0#2");
  expect(await host("1.2.0", "~1.2.0", shop)).toBe("1.2.0#1 1.5.0#1");
  expect(await host("2.0.0", "^2.0.0", shop)).toBe("2.0.0#1 1.5.0#1");
});

test("a singleton that doesn't fit is a warning, and with strictVersion an error that the host can catch", async () => {
  const singleton = { singleton: true };
  expect(await host("2.0.0", "^2.0.0", await remote("1.5.0", "^1.0.0", singleton), singleton)).toMatch(
    /^warning: Unsatisfied version 2.0.0 .* module counter \(required \^1.0.0\)\n2.0.0#1 2.0.0#2$/,
  );
  const strict = await remote("1.5.0", "^1.0.0", { ...singleton, strictVersion: true });
  expect(await host("2.0.0", "^2.0.0", strict, singleton)).toMatch(
    /^caught: Unsatisfied version 2.0.0 .* module counter/,
  );
});

test("an entry can use a shared module at once only if it is eager", async () => {
  const files = {
    "index.js": `try { console.log(require("counter").next()); } catch (error) { console.log(error.message); }`,
  };
  expect(await host("1.0.0", "^1.0.0", "unused", { eager: true }, files)).toBe("1.0.0#1");
  expect(await host("1.0.0", "^1.0.0", "unused", {}, files)).toMatch(
    /not available for eager consumption: counter/,
  );
});

test("a remote that is down or lacks the name is named in the error, and a fallback is tried", async () => {
  const shop = await remote("1.0.0", "^1.0.0");
  expect(await host("1.0.0", "^1.0.0", "./down.js")).toMatch(
    /caught: Cannot find module '.\/down.js'[^]*from webpack\/container\/reference\/shop$/,
  );
  expect(await host("1.0.0", "^1.0.0", shop, {}, { "app.js": `import "shop/Gone";` })).toMatch(
    /^caught: Module ".\/Gone" does not exist[^]*reference\/shop$/,
  );
  expect(await host("1.0.0", "^1.0.0", ["./down.js", "var undefined", shop])).toBe("1.0.0#1 1.0.0#2");
});

test("a remote that was down is asked for again, and then shares", async () => {
  const shop = `promise global.isUp ? Promise.resolve(require(${JSON.stringify(await remote("1.0.0", "^1.0.0"))})) : Promise.reject("down")`;
  const app = `import { next } from "counter"; const load = () => import("shop/Widget");
    load().catch(() => ((global.isUp = true), load())).then((widget) => console.log(next(), widget.default()));`;
  expect(await host("1.1.0", "^1.0.0", shop, {}, { "app.js": app })).toBe(
    "warning: Initialization of sharing external failed: down\n1.1.0#1 1.1.0#2",
  );
});

test("importers wait for a shared package that has top-level await", async () => {
  const files = {
    "node_modules/counter/index.js": `export const ready = await "ready";`,
    "app.js": `import { ready } from "counter"; console.log(ready);`,
  };
  expect(await host("1.0.0", "^1.0.0", "unused", {}, files)).toBe("ready");
});

test("a host with no plugin can load a container by itself", async () => {
  const index = `const shop = __non_webpack_require__(${JSON.stringify(await remote("1.0.0", "^1.0.0"))});
    await __webpack_init_sharing__("default");
    await shop.init(__webpack_share_scopes__.default);
    console.log((await shop.get("./Widget"))().default());`;
  expect((await build({ "index.js": index })).run()).toBe("1.0.0#1");
});

test("ES module builds share too", async () => {
  const esm = { library: { type: "module" } };
  const shop = (await remote("1.5.0", "^1.0.0", {}, { output: { module: true }, options: esm })).replace(
    /js$/,
    "mjs",
  );
  const url = require("node:url").pathToFileURL(shop).href;
  const result = await build(withCounter("1.2.0", "^1.0.0", APP), {
    output: { module: true },
    ...hostConfig(url, {}, esm),
  });
  expect(result.run("main.mjs")).toBe("1.5.0#1 1.5.0#2");
});

test("a build from the disk cache equals the first", async () => {
  const shop = await remote("1.5.0", "^1.0.0");
  const folder = project(withCounter("1.2.0", "^1.0.0", APP));
  const cached = () =>
    build(folder, { cache: { type: "filesystem", cacheDirectory: `${folder}/cache` }, ...hostConfig(shop) });
  const first = (await cached()).read();
  const second = await cached();
  expect([second.read(), second.run()]).toEqual([first, "1.5.0#1 1.5.0#2"]);
});

test("a watcher keeps sharing across an edit, and follows a changed range", async () => {
  const watcher = await watch(
    withCounter("1.2.0", "^1.0.0", APP),
    hostConfig(await remote("1.5.0", "^1.0.0")),
  );
  watcher.edit({ "app.js": `${APP["app.js"]} console.log("edited");` });
  await watcher.holding("edited");
  expect(watcher.run()).toBe("1.5.0#1 1.5.0#2\nedited");
  watcher.edit({ "package.json": JSON.stringify({ dependencies: { counter: "~1.2.0" } }) });
  await watcher.holding("~1.2.0");
  expect(watcher.run()).toBe("1.2.0#1 1.5.0#1\nedited");
});

test("a key that ends in a slash shares what its filters let through", async () => {
  const files = withCounter("1.0.0", "^1.0.0", {
    "node_modules/counter/a.js": "",
    "node_modules/counter/b.js": "",
    "index.js": `import "counter/a"; import "counter/b"; __webpack_init_sharing__("default"); console.log(Object.keys(__webpack_share_scopes__.default).join());`,
  });
  const plugins = [new ProvideSharedPlugin({ provides: { "counter/": { exclude: { request: "b" } } } })];
  expect((await build(files, { plugins })).run()).toBe("counter/a");
});

test("a package that no manifest lists gets a warning, and a wrong option its nearest name", async () => {
  const { warnings } = await build(withCounter("1.0.0", undefined, APP), hostConfig("unused"));
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('shared "counter"')]);
  expect(() => new ModuleFederationPlugin({ shared: { a: { singelton: true } } })).toThrow(
    /singelton[^]*singleton/,
  );
});
