import { Graph, GraphNode, interpose, onUse, Reads } from "@bundler/delta";

class Node extends GraphNode<Node> {}

/** Walks a graph that is given as `{ a: "bc" }`, from `a`. */
function walk(graph: Graph<Node>, edges: Record<string, string>) {
  graph.beginRound();
  const visit = (key: string): Node => {
    const node = graph.get(key) ?? new Node(key);
    graph.insert(node);
    if (graph.isReached(node)) return node;
    graph.reach(node);
    graph.setTargets(node, [...(edges[key] ?? "")].map(visit));
    return node;
  };
  visit("a");
  const keys = (nodes: Iterable<Node>) => Array.from(nodes, ({ key }) => key).join("");
  const { added, removed, changed } = graph.sweep();
  return { added: keys(added), removed: keys(removed), changed: keys(changed) };
}

describe("Graph", () => {
  test.each([
    ["nothing, for the same edges", { a: "bd", b: "c", c: "b" }, { added: "", removed: "", changed: "" }],
    ["a cycle that nothing leads to", { a: "d", b: "c", c: "b" }, { added: "", removed: "bc", changed: "a" }],
    [
      "a new node and its origin",
      { a: "bd", b: "c", c: "b", d: "e" },
      { added: "e", removed: "", changed: "d" },
    ],
  ])("finds %s", (_, edges, delta) => {
    const graph = new Graph<Node>();
    expect(walk(graph, { a: "bd", b: "c", c: "b" }).added).toBe("abcd");
    expect(walk(graph, edges)).toEqual(delta);
  });

  test("keeps a node that has left until it is deleted, and adds it when it comes back", () => {
    const graph = new Graph<Node>();
    walk(graph, { a: "b" });
    const node = graph.get("b")!;
    walk(graph, {});
    expect(walk(graph, { a: "b" }).added).toBe("b");
    expect(graph.has(node)).toBe(true);
    graph.delete(node);
    expect([...graph.values()].map(({ key }) => key)).toEqual(["a"]);
  });

  test("orders breadth first, and then what no root leads to by key", () => {
    const graph = new Graph<Node>();
    walk(graph, { a: "zcy", c: "ed", d: "c" });
    const found: string[] = [];
    const order = graph.breadthFirst([graph.get("c")!], (node, origin) => found.push(origin.key + node.key));
    expect(order.map(({ key }) => key).join("")).toBe("cedayz");
    expect(found).toEqual(["ce", "cd"]);
  });
});

describe("Reads", () => {
  let values: Record<string, unknown>;
  const valueOf = (name: string) => values[name];
  const readsOf = (readers: Record<string, string>) => {
    const reads = new Reads<string, string>();
    for (const [reader, names] of Object.entries(readers))
      reads.record(reader, () => [...names].forEach((name) => reads.note(name, valueOf)));
    return reads;
  };
  beforeEach(() => void (values = { a: 1, b: [1, 2], c: 3 }));

  test("names the readers of a changed answer, once, and only for the subjects that it is given", () => {
    const reads = readsOf({ one: "ab", two: "bc", three: "c" });
    values = { a: 2, b: [1, 2], c: 4 };
    expect([...reads.outdatedBy(["a", "b"])]).toEqual(["one"]);
    expect([...reads.outdatedBy(reads.subjects())]).toEqual(["two", "three"]);
    expect(reads.outdatedBy(reads.subjects()).size).toBe(0);
  });

  test("forgets what a reader read before, and each subject with its last reader", () => {
    const reads = readsOf({ one: "ab", two: "b" });
    reads.record("one", () => reads.note("c", valueOf));
    expect([...reads.subjects()]).toEqual(["b", "c"]);
    expect([...reads.readersOf("b", valueOf)]).toEqual(["two"]);
    reads.forget("two");
    expect([[...reads.readers()], reads.has("two")]).toEqual([["one"], false]);
  });

  test("notes nothing of what a question asks in its turn", () => {
    const reads = new Reads<string, string>();
    reads.record("one", () => reads.note("a", () => reads.note("b", valueOf)));
    expect([...reads.subjects()]).toEqual(["a"]);
  });
});

test("onUse hears of iterating a set that was held before, until it is stopped", () => {
  const set = new Set([1, 2]);
  let uses = 0;
  const stop = onUse(set, () => uses++);
  expect([...set]).toEqual([1, 2]);
  const heard = uses;
  stop();
  expect([heard > 0, set.size, uses]).toEqual([true, 2, heard]);
});

test("interpose changes an object's methods for a while", () => {
  const map = new Map([["a", 1]]);
  const undo = interpose(map, Object.assign(Object.create(Map.prototype), { get: () => 2 }));
  expect(map.get("a")).toBe(2);
  undo();
  expect(map.get("a")).toBe(1);
});
