import type { Dependency } from "./dependency";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

const FINISHED = 2 ** 31 - 1;

/** The groups of modules that reach each other over the chosen dependencies. A module that imports itself is one. */
export function findCycles(
  modules: readonly Module[],
  moduleGraph: ModuleGraph,
  follows: (dependency: Dependency) => boolean,
  targetOf = (dependency: Dependency): Module | null | undefined => moduleGraph.getResolvedModule(dependency),
): Module[][] {
  const indexOf = (module: Module): number => moduleGraph.nodeOf(module).index;
  // Tarjan's algorithm. `low` is 0 for a module not yet seen, and a place on the stack for one that is on it.
  const low = new Int32Array(moduleGraph.indexLimit + modules.length);
  const stack: Module[] = [];
  const path: { module: Module; place: number; next: number; loops: boolean }[] = [];
  const cycles: Module[][] = [];
  const enter = (module: Module): void => {
    const place = (low[indexOf(module)] = stack.push(module));
    path.push({ module, place, next: 0, loops: false });
  };

  for (const start of modules) {
    if (low[indexOf(start)] === 0) enter(start);
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const index = indexOf(frame.module);
      const dependency: Dependency | undefined = frame.module.dependencies[frame.next];
      if (dependency === undefined) {
        path.pop();
        if (low[index] < frame.place) continue;
        if (frame.loops) cycles.push(stack.slice(frame.place - 1));
        while (stack.length >= frame.place) low[indexOf(stack.pop() as Module)] = FINISHED;
        continue;
      }
      const target = follows(dependency) && targetOf(dependency);
      const reached = target ? low[indexOf(target)] : FINISHED;
      if (reached === 0) enter(target as Module);
      else {
        // A module that is still on the stack is in one cycle with this one.
        frame.loops ||= reached !== FINISHED;
        low[index] = Math.min(low[index], reached);
        frame.next++;
      }
    }
  }
  return cycles;
}
