import type { Compilation } from "@bundler/compiler";
import { forEachDependency, type Dependency, type Module } from "@bundler/module-graph";
import { append } from "../format";
import { madeModules, nameModules } from "../record/modules";
import { Places } from "../record/places";
import { analyseCommonJs, type CommonJsFacts, type RequireCall, type RequiredUse } from "./commonjs-facts";
import type { EarlyRead } from "./early-reads";

/** An `import`, or a `require` that runs as its module loads. */
interface Load {
  dependency: Dependency;
  target: Module;
  call?: RequireCall;
}

/** A module that is loading. */
interface Frame {
  module: Module;
  facts?: CommonJsFacts;
  loads: Load[];
  next: number;
}

/** Plays through the order in which modules load, and looks at each `require` of one that has not finished. */
export function findEarlyRequires(compilation: Compilation): EarlyRead[] {
  const { moduleGraph, globalEntry, entries } = compilation;
  const player = new Player(compilation);
  for (const entry of entries.values()) {
    const dependencies = [...globalEntry.dependencies, ...entry.dependencies];
    player.play(dependencies.flatMap((dependency) => moduleGraph.getResolvedModule(dependency) ?? []));
  }
  return [...player.findings.values()];
}

class Player {
  readonly findings = new Map<string, EarlyRead>();
  private readonly names: Map<Module, string>;
  private readonly places: Places;
  private readonly targets = new Map<Module, Load[]>();
  private readonly nearCycles: Set<Module>;
  private readonly frames = new Map<Module, Omit<Frame, "next">>();

  constructor(compilation: Compilation) {
    this.names = nameModules(madeModules(compilation), compilation);
    this.places = new Places(compilation);
    for (const module of this.names.keys()) {
      forEachDependency(module, (dependency) => {
        const target = compilation.moduleGraph.getResolvedModule(dependency);
        if (target && target !== module && !dependency.weak)
          append(this.targets, module, { dependency, target });
      });
    }
    this.nearCycles = leadingToCycles(this.targets);
  }

  /** What is required in a function or loaded lazily starts after the modules that ask for it. */
  play(starts: Module[]): void {
    const roots = new Set(starts);
    const started = new Set<Module>();
    const stack: Frame[] = [];
    const depths = new Map<Module, number>();
    const enter = (module: Module): void => {
      if (started.has(module) || !this.nearCycles.has(module)) return;
      started.add(module);
      depths.set(module, stack.push({ ...this.frameOf(module), next: 0 }) - 1);
    };
    for (const root of roots) {
      enter(root);
      while (stack.length > 0) {
        const frame = stack[stack.length - 1];
        const load = frame.loads[frame.next++];
        if (!load) {
          stack.pop();
          depths.delete(frame.module);
          for (const { target } of this.targets.get(frame.module) ?? []) roots.add(target);
        } else if (depths.has(load.target)) this.judge(stack.slice(depths.get(load.target)), load);
        else enter(load.target);
      }
    }
  }

  private frameOf(module: Module): Omit<Frame, "next"> {
    let frame = this.frames.get(module);
    if (frame) return frame;
    const all = this.targets.get(module) ?? [];
    const imports = all.filter(({ dependency }) => dependency.type === "harmony side effect evaluation");
    const required = all.filter(({ dependency }) => dependency.category === "commonjs");
    const facts =
      required.length > 0 ? analyseCommonJs(String(module.originalSource()?.source() ?? "")) : undefined;
    const calls = (facts?.requires ?? []).flatMap((call) => {
      const load = required.find(
        ({ dependency: { range } }) => Array.isArray(range) && range[0] < call.end && range[1] > call.start,
      );
      return load ? { ...load, call } : [];
    });
    this.frames.set(module, (frame = { module, facts, loads: [...imports, ...calls] }));
    return frame;
  }

  /** The last module of the cycle has required the first. */
  private judge(cycle: Frame[], { call }: Load): void {
    const [{ facts, loads, next }] = cycle;
    const now = loads[next - 1].call?.start;
    if (!call || !facts || now === undefined) return;
    const isSet = ({ member = "" }: RequiredUse): boolean => (facts.assigned.get(member) ?? Infinity) <= now;
    if ((facts.replaced ?? 0) > now) {
      const use = call.uses.find((each) => !isSet(each));
      if (use) this.report(cycle, use, use.text, "replaced");
      return;
    }
    for (const use of call.uses)
      if (use.atLoad && use.member && facts.assigned.has(use.member) && !isSet(use))
        this.report(cycle, use, use.member, "unset");
  }

  private report(
    cycle: Frame[],
    { range }: RequiredUse,
    binding: string,
    required: EarlyRead["required"],
  ): void {
    const nameOf = ({ module }: Frame): string => this.names.get(module) ?? module.identifier();
    const [owner, reader] = [cycle[0], cycle[cycle.length - 1]];
    const key = `${nameOf(reader)} ${nameOf(owner)} ${binding}`;
    if (this.findings.has(key)) return;
    const chain = cycle.map((frame) => ({
      module: nameOf(frame),
      line: this.places.lineOfRequest(frame.module, frame.loads[frame.next - 1].dependency),
    }));
    this.findings.set(key, {
      module: nameOf(reader),
      line: this.places.statementAt(reader.module, range).line,
      binding,
      declaredIn: nameOf(owner),
      throws: false,
      required,
      chain: [...chain, { module: nameOf(owner) }],
    });
  }
}

/** The modules that are in a cycle or on the way to one. Only these are parsed again. */
function leadingToCycles(targets: Map<Module, Load[]>): Set<Module> {
  const importers = new Map<Module, Module[]>();
  for (const [module, loads] of targets) for (const { target } of loads) append(importers, target, module);
  const open = new Map([...targets].map(([module, { length }]) => [module, length]));
  const finished = [...importers.keys()].filter((module) => !open.has(module));
  for (const module of finished) {
    for (const importer of importers.get(module) ?? []) {
      const left = (open.get(importer) as number) - 1;
      if (left > 0) open.set(importer, left);
      else if (open.delete(importer)) finished.push(importer);
    }
  }
  return new Set(open.keys());
}
