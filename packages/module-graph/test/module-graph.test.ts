import {
  absolutify,
  contextify,
  filterRuntime,
  findProvidedExports,
  getEntryRuntime,
  getUndoPath,
  mergeRuntime,
  ModuleDependency,
  ModuleGraph,
  NullDependency,
  parseResource,
  propertyAccess,
  RawModule,
  RuntimeSpecMap,
  runtimeToString,
  UsageState,
} from "../src";

function moduleWith(name: string, ...dependencies) {
  const module = new RawModule("", name);
  module.buildMeta.exportsType = "namespace";
  for (const dependency of dependencies) module.addDependency(dependency);
  return module;
}

const exporting = (...exports) =>
  Object.assign(new NullDependency(), { getExports: () => ({ exports, terminalBinding: true }) });

class Reexport extends ModuleDependency {
  constructor(
    readonly name: string,
    readonly path: string[] | null,
  ) {
    super("");
  }

  getExports(graph) {
    const from = graph.getConnection(this);
    return { exports: [{ name: this.name, from, export: this.path }], dependencies: [from.module] };
  }
}

describe("connections", () => {
  test("two graphs can hold one dependency", () => {
    const request = new ModuleDependency("./x");
    const [origin, old, fresh] = [moduleWith("origin", request), moduleWith("old"), moduleWith("fresh")];
    const [first, second] = [new ModuleGraph(), new ModuleGraph()];
    first.setResolvedModule(origin, request, old);
    second.setResolvedModule(origin, request, fresh);
    expect([first.getModule(request), second.getModule(request)]).toEqual([old, fresh]);
  });

  test("a redirected dependency remembers what it resolved to", () => {
    const request = new ModuleDependency("./barrel");
    const [origin, barrel, source] = [
      moduleWith("origin", request),
      moduleWith("barrel"),
      moduleWith("source"),
    ];
    const graph = new ModuleGraph();
    graph.setResolvedModule(origin, request, barrel);
    graph.updateModule(request, source);
    expect([graph.getModule(request), graph.getResolvedModule(request)]).toEqual([source, barrel]);
    expect([barrel, source].map((module) => module.hasReasons(graph, undefined))).toEqual([false, true]);
  });

  test("conditions add up, for each runtime", () => {
    const request = new ModuleDependency("./x");
    const graph = new ModuleGraph();
    graph.setResolvedModule(null, request, moduleWith("x"));
    const connection = graph.getConnection(request);
    connection.addCondition((_, runtime) => runtime !== "a");
    connection.addCondition((_, runtime) => runtime !== "b");
    expect(["a", "b", "c"].map((runtime) => connection.isActive(runtime))).toEqual([false, false, true]);
  });
});

describe("exports", () => {
  test("a re-export leads through a namespace to its binding, whatever the order of modules", () => {
    const [outer, inner] = [new Reexport("x", ["all", "value"]), new Reexport("all", null)];
    const modules = [
      moduleWith("top", outer),
      moduleWith("middle", inner),
      moduleWith("source", exporting("value")),
    ];
    const graph = new ModuleGraph();
    graph.setResolvedModule(modules[0], outer, modules[1]);
    graph.setResolvedModule(modules[1], inner, modules[2]);
    findProvidedExports(modules, graph);
    expect(graph.getExportInfo(modules[0], "x").getTarget(graph)).toMatchObject({
      module: modules[2],
      export: ["value"],
    });
    expect(["value", "other"].map((name) => graph.isExportProvided(modules[1], ["all", name]))).toEqual([
      true,
      false,
    ]);
  });

  test("a circle of re-exports has no target", () => {
    const reexport = new Reexport("x", ["x"]);
    const module = moduleWith("self", reexport);
    const graph = new ModuleGraph();
    graph.setResolvedModule(module, reexport, module);
    findProvidedExports([module], graph);
    expect(graph.getExportInfo(module, "x").hasCircularTarget(graph)).toBe(true);
  });

  test("usage is kept for each runtime", () => {
    const module = moduleWith("module", exporting("a", "b"));
    const graph = new ModuleGraph();
    findProvidedExports([module], graph);
    const exports = graph.getExportsInfo(module);
    expect(exports.getUsedExports("one")).toBe(null);
    exports.setHasUseInfo();
    exports.getExportInfo("a").setUsed(UsageState.Used, "one");
    exports.setUsedInUnknownWay("two");
    expect([...(exports.getUsedExports("one") as Set<string>)]).toEqual(["a"]);
    expect([exports.getUsedExports("two"), exports.getUsedExports("three")]).toEqual([true, false]);
    expect(exports.getUsedName("b", mergeRuntime("one", "three"))).toBe(false);
  });
});

describe("runtimes", () => {
  test("sets with the same names are one key", () => {
    const map = new RuntimeSpecMap<number>();
    map.set("a", 1);
    map.set(mergeRuntime("a", "b"), 2);
    expect([map.get(mergeRuntime("b", "a")), map.get("b"), map.size]).toEqual([2, undefined, 2]);
  });

  test("a filter says all, none or which", () => {
    const both = mergeRuntime("a", "b");
    const tests = [() => true, () => false, (name) => name === "b"];
    expect(tests.map((test) => filterRuntime(both, test))).toEqual([true, false, "b"]);
  });

  test("an entry runs in the runtimes of those that it depends on", () => {
    const options = { app: { dependOn: ["a", "b"] }, a: { runtime: "shared" }, b: {} };
    const entries = new Map(Object.entries(options).map(([name, own]) => [name, { options: own }]));
    expect(runtimeToString(getEntryRuntime({ entries }, "app"))).toBe("b+shared");
  });
});

describe("paths", () => {
  test.each([
    ["/app", "/app/loader.js?to=/x!/lib/a.js", "./loader.js?to=/x!../lib/a.js"],
    ["C:\\app", "C:\\app\\src\\a.js", "./src/a.js"],
    ["C:\\app", "D:\\a.js", "D:\\a.js"],
  ])("in %s, %s is %s", (context, request, relative) => {
    expect(contextify(context, request)).toBe(relative);
    expect(absolutify(context, relative)).toBe(request);
  });

  test("an escaped # belongs to the file's name", () => {
    expect(parseResource("/F\0#/a.js?q#f")).toMatchObject({ path: "/F#/a.js", query: "?q", fragment: "#f" });
  });

  test("the way back to the output folder", () => {
    expect(["js/a.js", "a.js", "../a.js"].map((file) => getUndoPath(file, "/app/dist", true))).toEqual([
      "../",
      "./",
      "./dist/",
    ]);
  });
});

test("any name can be written as a property access", () => {
  expect(propertyAccess(["a", "default", "b-c", "0", "01"])).toBe('.a["default"]["b-c"][0]["01"]');
});
