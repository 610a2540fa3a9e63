import type { Compilation, Problems } from "@bundler/compiler";
import type { Delta } from "@bundler/delta";
import {
  findProvidedExports,
  markAsync,
  markCycles,
  type Module,
  type ModuleGraph,
} from "@bundler/module-graph";
import { exportTable } from "@bundler/parser";
import { describeExports, describeKind, isPureByAnalysis, isReexport, shorten } from "./describe";
import type { DeltaMaker } from "./make/delta-maker";
import type { ModuleTable } from "./make/module-table";
import type { ModuleNode } from "./make/nodes";

/** What linking has changed. */
export interface LinkDelta {
  /** The modules that were linked anew. */
  linked: Set<Module>;
  /** Those of them whose exports or kind are not what they were. */
  altered: Set<Module>;
  /** Modules that now wait for a top-level `await`, or no longer do. */
  awaiting: Set<Module>;
}

/** What linking has found out about each module, and how to bring that up to date. */
export class Links {
  readonly importProblems = new Map<Module, Problems>();
  private readonly interfaces = new Map<Module, string>();
  private readonly cycles = new Map<Module, Module[]>();
  private waiting = new Set<Module>();

  constructor(private readonly table: ModuleTable) {}

  /** After all modules have been linked. */
  noteAll({ modules, moduleGraph }: Compilation): void {
    for (const module of modules) {
      this.interfaces.set(module, describeInterface(module, moduleGraph));
      if (moduleGraph.isAsync(module)) this.waiting.add(module);
    }
    const inCycles = [...modules].filter((module) => moduleGraph.getCycleStart(module) !== Infinity);
    this.noteCycles(markCycles(inCycles, moduleGraph));
  }

  /** Puts the compilation's modules in the order that linking all of them would, and gives each its issuer. */
  orderModules({ modules, moduleGraph, globalEntry, entries }: Compilation, maker: DeltaMaker): void {
    const roots = [globalEntry, ...entries.values()]
      .flatMap((entry) => [...entry.dependencies, ...entry.includeDependencies])
      .flatMap((dependency) => moduleGraph.getModule(dependency) ?? [])
      .flatMap((module) => this.table.nodeOf(module) ?? []);
    const setIssuer = (node: ModuleNode, origin?: ModuleNode): void => {
      if (!origin || node.foundBy !== origin) moduleGraph.setIssuer(node.module, origin?.module ?? null);
      node.foundBy = origin;
    };
    for (const root of roots) setIssuer(root);
    const order = this.table.breadthFirst(roots, setIssuer);
    // A plugin that asks for a module outright is its issuer.
    for (const { creation, node } of maker.roots) if (!creation.originModule) setIssuer(node);
    const strangers = modules.size === order.length ? [] : [...modules];
    modules.clear();
    for (const { module } of order) modules.add(module);
    for (const module of strangers) modules.add(module);
  }

  /**
   * Links the modules that have changed. If what one of them shows to its importers has changed too, those are linked as
   * well, and so are the importers of all that pass its exports on.
   */
  update(
    compilation: Compilation,
    maker: DeltaMaker,
    delta: Delta<ModuleNode>,
    entries: Iterable<Module>,
  ): LinkDelta {
    const { moduleGraph } = compilation;
    for (const { module } of delta.removed) {
      this.forget(module);
      moduleGraph.forget(module);
    }
    // Plugins ask the graph about modules that are not its own, such as those of the runtime.
    for (const module of moduleGraph.size > this.table.liveCount ? moduleGraph.knownModules() : [])
      if (!this.table.nodeOf(module)?.isLive) moduleGraph.forget(module);

    const linked = new Set([...delta.added, ...delta.changed].map(({ module }) => module));
    for (const module of entries) if (this.table.nodeOf(module)?.isLive) linked.add(module);
    for (const module of this.updateCycles([...linked], moduleGraph)) linked.add(module);
    const altered = this.link(compilation, maker, linked);

    const count = linked.size;
    for (const module of withImporters(altered, moduleGraph)) linked.add(module);
    if (linked.size > count) for (const module of this.link(compilation, maker, linked)) altered.add(module);
    return { linked, altered, awaiting: this.updateWaiting(compilation, linked) };
  }

