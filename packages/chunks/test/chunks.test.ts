import { ModuleDependency, ModuleGraph, RawModule } from "@bundler/module-graph";
import { Chunk, ChunkGraph, ChunkGroup, compareIds, compareStringsNumeric, Entrypoint } from "../src";

function setUp() {
  const graph = new ChunkGraph(new ModuleGraph());
  const fill = (group, modules) => {
    const chunk = new Chunk(group.name);
    group.pushChunk(chunk);
    chunk.addGroup(group);
    for (const module of modules) graph.connectChunkAndModule(chunk, module);
    return chunk;
  };
  const entry = (name, ...modules) => {
    const group = new Entrypoint(name);
    const chunk = fill(group, modules);
    group.setEntrypointChunk(chunk);
    group.setRuntimeChunk(chunk);
    return chunk;
  };
  const lazy = (options, parent: Chunk, ...modules) => {
    const group = new ChunkGroup(options);
    const [above] = parent.groupsIterable;
    above.addChild(group);
    group.addParent(above);
    return fill(group, modules);
  };
  return { graph, entry, lazy };
}

const [a, b, c] = ["a", "bb", "ccc"].map((code) => new RawModule(code));
const names = (chunks: Iterable<Chunk>) => Array.from(chunks, ({ name }) => name);

test("a part that is split off loads before its source, in each of its groups", () => {
  const { entry, lazy } = setUp();
  const main = entry("main");
  const page = lazy("page", main);
  main.split(new Chunk("vendor"));
  page.split(new Chunk("shared"));
  expect(names(main.getAllInitialChunks())).toEqual(["vendor", "main"]);
  expect(names(main.getAllAsyncChunks())).toEqual(["shared", "page"]);
});

test("merging two chunks counts a shared module once, and keeps the shorter name", () => {
  const { graph, entry, lazy } = setUp();
  const main = entry("main");
  const [first, second] = [lazy("first", main, a, b), lazy("2nd", main, b, c)];
  expect(graph.getIntegratedChunksSize(first, second, { chunkOverhead: 100 })).toBe(106);
  graph.integrateChunks(first, second);
  expect([first.name, graph.getChunkModulesSize(first), first.getNumberOfGroups()]).toEqual(["2nd", 6, 2]);
  expect(graph.getModuleChunks(c)).toEqual([first]);
});

test("a runtime chunk can take in only what is always loaded after it", () => {
  const { graph, entry, lazy } = setUp();
  const [main, other] = [entry("main"), entry("other")];
  const page = lazy("page", main);
  expect(graph.canChunksBeIntegrated(main, page)).toBe(true);
  expect(graph.canChunksBeIntegrated(other, page)).toBe(false);
});

test("a replaced entry module keeps its turn", () => {
  const { graph, entry } = setUp();
  const main = entry("main", a, b);
  for (const module of [a, b]) graph.connectChunkAndEntryModule(main, module);
  graph.replaceModule(a, c);
  expect([...graph.getChunkEntryModulesIterable(main)]).toEqual([c, b]);
  expect([graph.isEntryModule(a), graph.getNumberOfModuleChunks(a)]).toEqual([false, 0]);
});

test("a chunk's roots are the modules that no other imports, with one for a cycle", () => {
  const { graph, entry } = setUp();
  graph.moduleGraph.setResolvedModule(b, new ModuleDependency("c"), c);
  graph.moduleGraph.setResolvedModule(c, new ModuleDependency("b"), b);
  expect(graph.getChunkRootModules(entry("main", c, b, a))).toEqual([a, b]);
});

test("prefetching goes by order, the highest first", () => {
  const { graph, entry, lazy } = setUp();
  const main = entry("main");
  [0, 5, undefined].forEach((prefetchOrder, id) => (lazy({ prefetchOrder }, main).id = id));
  expect(main.getChildIdsByOrders(graph)).toEqual({ prefetch: [1, 0] });
});

test("the parents of a removed group adopt its children", () => {
  const { entry, lazy } = setUp();
  const main = entry("main");
  const middle = lazy("middle", main);
  lazy("leaf", middle);
  [...middle.groupsIterable][0].remove();
  expect(names(main.getAllAsyncChunks())).toEqual(["leaf"]);
});

test("webpack 4's methods of a chunk change the graph", () => {
  const { graph, entry, lazy } = setUp();
  const main = entry("main", a);
  const page = lazy("page", main, b);
  main.moveModule(a, page);
  expect([main.isEmpty(), graph.getChunkModules(page)]).toEqual([true, [b, a]]);
});

test("ids sort numbers first, and names by the value of their digits", () => {
  expect(["b", null, 10, "a", 9].sort(compareIds)).toEqual([9, 10, "a", "b", null]);
  expect(["page10", "page2"].sort(compareStringsNumeric)).toEqual(["page2", "page10"]);
});
