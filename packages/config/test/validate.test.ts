import { validate, validateDevServer } from "@bundler/config";

test.each([
  [{ mdoe: "none" }, /mdoe is not an option.\s+Did you mean "mode"/],
  [{ mode: "prodution" }, /mode must be "development", "production" or "none".*\s+Did you mean "production"/],
  [{ output: { path: "dist" } }, /output\.path must be an absolute path.*\s+Write path\.resolve/],
  [
    { module: { rules: [{}, { oneOf: [{ query: {} }] }] } },
    /module\.rules\[1\]\.oneOf\[0\]\.query.*\s+Rename it to options/,
  ],
  [{ cache: { type: "disk" } }, /cache\.type must be "memory" or "filesystem"/],
  [{ output: { copy: [] } }, /output\.copy is not supported.\s+Use copy-webpack-plugin/],
  [{ plugins: [{}] }, /plugins\[0\] must be/],
  [[{}, { bail: 1 }], /\[1\]\.bail must be true or false, but is 1/],
  [JSON.parse('{"__proto__":{}}'), /__proto__ is not an option/],
])("%j is explained", (config, message) => {
  expect(() => validate(config)).toThrow(message);
});

test("one error lists every problem", () => {
  expect(() => validate({ bail: 1, name: 2 })).toThrow(/bail[^]*name/);
});

test("undefined values and falsy items pass", () => {
  expect(() =>
    validate({ mode: undefined, plugins: [false, null], module: { rules: [0, ""] } }),
  ).not.toThrow();
});

test("devServer is checked only on request", () => {
  expect(() => validate({ devServer: { port: -1 } })).not.toThrow();
  expect(() => validateDevServer({ port: -1 })).toThrow(/devServer\.port must be a port/);
  expect(() => validateDevServer({ contentBase: "a" })).toThrow(
    /contentBase is not an option.\s+Rename it to static/,
  );
});

test("experiments that have since become standard take either value", () => {
  expect(() => validate({ experiments: { topLevelAwait: false, layers: false } })).not.toThrow();
});
