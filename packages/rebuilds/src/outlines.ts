import type { AsyncDependenciesBlock, DependenciesBlock, Module, ModuleGraph } from "@bundler/module-graph";
import { describeData, shorten } from "./describe";

/** All that making chunks reads of a module. */
export interface Outline {
  edges: string;
  /** What it imports outside its split points, in order. */
  targets: Module[];
  splitPoints: string;
  blocks: AsyncDependenciesBlock[] | undefined;
  sourceTypes: string;
}

export function outlineOf(module: Module, moduleGraph: ModuleGraph): Outline {
  const targets = new Set<Module>();
  const blocks: AsyncDependenciesBlock[] = [];
  const describeEdges = (block: DependenciesBlock): string => {
    const edges = new Set<string>();
    for (const dependency of block.dependencies) {
      const connection = moduleGraph.getConnection(dependency);
      if (!connection) continue;
      const { module: target, resolvedModule, weak } = connection;
      const state = String(connection.getActiveState(undefined));
      // A split point is the same wherever it stands among the imports.
      const order = block === module && dependency.sourceOrder;
      edges.add(`${target.debugId} ${resolvedModule.debugId} ${state} ${weak} ${order}`);
      if (block === module) targets.add(resolvedModule);
    }
    return [...edges].join();
  };
  const describeSplitPoints = (block: DependenciesBlock): string => {
    let text = "";
    for (const inner of block.blocks) {
      blocks.push(inner);
      text += `(${inner.request} ${describeData(inner.groupOptions)} ${describeEdges(inner)}${describeSplitPoints(inner)})`;
    }
    return text;
  };
  const [edges, splitPoints] = [shorten(describeEdges(module)), shorten(describeSplitPoints(module))];
  const sourceTypes = sourceTypesOf(module);
  return {
    edges,
    targets: [...targets],
    splitPoints,
    blocks: blocks.length > 0 ? blocks : undefined,
    sourceTypes,
  };
}

export function sourceTypesOf(module: Module): string {
  const types = module.getSourceTypes();
  return types.size === 1 ? (types.values().next().value as string) : `${[...types]},`;
}

export function isScriptOnly(outline: Outline | undefined): boolean {
  return outline?.sourceTypes === "javascript";
}

/** Gives a test of whether a module is, or imports at any depth, something that is no script, such as a style sheet. */
export function leadsPastScripts(outlines: ReadonlyMap<Module, Outline>): (module: Module) => boolean {
  const harmless = new Set<Module>();
  return (start) => {
    const reached = new Set([start]);
    for (const module of reached) {
      if (harmless.has(module)) continue;
      const outline = outlines.get(module);
      if (!outline || !isScriptOnly(outline)) return true;
      for (const target of outline.targets) reached.add(target);
    }
    for (const module of reached) harmless.add(module);
    return false;
  };
}