  private forget(module: Module): void {
    for (const table of [this.interfaces, this.importProblems, this.cycles, this.waiting])
      table.delete(module);
  }

  /** Gives the modules whose interface comes out otherwise than it was. */
  private link({ moduleGraph, options }: Compilation, maker: DeltaMaker, modules: Set<Module>): Set<Module> {
    const nodes = [...modules].flatMap((module) => this.table.nodeOf(module) ?? []);
    maker.reconnect(nodes.filter((node) => node.isLinked));
    for (const node of nodes) node.isLinked = true;
    if (options.optimization.providedExports) findProvidedExports(modules, moduleGraph);
    const altered = new Set<Module>();
    for (const module of modules) {
      const described = describeInterface(module, moduleGraph);
      if (described !== this.interfaces.get(module)) altered.add(module);
      this.interfaces.set(module, described);
    }
    return altered;
  }

  /** A cycle comes or goes only with an edge of one of its members. Gives the modules whose place in one has changed. */
  private updateCycles(changed: Module[], moduleGraph: ModuleGraph): Module[] {
    const starts = new Set(changed);
    for (const cycle of new Set(changed.map((module) => this.cycles.get(module))))
      for (const member of cycle ?? []) if (this.table.nodeOf(member)?.isLive) starts.add(member);
    const before = new Map<Module, number>();
    for (const module of starts) {
      before.set(module, moduleGraph.getCycleStart(module));
      moduleGraph.nodeOf(module).cycleStart = Infinity;
      this.cycles.delete(module);
    }
    const cycles = markCycles([...starts], moduleGraph);
    const moved = [...starts].filter((module) => before.get(module) !== moduleGraph.getCycleStart(module));
    const grown = cycles.filter((cycle) => cycle.some((member) => starts.has(member)));
    this.noteCycles(grown);
    return [...moved, ...grown.flat().filter((member) => !starts.has(member))];
  }

  private noteCycles(cycles: Module[][]): void {
    for (const cycle of cycles) for (const member of cycle) this.cycles.set(member, cycle);
  }

  private updateWaiting({ modules, moduleGraph }: Compilation, linked: Set<Module>): Set<Module> {
    const before = this.waiting;
    const sources = [...new Set([...before, ...linked])].filter((module) => module.buildMeta?.async);
    if (before.size + sources.length === 0) return new Set();
    for (const module of modules) moduleGraph.nodeOf(module).async = false;
    const after = (this.waiting = markAsync(sources, moduleGraph));
    return new Set([...before, ...after].filter((module) => before.has(module) !== after.has(module)));
  }
}

/** The modules, all that pass their exports or their side effects on, and the importers of any of those. */
export function withImporters(altered: Set<Module>, moduleGraph: ModuleGraph): Set<Module> {
  const sources = new Set(altered);
  const all = new Set(altered);
  for (const source of sources) {
    for (const { resolvedOriginModule: importer, dependency } of moduleGraph.getIncomingConnections(source)) {
      if (!importer || !dependency || sources.has(importer)) continue;
      all.add(importer);
      if (isPureByAnalysis(importer) || dependency.getExports(moduleGraph)) sources.add(importer);
    }
  }
  return all;
}

/** All that the linking of an importer reads of a module. */
export function describeInterface(module: Module, moduleGraph: ModuleGraph, nameOf = debugIdOf): string {
  let text = describeKind(module) + describeExports(module, moduleGraph, nameOf);
  const passesEffectsOn = isPureByAnalysis(module);
  for (const dependency of module.dependencies) {
    if (!passesEffectsOn && !isReexport(dependency)) continue;
    const target = moduleGraph.getResolvedModule(dependency);
    text += ` ${dependency.exportedName}<${target ? nameOf(target) : moduleGraph.isUnread(dependency)}`;
  }
  return shorten(text + describeAliases(module));
}

function debugIdOf({ debugId }: Module): unknown {
  return debugId;
}

/** Two `export *` that give one name are no clash if they lead to one binding. */
function describeAliases(module: Module): string {
  const locals = [...(exportTable(module)?.locals ?? [])];
  if (locals.length < 2 || new Set(locals.map(([, { id }]) => id)).size === locals.length) return "";
  return locals.map(([name, { id }]) => `${name}:${id}`).join();
}
