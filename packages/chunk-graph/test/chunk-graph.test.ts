import { Bitset, buildChunkGraph, ChunkSets, partitionBySize } from "../src";

/** A module is written "b c | d e": it imports b and c, and loads d and e lazily, each at a split point of its own. */
function plan(graph: Record<string, string>, entries: any[] = [{ name: "main", modules: ["a"] }]) {
  const names = (text = "") => text.split(" ").filter(Boolean);
  return buildChunkGraph<string>({
    entries,
    blockOf(module) {
      const [now, later] = (graph[module] ?? "").split("|");
      return { imports: names(now), splitPoints: names(later).map((name) => ({ imports: [name] })) };
    },
  }).chunks;
}
const contents = (chunks) => chunks.map(({ modules }) => modules.join(""));

describe("buildChunkGraph", () => {
  test("makes no chunk for a split point whose modules are loaded already", () => {
    expect(contents(plan({ a: "b | c", b: "d", c: "d | b" }))).toEqual(["abd", "c"]);
  });

  test("keeps a module that only one of two ways has loaded", () => {
    const graph = { a: "| b c", b: "x y s", c: "y s", s: "| d", d: "x y" };
    expect(contents(plan(graph))).toEqual(["a", "bxys", "cys", "dx"]);
  });

  test("ends where split points form a cycle", () => {
    expect(contents(plan({ a: "| b", b: "x | c", c: "x | b a" }))).toEqual(["a", "bx", "c"]);
  });

  test("lists modules in the order of entering and of finishing", () => {
    const [{ modules, postOrder }] = plan({ a: "b c", b: "d a", c: "d" });
    expect([modules.join(""), postOrder.join("")]).toEqual(["abdc", "dbca"]);
  });

  test("gives an entry the modules and the runtimes of all that it depends on", () => {
    const chunks = plan({ a: "x y z | l", b: "x", c: "y" }, [
      { name: "app", modules: ["a"], dependOn: ["one", "two"] },
      { name: "one", modules: ["b"] },
      { name: "two", modules: ["c"] },
    ]);
    expect(contents(chunks)).toEqual(["az", "bx", "cy", "l"]);
    expect(chunks[3].runtime).toEqual(["one", "two"]);
  });

  test("refuses entries that depend on each other, or on nothing that exists", () => {
    const entry = (name, other) => ({ name, modules: [], dependOn: [other] });
    expect(() => plan({}, [entry("a", "b"), entry("b", "a")])).toThrow("form a circle");
    expect(() => plan({}, [entry("a", "b")])).toThrow('depends on "b", which is no entry');
  });

  test("keeps lazy code in an entry that loads no chunks", () => {
    expect(
      contents(plan({ a: "| b", b: "| c" }, [{ name: "main", modules: ["a"], lazyChunks: false }])),
    ).toEqual(["abc"]);
  });

  test("starts a worker with nothing loaded, and joins split points by name", () => {
    const splitPoints = [
      { imports: ["x"], entry: { runtime: "worker" } },
      { imports: ["y"], name: "both" },
      { imports: ["z"], name: "both" },
      { imports: ["w"], name: "main" },
    ];
    const { chunks, nameClashes } = buildChunkGraph<string>({
      entries: [{ name: "main", modules: ["a"] }],
      blockOf: (module) => (module === "a" ? { imports: ["x"], splitPoints } : { imports: [] }),
    });
    expect(chunks.map(({ kind, runtime, modules }) => `${kind} ${runtime} ${modules}`)).toEqual([
      "entry main a,x,w",
      "async-entry worker x",
      "lazy main y,z",
    ]);
    expect(nameClashes).toEqual([splitPoints[3]]);
  });

  test("asks whether each import counts in the chunk's runtimes", () => {
    const blocks = {
      a: {
        imports: ["b", "c"],
        activity: (index, [runtime]) => (index === 0 ? runtime === "one" : "transitive"),
      },
      c: { imports: ["d"] },
    };
    const { chunks } = buildChunkGraph<string>({
      entries: ["one", "two"].map((name) => ({ name, modules: ["a"] })),
      blockOf: (module) => blocks[module] ?? { imports: [] },
    });
    expect(contents(chunks)).toEqual(["abd", "ad"]);
  });

  test("takes a chain of 100,000 imports", () => {
    const { chunks } = buildChunkGraph<number>({
      entries: [{ name: "main", modules: [1] }],
      blockOf: (module) => ({ imports: module < 100_000 ? [module + 1] : [] }),
    });
    expect(chunks[0].postOrder[0]).toBe(100_000);
  });
});

describe("partitionBySize", () => {
  const items = (sizes: Record<string, number>) =>
    Object.entries(sizes).map(([key, size]) => ({ key, sizes: { js: size } }));
  const cut = (sizes, min, max) =>
    partitionBySize(items(sizes), { js: min }, { js: max }).map((part) => part.map(({ key }) => key).join());

  test("cuts between folders, wherever the middle is", () => {
    expect(cut({ "a/1": 1, "a/2": 1, "a/3": 5, "b/1": 4 }, 0, 8)).toEqual(["a/1,a/2,a/3", "b/1"]);
  });

  test("lets the least size win over the greatest", () => {
    expect(cut({ a: 9, b: 1 }, 3, 5)).toEqual(["a,b"]);
  });
});

test("ChunkSets finds the shared sets inside a set", () => {
  const sets = new ChunkSets(["a", "b", "c", "d"]);
  const all = sets.addShared(["c", "a", "b"]);
  sets.addShared(["a", "b"]);
  sets.addShared(["c", "d"]);
  expect(sets.of(["a", "b", "c"])).toBe(all);
  expect(
    sets
      .subsetsOf(all)
      .map(({ chunks }) => chunks.join(""))
      .sort(),
  ).toEqual(["a", "ab", "abc", "b", "c"]);
});

test("a Bitset stays the same object when nothing changes", () => {
  const [small, large] = [Bitset.EMPTY.with([1, 31]), Bitset.EMPTY.with([1, 31, 70])];
  expect(small.intersection(large)).toBe(small);
  expect(large.union(small)).toBe(large);
  expect([1, 31, 70].map((index) => large.intersection(small).has(index))).toEqual([true, true, false]);
});
