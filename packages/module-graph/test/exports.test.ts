import {
  findProvidedExports,
  ModuleDependency,
  ModuleGraph,
  RawModule,
  StaticExportsDependency,
  UsageState,
} from "../src";

/** Each module is a list of what its dependencies export, where `from` is the name of a module. */
function link(specs: Record<string, any[]>, buildMeta = {}) {
  const graph = new ModuleGraph();
  const modules: any = Object.fromEntries(Object.keys(specs).map((name) => [name, new RawModule("", name)]));
  for (const [name, list] of Object.entries(specs)) {
    modules[name].buildMeta = buildMeta[name] ?? { exportsType: "namespace" };
    for (const { from, ...spec } of list) {
      const dependency = new ModuleDependency(from);
      modules[name].addDependency(dependency);
      if (from) graph.setResolvedModule(modules[name], dependency, modules[from]);
      dependency.getExports = () => ({
        ...spec,
        from: graph.getConnection(dependency),
        dependencies: from && [modules[from]],
      });
    }
  }
  findProvidedExports(Object.values(modules), graph);
  return { graph, modules, exports: graph.getExportsInfo(modules.a) };
}

const own = (...exports) => ({ exports, terminalBinding: true });
const reexport = (name, from, ...path) => ({
  from,
  exports: [{ name, export: path.length > 0 ? path : null }],
});
const SOURCES = { b: [reexport("x", "c", "y"), reexport("all", "c")], c: [own("y", "z")] };
const written = (target) => target && [target.module.identifier(), ...(target.export ?? [])].join(".");

describe("what is provided", () => {
  test.each([
    [[own("b", "a")], ["a", "b"], { a: true, c: false }],
    [
      [{ exports: true, excludeExports: new Set(["default"]) }, own("a")],
      true,
      { a: true, c: null, default: false },
    ],
    [
      [own({ name: "a", exports: ["b"] }, "c")],
      ["a", "c"],
      { "a.b": true, "a.c": false, "c.d": undefined, "d.e": false },
    ],
    [[reexport("n", "b", "all")], ["n"], { "n.y": true, "n.x": false }],
  ])("case %#", (a, names, answers) => {
    const { exports } = link({ a, ...SOURCES });
    expect(exports.getProvidedExports()).toEqual(names);
    expect(Object.keys(answers).map((path) => exports.isExportProvided(path.split(".")))).toEqual(
      Object.values(answers),
    );
  });

  test("a module that no parser reads can list its exports", () => {
    const [graph, module] = [new ModuleGraph(), new RawModule("")];
    module.buildMeta.exportsType = "namespace";
    module.addDependency(new StaticExportsDependency(["a"]));
    expect([graph.getProvidedExports(module), graph.getExportInfo(module, "a").getProvidedInfo()]).toEqual([
      null,
      "no provided info",
    ]);
    findProvidedExports([module], graph);
    expect([graph.getProvidedExports(module), graph.getExportInfo(module, "a").getRenameInfo()]).toEqual([
      ["a"],
      "provision prevents renaming",
    ]);
  });

  test.each([
    [{ exportsType: "namespace" }, "namespace", "namespace"],
    [{ exportsType: "default" }, "default-only", "default-only"],
    [{ exportsType: "default", defaultObject: "redirect-warn" }, "default-with-named", "default-only"],
    [{ exportsType: "flagged" }, "namespace", "default-with-named"],
    [{ exportsType: "dynamic", defaultObject: "redirect" }, "default-with-named", "default-with-named"],
    [{}, "dynamic", "default-with-named"],
  ])("%j is read as %s, and by Node's rules as %s", (a, loose, strict) => {
    const { graph, modules } = link({ a: [] }, { a });
    expect([false, true].map((isStrict) => modules.a.getExportsType(graph, isStrict))).toEqual([
      loose,
      strict,
    ]);
  });

  test.each([
    ["flagged", "namespace"],
    ["default", "default-only"],
    ["dynamic", "dynamic"],
  ])("a script that has the flag of a %s module is read as %s", (exportsType, expected) => {
    const { graph, modules } = link(
      { a: [reexport("__esModule", "b", "__esModule")], b: [] },
      { a: { exportsType: "dynamic" }, b: { exportsType } },
    );
    expect(modules.a.getExportsType(graph)).toBe(expected);
  });
});

