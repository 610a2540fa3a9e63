import { RawSource } from "webpack-sources";
import {
  addConnectionStates,
  AsyncDependenciesBlock,
  CIRCULAR_CONNECTION,
  ConstDependency,
  Dependency,
  findCycles,
  hasSideEffects,
  markAsync,
  markCycles,
  Module,
  ModuleDependency,
  ModuleGraph,
  orderModules,
  RawModule,
  RequestShortener,
  TRANSITIVE_ONLY,
} from "../src";

class Import extends ModuleDependency {
  get runsTargetFirst() {
    return true;
  }

  get waitsForTarget() {
    return true;
  }

  getModuleEvaluationSideEffectsState(graph) {
    return (
      this.request === "!" ||
      (this.request === "~" ? TRANSITIVE_ONLY : hasSideEffects(graph.getModule(this), graph))
    );
  }
}

/** Each module is a letter, and imports the letters of its text. `!` has side effects, and `~` is only passed through. */
function graphOf(imports: Record<string, string>) {
  const graph = new ModuleGraph();
  const modules: any = {};
  const moduleOf = (name) => (modules[name] ??= new RawModule("", name));
  for (const [name, targets] of Object.entries(imports)) {
    for (const [index, target] of [...targets].entries()) {
      const dependency = new Import(target, index + 1);
      moduleOf(name).addDependency(dependency);
      graph.setResolvedModule(moduleOf(name), dependency, moduleOf(target));
    }
  }
  return { graph, modules, all: Object.values<Module>(modules) };
}

const namesOf = (modules) => [...modules].map((module) => module?.identifier()).join("");

describe("walks", () => {
  test.each([
    [{ a: "bc", b: "d", c: "d" }, []],
    [{ a: "a" }, ["a"]],
    [{ a: "b", b: "cd", c: "a", d: "e", e: "d" }, ["de", "abc"]],
  ])("the cycles of %j are %j", (imports, expected) => {
    const { graph, all } = graphOf(imports);
    expect(findCycles(all, graph, () => true).map(namesOf)).toEqual(expected);
  });

  test("a cycle starts at the first import that leads back", () => {
    const { graph, all } = graphOf({ a: "cb", b: "a" });
    markCycles(all, graph);
    expect(all.map((module) => graph.getCycleStart(module))).toEqual([2, Infinity, 1]);
  });

  test("the importers of an asynchronous module wait too", () => {
    const { graph, all, modules } = graphOf({ a: "bd", b: "c", c: "e" });
    markAsync([modules.c], graph);
    expect(namesOf(all.filter((module) => graph.isAsync(module)))).toBe("abc");
  });

  test.each([
    [{ a: "b", b: "a" }, false],
    [{ a: "bc", b: "a", c: "!" }, true],
    [{ a: "b", b: "~" }, TRANSITIVE_ONLY],
    [{ a: "b", b: "~!" }, true],
  ])("in %j, the side effects of a, and then of b, are %p", (imports, expected) => {
    const { graph, modules } = graphOf(imports);
    expect([hasSideEffects(modules.a, graph), hasSideEffects(modules.b, graph)]).toEqual([
      expected,
      expected,
    ]);
  });

  test("modules and issuers are ordered by the sources, whatever the order in which they were found", () => {
    const { graph, modules, all } = graphOf({ z: "y", c: "d", b: "d", a: "bc" });
    const entry = new Import("a");
    graph.setResolvedModule(null, entry, modules.a);
    const found = new Set(all);
    orderModules(found, graph, [{ dependencies: [entry], includeDependencies: [] }]);
    expect([namesOf(found), graph.getIssuer(modules.a), graph.getIssuer(modules.d)]).toEqual([
      "abcdyz",
      null,
      modules.b,
    ]);
    expect(namesOf(graph.getIncomingConnectionsByOriginModule(modules.d).keys())).toBe("bc");
  });
});

