import {
  type Module,
  type ModuleGraph,
  type RuntimeCondition,
  type RuntimeSpec,
  filterRuntime,
  mergeRuntimeCondition,
} from "@bundler/module-graph";
import { HarmonyImportDependency } from "@bundler/parser";
import type { Source } from "webpack-sources";
import type { ConcatenatedModule } from "./concatenated-module";
import { isCopyingStar, sourceModule } from "./eligibility";

/** A module in a scope's order of evaluation, and the names that the scope has given to its things. */
export class Part {
  /** For a module outside the scope, the runtimes that need it. */
  condition: RuntimeCondition = false;
  /** The final names of its top-level bindings, by their local names. */
  readonly names = new Map<string, string>();
  /** The exports that a generator has registered, as code. */
  registered: Map<string, string> | undefined = undefined;
  source: Source | undefined = undefined;
  exportsObject: string | undefined = undefined;
  defaultGetter: string | undefined = undefined;
  namespaceWithNames: string | undefined = undefined;
  namespaceWithoutNames: string | undefined = undefined;

  constructor(
    readonly module: Module,
    /** Its code is in the scope. Otherwise the scope requires it. */
    readonly hoisted: boolean,
  ) {}
}

/** Each module that the root evaluates, keyed by its source module, in the order in which they finish. */
export function orderParts(
  { rootModule, members, settings }: ConcatenatedModule,
  moduleGraph: ModuleGraph,
  runtime: RuntimeSpec,
): Map<Module, Part> {
  const parts = new Map<Module, Part>();
  const entered = new Set([rootModule]);
  const stack: [Module, HarmonyImportDependency[]][] = [
    [rootModule, importsInReverse(rootModule, moduleGraph)],
  ];
  while (stack.length > 0) {
    const [importer, imports] = stack[stack.length - 1];
    const dependency = imports.pop();
    if (!dependency) {
      stack.pop();
      parts.set(importer, new Part(importer, true));
      continue;
    }
    const connection = moduleGraph.getConnection(dependency);
    if (!connection) continue;
    const target = sourceModule(connection.module);
    if (entered.has(target) || parts.get(target)?.condition === true) continue;
    if (!connection.isTargetActive(runtime)) continue;
    if (members.has(target)) {
      entered.add(target);
      stack.push([target, importsInReverse(target, moduleGraph)]);
    } else if (!settings.plainExports || !isCopyingStar(dependency, moduleGraph, runtime)) {
      let part = parts.get(target);
      if (!part) parts.set(target, (part = new Part(connection.module, false)));
      const condition = filterRuntime(runtime, (name) => connection.isTargetActive(name));
      part.condition = mergeRuntimeCondition(part.condition, condition, runtime);
    }
  }
  return parts;
}

function importsInReverse(module: Module, moduleGraph: ModuleGraph): HarmonyImportDependency[] {
  return module.dependencies
    .filter((dependency) => dependency instanceof HarmonyImportDependency)
    .sort((a, b) => a.getEvaluationOrder(moduleGraph) - b.getEvaluationOrder(moduleGraph) || 0)
    .reverse();
}
