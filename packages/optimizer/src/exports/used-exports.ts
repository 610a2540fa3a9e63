import type { Compilation } from "@bundler/compiler";
import {
  type DependenciesBlock,
  type ExportsInfo,
  type Module,
  ModuleGraphConnection,
  type ReferencedExport,
  type RuntimeSpec,
  UsageState,
} from "@bundler/module-graph";

/** The compilation, through which plugins may change what a dependency refers to. */
type UsageGraph = Pick<Compilation, "moduleGraph" | "getDependencyReferencedExports">;

/** A module that a runtime starts with. */
export interface UsageRoot {
  module: Module;
  runtime: string | undefined;
}

/**
 * Finds which exports each runtime uses. What a module imports depends on which of its own exports are
 * used, so a module is visited again whenever that grows. Without `byRuntime`, all runtimes count as one.
 */
export function findUsedExports(
  modules: Iterable<Module>,
  roots: readonly UsageRoot[],
  graph: UsageGraph,
  byRuntime: boolean,
): void {
  const { moduleGraph } = graph;
  const owners = new Map<ExportsInfo, Module>();
  let hasWorkers = false;
  for (const module of modules) {
    const exports = moduleGraph.getExportsInfo(module);
    exports.setHasUseInfo();
    owners.set(exports, module);
    hasWorkers ||= startsRuntime(module);
  }
  // One runtime needs no table of usage for each export.
  const separate = byRuntime && (hasWorkers || roots.some(({ runtime }) => runtime !== roots[0].runtime));
  const search = new UsageSearch(graph, owners, separate);
  for (const { module, runtime } of roots) search.start(module, separate ? runtime : undefined);
  search.run();
}

function startsRuntime({ blocks }: DependenciesBlock): boolean {
  return blocks.some((block) => block.groupOptions?.entryOptions !== undefined || startsRuntime(block));
}

const isUnused = (state: UsageState): boolean => state === UsageState.Unused;

class UsageSearch {
  private readonly pending = new Map<string | undefined, Set<Module>>();
  /** Modules that are looked through for their imports' side effects, without being needed themselves. */
  private readonly passed = new Map<RuntimeSpec, Set<Module>>();

  constructor(
    private readonly graph: UsageGraph,
    private readonly owners: ReadonlyMap<ExportsInfo, Module>,
    private readonly separate: boolean,
  ) {}

  start(module: Module, runtime: string | undefined): void {
    if (this.graph.moduleGraph.getExportsInfo(module).setUsedForSideEffectsOnly(runtime))
      this.schedule(module, runtime);
  }

  run(): void {
    for (const [runtime, modules] of this.pending) {
      for (const module of modules) {
        modules.delete(module);
        this.visit(module, runtime);
      }
      this.pending.delete(runtime);
    }
  }

  private schedule(module: Module, runtime: string | undefined): void {
    addTo(this.pending, runtime, module);
  }

  private visit(block: DependenciesBlock, runtime: string | undefined): void {
    const { moduleGraph } = this.graph;
    for (const dependency of block.dependencies) {
      const connection = moduleGraph.getConnection(dependency);
      if (connection === undefined) continue;
      const { module } = connection;
      const state = connection.getActiveState(runtime);
      if (state === false) continue;
      if (state === ModuleGraphConnection.TRANSITIVE_ONLY) {
        if (addTo(this.passed, runtime, module)) this.schedule(module, runtime);
        continue;
      }
      const references = this.graph.getDependencyReferencedExports(dependency, runtime);
      for (const reference of references) this.use(module, reference, runtime);
      if (references.length === 0) this.start(module, runtime);
    }
    for (const inner of block.blocks) {
      const entry = inner.groupOptions?.entryOptions;
      this.visit(inner, entry ? (this.separate && (entry.runtime as string)) || undefined : runtime);
    }
  }

  private use(module: Module, reference: string[] | ReferencedExport, runtime: string | undefined): void {
    let exports = this.graph.moduleGraph.getExportsInfo(module);
    const isPath = Array.isArray(reference);
    const path = isPath ? reference : reference.name;
    if (!module.buildMeta?.exportsType) {
      if (exports.setUsedWithoutInfo(runtime)) this.schedule(module, runtime);
      return;
    }
    if (path.length === 0 && exports.setUsedInUnknownWay(runtime)) this.schedule(module, runtime);

    for (let index = 0; index < path.length; index++) {
      const info = exports.getExportInfo(path[index]);
      if (!isPath && reference.canMangle === false) info.canMangleUse = false;

      const properties = index < path.length - 1 ? info.exportsInfo : undefined;
      const changed = properties
        ? info.setUsedConditionally(isUnused, UsageState.OnlyPropertiesUsed, runtime)
        : info.setUsed(UsageState.Used, runtime);
      if (changed) this.schedule(module, runtime);
      if (!properties) return;
      exports = properties;
      module = this.owners.get(properties) ?? module;
    }
  }
}

/** Returns whether the module is new in that set. */
function addTo<Key>(sets: Map<Key, Set<Module>>, key: Key, module: Module): boolean {
  let set = sets.get(key);
  if (set === undefined) sets.set(key, (set = new Set()));
  return set.size < set.add(module).size;
}
