import * as fs from "node:fs";
import * as path from "node:path";
import { build, project, run, write } from "@bundler/testing";

const FACADE = JSON.stringify(path.join(__dirname, "../packages/webpack"));

const APP = {
  "index.html": `<link rel="stylesheet" href="base.css"><img src="a.svg"><script type="module" src="main.tsx"></script>`,
  "tsconfig.json": `{ "compilerOptions": { "jsx": "react", "jsxFactory": "one", "paths": { "@view": ["./first.ts"] } } }`,
  ".env": "WEBPACK_A=1",
  "main.tsx": `import s from "./a.module.css"; import v from "@view"; console.log(<b />, s.a, v, process.env.WEBPACK_A); import("./lazy.css")`,
  "first.ts": "export default 1",
  "second.ts": "export default 2",
  "a.module.css": `@value size from "./b.module.css"; .a { composes: b from "./b.module.css"; top: size }`,
  "b.module.css": `@value size from "./c.module.css"; .b { top: 0 } .c { top: 0 }`,
  "c.module.css": "@value size: 1px;",
  "base.css": `@import "x.css"; @import "y.css"; body { background: url(a.svg) }`,
  "x.css": ".x { top: 1px }",
  "y.css": ".y { top: 2px }",
  "lazy.css": ".lazy { top: 0 }",
  "a.svg": "<svg/>",
};

const EDITS = [
  { "c.module.css": "@value size: 3px;" },
  { "b.module.css": APP["b.module.css"].replace("top: 0", "composes: c") },
  { "a.svg": "<svg id='other'/>" },
  { "base.css": `@import "y.css"; @import "x.css"; body { background: url(a.svg) }` },
  { "tsconfig.json": APP["tsconfig.json"].replace("one", "two").replace("first", "second") },
  { ".env": "WEBPACK_A=2" },
  { "index.html": `<script src="first.ts"></script>${APP["index.html"]}` },
  { "lazy.css": ".lazy { top: 5px }" },
];

const configOf = (context, mode, output) => ({
  context,
  mode,
  target: "web",
  devtool: false,
  output: { path: path.join(context, output), cssChunkFilename: "[contenthash].css" },
});

async function expectCleanBuild(context, mode, output) {
  const clean = await build(context, { ...configOf(context, mode, "clean"), entry: undefined });
  expect(clean.errors).toEqual([]);
  for (const file of clean.files) {
    expect([file, fs.readFileSync(path.join(context, output, file), "utf8")]).toEqual([
      file,
      clean.read(file),
    ]);
  }
}

test.each(["development", "production"])(
  "in %s, each rebuild equals a clean build",
  async (mode) => {
    const context = project(APP);
    const compiler = require("@bundler/webpack")({ ...configOf(context, mode, "dist"), cache: true });
    for (const edit of [{}, ...EDITS]) {
      write(context, edit);
      await new Promise((resolve, reject) => compiler.run((error) => (error ? reject(error) : resolve())));
      await expectCleanBuild(context, mode, "dist");
    }
    await new Promise((resolve) => compiler.close(resolve));
  },
  60_000,
);

test("a new process builds from the disk cache what a clean build gives", async () => {
  const context = project(APP);
  const config = {
    ...configOf(context, "development", "dist"),
    cache: { type: "filesystem", cacheDirectory: path.join(context, "cache") },
  };
  write(context, {
    "run.js": `require(${FACADE})(${JSON.stringify(config)}, (error, { compilation }) =>
      console.log([...compilation.modules].filter((module) => compilation.builtModules.has(module)).length))`,
  });
  const buildCached = () => Number(run(path.join(context, "run.js")));
  buildCached();
  write(context, EDITS[0]);
  expect(buildCached()).toBe(1);
  await expectCleanBuild(context, "development", "dist");
  write(context, Object.assign({}, ...EDITS));
  buildCached();
  await expectCleanBuild(context, "development", "dist");
}, 60_000);

test("a build of JavaScript alone loads none of their packages", () => {
  const context = project({
    "src/index.js": "",
    "run.js": `require(${FACADE})({ context: __dirname, output: { path: __dirname + "/dist" } }, (error, stats) =>
      console.log(stats.hasErrors(), Object.keys(require.cache).filter((file) =>
        /packages.(?:typescript|css|html)\\b|oxc-transform|lightningcss|parse5|get-tsconfig/.test(file))))`,
  });
  expect(run(path.join(context, "run.js"))).toBe("false []");
});