describe("where a re-export leads", () => {
  test.each([
    ["along a chain", [reexport("x", "b", "x")], "c.y"],
    ["into a namespace", [reexport("x", "b", "all", "z")], "c.z"],
    ["by two ways to one binding", [reexport("x", "b", "x"), reexport("x", "c", "y")], "c.y"],
    ["nowhere, if the ways part", [reexport("x", "b", "x"), reexport("x", "c", "z")], undefined],
    [
      "by the way of the higher priority",
      [reexport("x", "b", "x"), { ...reexport("x", "c", "z"), priority: 1 }],
      "c.z",
    ],
    ["through a star of unknown names", [{ exports: true, from: "b" }], "c.y"],
  ])("%s", (_, a, expected) => {
    const { graph, exports } = link({ a, ...SOURCES });
    expect(written(exports.getExportInfo("x").getTarget(graph))).toBe(expected);
  });

  test("a search stops at the first module that is accepted", () => {
    const { graph, modules, exports } = link({
      a: [reexport("x", "b", "x"), reexport("loop", "a", "loop")],
      ...SOURCES,
    });
    const find = (name, module) =>
      written(exports.getExportInfo(name).findTarget(graph, (other) => other === module));
    expect([
      find("x", modules.b),
      find("x", modules.c),
      find("x", null),
      find("loop", null),
      find("none", null),
    ]).toEqual(["b.x", "c.y", false, null, undefined]);
  });

  test("a chain is shortened once, and ends at the same binding", () => {
    const { graph, modules, exports } = link({ a: [reexport("x", "b", "x")], ...SOURCES });
    const info = exports.getExportInfo("x");
    expect([1, 2].map(() => written(info.moveTarget(graph, () => true)))).toEqual(["c.y", undefined]);
    expect([
      info.isReexport(),
      info.getTerminalBinding(graph) === graph.getExportInfo(modules.c, "y"),
    ]).toEqual([true, true]);
  });
});

describe("what is used", () => {
  function analysed() {
    const { exports } = link({ a: [own({ name: "data", exports: ["kept", "dropped"] }, "other")] });
    exports.setHasUseInfo();
    return exports;
  }

  test("a path is renamed at each level where only properties are used", () => {
    const exports = analysed();
    const data = exports.getExportInfo("data");
    const kept = data.getNestedExportsInfo().getExportInfo("kept");
    data.setUsed(UsageState.OnlyPropertiesUsed, "one");
    kept.setUsed(UsageState.Used, "one");
    data.setUsedName("d");
    kept.setUsedName("k");
    const paths = [["data", "kept", "length"], ["data", "dropped"], ["other"]];
    expect(paths.map((path) => exports.getUsedName(path, "one"))).toEqual([
      ["d", "k", "length"],
      false,
      false,
    ]);
    expect(paths.map((path) => exports.getUsed(path, "one"))).toEqual([
      UsageState.Used,
      UsageState.Unused,
      UsageState.Unused,
    ]);
    expect([data.getUsedInfo(), data.getRenameInfo(), exports.getRelevantExports("one")]).toEqual([
      "only properties used in one",
      "renamed to d",
      [data],
    ]);
  });

  test.each([
    ["setUsedForSideEffectsOnly", [], true],
    ["setAllKnownExportsUsed", ["data", "other"], true],
    ["setUsedInUnknownWay", true, false],
    ["setUsedWithoutInfo", null, false],
  ])("after %s, the used exports are %j", (method, expected, canMangle) => {
    const exports = analysed();
    expect([exports[method]("one"), exports[method]("one")]).toEqual([true, false]);
    const used: any = exports.getUsedExports("one");
    expect([used?.toJSON?.() ?? used, exports.getExportInfo("other").canMangle]).toEqual([
      expected,
      canMangle,
    ]);
    expect([exports.isEquallyUsed("one", "two"), exports.isEquallyUsed("two", "three")]).toEqual([
      false,
      true,
    ]);
  });

  test("the keys of a default export can be read as the module's own", () => {
    const { exports } = link({ a: [own({ name: "default", exports: ["key"] })] });
    const inner = exports.getExportInfo("default").exportsInfo;
    exports.setRedirectNamedTo(inner);
    exports.setHasUseInfo();
    exports.getExportInfo("key").setUsed(UsageState.Used, undefined);
    expect([
      exports.getProvidedExports(),
      inner.getUsedName("key", undefined),
      exports.isUsed(undefined),
    ]).toEqual([["default", "key"], "key", true]);
  });
});
