import * as path from "node:path";
import { project } from "@bundler/testing";

const webpack = require("@bundler/webpack");

async function failing(files: Record<string, string>, config = {}) {
  const context = project(files);
  const compiler = webpack({
    mode: "none",
    context,
    entry: "./index.js",
    output: { path: path.join(context, "dist") },
    ...config,
  });
  const [thrown, stats] = await new Promise<any[]>((resolve) =>
    compiler.run((...result) => compiler.close(() => resolve(result))),
  );
  const { errors = [], warnings = [] } = stats?.toJson({ all: false, errors: true, warnings: true }) ?? {};
  return {
    context,
    thrown,
    stats,
    problem: errors[0] ?? warnings[0],
    text: stats?.toString("errors-warnings"),
  };
}
const withLoaders = (...bodies: string[]) => ({
  files: Object.fromEntries(
    bodies.map((body, at) => [`loader${at}.js`, `module.exports = function (text) { ${body} };`]),
  ),
  module: { rules: [{ test: /index\.js$/, use: bodies.map((_, at) => `./loader${at}.js`) }] },
});
const times = (text: string, part: string) => text.split(part).length - 1;

describe("a missing file", () => {
  const FILES = { "index.js": 'import "./buton.js";', "button.js": "" };
  const expected = (context: string) => `Module not found: Error: Can't resolve './buton.js' in '${context}'
Did you mean "./button.js"?

index.js:1:8
1 | import "./buton.js";
  |        ^^^^^^^^^^^^`;

  test("has its hint and frame in the message, and is printed with each once", async () => {
    const { context, problem, stats, text } = await failing(FILES);
    expect(problem).toMatchObject({
      message: expected(context),
      hint: 'Did you mean "./button.js"?',
      place: "index.js:1:8",
    });
    const [error] = stats.compilation.errors;
    expect(error).toMatchObject({ message: expected(context), name: "ModuleNotFoundError" });
    expect(error.error.message).toMatch(/^Can't resolve .*\nDid you mean/);
    expect(
      ["Did you mean", "1 | ", "index.js:1:8", "Can't resolve"].map((part) => times(text, part)),
    ).toEqual([1, 1, 1, 1]);
  });

  test("has them under bail", async () => {
    const { context, thrown } = await failing(FILES, { bail: true });
    expect(thrown.message).toBe(expected(context));
  });

  test("leaves the hash the same in any folder", async () => {
    expect((await failing(FILES)).stats.hash).toBe((await failing(FILES)).stats.hash);
  });
});

test.each([
  ['import { a as b } from "./lib.js"; b;', /^export 'a' \(imported as 'b'\) was not found in '.\/lib.js'\n/],
  ['export { a as b } from "./lib.js";', /^export 'a' \(reexported as 'b'\) was not found in '.\/lib.js'\n/],
  ["let let;", /^Module parse failed: /],
  ['import "!!./throws.js!./lib.js";', /^Module build failed \(from .\/throws.js\):\nSyntaxError: no/],
  ['import "gone-loader!./lib.js";', /Can't resolve 'gone-loader' in '/],
])("%s is reported in the words that tools match on", async (code, words) => {
  const { problem } = await failing({
    "index.js": code,
    "lib.js": "export const other = 1;",
    "throws.js": 'module.exports = () => { throw new SyntaxError("no"); };',
  });
  expect(problem.message).toMatch(words);
});

test("a pattern for warnings doesn't see the frame", async () => {
  const files = { "index.js": "require(process.env.secretName);" };
  expect((await failing(files, { ignoreWarnings: [/secretName/] })).problem.message).toContain("secretName");
  expect((await failing(files, { ignoreWarnings: [/is an expression$/] })).problem).toBeUndefined();
});

describe.each([false, "source-map"])("with loaders and devtool %s, a frame", (devtool) => {
  const SOURCE = "// one\nimport  './gone.js'  // mine\n";
  const EMIT = 'this.emitError(Object.assign(new Error("bad"), { loc: { line: 2, column: 0 } }));';
  const through = (...bodies: string[]) => {
    const { files, module } = withLoaders(...bodies);
    return failing({ ...files, "index.js": SOURCE }, { module, devtool });
  };
  test.each([
    ["follows a line that has moved", ['return "var GENERATED;\\n\\n" + text;'], "index.js:2:9"],
    [
      "follows a request whose line was rewritten",
      ["return 'import \"./gone.js\"; // GENERATED';"],
      "index.js:2:9",
    ],
    ["quotes the input of the first loader", [`${EMIT} return "\\n// GENERATED";`], "index.js:2:1"],
  ])("%s", async (_, bodies, place) => {
    const { problem, text } = await through(...bodies);
    expect(problem).toMatchObject({ place, frame: expect.stringContaining("// mine") });
    expect(problem.message + text).not.toContain("GENERATED");
  });

  test.each([
    ["a later loader's fault", [`${EMIT} return text;`, 'return "\\n// GENERATED";']],
    ["code that only a loader wrote", ['return "GENERATED !! ;";']],
  ])("is left out for %s", async (_, bodies) => {
    const { problem } = await through(...bodies);
    expect([problem.place, problem.frame]).toEqual(["index.js", undefined]);
  });

  test("is not added to a loader's own", async () => {
    const own = 'new Error("bad\\n> 2 | " + text.split("\\n")[1] + "\\n    | ^")';
    const { problem, text } = await through(`throw Object.assign(${own}, { loc: { line: 2, column: 0 } });`);
    expect([times(problem.message, "// mine"), times(text, "// mine")]).toEqual([1, 1]);
  });
});

describe("an alias is not taken for a package", () => {
  const FILES = {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@app/*": ["./lib/*"] } } }',
    "lib/money.js": "",
  };

  test("when it leads nowhere", async () => {
    const { problem } = await failing(
      { ...FILES, "index.ts": 'import "@app/mony";' },
      { entry: "./index.ts" },
    );
    expect(problem.hint).toBe(
      `"@app/*" is an alias in tsconfig.json. It leads to "./lib/mony", which doesn't exist. Did you mean "./lib/money"?`,
    );
  });

  test("when it isn't followed", async () => {
    const files = { ...FILES, "index.js": 'import "@app/money";' };
    const { problem, context } = await failing(files);
    expect(problem.hint).toMatch(/alias in tsconfig.json.*resolve\.tsconfig/);
    const resolve = { tsconfig: path.join(context, "tsconfig.json") };
    expect((await failing(files, { context, resolve })).problem).toBeUndefined();
  });

  test("when it is the config's", async () => {
    const { problem } = await failing(
      { "index.js": 'import "lib/a";' },
      { resolve: { alias: { lib: "./gone" } } },
    );
    expect(problem.hint).toMatch(/^"lib" is an alias in resolve.alias. It leads to ".\/gone\/a"/);
  });
});

test.each([
  [
    "the import of a name that is also used",
    '\nimport { gone } from "./lib.js"\n\nvoid   gone',
    'import { gone } from "./lib.js"; void gone;',
    "index.js:2:10",
  ],
  [
    "a request without its quotes",
    "a { b: url(./gone.png) }",
    'new URL("./gone.png", import.meta.url);',
    "index.js:1:12",
  ],
])("without a source map, a frame finds %s", async (_, written, generated, place) => {
  const { files, module } = withLoaders(`return ${JSON.stringify(generated)};`);
  const { problem } = await failing({ ...files, "index.js": written, "lib.js": "export {};" }, { module });
  expect(problem.place).toBe(place);
});
