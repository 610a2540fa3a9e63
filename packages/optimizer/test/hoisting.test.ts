import * as path from "node:path";
import { build } from "@bundler/testing";

async function hoist(files, optimization = {}, config = {}) {
  const result = await build(files, {
    mode: "production",
    optimization: { minimize: false, ...optimization },
    ...config,
  });
  const { modules, moduleGraph } = result.compilation;
  const reasons = {};
  for (const module of modules) {
    const codes = moduleGraph.getReasons(module).map(({ code }) => code);
    if (module.resource)
      reasons[path.basename(module.resource)] = codes.filter((code) => code !== "side-effect");
  }
  return { ...result, reasons };
}

test("a graph of ES modules becomes one scope with no runtime", async () => {
  const result = await hoist({
    "index.js":
      'import { name as other } from "./other.js"; const name = ["index"]; console.log(name + other);',
    "other.js": 'export const name = ["other"];',
  });
  expect(result.run()).toBe("indexother");
  expect(result.read()).not.toContain("__webpack_require__");
});

test("each module that stays out has a reason", async () => {
  const { reasons } = await hoist({
    "index.js": 'import "./shared.js"; import "./evaluating.js"; import "./sloppy.js"; import("./lazy.js");',
    "lazy.js": 'import "./shared.js"; import "./inner.js"; import("./waiting.js");',
    "inner.js": "export {}; console.log();",
    "shared.js": "export {}; console.log();",
    "evaluating.js": 'export {}; eval("");',
    "sloppy.js": "console.log(exports);",
    "waiting.js": "export {}; await 0;",
  });
  expect(reasons).toMatchObject({
    "inner.js": ["hoisted"],
    "shared.js": ["hoisting-other-chunk"],
    "evaluating.js": ["hoisting-unsupported"],
    "sloppy.js": ["hoisting-unsupported"],
    "waiting.js": ["hoisting-async"],
  });
});

test("a module that loads its own scope's root finds it in the registry", async () => {
  const result = await hoist({
    "index.js": 'import "./inner.js"; export const answer = [42];',
    "inner.js": 'import("./index.js").then((root) => console.log(root.answer[0])); export {};',
  });
  expect(result.run()).toBe("42");
});

describe("CommonJS modules", () => {
  const files = {
    "index.js": `import first from "./first.js"; const Map = "local";
      console.log(first.second.early, first.global, Map); globalThis.never && require("./unreached.js");`,
    "first.js":
      '"use strict"; exports.early = 1; exports.second = require("./second.js"); exports.global = typeof Map;',
    "second.js": '"use strict"; module.exports = { early: require("./first.js").early };',
    "unreached.js": '"use strict"; console.log("unreached");',
  };

  test("are nested in the one scope that uses them, and still run on demand", async () => {
    const result = await hoist(files);
    expect(result.run()).toBe("1 function local");
    expect(result.read()).not.toContain("__webpack_modules__");
    expect(result.reasons["second.js"]).toContain("nested");
  });

  test("stay in the registry on request", async () => {
    const result = await hoist(files, { concatenateModules: { commonjs: false } });
    expect(result.run()).toBe("1 function local");
    expect(result.reasons["second.js"]).not.toContain("nested");
  });

  test("stay in the registry if something asks for their id", async () => {
    const result = await hoist({
      "index.js": `export {}; require("./counter.js"); delete require.cache[require.resolve("./counter.js")];
        require("./counter.js");`,
      "counter.js": '"use strict"; console.log("run");',
    });
    expect(result.run()).toBe("run\nrun");
  });
});

test("a class expression can extend an import of its own name, as with webpack", async () => {
  const result = await hoist({
    "index.js": `import { Shape } from "./shape.js"; const mix = (base) => base;
      console.log(new (class Shape extends mix(Shape) {})() instanceof Shape);`,
    "shape.js": "export class Shape {}",
  });
  expect(result.run()).toBe("true");
});
