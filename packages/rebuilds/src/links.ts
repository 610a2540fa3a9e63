import type { Compilation, Problems } from "@bundler/compiler";
import type { Delta } from "@bundler/delta";
import {
  findProvidedExports,
  markAsync,
  markCycles,
  type Module,
  type ModuleGraph,
} from "@bundler/module-graph";
import {
  importersOfChanges,
  type Interface,
  interfaceOf,
  isSameInterface,
  withReexporters,
} from "./interfaces";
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
  private readonly interfaces = new Map<Module, Interface>();
  private readonly cycles = new Map<Module, Module[]>();
  private waiting = new Set<Module>();

  constructor(private readonly table: ModuleTable) {}

  /** After all modules have been linked. */
  noteAll({ modules, moduleGraph }: Compilation): void {
    for (const module of modules) {
      this.interfaces.set(module, interfaceOf(module, moduleGraph));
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
   * Links the modules that have changed. If what one of them shows to others has changed too, so are all that pass its
   * exports on, and then the modules that import a name which is no longer what it was.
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
    const before = new Map<Module, Interface | undefined>();
    const interfaces = (module: Module): [Interface | undefined, Interface] => [
      before.get(module),
      this.interfaces.get(module) as Interface,
    ];
    this.link(compilation, maker, linked, before);
    const altered = new Set(
      [...linked].filter((module) => {
        const [old, current] = interfaces(module);
        return !old || !isSameInterface(old, current);
      }),
    );

    const sources = withReexporters(altered, moduleGraph, (module) => {
      const [old, current] = interfaces(module);
      return old !== undefined && old.whole !== current.whole;
    });
    const count = linked.size;
    for (const module of sources.keys()) linked.add(module);
    if (linked.size > count) this.link(compilation, maker, linked, before);

    // A message about a missing export lists those that there are.
    const importers = importersOfChanges(sources, moduleGraph, interfaces, (one) =>
      this.importProblems.has(one),
    );
    for (const module of linked) importers.delete(module);
    this.link(compilation, maker, importers, before);
    for (const module of importers) linked.add(module);
    return { linked, altered, awaiting: this.updateWaiting(compilation, linked) };
  }

  private forget(module: Module): void {
    for (const table of [this.interfaces, this.importProblems, this.cycles, this.waiting])
      table.delete(module);
  }

  /** `before` is given the interface that each module had in the last build. */
  private link(
    { moduleGraph, options }: Compilation,
    maker: DeltaMaker,
    modules: Set<Module>,
    before: Map<Module, Interface | undefined>,
  ): void {
    const nodes = [...modules].flatMap((module) => this.table.nodeOf(module) ?? []);
    maker.reconnect(nodes.filter((node) => node.isLinked));
    for (const node of nodes) node.isLinked = true;
    if (options.optimization.providedExports) findProvidedExports(modules, moduleGraph);
    for (const module of modules) {
      if (!before.has(module)) before.set(module, this.interfaces.get(module));
      this.interfaces.set(module, interfaceOf(module, moduleGraph));
    }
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
