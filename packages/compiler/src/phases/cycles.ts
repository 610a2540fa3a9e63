import type { Module, ModuleGraph, ModuleGraphConnection } from "@bundler/module-graph";
import { HarmonyImportSideEffectDependency } from "@bundler/parser";

const FINISHED = 2 ** 31 - 1;

/** Notes, for each module in a cycle of `import` statements, the first of its imports that leads back to it. */
export function markCycles(modules: Module[], moduleGraph: ModuleGraph): void {
  // Tarjan's algorithm. `low` is 0 for a module not yet seen, and a place on the stack for one that is on it.
  const low = new Int32Array(moduleGraph.indexLimit + modules.length);
  const indexOf = (module: Module): number => moduleGraph.nodeOf(module).index;
  const stack: Module[] = [];
  const path: { module: Module; place: number; next: number }[] = [];
  const enter = (module: Module): void => {
    const place = (low[indexOf(module)] = stack.push(module));
    path.push({ module, place, next: 0 });
  };

  for (const start of modules) {
    if (low[indexOf(start)] === 0) enter(start);
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const node = moduleGraph.nodeOf(frame.module);
      const connection: ModuleGraphConnection | undefined = node.outgoing[frame.next];
      if (connection === undefined) {
        path.pop();
        if (low[node.index] < frame.place) continue;
        while (stack.length >= frame.place) low[indexOf(stack.pop() as Module)] = FINISHED;
      } else if (connection.dependency instanceof HarmonyImportSideEffectDependency) {
        const reached = low[indexOf(connection.module)];
        if (reached === 0) {
          enter(connection.module);
          continue;
        }
        // A module that is still on the stack is in one cycle with this one.
        if (reached !== FINISHED)
          node.cycleStart = Math.min(node.cycleStart, connection.dependency.sourceOrder);
        low[node.index] = Math.min(low[node.index], reached);
        frame.next++;
      } else frame.next++;
    }
  }
}
