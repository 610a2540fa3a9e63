import { build } from "@bundler/testing";

const FILES = {
  "index.js":
    'import { used } from "./lib/a.js";\nimport(/* webpackChunkName: "lazy", webpackPrefetch: true */ "./lazy.js");\nconsole.log(used);',
  "lib/a.js": "export let used = 1, unused = 2;",
  "lazy.js": 'import "./lib/b.js"; console.log("lazy");',
  "lib/b.js": 'console.log("b");',
};
const onCompilation = (tap) => (compiler) => compiler.hooks.thisCompilation.tap("Test", tap);
const names = (items) => items.map(({ name }) => name);

let stats;
let broken;

beforeAll(async () => {
  const logging = onCompilation((compilation) => {
    const logger = compilation.getLogger("Chatty");
    for (const type of ["error", "warn", "info", "log", "debug"]) logger[type](type);
  });
  const config = {
    target: "web",
    devtool: "source-map",
    profile: true,
    optimization: { usedExports: true },
    plugins: [logging],
  };
  ({ stats } = await build(FILES, config));
  const warn = onCompilation(({ warnings }) => warnings.push(new Error("Careful")));
  ({ stats: broken } = await build(
    { "index.js": 'require("./a.js");', "a.js": '\nrequire("./absent.js");' },
    { plugins: [warn] },
  ));
});

describe("toJson", () => {
  test("describes assets, with source maps under their files", () => {
    const { assets, assetsByChunkName } = stats.toJson();
    expect(assetsByChunkName).toEqual({ main: ["main.js", "main.js.map"], lazy: ["lazy.js", "lazy.js.map"] });
    expect(assets).toMatchObject([
      {
        name: "main.js",
        emitted: true,
        chunks: ["main"],
        related: [{ name: "main.js.map", type: "sourceMap" }],
      },
      { name: "lazy.js", chunkNames: ["lazy"] },
    ]);
  });

  test("describes chunks, their relations and their origins", () => {
    const { chunks, entrypoints } = stats.toJson();
    expect(chunks).toMatchObject([
      {
        id: "lazy",
        initial: false,
        parents: ["main"],
        origins: [{ moduleName: "./index.js", request: "./lazy.js" }],
      },
      { id: "main", entry: true, children: ["lazy"], childrenByOrder: { prefetch: ["lazy"] } },
    ]);
    expect(names(chunks[0].modules)).toEqual(["./lazy.js", "./lib/b.js"]);
    expect(entrypoints.main).toMatchObject({
      assets: [{ name: "main.js" }],
      childAssets: { prefetch: ["lazy.js"] },
    });
  });

  test("describes a module, why it is there and what it took", () => {
    const module = stats.toJson({ source: true }).modules.find(({ name }) => name === "./lib/a.js");
    expect(module).toMatchObject({
      id: "./lib/a.js",
      chunks: ["main"],
      depth: 1,
      issuerName: "./index.js",
      usedExports: ["used"],
      source: FILES["lib/a.js"],
    });
    expect(module.providedExports.toSorted()).toEqual(["unused", "used"]);
    expect(module.reasons).toContainEqual(
      expect.objectContaining({
        moduleName: "./index.js",
        userRequest: "./lib/a.js",
        loc: expect.stringMatching(/^1:/),
      }),
    );
    expect(module.profile.total).toBe(module.profile.resolving + module.profile.building);
  });

  test("gives only what is asked for", () => {
    expect(stats.toJson({ all: false, hash: true })).toEqual({ hash: stats.hash });
    expect(stats.toJson(false)).toEqual({});
  });

  test("can be written as JSON, with everything on", () => {
    expect(names(JSON.parse(JSON.stringify(stats.toJson({ all: true }))).modules)).toContain("./index.js");
  });

  test("sorts, limits, groups and excludes", () => {
    const base = { all: false, modules: true, cachedModules: true, assets: true };
    expect(names(stats.toJson({ ...base, assetsSort: "name" }).assets)).toEqual(["lazy.js", "main.js"]);
    const limited = stats.toJson({ ...base, modulesSpace: 2 });
    expect(limited.modules).toHaveLength(1);
    expect(limited.filteredModules).toBeGreaterThan(2);
    const [folder] = stats.toJson({ ...base, groupModulesByPath: true }).modules;
    expect([folder.name, ...names(folder.children)]).toEqual(["./lib/", "./lib/a.js", "./lib/b.js"]);
    expect(stats.toJson({ ...base, excludeModules: "lib" }).modules).toContainEqual(
      expect.objectContaining({ type: "hidden modules", filteredChildren: 2 }),
    );
  });

  test.each([
    [{ logging: "warn" }, "error,warn"],
    [{ logging: true }, "error,warn,info,log"],
    [{ loggingDebug: /Chatty/ }, "error,warn,info,log,debug"],
  ])("lists the log for %j", (options, messages) => {
    expect(
      stats
        .toJson(options)
        .logging.Chatty.entries.map(({ message }) => message)
        .join(),
    ).toBe(messages);
  });

  test("says where a warning was logged", () => {
    expect(stats.toJson({ logging: "warn" }).logging.Chatty.entries[1].trace[0]).toContain("stats.test.ts");
  });

  test("places an error, and traces it to the entry", () => {
    const { errors, errorsCount, warnings } = broken.toJson();
    expect(errors).toMatchObject([
      {
        code: "missing-module",
        moduleName: "./a.js",
        loc: expect.stringMatching(/^2:/),
        moduleTrace: [{ originName: "./index.js" }],
      },
    ]);
    expect([errorsCount, warnings[0].message]).toEqual([1, "Careful"]);
    expect(broken.toJson({ warningsFilter: "Careful" }).warnings).toEqual([]);
  });
});

