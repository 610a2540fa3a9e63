import { isDeepStrictEqual } from "node:util";
import type { DependenciesBlock, Dependency, Module, ModuleGraph } from "@bundler/module-graph";

/** What the graphs were made from: all that a build found in a module, apart from where in the source it stands. */
export type Shape = Pick<Module, "dependencies" | "blocks" | "buildMeta" | "buildInfo" | "factoryMeta"> & {
  sourceTypes: string;
};

/** The fields that hold offsets. One that isn't listed makes a rebuild slower, never wrong. */
const POSITION = /^(?:place|references|cuts|givenLocation|range\w*|\w+(?:Ranges?|Offset|Start|End))$/;
const LINKS = new Set(["parentBlock", "connection", "parent"]);
const GRAPH_FACTS = [
  "strict",
  "esmSyntax",
  "parsed",
  "moduleArgument",
  "exportsArgument",
  "moduleConcatenationBailout",
];

export function shapeOf(module: Module): Shape {
  const { dependencies, blocks, buildMeta, buildInfo, factoryMeta } = module;
  const sourceTypes = [...module.getSourceTypes()].join();
  return { dependencies, blocks, buildMeta, buildInfo, factoryMeta: { ...factoryMeta }, sourceTypes };
}

export function sameShape(a: Shape, b: Shape): boolean {
  return (
    a.sourceTypes === b.sourceTypes &&
    isDeepStrictEqual(a.buildMeta, b.buildMeta) &&
    isDeepStrictEqual(a.factoryMeta, b.factoryMeta) &&
    GRAPH_FACTS.every((fact) => a.buildInfo[fact] === b.buildInfo[fact]) &&
    sameFacts(a.dependencies, b.dependencies) &&
    sameFacts(a.blocks, b.blocks)
  );
}

/** What a module says it exports. A dependency may read that from `buildInfo`, where the shape doesn't see it. */
export function exportsOf(module: Module, moduleGraph: ModuleGraph): unknown {
  const specs = module.dependencies.map((dependency) => dependency.getExports(moduleGraph));
  // Where a re-export leads follows from its dependency, which the shape has.
  return JSON.stringify(specs, (key, value) =>
    key === "from" || key === "dependencies" ? undefined : value,
  );
}

function sameFacts(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  // A plugin's dependency may hold a cycle.
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || depth > 24) return false;
  if (a instanceof Set || a instanceof Map || a instanceof RegExp || ArrayBuffer.isView(a))
    return isDeepStrictEqual(a, b);
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const [left, right]: unknown[] = [Reflect.get(a, key), Reflect.get(b, key)];
    if (LINKS.has(key) || (POSITION.test(key) && isOffsets(left) && isOffsets(right))) continue;
    if (!sameFacts(left, right, depth + 1)) return false;
  }
  return true;
}

/** Data may have a key such as `range` too. */
function isOffsets(value: unknown): boolean {
  if (value === undefined || value === null || typeof value === "number") return true;
  return typeof value === "object" && Object.values(value).every(isOffsets);
}

/**
 * Gives a module that was built again its old dependencies and blocks, which the graphs know, with the offsets of the
 * new ones. The two must have one shape.
 */
export function restoreIdentities(module: Module, old: Shape): void {
  const replaced = new Map<Dependency, Dependency>();
  const restore = (
    fresh: DependenciesBlock,
    kept: Pick<DependenciesBlock, "dependencies" | "blocks">,
  ): void => {
    kept.dependencies.forEach((dependency, index) => {
      const { connection, parentBlock } = dependency;
      replaced.set(fresh.dependencies[index], dependency);
      Object.assign(dependency, fresh.dependencies[index], { connection, parentBlock });
    });
    kept.blocks.forEach((block, index) => {
      const { parent, dependencies, blocks } = block;
      restore(fresh.blocks[index], block);
      Object.assign(block, fresh.blocks[index], { parent, dependencies, blocks });
    });
  };
  restore(module, old);
  module.dependencies = old.dependencies;
  module.blocks = old.blocks;
  module.codeGenerationDependencies &&= module.codeGenerationDependencies.map(
    (one) => replaced.get(one) ?? one,
  );
}
