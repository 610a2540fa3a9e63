import * as path from "node:path";
import { getArguments, processArguments } from "@bundler/config";

const flags = getArguments();

function applied(values, config = {}) {
  expect(processArguments(flags, config, values)).toBeNull();
  return config;
}

test("a flag has the shape that webpack-cli reads", () => {
  expect(flags["output-path"]).toMatchObject({
    simpleType: "string",
    multiple: false,
    configs: [{ type: "path", path: "output.path" }],
  });
  expect(flags.entry).toMatchObject({ multiple: true, configs: [{ type: "string", path: "entry[]" }] });
  expect(flags["entry-reset"].simpleType).toBe("boolean");
});

test("values get their option's type", () => {
  expect(
    applied({ "output-path": "out", parallelism: "3", devtool: false, "module-no-parse": "/a/i" }),
  ).toEqual({
    output: { path: path.resolve("out") },
    parallelism: 3,
    devtool: false,
    module: { noParse: [/a/i] },
  });
});

test("a list is added to, unless it is reset", () => {
  expect(applied({ entry: ["b", "c"] }, { entry: "a" })).toEqual({ entry: ["a", "b", "c"] });
  expect(applied({ entry: ["b"], "entry-reset": true }, { entry: { a: "a" } })).toEqual({ entry: ["b"] });
});

test("the n-th values of several flags make one item", () => {
  const config = applied(
    { "module-rules-test": ["/a/", "/b/"], "module-rules-loader": ["x", "y"] },
    { module: { rules: [{}] } },
  );
  expect(config).toEqual({ module: { rules: [{}, { test: /a/, loader: "x" }, { test: /b/, loader: "y" }] } });
});

test("a section that configs share is not changed", () => {
  const resolve = { extensions: [".a"] };
  applied({ "resolve-extensions": ".b" }, { resolve });
  expect(resolve).toEqual({ extensions: [".a"] });
});

test("problems are returned", () => {
  expect(processArguments(flags, {}, { mode: "x", toString: 1, name: ["a"] })).toMatchObject([
    { type: "invalid-value", argument: "mode", expected: "development | production | none" },
    { type: "unknown-argument", argument: "toString" },
    { type: "multiple-values-unexpected", argument: "name" },
  ]);
});

test("a JSON Schema gives flags too, and none of them reaches a prototype", () => {
  const own = getArguments({
    definitions: {
      Hot: {
        description: "Hot.",
        anyOf: [{ type: "boolean", cli: { negatedDescription: "Cold." } }, { enum: ["only"] }],
      },
    },
    properties: {
      hot: { $ref: "#/definitions/Hot" },
      self: { $ref: "#" },
      hidden: { type: "string", cli: { exclude: true } },
      constructor: { properties: { prototype: { properties: { x: { type: "string" } } } } },
    },
  });
  expect(own.hot).toMatchObject({
    description: "Hot.",
    configs: [{ negatedDescription: "Cold." }, { values: ["only"] }],
  });
  expect(own.hidden).toBeUndefined();
  expect(processArguments(own, {}, { "constructor-prototype-x": "1" })).toMatchObject([
    { type: "prototype-pollution-in-path" },
  ]);
});
