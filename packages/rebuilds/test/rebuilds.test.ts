import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { project, watch } from "@bundler/testing";

const webpack = require("@bundler/webpack");

/** Lazy routes of `parts` modules each. */
function application(routes: number, parts: number) {
  const files: Record<string, string> = { "twice.js": "export const twice = (n) => 2 * n;" };
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
  files["index.js"] = `import "./twice";\n${numbers(routes)
    .map((r) => `import("./r${r}/p0").then((m) => m.run());`)
    .join("\n")}`;
  for (const route of numbers(routes)) {
    for (const index of numbers(parts)) files[`r${route}/p${index}.js`] = part(index, parts, "");
  }
  return files;
}

function part(index: number, parts: number, body: string) {
  const next = index + 1 < parts ? `import { run as next } from "./p${index + 1}";` : "const next = () => 1;";
  return `${next}\nimport { twice } from "../twice";\nexport function run() { ${body} return twice(next()); }`;
}

/** The first build that holds an edit. */
async function workFor(app: any, files: Record<string, string>, text: string) {
  await app.settle();
  app.edit(files);
  return app.holding(text);
}

test("a body edit in 10,000 modules builds one module, and renders and writes one chunk", async () => {
  const app = await watch(application(100, 100));
  const build = await workFor(app, { "r7/p40.js": part(40, 100, 'console.log("edited");') }, "edited");
  expect(build).toMatchObject({
    built: ["./r7/p40.js"],
    generated: ["./r7/p40.js"],
    rendered: ["r7_p0_js"],
    emitted: ["r7_p0_js.js"],
    log: expect.stringContaining("Kept the graphs"),
  });
  expect(app.run()).toBe("edited");
});

test("a new import adjusts its chunk, and builds only the two modules", async () => {
  const app = await watch(application(3, 5));
  const files = { "extra.js": 'console.log("extra");', "r1/p2.js": `import "../extra";${part(2, 5, "")}` };
  expect(await workFor(app, files, "extra")).toMatchObject({
    built: ["./extra.js", "./r1/p2.js"],
    generated: ["./extra.js", "./r1/p2.js"],
    emitted: ["r1_p0_js.js"],
    log: expect.stringContaining("Adjusted the graphs"),
  });
});

test("an import that two chunks come to share makes new chunks", async () => {
  const app = await watch(application(3, 5));
  const build = await workFor(app, { "r1/p2.js": `import "../r2/p4";${part(2, 5, '"shared";')}` }, "shared");
  expect(build).toMatchObject({
    built: ["./r1/p2.js"],
    generated: ["./r1/p2.js"],
    log: expect.stringContaining("Made new chunks, since the imports or exports of ./r1/p2.js have changed"),
  });
});

test("mending a syntax error doesn't build what the broken module imports again", async () => {
  const app = await watch(application(3, 5));
  await app.settle();
  app.edit({ "r1/p0.js": "const = ;" });
  await app.until((build: any) => build.errors.length > 0);
  app.edit({ "r1/p3.js": part(3, 5, 'console.log("unwatched");'), "r1/p0.js": part(0, 5, "") });
  expect((await app.holding("unwatched")).built).toEqual(["./r1/p0.js", "./r1/p3.js"]);
});

test("importers are generated again when what they import changes its kind", async () => {
  const app = await watch({
    "index.js": 'import value from "./value"; console.log(value);',
    "value.js": "export default 1;",
  });
  const build = await workFor(app, { "value.js": 'module.exports = "plain";' }, "plain");
  expect(build).toMatchObject({ built: ["./value.js"], generated: ["./index.js", "./value.js"] });
  expect(app.run()).toBe("plain");
});

test("a new export behind a barrel links the barrel, and costs its importers nothing", async () => {
  const app = await watch({
    "index.js": 'import { a } from "./all.js"; import "./other.js"; console.log(a);',
    "other.js": 'import { b } from "./all.js"; console.log(b);',
    "all.js": 'export * from "./a.js"; export * from "./b.js";',
    "a.js": "export const a = 1;",
    "b.js": "export const b = 2;",
  });
  const build = await workFor(app, { "a.js": "export const a = 1, added = 3;" }, "added");
  expect(build).toMatchObject({
    generated: ["./a.js", "./all.js"],
    log: expect.stringContaining("linked 2 "),
  });
  app.edit({ "a.js": 'export const a = "lost"; export { a as b };' });
  expect((await app.holding("lost")).warnings).toHaveLength(1);
});