describe("toString", () => {
  test.each([
    ["none", []],
    ["summary", ["1 error"]],
    ["errors-only", ["1 error", "absent"]],
    ["errors-warnings", ["1 error", "absent", "Careful"]],
    ["minimal", ["1 error", "absent", "Careful", "1 asset"]],
    ["normal", ["1 error", "absent", "Careful", "asset main.js"]],
    ["detailed", ["1 error", "absent", "Careful", "asset main.js", "Entrypoint main"]],
    ["verbose", ["1 error", "absent", "Careful", "asset main.js", "Entrypoint main", "cjs require"]],
  ])("the preset %s shows its share", (preset, shown) => {
    const all = [
      "1 error",
      "absent",
      "Careful",
      "1 asset",
      "asset main.js",
      "Entrypoint main",
      "cjs require",
    ];
    expect(all.filter((text) => broken.toString(preset).includes(text))).toEqual(shown);
  });

  test("uses colours only on request", () => {
    expect(stats.toString()).not.toContain("\u001b");
    expect(stats.toString({ colors: { green: "<g>" } })).toContain("<g>main.js");
  });

  test("suggests the nearest preset", () => {
    expect(() => stats.toString("error-only")).toThrow('Did you mean "errors-only"?');
  });
});

test("plugins add presets, fields and printers", async () => {
  const plugin = onCompilation(({ hooks }) => {
    hooks.statsPreset
      .for("mine")
      .tap("Test", (options) => Object.assign(options, { all: false, assets: true }));
    hooks.statsFactory.tap("Test", (factory) =>
      factory.hooks.extract
        .for("asset")
        .tap("Test", (json, asset) => void (json.shout = asset.name.toUpperCase())),
    );
    hooks.statsPrinter.tap("Test", (printer) =>
      printer.hooks.print.for("asset.shout").tap("Test", (text, { formatFlag }) => formatFlag(text)),
    );
  });
  expect((await build({ "index.js": "" }, { plugins: [plugin] })).stats.toString("mine")).toMatch(
    /^asset main\.js .* \[MAIN\.JS\]$/,
  );
});
