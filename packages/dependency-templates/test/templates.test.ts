import {
  ConstDependencyTemplate,
  DependencyTemplates,
  InitFragment,
  PreludeTemplate,
  RuntimeTemplate,
  applyTemplates,
} from "@bundler/dependency-templates";
import { ConstDependency, Module, NullDependency, RequestShortener } from "@bundler/module-graph";
import { PreludeDependency } from "@bundler/parser";
import { RawSource } from "webpack-sources";

function generate(source, dependencies) {
  const dependencyTemplates = new DependencyTemplates();
  dependencyTemplates.set(ConstDependency, new ConstDependencyTemplate());
  dependencyTemplates.set(PreludeDependency, new PreludeTemplate());
  const module = new Module("javascript/auto");
  for (const dependency of dependencies) module.addPresentationalDependency(dependency);
  const runtimeRequirements = new Set();
  const code = applyTemplates(module, new RawSource(source), {
    dependencyTemplates,
    runtimeRequirements,
  }).source();
  return { code, needs: [...runtimeRequirements] };
}

test("edits apply by their offsets in the original, and an equal prelude is written once", () => {
  const prelude = () => new PreludeDependency("var a;", ["one"]);
  const edits = [
    new ConstDependency("long", [4, 5], ["two"]),
    new ConstDependency("void ", 0),
    prelude(),
    prelude(),
  ];
  expect(generate("f(x,y)", edits)).toEqual({ code: "var a;void f(x,long)", needs: ["two", "one"] });
});

test("a dependency without a template is named", () => {
  class Stray extends NullDependency {}
  expect(() => generate("", [new Stray()])).toThrow("No template is registered for the dependency Stray");
});

test("fragments open by stage and position, and close in reverse", () => {
  const fragment = (name, stage, position) =>
    new InitFragment(`<${name}>`, stage, position, name, `</${name}>`);
  const fragments = [fragment("c", 2, 0), fragment("b", 1, 1), fragment("a", 1, 0)];
  expect(InitFragment.addToSource(new RawSource("x"), fragments, {}).source()).toBe("<a><b><c>x</c></b></a>");
});

describe("RuntimeTemplate", () => {
  const template = new RuntimeTemplate({}, { pathinfo: true }, new RequestShortener("/app"));
  const run = (code, require) => new Function("__webpack_require__", `return ${code}`)(require);

  test("a request stays text, in a comment and in an error", () => {
    const request = '*/"\n';
    const args = { request, chunkGraph: { getModuleId: () => 7 }, runtimeRequirements: new Set() };
    expect(run(template.moduleRaw({ ...args, module: {} }), (id) => id)).toBe(7);
    expect(() => run(template.moduleRaw({ ...args, module: null }))).toThrow(
      `Cannot find module '${request}'`,
    );
  });

  test("a split point loads its chunks, but not one that is running already", async () => {
    const chunks = [1, 2, 3].map((id) => ({ id, hasRuntime: () => id === 2 }));
    const chunkGraph = { getBlockChunkGroup: () => ({ chunks, options: {} }) };
    const code = template.blockPromise({ block: {}, chunkGraph, runtimeRequirements: new Set() });
    expect(await run(code, { e: async (id) => id })).toEqual([1, 3]);
  });
});
