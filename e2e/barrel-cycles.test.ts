import { build } from "@bundler/testing";

const SHAPE =
  'import { Circle } from "./lib/index.js"; export class Shape { round() { return new Circle(); } }';
const local = (code: string) => code.replace("./lib/", "./");
const circle = (from: string) => `import { Shape } from "${from}"; export class Circle extends Shape {}`;
const STARS = 'export * from "./shape.js"; export * from "./circle.js";';
const NAMED = 'export { Shape } from "./shape.js"; export { Circle } from "./circle.js";';
const USE_SHAPE =
  'import { Shape } from "./lib/index.js"; console.log(new Shape().round() instanceof Shape);';

const CASES = {
  "members that import each other through it": {
    "index.js": USE_SHAPE,
    "lib/index.js": STARS,
    "lib/shape.js": local(SHAPE),
    "lib/circle.js": circle("./index.js"),
  },
  "named re-exports, behind another barrel": {
    "index.js": USE_SHAPE,
    "lib/index.js": 'export * from "./internal.js";',
    "lib/internal.js": NAMED,
    "lib/shape.js": local(SHAPE).replace("index", "internal"),
    "lib/circle.js": circle("./internal.js"),
  },
  "members that import each other directly": {
    "index.js":
      'import { Circle, Shape } from "./lib/index.js"; console.log(new Shape().round() instanceof Shape);',
    "lib/index.js": 'export * from "./circle.js"; export * from "./shape.js";',
    "lib/shape.js": SHAPE.replace("./lib/index", "./circle"),
    "lib/circle.js": circle("./shape.js"),
  },
  "a static field": {
    "index.js":
      'import { Shape } from "./lib/index.js"; console.log(Shape === new Shape().round().constructor.base);',
    "lib/index.js": NAMED,
    "lib/shape.js": local(SHAPE),
    "lib/circle.js": 'import { Shape } from "./index.js"; export class Circle { static base = Shape; }',
  },
  "a lazy import": {
    "index.js": 'import("./page.js");',
    "page.js": USE_SHAPE,
    "lib/index.js": STARS,
    "lib/shape.js": local(SHAPE),
    "lib/circle.js": circle("./index.js"),
  },
};

const CONFIGS = {
  development: { mode: "development" },
  production: { mode: "production" },
  "production without hoisting": { mode: "production", optimization: { concatenateModules: false } },
};

describe.each(Object.entries(CONFIGS))("in %s", (_, config) => {
  describe.each([undefined, false])("with sideEffects: %s", (sideEffects) => {
    const manifest = { "lib/package.json": JSON.stringify({ sideEffects }) };

    test.each(Object.entries(CASES))("a barrel's order holds for a cycle with %s", async (name, files) => {
      // The flag leaves a target unread until its export is used.
      const uses = sideEffects === false && name.includes("directly") ? " globalThis.kept = Circle;" : "";
      const result = await build({ ...files, ...manifest, "index.js": files["index.js"] + uses }, config);
      expect(result.run()).toBe("true");
    });
  });
});

test("a barrel is still skipped if no cycle is left without it", async () => {
  const files = {
    "index.js": 'import { Circle } from "./lib/index.js"; console.log(typeof Circle);',
    "lib/index.js": `${STARS} export * from "./square.js";`,
    "lib/shape.js": "export class Shape {}",
    "lib/circle.js": circle("./index.js"),
    "lib/square.js": circle("./index.js").replace("Circle", "Square"),
  };
  const result = await build(files, { mode: "production", optimization: { minimize: false } });
  expect(result.run()).toBe("function");
  expect(result.read()).not.toMatch(/Square|lib\/index/);
});

test("an unused member of a cycle is dropped if it is flagged and no barrel lists it", async () => {
  const files = {
    "index.js": 'import { state } from "./state.js"; console.log(state);',
    "state.js":
      'import value from "./flagged.js"; export var state = state ?? "clean"; export function set(to) { state = to; } export const unused = value;',
    "flagged.js": 'import { set } from "./state.js"; set("ran"); export default 1;',
  };
  const module = { rules: [{ test: /flagged/, sideEffects: false }] };
  expect((await build(files, { mode: "production", module })).run()).toBe("clean");
});
