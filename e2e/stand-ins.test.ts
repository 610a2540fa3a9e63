import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project } from "@bundler/testing";

const TOOLS = path.join(__dirname, "native");

/**
 * Builds with the real loader and with its stand-in, in a process where Babel loads as it does for users. Checks that
 * both print the same, and gives that and the decision for each file.
 */
function compare(files: Record<string, string>, rule: string, config = "") {
  const folder = project({
    "package.json": "{}",
    ...files,
    "build.js": `const { promisify } = require("util"), { execFileSync } = require("child_process");
    (async () => {
      const results = [];
      for (const native of [false, true]) {
        const stats = await promisify(require("webpack"))({
          native, mode: "development", target: "node", devtool: false, entry: "./src/index",
          resolve: { extensions: [".js", ".jsx", ".ts", ".tsx"], alias: { react: __dirname + "/react" } },
          module: { rules: [{ include: __dirname + "/src", ${rule} }] },
          infrastructureLogging: { level: "none" }, ${config}
        });
        const modules = [...stats.compilation.modules].filter((module) => module.buildInfo.standIns);
        const errors = stats.compilation.errors.map((error) => error.message.split("\\n    at ")[0]);
        results.push({
          errors,
          prints: errors.length ? "" : String(execFileSync(process.execPath, ["--enable-source-maps", "dist/main.js"])).trim(),
          decisions: Object.fromEntries(modules.map(({ resource, buildInfo }) =>
            [resource.slice(__dirname.length + 5), buildInfo.standIns[0].declined ?? "replaced"])),
        });
      }
      console.log(JSON.stringify(results));
    })();`,
    "react/jsx-runtime.js": `exports.jsx = (tag, { children }) => "<" + tag + ">" + children;`,
  });
  fs.symlinkSync(path.join(TOOLS, "node_modules"), path.join(folder, "node_modules"), "junction");
  const env = { ...process.env, NODE_ENV: config.includes("development") ? "development" : "production" };
  const { stdout, stderr } = spawnSync(process.execPath, ["build.js"], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  if (!stdout) throw new Error(stderr);
  const [real, standIn] = JSON.parse(stdout);
  expect(standIn.prints).toBe(real.prints);
  expect(standIn.errors).toEqual(real.errors);
  return { ...standIn, code: fs.readFileSync(path.join(folder, "dist/main.js"), "utf8") };
}

const BABEL = `loader: "babel-loader"`;
const env = (options = {}) => ["@babel/preset-env", { targets: "chrome 70", ...options }];
const babelConfig = (config: object) => ({ "babel.config.json": JSON.stringify(config) });
const FIELDS = `class Base { set a(value) { console.log("set") } }
  class A extends Base { a = 1; b/*type*/; } console.log(Object.keys(new A()).join());`;

describe("babel-loader", () => {
  test("the usual presets: types, JSX, unused imports, interop, lowering and source maps", () => {
    const result = compare(
      {
        ...babelConfig({
          presets: [env(), ["@babel/preset-react", { runtime: "automatic" }], "@babel/preset-typescript"],
        }),
        "src/index.tsx": `import unused from "./dropped"; import "./user"; import legacy from "./legacy";
          interface Gone {}
          console.log(<b>{legacy?.size as number}</b>, new Error().stack.match(/index\\.tsx:\\d+/)[0]);
          ${FIELDS.replace("/*type*/", ": string")}`,
        "src/dropped.ts": `console.log("dropped");`,
        "src/user.js": `import unused from "./kept";`,
        "src/kept.js": `console.log("kept"); export default 1;`,
        "src/legacy.js": `module.exports = new (class { size = 3 })();`,
      },
      BABEL,
      `devtool: "source-map", externals: ({ request }, done) => done(null, /^(?!react|\\.)/.test(request) ? "commonjs " + request : undefined)`,
    );
    expect(result.prints).toBe("kept\n<b>3 index.tsx:3\na");
    expect(new Set(Object.values(result.decisions))).toEqual(new Set(["replaced"]));
    expect(result.code).not.toContain("?.size");
  });

  test.each([
    [{ presets: [env()] }, "a,b"],
    [{ presets: [env({ loose: true })] }, "set\nb"],
    [{ presets: [env({ loose: true, targets: "chrome 120" })] }, "a,b"],
    [{ presets: [env()], assumptions: { setPublicClassFields: true } }, "set\nb"],
  ])("class fields under %j", (config, prints) => {
    const result = compare({ ...babelConfig(config), "src/index.js": FIELDS }, BABEL);
    expect(result).toMatchObject({ prints, decisions: { "index.js": "replaced" } });
  });

  test.each([
    [[], "b,a undefined"],
    [["@babel/plugin-transform-class-properties"], "a,b 1"],
  ])("parameter properties are set in Babel's order, with the plugins %j", (plugins, prints) => {
    const result = compare(
      {
        ...babelConfig({ presets: [env(), "@babel/preset-typescript"], plugins }),
        "src/index.ts": `class A { b = this.a; constructor(public a = 1) {} } console.log(Object.keys(new A()).join(), new A().b);`,
      },
      BABEL,
    );
    expect(result).toMatchObject({ prints, decisions: { "index.ts": "replaced" } });
  });

  test("overrides, .babelrc and ignore decide file by file", () => {
    const result = compare(
      {
        ...babelConfig({
          presets: [env()],
          ignore: ["./src/ignored.js"],
          overrides: [{ test: "./src/*.odd.js", plugins: ["./shout.js"] }],
        }),
        "shout.js": `module.exports = () => ({ name: "shout", visitor: { StringLiteral({ node }) { node.value += "!" } } });`,
        "src/index.js": `import "./a.odd.js"; import "./b.js"; import "./inner/c.js"; import "./ignored.js";`,
        "src/a.odd.js": `console.log("a");`,
        "src/b.js": `console.log("b");`,
        "src/inner/.babelrc": `{ "plugins": ["../../shout.js"] }`,
        "src/inner/c.js": `console.log("c");`,
        "src/ignored.js": "",
      },
      BABEL,
    );
    expect(result.prints).toBe("a!\nb\nc!");
    expect(result.decisions).toEqual({
      "index.js": "replaced",
      "a.odd.js": "it runs the plugin shout",
      "b.js": "replaced",
      "inner/c.js": "it runs the plugin shout",
      "ignored.js": "Babel is told to ignore the file",
    });
  });

  test.each([
    [babelConfig({ presets: [env({ targets: "ie 11" })] }), "it lowers to ES5"],
    [babelConfig({ presets: [env({ modules: "commonjs" })] }), "it turns ES modules into CommonJS"],
    [babelConfig({ presets: [env({ useBuiltIns: "usage", corejs: "3.30" })] }), "it injects polyfills"],
    [babelConfig({ presets: ["missing"] }), "Babel's config doesn't load"],
  ])("%j is declined", (files, reason) => {
    expect(compare({ ...files, "src/index.js": "console.log(1)" }, BABEL).decisions).toEqual({
      "index.js": reason,
    });
  });

  test("without targets, lowering stops at ES2015 unless the bundle is ES5, and classes keep Babel", () => {
    const files = {
      ...babelConfig({ presets: ["@babel/preset-env"] }),
      "src/index.js": `import A from "./a"; console.log(...[A.call(Object.create(A.prototype))?.a]);`,
      "src/a.js": "export default class { constructor() { return { a: 1 } } }",
    };
    expect(compare(files, BABEL)).toMatchObject({
      prints: "1",
      decisions: { "index.js": "replaced", "a.js": "the file has a class, and there are no targets" },
    });
    expect(compare(files, BABEL, `target: ["node", "es5"]`).decisions["index.js"]).toBe("it lowers to ES5");
  });

  test("Create React App's preset keeps Babel for macros, Flow, prop types and decorators alone", () => {
    const result = compare(
      {
        "src/index.js": `import "./flow"; import "./uses-macro"; import "./types"; import "./decorated"; import "./bare";
          console.log(<i>{1}</i>);`,
        "src/flow.js": "const a: number = 1; console.log(a);",
        "src/uses-macro.js": `import two from "../two.macro"; console.log(two);`,
        "two.macro.js": `module.exports = Object.assign(({ references, babel }) => {
          references.default[0].replaceWith(babel.types.numericLiteral(2)) }, { isBabelMacro: true, options: {} });`,
        "src/types.js": "const A = () => <b />; A.propTypes = {}; console.log(A.propTypes);",
        "src/decorated.ts": "class A { @((_, __, d) => void console.log(d.initializer())) a = 4 }",
        "src/bare.js": FIELDS,
      },
      `${BABEL}, options: { targets: "chrome 100", presets: [["react-app", { runtime: "automatic" }]],
        customize: require.resolve("babel-preset-react-app/webpack-overrides") }`,
    );
    expect(result.prints).toBe("1\n2\nundefined\n4\nset\n\n<i>1");
    expect(Object.keys(result.decisions).filter((file) => result.decisions[file] === "replaced")).toEqual([
      "index.js",
    ]);
  });

  test("React Refresh learns of the same components and hooks", () => {
    const result = compare(
      {
        ...babelConfig({
          presets: [["@babel/preset-react", { runtime: "automatic" }]],
          plugins: ["react-refresh/babel"],
        }),
        "src/index.js": `import "../globals"; const memo = (c) => c, useState = () => [];
          export function View() { useState(0); return <b /> } export const Row = memo(() => <i />);`,
        "globals.js": `globalThis.$RefreshReg$ = (_, name) => console.log(name);
          globalThis.$RefreshSig$ = () => (type, key) => (key && console.log("hooks of", type.name), type);`,
      },
      BABEL,
      `name: "development"`,
    );
    expect(result).toMatchObject({
      prints: "hooks of View\nView\nRow$memo\nRow",
      decisions: { "index.js": "replaced" },
    });
  });

  test("a config that is an ES module is read", () => {
    const files = {
      "babel.config.mjs": `export default ${JSON.stringify({ presets: [env()] })}`,
      "src/index.js": FIELDS,
    };
    expect(compare(files, BABEL).decisions).toEqual({ "index.js": "replaced" });
  });

  test("a syntax error is reported in Babel's words", () => {
    expect(compare({ "src/index.js": "let a = ;" }, BABEL).errors[0]).toContain("Unexpected token (1:8)");
  });
});

describe("other loaders", () => {
  const tsconfig = (options = {}) => ({
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2020", module: "esnext", ...options } }),
  });
  const TS = `loader: "ts-loader", options: { transpileOnly: true }`;
  const swc = (jsc) => ({ ".swcrc": JSON.stringify({ jsc: { parser: { syntax: "typescript" }, ...jsc } }) });

  test.each([
    [TS, tsconfig(), "set", "replaced"],
    [TS, tsconfig({ target: "es2022" }), "a,b", "replaced"],
    [TS, tsconfig({ module: "commonjs" }), "set", `its tsconfig.json has "module": "commonjs"`],
    [`loader: "swc-loader"`, swc({ target: "es2020" }), "a,b", "replaced"],
    [
      `loader: "swc-loader"`,
      swc({ target: "es2020", transform: { useDefineForClassFields: false } }),
      "set",
      "replaced",
    ],
    [`loader: "swc-loader"`, swc({}), "a,b", "its target is ES5, or is not set"],
    [`loader: "esbuild-loader"`, tsconfig(), "set", "replaced"],
    [`loader: "esbuild-loader"`, {}, "a,b", "replaced"],
    [`loader: "esbuild-loader", options: { define: {} }`, {}, "a,b", "its option define has no counterpart"],
  ])("%s with %j", (rule, files, prints, decision) => {
    const result = compare({ ...files, "src/index.ts": FIELDS }, rule);
    expect(result).toMatchObject({ prints, decisions: { "index.ts": decision } });
  });

  test("ts-loader still translates a file that oxc would get wrong", () => {
    const main = "namespace N { export let a = 1; a++ } console.log(N.a);";
    expect(compare({ ...tsconfig(), "src/index.ts": main }, TS)).toMatchObject({
      prints: "2",
      decisions: { "index.ts": "the file has a namespace" },
    });
  });
});

test("generated programs do the same through a stand-in as through the real loader", () => {
  const args = [path.join(__dirname, "fuzz/stand-ins.js"), "--batches", "6", "--size", "20"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stdout + stderr).toMatch(/^\d\d+ programs, \d\d+ files through stand-ins, 0 differed\n$/);
}, 300_000);