describe("changes to a graph", () => {
  const edgesOf = (graph, all) =>
    all
      .flatMap((module) =>
        graph.getOutgoingConnections(module).map((edge) => namesOf([edge.originModule, edge.module])),
      )
      .sort();

  test.each<[string, (graph: ModuleGraph, modules: any) => void, string[]]>([
    ["removed", (graph, { a }) => graph.removeConnection(a.dependencies[0]), ["bc", "de"]],
    ["moved", (graph, { b, d }) => graph.moveModuleConnections(b, d, () => true), ["ad", "dc", "de"]],
    [
      "moved, if chosen",
      (graph, { b, d }) => graph.moveModuleConnections(b, d, ({ module }) => module === b),
      ["ad", "bc", "de"],
    ],
    [
      "copied",
      (graph, { b, d }) => graph.copyOutgoingModuleConnections(b, d, () => true),
      ["ab", "bc", "dc", "de"],
    ],
    ["cleared", (graph) => graph.clear(), []],
  ])("connections are %s", (_, change, expected) => {
    const { graph, modules, all } = graphOf({ a: "b", b: "c", d: "e" });
    change(graph, modules);
    expect(edgesOf(graph, all)).toEqual(expected);
    expect(all.flatMap((module) => graph.getIncomingConnections(module))).toHaveLength(expected.length);
  });

  test("an index is set once and a depth only falls, until they are handed on and removed", () => {
    const {
      graph,
      modules: { a, b },
    } = graphOf({ a: "b" });
    const placeOf = (module) => [
      graph.getPreOrderIndex(module),
      graph.getPostOrderIndex(module),
      graph.getDepth(module),
    ];
    const set = (value) => [
      graph.setPreOrderIndexIfUnset(a, value),
      graph.setPostOrderIndexIfUnset(a, value),
      graph.setDepthIfLower(a, value),
    ];
    expect([set(2), set(3), set(1)]).toEqual([
      [true, true, true],
      [false, false, false],
      [false, false, true],
    ]);
    graph.cloneModuleAttributes(a, b);
    expect([placeOf(b), graph.getExportsInfo(b) === graph.getExportsInfo(a)]).toEqual([[2, 2, 1], true]);
    graph.removeAllModuleAttributes();
    expect(placeOf(b)).toEqual([null, null, null]);
  });

  test("answers are remembered only while it is frozen", () => {
    const graph = new ModuleGraph();
    let calls = 0;
    const count = () => ++calls;
    const ask = () => [graph.cached(count, "a"), graph.cached(count, "a"), graph.cached(count, "b")];
    graph.freeze();
    expect(ask()).toEqual([1, 1, 2]);
    graph.unfreeze();
    expect(ask()).toEqual([3, 4, 5]);
  });

  test("a module is optional while every use of it is", () => {
    const {
      graph,
      modules: { a, b },
    } = graphOf({ a: "b" });
    a.dependencies[0].optional = true;
    expect(b.isOptional(graph)).toBe(true);
    graph.addExtraReason(b, "a plugin's");
    expect([b.isOptional(graph), graph.getIncomingConnections(b)[1].explanation]).toEqual([
      false,
      "a plugin's",
    ]);
  });

  test.each([
    [false, TRANSITIVE_ONLY, TRANSITIVE_ONLY],
    [TRANSITIVE_ONLY, CIRCULAR_CONNECTION, CIRCULAR_CONNECTION],
    [true, CIRCULAR_CONNECTION, true],
  ])("a module that is reached as %p and as %p is %p", (a: any, b: any, expected) => {
    expect([addConnectionStates(a, b), addConnectionStates(b, a)]).toEqual([expected, expected]);
  });

  test("a module is accessible in a chunk if every way there loads it", () => {
    const {
      graph,
      modules: { a, b },
    } = graphOf({ a: "b" });
    const chunkOf = (modules, ...parents) => {
      const chunk: any = { modules };
      const parentsIterable = parents.flatMap((parent) => parent.groupsIterable);
      chunk.groupsIterable = [{ chunks: [chunk], parentsIterable, isInitial: () => parents.length === 0 }];
      return chunk;
    };
    const [withB, without] = [chunkOf([b]), chunkOf([])];
    const [after, either] = [chunkOf([a, b], withB), chunkOf([a, b], withB, without)];
    const placing = (home) => ({
      isModuleInChunk: (module, chunk) => chunk.modules.includes(module),
      getModuleChunksIterable: () => [home],
    });
    expect([after, either].map((chunk) => b.isAccessibleInChunk(placing(chunk), chunk, chunk))).toEqual([
      true,
      false,
    ]);
    expect([after, either].map((chunk) => b.hasReasonForChunk(chunk, graph, placing(chunk)))).toEqual([
      false,
      true,
    ]);
  });
});

