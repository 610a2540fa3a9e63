import { RuleSet } from "../src";

const effects = (rules, subject) =>
  new RuleSet(rules).exec(subject).map(({ type, value }) => `${type}:${value.loader ?? value}`);

test.each([
  [{ test: /\.js$/, exclude: "/lib" }, { resource: "/src/a.js" }, { resource: "/lib/a.js" }],
  [{ include: ["/a", (path) => path.endsWith("b")] }, { resource: "/xb" }, { resource: "/xc" }],
  [{ resource: { and: [/a/, /b/], not: /c/ } }, { resource: "ab" }, { resource: "abc" }],
  [{ issuer: { not: /\.css$/ } }, {}, { issuer: "a.css" }],
  [{ resourceQuery: "" }, { resourceQuery: "" }, { resourceQuery: "?a" }],
  [
    { descriptionData: { "a.b": "x" } },
    { descriptionData: { a: { b: "x" } } },
    { descriptionData: { a: "x" } },
  ],
  [{ with: { type: "json" } }, { attributes: { type: "json" } }, {}],
  [
    { glob: ["src/**/*.js", "!*.test.js"] },
    { resource: "C:\\p\\src\\a\\b.js" },
    { resource: "/p/src/b.test.js" },
  ],
])("%p matches one subject and not the other", (conditions, matching, other) => {
  const rules = [{ ...conditions, type: "t" }];
  expect([effects(rules, matching), effects(rules, other)]).toEqual([["type:t"], []]);
});

test("a global pattern matches every time", () => {
  const rules = new RuleSet([{ test: /a/g, type: "t" }]);
  expect([1, 2].map(() => rules.exec({ resource: "a" }).length)).toEqual([1, 1]);
});

test("nested rules all apply, oneOf stops at the first, and falsy entries are skipped", () => {
  const rule = {
    use: ["a", null, ({ resource }) => [{ loader: resource }]],
    rules: [false, { loader: "c", enforce: "pre" }],
    oneOf: [{ test: /x/, use: "d" }, { use: "e" }, { use: "f" }],
  };
  expect(effects([rule], { resource: "b" })).toEqual(["use:a", "use:b", "use-pre:c", "use:e"]);
});

test("options objects can be found by their ident", () => {
  const options = { a: 1 };
  const rules = new RuleSet([{ use: [{ loader: "a", options }] }]);
  expect(rules.references.get(rules.exec({})[0].value.ident)).toBe(options);
});

test.each([
  [{ tset: /a/ }, "module.rules[0].tset is not a property"],
  [{ loader: "a!b" }, 'List them in "use"'],
  [{ options: {} }, 'no "loader"'],
  [{ test: { xor: [] } }, "module.rules[0].test.xor is not an operator"],
])("%p is refused by its path", (rule, message) => {
  expect(() => new RuleSet([{}, { rules: [rule] }])).toThrow(message);
});