test("a cycle in a package without side effects keeps its order through an edit, and gains it by one", async () => {
  const circle = (base: string) => `import { Shape } from "./index.js"; export class Circle ${base} {}`;
  const use = (word: string) =>
    `import { Shape } from "./lib/index.js"; console.log(new Shape().round() instanceof Shape, "${word}");`;
  const app = await watch({
    "index.js": use("first"),
    "lib/package.json": '{ "sideEffects": false }',
    "lib/index.js": 'export * from "./shape.js"; export * from "./circle.js";',
    "lib/shape.js":
      'import { Circle } from "./index.js"; export class Shape { round() { return new Circle(); } }',
    "lib/circle.js": circle(""),
  });
  await workFor(app, { "lib/circle.js": circle("extends Shape") }, "extends");
  expect(app.run()).toBe("true first");
  await workFor(app, { "index.js": use("second") }, "second");
  expect(app.run()).toBe("true second");
});

test("an edited style sheet or image leaves the graphs in place", async () => {
  const sheet = (color: string) => `.box { color: ${color}; background: url(./icon.svg); }`;
  const files = { "index.js": 'import "./page.css";', "page.css": sheet("red"), "icon.svg": "<svg/>" };
  const app = await watch(files, { target: "web" });
  const log = expect.stringContaining("Kept the graphs");
  expect(await workFor(app, { "page.css": sheet("blue") }, "blue")).toMatchObject({
    emitted: ["main.css"],
    log,
  });
  const build = await workFor(app, { "icon.svg": '<svg id="new"/>' }, 'id="new"');
  expect(build).toMatchObject({ built: ["./icon.svg"], log });
  expect(app.read("main.css")).toContain(build.emitted.find((name: string) => name.endsWith(".svg")));
});

test("loaders and ordinary plugins leave the graphs in place", async () => {
  const files = {
    ...application(3, 5),
    "loader.js": "module.exports = (source) => `${source}\\n// loaded`;",
  };
  const plugins = [
    new webpack.DefinePlugin({ ANSWER: 42 }),
    new webpack.BannerPlugin("banner"),
    new webpack.IgnorePlugin({ resourceRegExp: /never/ }),
    new webpack.ProgressPlugin(() => {}),
  ];
  const app = await watch(files, {
    plugins,
    module: { rules: [{ test: /p\d\.js$/, loader: "./loader.js" }] },
  });
  expect(
    await workFor(app, { "r1/p2.js": part(2, 5, 'console.log("edited", ANSWER);') }, "edited"),
  ).toMatchObject({
    built: ["./r1/p2.js"],
    emitted: ["r1_p0_js.js"],
    log: expect.stringContaining("Kept the graphs"),
  });
  expect(app.run()).toBe("edited 42");
});

test("a plugin that taps the making of the graphs sees every build, and the log names it", async () => {
  let suffix = "first";
  const renamer = (compiler: any) =>
    compiler.hooks.compilation.tap("Renamer", (compilation: any) =>
      compilation.hooks.optimizeChunkIds.tap("Renamer", (chunks: any[]) => {
        for (const chunk of chunks) chunk.ids = [(chunk.id = `${chunk.id}-${suffix}`)];
      }),
    );
  const app = await watch(application(2, 3), { plugins: [renamer] });
  await app.settle();
  suffix = "second";
  const build = await workFor(app, { "r1/p2.js": part(2, 3, 'console.log("edited");') }, "edited");
  expect(build.log).toContain("Renamer taps optimizeChunkIds");
  expect(build.built).toEqual(["./r1/p2.js"]);
  expect(build.code).not.toContain("-first");
  expect(app.run()).toBe("edited");
});

const onCompilation = (tap: (compilation: any) => void) => (compiler: any) =>
  compiler.hooks.thisCompilation.tap("Test", tap);

test("a tap that only waits is called in every build, and costs nothing", async () => {
  let calls = 0;
  const plugin = onCompilation(({ hooks }) =>
    hooks.optimizeTree.tapPromise("Waiter", async () => void calls++),
  );
  const app = await watch(application(2, 3), { plugins: [plugin] });
  await app.settle();
  calls = 0;
  app.edit({ "r1/p2.js": part(2, 3, 'console.log("edited");') });
  expect((await app.holding("edited")).log).toBe(
    "Kept the graphs; built 1 of the modules, linked 1 and generated 1.",
  );
  expect(calls).toBeGreaterThan(0);
});

