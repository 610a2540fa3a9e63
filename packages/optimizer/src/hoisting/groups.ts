import type { Module } from "@bundler/module-graph";
import type { Vertex } from "./import-graph";

/**
 * Splits the graph into scopes, and returns the members of each by its root. A module joins the scope that all its
 * importers are in; one that is imported from two scopes starts its own.
 *
 * One pass in reverse postorder settles a graph without cycles. An import that closes a cycle can reveal a further root
 * too late for the modules after it, and then the pass is repeated.
 */
export function findGroups(vertices: Vertex[]): Map<Vertex, Set<Module>> {
  const order = reversePostorder(vertices);
  while (!assignRoots(order));
  const groups = new Map<Vertex, Set<Module>>();
  for (const vertex of order) {
    const root = vertex.root ?? vertex;
    let members = groups.get(root);
    if (!members) groups.set(root, (members = new Set([root.module])));
    members.add(vertex.module);
  }
  return groups;
}

function reversePostorder(vertices: Vertex[]): Vertex[] {
  const order: Vertex[] = [];
  const seen = new Set<Vertex>();
  const starts = vertices.filter(({ obstacle }) => obstacle);
  // A plugin may have put a module in a chunk though nothing imports it.
  for (const start of [...starts, ...vertices.filter(({ obstacle }) => !obstacle)]) {
    if (seen.has(start)) continue;
    start.obstacle ??= { code: "hoisting-entry" };
    const stack: [Vertex, number][] = [[start, 0]];
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const next = frame[0].imports[frame[1]++];
      if (!next) {
        order.push(frame[0]);
        stack.pop();
      } else if (!next.obstacle && !seen.has(next)) {
        seen.add(next);
        stack.push([next, 0]);
      }
    }
  }
  return order.reverse();
}

/** Returns whether the result is final. */
function assignRoots(order: Vertex[]): boolean {
  for (const vertex of order) vertex.root = vertex.obstacle && vertex;
  const passed = new Set<Vertex>();
  let settled = true;
  for (const vertex of order) {
    passed.add(vertex);
    for (const target of vertex.imports) {
      if (target.obstacle || target.root === vertex.root) continue;
      if (!target.root) {
        target.root = vertex.root;
        target.via = vertex;
        continue;
      }
      target.obstacle = {
        code: "hoisting-shared",
        importer: (target.via ?? vertex).module,
        other: vertex.module,
      };
      // The modules that it has handed its old root to must not be taken for roots of their own.
      if (passed.has(target)) settled = false;
      else target.root = target;
    }
  }
  return settled;
}
