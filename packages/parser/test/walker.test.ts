import { JavascriptParser, getImportAttributes } from "@bundler/parser";
import { createRandom } from "../../../e2e/fuzz/random";

/** Gives what `read` makes of each call of the free name `probe`. */
function probe(source, read) {
  const parser = new JavascriptParser();
  const found = [];
  parser.hooks.call.for("probe").tap("Test", (call) => void found.push(read(parser, call)));
  parser.parse(source, {});
  return found;
}

const valueOf = (code) =>
  probe(`probe(${code})`, (parser, call) => parser.evaluateExpression(call.arguments[0]))[0];

describe("scopes", () => {
  test.each([
    "function f(probe) { probe(); }",
    "probe(); var probe;",
    "{ probe(); let probe; }",
    "try {} catch ({ a: [probe] }) { probe(); }",
    "for (const probe of []) probe();",
    "(function probe() { probe(); });",
    "(class probe { static { probe(); } });",
    "probe(); function probe() {}",
    "switch (0) { case 1: probe(); default: let probe; }",
    'probe(); import probe from "a";',
  ])("a declared name is not free in: %s", (source) => {
    expect(probe(source, () => 1)).toEqual([]);
  });

  test.each([
    "{ let probe; } probe();",
    "function f() { var probe; } probe();",
    "(function probe() {}); probe();",
    "class A { x = probe(); }",
    "const { a = probe() } = {};",
    "a?.[probe()];",
    "tag`${probe()}`;",
  ])("a free name is found in: %s", (source) => {
    expect(probe(source, () => 1)).toEqual([1]);
  });

  test("a variable stands for a name that may be renamed", () => {
    const parser = new JavascriptParser();
    const calls = [];
    parser.hooks.canRename.for("load").tap("Test", () => true);
    parser.hooks.call.for("load.now").tap("Test", (call) => void calls.push(call.arguments[0].value));
    parser.parse(
      "var a = load; a.now(1); (function (b) { b.now(2); })(load); (function (a) { a.now(3); });",
      {},
    );
    expect(calls).toEqual([1, 2]);
  });
});

describe("evaluation", () => {
  test.each([
    '"a" + 1 + 2',
    '1 + 2 + "a"',
    "`a${1 + 1}b`",
    "String.raw`a\\n`",
    '"a-b".replace(/-/g, "/").slice(1).toUpperCase()',
    '"a".concat(1, "b")',
    'typeof function () {} === "function"',
    '"1" == 1',
    'null ?? (0 || "x")',
    '!"" ? -1 : 2',
    "2 ** 3 >>> 1",
    "1n + 2n",
    "void 0",
  ])("%s has the value that the engine gives it", (code) => {
    expect(valueOf(code).asCompileTimeValue()).toBe(new Function(`return ${code}`)());
  });

  test("only the ends of a partly known string are known", () => {
    const value = valueOf('"./a/" + name + ".js"');
    expect([value.isWrapped(), value.prefix.string, value.postfix.string]).toEqual([true, "./a/", ".js"]);
  });

  test("a known outcome keeps the effects that lead to it", () => {
    const value = valueOf("effect() && false");
    expect([value.asBool(), value.couldHaveSideEffects()]).toEqual([false, true]);
  });
});

test("import assertions are read as attributes, and marked", () => {
  const parser = new JavascriptParser();
  const found = [];
  parser.hooks.import.tap("Test", (statement) => void found.push(getImportAttributes(statement)));
  parser.parse(
    'import "a" assert { type: "json" }; import "b" with { type: "json" }\nimport "c"\nassert({})',
    {},
  );
  expect(found).toEqual([{ type: "json", _isLegacyAssert: "true" }, { type: "json" }, undefined]);
});

describe("magic comments", () => {
  const read = (text) =>
    probe(`probe(/*${text}*/)`, (parser, call) => parser.parseCommentOptions([call.start, call.end]))[0];

  test("are read as data", () => {
    const { options } = read(
      ' webpackChunkName: "a" + `b`, webpackInclude: /\\.js$/, webpackExports: ["x"] ',
    );
    expect(options).toEqual({ webpackChunkName: "ab", webpackInclude: /\.js$/, webpackExports: ["x"] });
  });

  test("are never run", () => {
    const { errors } = read(" webpackChunkName: (globalThis.ranComment = true) ");
    expect([errors.length, globalThis.ranComment]).toEqual([1, undefined]);
  });

  test("of any text give options or an error, and reach no prototype", () => {
    const words =
      'webpackMode: webpackChunkName: __proto__: constructor: "a" 1 1n /a/ true x , , { } [ ] ( ) ` ${ + - ! ... \\ \n // =>';
    const random = createRandom(2);
    let readable = 0;
    for (let round = 0; round < 1500; round++) {
      const tail = Array.from({ length: random.between(1, 6) }, () => random.pick(words.split(" ")));
      const { options, errors } = read(` webpackMode: ${tail.join(" ")} `);
      expect(Object.getPrototypeOf(options)).toBe(Object.prototype);
      expect("webpackMode" in options).toBe(errors.length === 0);
      if (errors.length === 0) readable++;
    }
    expect(readable).toBeGreaterThan(20);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