test("a tap that reads the module graph has linking run in full, and the other modules keep their code", async () => {
  const plugin = onCompilation(({ hooks, moduleGraph }) =>
    hooks.finishModules.tap("Reader", (modules: Set<any>) =>
      modules.forEach((one) => moduleGraph.getIssuer(one)),
    ),
  );
  const app = await watch(application(2, 3), { plugins: [plugin] });
  expect(app.first.stats.compilation.rebuild.slowdowns).toContainEqual(
    expect.objectContaining({ phase: "linking", cause: "Reader taps finishModules" }),
  );
  expect(await workFor(app, { "r1/p2.js": part(2, 3, 'console.log("edited");') }, "edited")).toMatchObject({
    built: ["./r1/p2.js"],
    generated: ["./r1/p2.js"],
    log: expect.stringMatching(/Linking ran in full, since Reader taps finishModules: \d+ ms/),
  });
});

test("a tap that first changes the chunks in a rebuild finds them as a clean build would have them", async () => {
  let isOn = false;
  const plugin = onCompilation((compilation) =>
    compilation.hooks.beforeChunkIds.tap("Late", (chunks: Set<any>) => {
      for (const chunk of isOn ? chunks : []) if (chunk.id === null) chunk.name ??= "late";
    }),
  );
  const app = await watch(application(1, 2), { plugins: [plugin] });
  await app.settle();
  isOn = true;
  const build = await workFor(app, { "r0/p1.js": part(1, 2, 'console.log("edited");') }, "edited");
  expect(Object.keys(build.stats.compilation.assets).sort()).toEqual(["late.js", "main.js"]);
  expect(app.run()).toBe("edited");
});

test("a repeatable tap is skipped while the chunks hold, and what it did stays", async () => {
  let calls = 0;
  const plugin = onCompilation(({ hooks }) =>
    hooks.optimizeChunks.tap({ name: "Namer", repeatable: true }, (chunks: Set<any>) => {
      calls++;
      for (const chunk of chunks) chunk.name ??= "lazy";
    }),
  );
  const app = await watch(application(1, 2), { plugins: [plugin] });
  const build = await workFor(app, { "r0/p1.js": part(1, 2, 'console.log("edited");') }, "edited");
  expect([calls, build.emitted]).toEqual([1, ["lazy.js"]]);
});

test("a tap on the factory sees unchanged requests again, which consult neither the resolver nor the rules", async () => {
  const [seen, matched]: string[][] = [[], []];
  const plugin = ({ hooks }: any) =>
    hooks.normalModuleFactory.tap("Observer", (factory: any) =>
      factory.hooks.afterResolve.tap(
        "Observer",
        ({ createData }: any) => void seen.push(path.basename(createData.resource)),
      ),
    );
  const rules = [{ test: (file: string) => !matched.push(path.basename(file)), issuer: () => true }];
  const files = { "index.js": 'import "./a.js"; import "./b.js";', "a.js": "", "b.js": "" };
  const app = await watch(files, { plugins: [plugin], module: { rules } });
  await app.settle();
  seen.length = matched.length = 0;
  app.edit({ "b.js": "edited();" });
  await app.holding("edited");
  expect([[...new Set(seen)], [...new Set(matched)]]).toEqual([["index.js", "a.js", "b.js"], ["index.js"]]);
});

test("a new file makes only the requests again that looked for it", async () => {
  const seen: string[] = [];
  const plugin = ({ hooks }: any) =>
    hooks.normalModuleFactory.tap("Test", (factory: any) =>
      factory.hooks.beforeResolve.tap(
        { name: "Test", repeatable: true },
        ({ request }: any) => void seen.push(request),
      ),
    );
  const files = {
    "index.js": 'import "./a"; import "./b";',
    "a/index.js": "",
    "b.js": 'import "./c";',
    "c.js": "",
  };
  const app = await watch(files, { plugins: [plugin] });
  await app.settle();
  seen.length = 0;
  app.edit({ "a.js": 'console.log("nearer");' });
  await app.holding("nearer");
  expect([...new Set(seen)]).toEqual(["./index.js", "./a"]);
});

test("a child compiler builds only the modules that have changed", async () => {
  let built: string[] = [];
  const plugin = (compiler: any) => {
    compiler.hooks.compilation.tap("Test", ({ hooks }: any) =>
      hooks.buildModule.tap("Test", ({ resource }: any) => built.push(path.basename(resource))),
    );
    compiler.hooks.make.tapAsync("Test", (compilation: any, done: any) =>
      compilation
        .createChildCompiler("side", { filename: "side.js" }, [
          new webpack.EntryPlugin(compiler.context, "./page.js", "side"),
        ])
        .runAsChild((error: Error) => done(error)),
    );
  };
  const app = await watch(
    { "index.js": "", "page.js": 'import "./part.js";', "part.js": "" },
    { plugins: [plugin] },
  );
  do {
    built = [];
    await app.settle();
  } while (built.length > 0);
  app.edit({ "part.js": 'console.log("edited");' });
  await app.holding("edited");
  expect([[...new Set(built)], app.run("side.js")]).toEqual([["part.js"], "edited"]);
});

