import type { Compilation } from "@bundler/compiler";
import { forEachDependency, type Dependency, type Module, type ModuleGraph } from "@bundler/module-graph";
import {
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyImportSideEffectDependency,
  HarmonyImportSpecifierDependency,
  resolveExport,
} from "@bundler/parser";
import { madeModules, nameModules } from "../record/modules";
import { Places } from "../record/places";
import { analyseLoadTime, type LoadTime, type Mention } from "./load-time";

export interface EarlyRead {
  module: string;
  /** Absent where a loader wrote the code. */
  line?: number;
  binding: string;
  declaredIn: string;
  /** `let`, `const` and classes throw. A `var` gives `undefined`. */
  throws: boolean;
  /** For a cycle of `require`: the export is assigned later, or `module.exports` is replaced later. */
  required?: "unset" | "replaced";
  /** The imports that are under way at the time, from the start of the cycle and back to it. */
  chain: { module: string; line?: number }[];
}

/** A module whose imports are being evaluated. */
interface Frame {
  module: Module;
  imports: Dependency[];
  next: number;
  /** The lowest frame that it, or something below it, imports. */
  reachesBack: number;
}

/** Plays through the order in which the language evaluates ES modules, and looks at what each reads as it loads. */
export function findEarlyReads(compilation: Compilation): EarlyRead[] {
  const { moduleGraph, globalEntry, entries } = compilation;
  const player = new Player(
    moduleGraph,
    nameModules(madeModules(compilation), compilation),
    new Places(compilation),
  );
  for (const entry of entries.values())
    player.play(
      [...globalEntry.dependencies, ...entry.dependencies].flatMap(
        (dependency) => moduleGraph.getResolvedModule(dependency) ?? [],
      ),
    );
  return [...player.findings.values()];
}

class Player {
  readonly findings = new Map<string, EarlyRead>();
  private readonly facts = new Map<
    Module,
    LoadTime & { imports: Map<number, HarmonyImportSpecifierDependency> }
  >();
  private stack: Frame[] = [];
  private depths = new Map<Module, number>();
  private evaluated = new Set<Module>();
  /** Evaluated modules that import, however indirectly, one that had not run at the time. */
  private cyclic = new Map<Module, Module>();

  constructor(
    private readonly moduleGraph: ModuleGraph,
    private readonly names: Map<Module, string>,
    private readonly places: Places,
  ) {}

  /** What is required or loaded lazily starts after the modules that ask for it. */
  play(starts: Module[]): void {
    this.evaluated = new Set();
    this.cyclic = new Map();
    const roots = new Set(starts);
    for (const root of roots) {
      if (!this.evaluated.has(root)) this.enter(root);
      while (this.stack.length > 0) this.step(roots);
    }
  }

  private enter(module: Module): void {
    const imports = module.dependencies
      .filter((dependency) => dependency instanceof HarmonyImportSideEffectDependency)
      .sort((a, b) => a.sourceOrder - b.sourceOrder);
    this.depths.set(module, this.stack.length);
    this.stack.push({ module, imports, next: 0, reachesBack: Infinity });
  }

  private step(roots: Set<Module>): void {
    const { stack, moduleGraph } = this;
    const frame = stack[stack.length - 1];
    const { module } = frame;
    if (frame.next < frame.imports.length) {
      const target = moduleGraph.getResolvedModule(frame.imports[frame.next++]);
      if (!target) return;
      if (!this.depths.has(target) && !this.evaluated.has(target)) return this.enter(target);
      const waiting = this.cyclic.get(target) ?? target;
      frame.reachesBack = Math.min(frame.reachesBack, this.depths.get(waiting) ?? Infinity);
      return;
    }
    if (frame.reachesBack < stack.length - 1) {
      this.run(frame);
      this.cyclic.set(module, stack[frame.reachesBack].module);
      stack[stack.length - 2].reachesBack = Math.min(stack[stack.length - 2].reachesBack, frame.reachesBack);
    }
    stack.pop();
    this.depths.delete(module);
    this.evaluated.add(module);
    forEachDependency(module, (dependency) => {
      const target = moduleGraph.getResolvedModule(dependency);
      if (target && !dependency.weak) roots.add(target);
    });
  }

  /** Follows the module's top-level code, and the top-level functions that it calls here or in other modules. */
  private run(frame: Frame): void {
    const regions = new Map<Mention[], Module>([[this.factsOf(frame.module).atLoad, frame.module]]);
    for (const [mentions, holder] of regions) {
      for (const mention of mentions) {
        const found = this.bindingOf(holder, mention);
        if (!found) continue;
        const [owner, name] = found;
        const hasRun = owner === frame.module || this.evaluated.has(owner);
        if (hasRun && !mention.called) continue;
        const { kinds, functions } = this.factsOf(owner);
        const kind = kinds.get(name);
        const body = mention.called && functions.get(name);
        if (kind && kind !== "function" && !hasRun) this.report(frame, holder, mention, owner, name, kind);
        else if (body) regions.set(body, owner);
      }
    }
  }

  private bindingOf(holder: Module, { name, start }: Mention): [Module, string] | undefined {
    const dependency = this.factsOf(holder).imports.get(start);
    if (!dependency) return [holder, name];
    const target = this.moduleGraph.getResolvedModule(dependency);
    const resolved = target && resolveExport(this.moduleGraph, target, dependency.ids);
    return resolved?.local && [resolved.module, resolved.local.id];
  }

  private factsOf(module: Module): LoadTime & { imports: Map<number, HarmonyImportSpecifierDependency> } {
    let facts = this.facts.get(module);
    if (facts) return facts;
    facts = { ...analyseLoadTime(String(module.originalSource()?.source() ?? "")), imports: new Map() };
    for (const dependency of module.dependencies) {
      if (
        !(dependency instanceof HarmonyImportSpecifierDependency) ||
        dependency instanceof HarmonyEvaluatedImportSpecifierDependency
      )
        continue;
      for (const start of dependency.referenceStarts()) facts.imports.set(start, dependency);
    }
    this.facts.set(module, facts);
    return facts;
  }

  private report(
    frame: Frame,
    holder: Module,
    { name: local, start }: Mention,
    owner: Module,
    name: string,
    kind: string,
  ): void {
    const nameOf = (module: Module): string => this.names.get(module) ?? module.identifier();
    const key = `${nameOf(holder)} ${nameOf(owner)} ${name}`;
    if (this.findings.has(key)) return;
    const cycle = this.stack.slice(this.depths.get(owner) ?? frame.reachesBack);
    const chain = cycle.map(({ module, imports, next }) => ({
      module: nameOf(module),
      line: module === frame.module ? undefined : this.places.lineOfRequest(module, imports[next - 1]),
    }));
    this.findings.set(key, {
      module: nameOf(holder),
      line: this.places.statementAt(holder, [start, start + local.length]).line,
      binding: name.startsWith("*") ? local : name,
      declaredIn: nameOf(owner),
      throws: kind !== "var",
      chain: [...chain, { module: nameOf(owner) }],
    });
  }
}
