import { parseInlineRequest, readLoaderOptions, stringifyRequest } from "../src";

test.each([
  ["./a.js", { prefix: "", loaders: [], resource: "./a.js" }],
  [
    "!!x?a=1!y!./a",
    { prefix: "!!", loaders: [{ loader: "x", options: "a=1" }, { loader: "y" }], resource: "./a" },
  ],
  [
    "a.css!=!-!x!./a?q",
    { matchResource: "a.css", prefix: "-!", loaders: [{ loader: "x" }], resource: "./a?q" },
  ],
  ["!/a\0?b\0#/x??id!", { prefix: "!", loaders: [{ loader: "/a?b#/x", options: "?id" }], resource: "" }],
])("%j is taken apart", (request, parts) => {
  expect(parseInlineRequest(request)).toEqual(parts);
});

test("options are written as a query, an ident or JSON", () => {
  const loaders = [
    { loader: "a", options: "x" },
    { loader: "b", options: {}, ident: "id" },
    { loader: "c", options: { y: 1 } },
  ];
  expect(stringifyRequest(loaders, "r")).toBe('a?x!b??id!c?{"y":1}!r');
});

test("options are read from a query or from JSON", () => {
  expect(readLoaderOptions({ loader: "a", options: "x=1&y" })).toEqual({ x: "1", y: "" });
  expect(readLoaderOptions({ loader: "a", options: '{"x":1}' })).toEqual({ x: 1 });
  expect(() => readLoaderOptions({ loader: "a", options: "{x}" })).toThrow("not valid JSON");
});

test("options are checked against the loader's schema", () => {
  const schema = { title: "My Loader options", type: "object", properties: { x: { type: "number" } } };
  expect(() => readLoaderOptions({ loader: "a", options: { x: "1" } }, schema)).toThrow(
    /My Loader[^]*options\.x should be a number/,
  );
});

test("no options are still checked against a schema that wants some", () => {
  const schema = { type: "object", properties: { x: { type: "number" } } };
  expect(readLoaderOptions({ loader: "a" }, schema as object)).toEqual({});
  expect(() => readLoaderOptions({ loader: "a" }, { ...schema, required: ["x"] } as object)).toThrow(
    "misses the property",
  );
});
