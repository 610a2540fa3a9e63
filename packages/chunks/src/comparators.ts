import type { SourceLocation } from "@bundler/diagnostics";
import type { Module, ModuleGraph } from "@bundler/module-graph";
import type { Chunk } from "./chunk";
import type { ChunkGraph } from "./chunk-graph";
import type { ChunkGroup } from "./chunk-group";

export type Order = -1 | 0 | 1;
export type Comparator<T> = (a: T, b: T) => Order;

/** A comparator that needs a graph: call it with the graph alone, or with the graph and two items. */
export interface ComparatorWith<Graph, T> {
  (graph: Graph): Comparator<T>;
  (graph: Graph, a: T, b: T): Order;
}

export function compareStrings(a: string, b: string): Order {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Numbers come before strings, and strings before a missing id. */
export function compareIds(a: string | number | null, b: string | number | null): Order {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : 1;
}

export function compareNumbers(a: number | null, b: number | null): Order {
  return compareIds(a, b);
}

/** Runs of digits compare by value, so "page2" comes before "page10". */
export function compareStringsNumeric(a: string, b: string): Order {
  const left = a.split(/(\d+)/);
  const right = b.split(/(\d+)/);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = i % 2 ? compareIds(+left[i], +right[i]) : compareStrings(left[i], right[i]);
    if (order) return order;
  }
  return compareIds(left.length, right.length);
}

export function compareModulesByIdentifier(a: Module, b: Module): Order {
  return compareStrings(a.identifier(), b.identifier());
}

export function compareChunksById(a: Chunk, b: Chunk): Order {
  return compareIds(a.id, b.id);
}

export function compareChunkGroupsByIndex(a: ChunkGroup, b: ChunkGroup): Order {
  return compareIds(a.index ?? null, b.index ?? null);
}

export function compareLocations(a?: SourceLocation | null, b?: SourceLocation | null): Order {
  if (!a || !b) return a ? 1 : b ? -1 : 0;
  let order: Order;
  if ("start" in a && "start" in b) {
    order = compareIds(a.start.line, b.start.line) || compareIds(a.start.column ?? 0, b.start.column ?? 0);
  } else if ("name" in a && "name" in b) {
    order = compareStrings(a.name, b.name);
  } else {
    order = "start" in a ? -1 : 1;
  }
  return order || compareIds(a.index ?? null, b.index ?? null);
}

export function concatComparators<T>(...comparators: Comparator<T>[]): Comparator<T> {
  return (a, b) => {
    for (const compare of comparators) {
      const order = compare(a, b);
      if (order) return order;
    }
    return 0;
  };
}

/** Compares one property of two items. An item without it comes last. */
export function compareSelect<T, R>(
  select: (item: T) => R | null | undefined,
  compare: Comparator<R>,
): Comparator<T> {
  return (a, b) => {
    const left = select(a);
    const right = select(b);
    if (left == null) return right == null ? 0 : 1;
    return right == null ? -1 : compare(left, right);
  };
}

/** Dictionary order: item by item, with a prefix before what it is a prefix of. */
export function compareIterables<T>(compare: Comparator<T>): Comparator<Iterable<T>> {
  return (a, b) => {
    const others = b[Symbol.iterator]();
    for (const item of a) {
      const other = others.next();
      if (other.done) return 1;
      const order = compare(item, other.value);
      if (order) return order;
    }
    return others.next().done ? 0 : -1;
  };
}

export function keepOriginalOrder<T>(items: Iterable<T>): Comparator<T> {
  const places = new Map(Array.from(items, (item, place) => [item, place]));
  return (a, b) => compareIds(places.get(a) ?? null, places.get(b) ?? null);
}

/** One graph always gives the same function, since a sorted set remembers its order by that identity. */
function withGraph<Graph extends object, T>(
  compare: (graph: Graph, a: T, b: T) => Order,
): ComparatorWith<Graph, T> {
  const bound = new WeakMap<Graph, Comparator<T>>();
  return ((graph: Graph, ...items: [T, T] | []) => {
    if (items.length === 2) return compare(graph, items[0], items[1]);
    if (!bound.has(graph)) bound.set(graph, (a, b) => compare(graph, a, b));
    return bound.get(graph);
  }) as ComparatorWith<Graph, T>;
}

export const compareModulesById = withGraph<ChunkGraph, Module>((graph, a, b) =>
  compareIds(graph.getModuleId(a), graph.getModuleId(b)),
);

export const compareModulesByIdOrIdentifier = withGraph<ChunkGraph, Module>(
  (graph, a, b) => compareIds(graph.getModuleId(a), graph.getModuleId(b)) || compareModulesByIdentifier(a, b),
);

export const compareModulesByPreOrderIndexOrIdentifier = withGraph<ModuleGraph, Module>(
  (graph, a, b) =>
    compareIds(graph.getPreOrderIndex(a), graph.getPreOrderIndex(b)) || compareModulesByIdentifier(a, b),
);

export const compareModulesByPostOrderIndexOrIdentifier = withGraph<ModuleGraph, Module>(
  (graph, a, b) =>
    compareIds(graph.getPostOrderIndex(a), graph.getPostOrderIndex(b)) || compareModulesByIdentifier(a, b),
);

export const compareChunks = withGraph<ChunkGraph, Chunk>((graph, a, b) => graph.compareChunks(a, b));

/** By name, then by runtime, then by the ids of the modules: an order that survives most edits. */
export function compareChunksNatural(graph: ChunkGraph): Comparator<Chunk> {
  const byId = compareModulesById(graph);
  return concatComparators<Chunk>(
    compareSelect((chunk) => chunk.name, compareStrings),
    compareSelect(
      ({ runtime }) => (typeof runtime === "object" ? [...runtime].sort().join("\n") : runtime),
      compareStrings,
    ),
    compareSelect((chunk) => graph.getOrderedChunkModulesIterable(chunk, byId), compareIterables(byId)),
  );
}
