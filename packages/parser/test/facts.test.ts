import { UsageState } from "@bundler/module-graph";
import { HarmonyImportSpecifierDependency, PureExpressionDependency } from "@bundler/parser";
import { dependenciesOf, link, parse, textAt } from "./parse";

describe("side effects", () => {
  const effectOf = (source) => {
    const module = parse(source, { "side-effects": { pureFunctions: ["listed"] } });
    return module.buildMeta.sideEffectFree ? undefined : textAt(module, module.buildInfo.sideEffect.range);
  };

  test.each([
    'import a from "a"; export * from "b"; export default a;',
    "const a = [1, , { b: 2, [`c`]: () => run() }], d = a ? !a : typeof unknown;",
    "const a = /*#__PURE__*/ make(1), b = /*@__PURE__*/ new Thing(), c = /*#__PURE__*/ tag`${a}`;",
    "class A {} class B extends A { x = run(); static y = 1; static {} }",
    "let a; a === 1 || a !== 2; (a, -1, 2 * 3, NaN)",
    "if (false) run(); else { ; } while (0) run(); for (let i = 0; false; ) run();",
    "/*#__NO_SIDE_EFFECTS__*/ function f() { run(); } f();",
    "export const f = /*#__NO_SIDE_EFFECTS__*/ () => run(); f();",
    "function listed() { run(); } listed();",
  ])("%s has none", (source) => {
    expect(effectOf(source)).toBeUndefined();
  });

  test.each([
    ["", "unknown;"],
    ["let a;", "a.b;"],
    ["let a;", "a + 1;"],
    ["let a;", "const { b } = a;"],
    ["let a;", "export default [...a];"],
    ["/*#__PURE__*/ ", "make(run());"],
    ["", "class A { static x = run(); }"],
    ["", "class A { [run()]() {} }"],
    ["let a; if (a) {} else ", "run();"],
    ["", "while (true);"],
    ["/*#__NO_SIDE_EFFECTS__*/ function f() {} function g() { f = run; } ", "f();"],
  ])("after `%s`, %s is one", (before, statement) => {
    expect(effectOf(before + statement)).toBe(statement);
  });
});

describe("scope facts", () => {
  test("list each binding with its references, and the names that a new one must avoid", () => {
    const source =
      "var a = 1; let b; b++; function f(inner) { var a; a; return { b, free }; } class C {} { var v; let block; } a;";
    const module = parse(source, { "scope-facts": {} });
    const { bindings, freeNames, innerNames, usesEval } = module.buildInfo.scopeFacts;
    const summary = [...bindings.values()].map(
      ({ kind, name, references, shorthands, reassigned }) =>
        `${kind} ${name} ${references.length / 2} ${shorthands.length / 2} ${reassigned}`,
    );
    expect(summary.sort()).toEqual([
      "class C 1 0 false",
      "function f 1 0 false",
      "let b 2 1 true",
      "var a 2 0 false",
      "var v 1 0 false",
    ]);
    expect(bindings.get("a").references).toEqual([4, 5, source.length - 2, source.length - 1]);
    expect([[...freeNames], [...innerNames].sort(), usesEval]).toEqual([
      ["free"],
      ["a", "block", "inner"],
      false,
    ]);
  });

  test.each([
    ['eval("a")', true],
    ['(0, eval)("a")', false],
    ['function f(eval) { eval("a") }', false],
  ])("whether %s can reach variables by name: %s", (source, expected) => {
    expect(parse(source, { "scope-facts": {} }).buildInfo.scopeFacts.usesEval).toBe(expected);
  });

  test("note the values that take their name from a binding", () => {
    const module = parse(
      "export class A {} const b = () => {}, c = function own() {}; { var d = class {}; let e = () => {}; }",
      { "scope-facts": {} },
    );
    const named = [...module.buildInfo.namedValues].map(([name, [, ...range]]) => [
      name,
      textAt(module, range),
    ]);
    expect(named).toEqual([
      ["A", "class A {}"],
      ["b", "= () => {}"],
      ["d", "= class {}"],
    ]);
  });
});

describe("the inner graph", () => {
  const syntax = { "inner-graph": {} };
  const plain = (usage) => (usage instanceof Set ? [...usage].sort() : usage);

  test.each([
    ["export function a() { x(); } export function b() {}", ["a"]],
    ["const helper = () => x(); export const a = () => helper(); export { helper as b };", ["a", "b"]],
    ["export const a = () => x(), b = () => x();", ["a", "b"]],
    ["export default class { m() { x(); } }", ["default"]],
    ["export default () => x();", ["default"]],
    ["function unused() { x(); }", false],
    ["function f() { x(); } f();", true],
    ['function f() { x(); } eval("f()");', true],
    ["if (c) { function f() { x(); } }", false],
    ["if (c) { const f = () => x(); f(); }", true],
    ["for (;;) var f = () => x(); export { f };", ["f"]],
  ])("in %s, x is needed by %j", (code, expected) => {
    const module = parse(`import { x } from "m"; ${code}`, syntax);
    expect(plain(dependenciesOf(module, HarmonyImportSpecifierDependency)[0].usedByExports)).toEqual(
      expected,
    );
  });

  test("a pure expression runs only for the exports that need it", () => {
    const source = `import { Base } from "m"; const made = /*#__PURE__*/ make(), number = -1, always = [];
      export class A extends Base { static b = [made]; } export { made }; use(always);`;
    const module = parse(source, syntax);
    const found = dependenciesOf(module, PureExpressionDependency).map((one) => [
      textAt(module, one.range),
      plain(one.usedByExports),
    ]);
    expect(found).toEqual([
      ["make()", ["A", "made"]],
      ["Base", ["A"]],
      ["[made]", ["A"]],
    ]);
  });

  test.each([
    ["/*#__NO_SIDE_EFFECTS__*/ export function f() {}", [], false],
    ["/*#__NO_SIDE_EFFECTS__*/ export function f() {}", ["a"], true],
    ["export function f() {}", [], true],
  ])("a call of `%s`, with %j used, is needed: %s", (m, used, expected) => {
    const { graph, modules } = link(
      { m, index: 'import * as all from "./m"; export const a = all.f(1);' },
      syntax,
    );
    const exports = graph.getExportsInfo(modules.index);
    exports.setHasUseInfo();
    for (const name of used) exports.getExportInfo(name).setUsed(UsageState.Used, undefined);
    const [call] = dependenciesOf(modules.index, HarmonyImportSpecifierDependency);
    expect(graph.getConnection(call).isActive(undefined)).toBe(expected);
  });
});