test("a module that a plugin has invalidated is built again", async () => {
  const app = await watch({ "index.js": 'import "./a.js";', "a.js": "" });
  await app.settle();
  [...app.compiler.currentCompilation.modules]
    .find((module: any) => module.rawRequest === "./a.js")
    .invalidateBuild();
  app.watching.invalidate();
  expect((await app.until()).built).toEqual(["./a.js"]);
});

test.each([
  [false, ["./index.js", "./a.js", "./b.js"]],
  [true, ["./index.js"]],
])(
  "with module.unsafeCache %s, a tap on the factory sees the requests %j again",
  async (unsafeCache, expected) => {
    let seen: string[] = [];
    const observer = ({ hooks }: any) =>
      hooks.normalModuleFactory.tap("Observer", (factory: any) => {
        seen = [];
        factory.hooks.beforeResolve.tap("Observer", ({ request }: any) => void seen.push(request));
      });
    const files = { "index.js": 'import "./a.js"; import "./b.js";', "a.js": "", "b.js": "" };
    await workFor(
      await watch(files, { plugins: [observer], module: { unsafeCache } }),
      { "b.js": "edited();" },
      "edited",
    );
    expect(seen).toEqual(expected);
  },
);

test("cacheUnaffected: false links everything for every edit", async () => {
  const app = await watch({ "index.js": "" }, { cache: { type: "memory", cacheUnaffected: false } });
  expect((await workFor(app, { "index.js": "edited();" }, "edited")).log).toContain("cacheUnaffected is off");
});

test("a changed definition builds only the modules that read it", async () => {
  const plugin = new webpack.DefinePlugin({ A: '"a1"', B: '"b1"' });
  const app = await watch(
    { "index.js": 'require("./a"); require("./b");', "a.js": "console.log(A);", "b.js": "console.log(B);" },
    { plugins: [plugin] },
  );
  await app.settle();
  plugin.definitions.A = '"a2"';
  app.watching.invalidate();
  expect((await app.holding("a2")).built).toEqual(["./a.js"]);
  expect(app.run()).toBe("a2\nb1");
});

test("a chunk is written again when a module of it changes its name and keeps its id", async () => {
  const page = (name: string) => ({
    "index.js": `import(/* webpackChunkName: "page" */ "./${name}"); console.log("uses ${name}");`,
    [`${name}.js`]: "console.log(1);",
  });
  const app = await watch(page("old"), { optimization: { moduleIds: "natural" } });
  expect((await workFor(app, page("new"), "uses new")).emitted).toContain("page.js");
});

test("a changed entry is built", async () => {
  let entry = "./a.js";
  const app = await watch(
    { "a.js": 'console.log("from a");', "b.js": 'console.log("from b");' },
    { entry: () => entry },
  );
  entry = "./b.js";
  app.watching.invalidate();
  expect((await app.holding("from b")).code).not.toContain("from a");
});

const script = (name: string, args: unknown[], flags: string[] = []) =>
  execFileSync(
    process.execPath,
    [...flags, path.join(__dirname, "../../../e2e/fuzz", name), ...args.map(String)],
    {
      encoding: "utf8",
    },
  ).trim();

test("after each random edit, the watcher's output is that of a clean build", () => {
  expect(script("rebuilds.js", [0, 13, 15, "watch"])).toBe("13 sequences, 0 wrong");
}, 300_000);

test("after each random edit, the output of a new compiler on the disk cache is that of a clean build", () => {
  expect(script("rebuilds.js", [0, 4, 10, "cache"])).toBe("4 sequences, 0 wrong");
}, 300_000);

test("a watcher that is restarted at random on the disk cache gives the output of a clean build", () => {
  expect(script("rebuilds.js", [0, 4, 10, "restarts"])).toBe("4 sequences, 0 wrong");
}, 300_000);

test("a watcher lets go of its earlier compilations", () => {
  // Those that are left are the last, the first with its template, and those of the modules that have lately left.
  expect(JSON.parse(script("memory.js", [project(), 145], ["--expose-gc"])).kept).toBeLessThanOrEqual(5);
});
