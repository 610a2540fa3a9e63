import { UsageState } from "@bundler/module-graph";
import {
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyExportExpressionDependency,
  HarmonyExportImportedSpecifierDependency,
  HarmonyExportSpecifierDependency,
  HarmonyImportSideEffectDependency,
  HarmonyImportSpecifierDependency,
  hasSealedNamespace,
  resolveExport,
} from "@bundler/parser";
import { dependenciesOf, edited, link, messagesOf, parse, referencesOf, textAt } from "./parse";

describe("syntax", () => {
  test.each([
    ["export {}", true],
    ["await 1", true],
    ["for await (const a of b);", true],
    ["use(import.meta)", true],
    ["exports.url = import.meta.url", false],
    ['async function f() { await import("a") }', false],
  ])("whether %s is an ES module: %s", (source, expected) => {
    const { buildMeta } = parse(source);
    expect(buildMeta.exportsType === "namespace").toBe(expected);
    expect(buildMeta.async === true).toBe(expected && source.includes("await"));
  });

  test("`this` is undefined at the top level only", () => {
    expect(edited(parse("export {}; this; () => this; (function () { this })"))).toBe(
      "export {}; undefined; () => undefined; (function () { this })",
    );
  });

  test("modules are evaluated in the order of their statements", () => {
    const module = parse('use(c); export * from "a"; import "b"; import c from "c" with { type: "json" }');
    expect(dependenciesOf(module, HarmonyImportSideEffectDependency)).toMatchObject([
      { request: "a", sourceOrder: 1 },
      { request: "b", sourceOrder: 2, bare: true },
      { request: "c", sourceOrder: 3, attributes: { type: "json" } },
    ]);
  });

  test.each([
    ["a; ({ a }); function f(a) { a }", [["a", 2]]],
    [
      "a; a(); a``",
      [
        ["a", 1],
        ["a()", 2],
      ],
    ],
    [
      "d.x.y; all.b.c(); all['b'].c()",
      [
        ["default.x.y", 1],
        ["b.c()", 2],
      ],
    ],
    [
      "a?.b.c; all?.b?.c",
      [
        ["a", 1],
        ["b", 1],
      ],
    ],
    [
      "all[key]; renamed",
      [
        ["a-b", 1],
        ["", 1],
      ],
    ],
  ])("%s refers to %j", (code, expected) => {
    const module = parse(`import d, { a, "a-b" as renamed } from "m"; import * as all from "m"; ${code}`);
    const found = dependenciesOf(module, HarmonyImportSpecifierDependency).map((one) => [
      one.ids.join(".") + (one.call ? "()" : ""),
      one.getNumberOfIdOccurrences(),
    ]);
    expect(found).toEqual(expected);
  });

  test.each([
    ["function f() {}", { kind: "named", id: "f" }],
    ["class C {}", { kind: "named", id: "C" }],
    ["async function /* */ * () {}", { kind: "function", nameOffset: 37 }],
    ["class {}", { kind: "class" }],
    ["() => {}", { kind: "expression", anonymousFunction: true }],
    ["1 + f()", { kind: "expression", anonymousFunction: false }],
  ])("export default %s has the form %j", (code, form) => {
    expect(
      dependenciesOf(parse(`export default ${code}`), HarmonyExportExpressionDependency)[0].form,
    ).toEqual(form);
  });

  test.each([
    ["const a = 1 << 3", "8"],
    ["const b = 2, a = -b * 3 | 1", "-5"],
    ['const a = "short"', '"short"'],
    ['const a = "too long"', undefined],
    ["const a = -0", undefined],
    ["const a = /b/", undefined],
    ["let a = 1", undefined],
  ])("%s can be inlined as %s", (code, constant) => {
    expect(dependenciesOf(parse(`${code}; export { a }`), HarmonyExportSpecifierDependency)[0].constant).toBe(
      constant,
    );
  });

  test.each([
    ["a = 1", true],
    ["all.a++", true],
    ["delete all.a", true],
    ["a.b = 1", undefined],
  ])("whether %s writes to an import: %s", (code, expected) => {
    expect(parse(`import { a } from "m"; import * as all from "m"; ${code}`).buildInfo.writesImport).toBe(
      expected,
    );
  });

  test.each([
    ['import defer * as a from "a"', true, "defer", []],
    ['import * as a from /* webpackDefer: true */ "a"', true, "defer", []],
    ['import.defer("a")', true, "defer", []],
    ['import source a from "a"', true, "source", []],
    ['import.source("a")', true, "source", []],
    ['import defer * as a from "a"', false, undefined, ["Deferred imports are not enabled."]],
    ['import.source("a")', false, "source", ["Source phase imports are not enabled."]],
    [
      'import { a } from /* webpackDefer: true */ "a"',
      true,
      undefined,
      ["Only a namespace can be imported deferred."],
    ],
    ['export * from /* webpackDefer: true */ "a"', true, undefined, ["A re-export can't be deferred."]],
  ])("%s, where phases are %s, has the phase %s", (source, enabled, phase, messages) => {
    const module = parse(source, { defer: { enabled }, "source-phase": { enabled } });
    const { attributes } = dependenciesOf(module).find(({ request }) => request === "a");
    expect([attributes?._phase, messagesOf(module)]).toEqual([phase, messages]);
  });
});