describe("modules and dependencies", () => {
  class Text extends Module {
    originalSource() {
      return new RawSource("one\ntwo three");
    }

    source() {
      return this.originalSource();
    }
  }

  test("offsets become lines and columns, also inside a split point", () => {
    const block = new AsyncDependenciesBlock("name", [4, 7]);
    const [late, early] = [new ConstDependency("", [8, 13]), new ConstDependency("", 1)];
    const module = new Text("text");
    module.addBlock(block);
    block.addDependency(late);
    module.addPresentationalDependency(early);
    expect([block.chunkName, block.loc, late.loc]).toMatchObject([
      "name",
      { start: { line: 2, column: 0 } },
      { start: { line: 2, column: 4 }, end: { line: 2, column: 9 } },
    ]);
    expect(Dependency.compareLocations(late, early)).toBe(1);
    early.setLoc(3, 0, 3, 1);
    expect(Dependency.compareLocations(late, early)).toBe(-1);
  });

  test("a module in webpack 4's style is generated from its `source`, and a missing method is named", () => {
    const { sources, runtimeRequirements } = new Text("text").codeGeneration({} as any);
    expect([sources.get("javascript").source(), runtimeRequirements.has("module")]).toEqual([
      "one\ntwo three",
      true,
    ]);
    expect(() => new Text("text").size()).toThrow("Text must implement size()");
  });

  test("what a plugin's class serializes comes back", () => {
    const copyOf = (original, blank) => {
      const written = [];
      original.serialize({ write: (value) => written.push(value) });
      blank.deserialize({ read: () => written.shift() });
      return blank;
    };
    const dependency = Object.assign(new ModuleDependency("./a"), {
      range: [1, 2],
      optional: true,
      _context: "/b",
    });
    expect(copyOf(dependency, new ModuleDependency(""))).toEqual(dependency);
    const module = new Text("text", "/app", "layer");
    module.addDependency(dependency);
    module.addWarning(new Error("careful"));
    const copy = copyOf(module, new Text(""));
    expect([copy.layer, copy.dependencies[0], copy.getNumberOfWarnings(), copy.getErrors()]).toEqual([
      "layer",
      dependency,
      1,
      undefined,
    ]);
  });

  test("requests are one only with equal attributes and folders", () => {
    const variants = [{}, {}, { attributes: { type: "json" } }, { _context: "/b" }];
    expect(
      new Set(variants.map((own) => Object.assign(new ModuleDependency("./a"), own).getResourceIdentifier()))
        .size,
    ).toBe(3);
  });

  test("an ignored request is an empty module without side effects, which is built once", () => {
    const module = new ModuleDependency("fs").createIgnoredModule("/app");
    const needed = [];
    module.needBuild({}, (_, answer) => needed.push(answer));
    module.build({}, {}, {}, {}, () => module.needBuild({}, (_, answer) => needed.push(answer)));
    const code = module
      .codeGeneration({} as any)
      .sources.get("javascript")
      .source() as string;
    expect([needed, new Function(code)(), module.getSideEffectsConnectionState(new ModuleGraph())]).toEqual([
      [true, false],
      undefined,
      false,
    ]);
    expect(module.readableIdentifier(new RequestShortener("/app"))).toBe("fs (ignored)");
  });
});
