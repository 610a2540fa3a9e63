import * as graph from "../src";

const { keyToRuntime, ListSet, RuntimeSpecMap, RuntimeSpecSet, SortableSet } = graph;

describe("runtimes", () => {
  /** A runtime is written as `a+b`, and `*` is all alike. */
  const read = (text) => (typeof text === "string" ? keyToRuntime(text.replaceAll("+", "\n")) : text);

  test.each([
    ["mergeRuntime", ["a", "b+c"], "a+b+c"],
    ["mergeRuntime", ["*", "a"], "a"],
    ["mergeRuntimeOwned", ["a+b", "c"], "a+b+c"],
    ["intersectRuntime", ["a+b", "b+c"], "b"],
    ["intersectRuntime", ["*", "a"], "a"],
    ["subtractRuntime", ["a+b+c", "b"], "a+c"],
    ["subtractRuntime", ["a", "*"], "a"],
    ["mergeRuntimeCondition", [false, "a", "a+b"], "a"],
    ["mergeRuntimeCondition", ["a", "b", "a+b"], "true"],
    ["mergeRuntimeCondition", ["a", "b", "a+b+c"], "a+b"],
    ["mergeRuntimeCondition", [true, "b", "a+b"], "true"],
    ["subtractRuntimeCondition", [true, "a", "a+b"], "b"],
    ["subtractRuntimeCondition", ["a", "a", "a+b"], "false"],
    ["subtractRuntimeCondition", ["a", false, "a+b"], "a"],
    ["subtractRuntimeCondition", ["a", true, "a+b"], "false"],
  ])("%s of %j is %s", (name, operands, expected) => {
    expect(graph.runtimeConditionToString(graph[name](...operands.map(read)))).toBe(expected);
  });

  test("they have an order, and a set of them has each once", () => {
    const set = new RuntimeSpecSet(["b", "b+a", "*", "a+b", "a"].map(read));
    expect([...set].sort(graph.compareRuntime).map(graph.runtimeToString)).toEqual(["a", "a+b", "b", "*"]);
    expect([graph.compareRuntime(undefined, "a"), set.size, set.has("c")]).toEqual([-1, 4, false]);
    const names = [];
    graph.forEachRuntime(read("b+a"), (name) => names.push(name), true);
    expect(names).toEqual(["a", "b"]);
  });

  test("a map keeps its other entries when the first goes, and its copy is its own", () => {
    const map = new RuntimeSpecMap<number>();
    for (const runtime of ["a", "b", "b"]) map.update(runtime, (count = 0) => count + 1);
    const copy = new RuntimeSpecMap(map);
    map.delete("a");
    expect([map.provide("b", () => 9), map.provide("c", () => 3)]).toEqual([2, 3]);
    expect([map.keys(), [...map.values()], [...copy.values()]]).toEqual([
      ["b", "c"],
      [2, 3],
      [1, 2],
    ]);
  });
});

test("a sortable set derives a value again only after a change that matters to it", () => {
  const set = new SortableSet([2, 3, 1], (a, b) => a - b);
  const list = jest.fn((members) => members.toJSON());
  const read = () => [set.getFromCache(list), set.getFromUnorderedCache(list)];
  read();
  set.sort();
  expect([read(), list.mock.calls.length]).toEqual([
    [
      [1, 2, 3],
      [2, 3, 1],
    ],
    3,
  ]);
  set.delete(2);
  expect(read()).toEqual([
    [1, 3],
    [1, 3],
  ]);
  set.clear();
  expect(read()).toEqual([[], []]);
});

test("a list set reads as an array", () => {
  const set: any = new ListSet(["a", "b"]);
  expect([set.push("b", "c"), set.length, set[2], set.map((item) => item + item).join()]).toEqual([
    3,
    3,
    "c",
    "aa,bb,cc",
  ]);
});

test.each([
  [{}, true],
  [{ test: "src/" }, true],
  [{ test: [/\.css$/, (name) => name.endsWith(".js")] }, true],
  [{ include: "a.js" }, false],
  [{ test: /\.js$/g, exclude: /a/ }, false],
])("whether src/a.js matches %j: %s", (options, expected) => {
  expect(graph.matchObject(options, "src/a.js")).toBe(expected);
});

test("any name can be written as a key", () => {
  const names = ["a", "default", "b-c", "__proto__"];
  expect(
    Object.keys(new Function(`return { ${names.map((name) => `${graph.propertyName(name)}: null`)} }`)()),
  ).toEqual(names);
});