const FILES = {
  one: "export let a, shared; export default 1",
  two: "export let b, shared",
  again: 'export { shared } from "./one"',
  stars: 'export * from "./one"; export * from "./two"',
  nested: 'export * as inner from "./one"',
  script: "exports.s = 1",
  opaque: "use(module)",
};

describe("linking", () => {
  test.each([
    [
      "export const { a, b: [c] } = d; export function f() {} export { f as default }",
      ["a", "c", "default", "f"],
    ],
    ['export * from "./one"', ["a", "shared"]],
    ['export * from "./stars"', ["a", "b"]],
    ['export * from "./stars"; export let shared', ["a", "b", "shared"]],
    ['export * from "./one"; export * from "./again"', ["a", "shared"]],
    ['export * from "./script"; export * from "./index"', ["s"]],
    [
      'import * as all from "./one"; import { b } from "./two"; export { b as c }; export default all',
      ["c", "default"],
    ],
    ['export { x } from "./missing"', ["x"]],
    ['export * from "./opaque"', true],
  ])("%s provides %j", (index, expected) => {
    const { graph, modules } = link({ ...FILES, index }, { "module-object": {} });
    expect(graph.getProvidedExports(modules.index)).toEqual(expected);
  });

  test.each([
    ['export { a as x } from "./stars"', ["x"], ["one", "a"]],
    ['export * from "./nested"', ["inner", "a"], ["one", "a"]],
    ['export * from "./nested"', ["inner"], ["one"]],
    ['export { s as x } from "./script"', ["x"], ["script", "s"]],
    ['export { x } from "./index"', ["x"], undefined],
  ])("after %s, %j leads to %j", (index, ids, expected) => {
    const { graph, modules } = link({ ...FILES, index });
    const end: any = resolveExport(graph, modules.index, ids);
    expect(end && [end.module.name, ...end.ids]).toEqual(expected);
  });

  test.each([
    ['import { shard } from "./one"; shard', `not found in './one' Did you mean "shared"?`, "shard"],
    ['import { zzzzz } from "./two"; zzzzz', "It exports b, shared.", "zzzzz"],
    [
      'import { shared } from "./stars"; shared',
      "statements find different ones in /app/src/one and /app/src/two",
      "shared",
    ],
    ['import { inner } from "./nested"; inner.zzzzz', "export 'zzzzz'", "inner"],
    ['import * as all from "./one"; all.zzzzz', "export 'zzzzz'", "all.zzzzz"],
    ['export { zzzzz } from "./one"', "export 'zzzzz'", "zzzzz"],
  ])("%s warns: %s", (index, text, at) => {
    const { graph, modules } = link({ ...FILES, index });
    const [warning, ...others] = dependenciesOf(modules.index).flatMap((one) => one.getWarnings(graph) ?? []);
    expect(`${warning.message} ${warning.hint}`).toContain(text);
    expect([textAt(modules.index, warning.range), others]).toEqual([at, []]);
  });

  test.each([
    'import { any } from "./opaque"; any',
    'import script from "./script"; script',
    'import * as all from "./one"; if ("z" in all) all.z',
    'import * as all from "./one"; !("z" in all) ? 0 : all.z',
    'import * as all from "./one"; x && "z" in all && all.z',
  ])("%s is no mistake", (index) => {
    const { graph, modules } = link({ ...FILES, index });
    expect(dependenciesOf(modules.index).flatMap((one) => one.getWarnings(graph) ?? [])).toEqual([]);
  });

  test("by Node's rules, a missing import is an error even if nothing uses it", () => {
    const { graph, modules } = link({ ...FILES, "index.mjs": 'import { z } from "./one"' });
    const errors = dependenciesOf(modules["index.mjs"]).flatMap((one) => one.getErrors(graph) ?? []);
    expect(errors).toMatchObject([{ code: "missing-export" }]);
  });

  test.each([
    ["a", "one", true],
    ["b", "one", false],
    ["default", "script", true],
    ["s", "opaque", undefined],
  ])('"%s" in the namespace of %s is known to be %s', (name, file, expected) => {
    const { graph, modules } = link({
      ...FILES,
      index: `import * as all from "./${file}"; "${name}" in all`,
    });
    const [test] = dependenciesOf(modules.index, HarmonyEvaluatedImportSpecifierDependency);
    expect([test.evaluate(graph), referencesOf(test, graph)]).toEqual([
      expected,
      expected === undefined ? [name] : [],
    ]);
  });

  test.each([
    ['import { a } from "./one"; a.b.c()', ["a.b"]],
    ['import * as all from "./one"; all.a()', ["a"]],
    ['import { inner } from "./nested"; inner.a()', ["inner.a"]],
    ['import * as all from "./one"; const { a, shared: { x } } = all', ["a", "shared.x"]],
    ['import script from "./script"; script.s', ["s"]],
    ['import opaque from "./opaque"; opaque.s', ["*"]],
  ])("%s needs %j", (index, expected) => {
    const { graph, modules } = link({ ...FILES, index });
    expect(referencesOf(dependenciesOf(modules.index, HarmonyImportSpecifierDependency)[0], graph)).toEqual(
      expected,
    );
  });

  test.each([
    ['export { a as x } from "./one"', ["x"], ["a"]],
    ['export { a as x } from "./one"', [], []],
    ['export * from "./stars"', ["b"], ["b"]],
    ['export * from "./opaque"; export let own', ["any", "own"], ["any"]],
    ['export { default } from "./opaque"', ["default"], ["*"]],
  ])("%s, with %j used, needs %j", (index, used, expected) => {
    const { graph, modules } = link({ ...FILES, index });
    const exports = graph.getExportsInfo(modules.index);
    exports.setHasUseInfo();
    for (const name of used) exports.getExportInfo(name).setUsed(UsageState.Used, undefined);
    const [reexport] = dependenciesOf(modules.index, HarmonyExportImportedSpecifierDependency);
    expect(referencesOf(reexport, graph)).toEqual(expected);
    expect(graph.getConnection(reexport).isActive(undefined)).toBe(expected.length > 0);
  });

  test.each([
    ["index.mjs", 'import * as all from "./a.mjs"; use(all)', true],
    ["index.js", 'use(import("./a.mjs"))', true],
    ["index.js", 'import * as all from "./a.mjs"; use(all)', false],
    ["index.mjs", 'import { a } from "./a.mjs"; use(a)', false],
  ])("whether the namespace is sealed for %s with %s: %s", (name, source, expected) => {
    const { graph, modules } = link({ "a.mjs": "export let a", [name]: source });
    expect(hasSealedNamespace(modules["a.mjs"], graph)).toBe(expected);
  });

  test("an import is evaluated only if its module has effects", () => {
    const index = 'import "./one"; import "./opaque"; import "./one?again"';
    const { graph, modules } = link({ ...FILES, index }, { "side-effects": {} });
    const [pure, loud] = dependenciesOf(modules.index, HarmonyImportSideEffectDependency);
    expect([pure, loud].map((one) => graph.getConnection(one).isActive(undefined))).toEqual([false, true]);
    expect(pure.getImportVar(graph)).not.toBe(loud.getImportVar(graph));
  });
});
