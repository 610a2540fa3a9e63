import type { Dependency, Module, ModuleDependency, ModuleGraph } from "@bundler/module-graph";
import type { ModuleRequest } from "./requests";
import type { TaskLoop, Tree } from "./task-loop";

/** Resolves a request and, if its module is `wanted`, connects and builds that. */
export type RequestReader = (
  tree: Tree,
  request: ModuleRequest,
  wanted: (module: Module) => boolean,
  then: (target?: Module) => void,
) => void;

/** An export's name, or the whole namespace. */
type Demand = string | typeof EVERYTHING;
const EVERYTHING = Symbol("everything");

/** A request by which a barrel passes exports on. */
interface HeldRequest {
  request: ModuleRequest;
  /** `harmless`: it was resolved, and left unread because its module has no side effects. */
  state: "closed" | "opening" | "harmless" | "open";
  target: Module | undefined;
  waiting: ((target: Module) => void)[];
}

/** A module's exports, by where they come from. */
interface ExportTable {
  locals: Set<string>;
  reexports: Map<string, Dependency>;
  stars: Dependency[];
}

interface Barrel {
  demands: Set<Demand>;
  /** Known once the module is built. */
  table: ExportTable | undefined;
  heldRequests: Map<Dependency, HeldRequest> | undefined;
  /** The `export *` statements, by the name of the file that each requests. */
  starsByStem: Map<string | undefined, Dependency> | undefined;
}

/**
 * A barrel is a module that re-exports others and is flagged as free of side effects. Its targets are read only once
 * something imports a name that leads to them. Demands only grow, so what is read doesn't depend on their order.
 */
export class Barrels {
  /** Until it is built, any flagged module may turn out to be one. */
  private readonly barrels = new Map<Module, Barrel>();

  constructor(
    private readonly moduleGraph: ModuleGraph,
    private readonly loop: TaskLoop,
    private readonly read: RequestReader,
  ) {}

  /** Call this before anything can import the module. */
  notice(module: Module): void {
    if (!module.factoryMeta?.sideEffectFree) return;
    this.barrels.set(module, {
      demands: new Set(),
      table: undefined,
      heldRequests: undefined,
      starsByStem: undefined,
    });
  }

  /** Whether a built module is one. */
  static isBarrel(module: Module): boolean {
    return Boolean(module.factoryMeta?.sideEffectFree) && module.dependencies.some(isReexport);
  }

  /** Takes over the re-exports of a module that has just been built, and returns its other requests. */
  hold(tree: Tree, module: Module, requests: ModuleRequest[]): ModuleRequest[] {
    const barrel = this.barrels.get(module);
    if (!barrel) return requests;
    const table = Barrels.isBarrel(module) && exportTable(module);
    if (!table) {
      this.barrels.delete(module);
      return requests;
    }
    barrel.table = table;
    barrel.starsByStem = undefined;
    barrel.heldRequests = new Map();
    const others: ModuleRequest[] = [];
    for (const request of requests) {
      const { dependencies } = request;
      if (!dependencies.some(isReexport)) {
        others.push(request);
        continue;
      }
      const held: HeldRequest = { request, state: "closed", target: undefined, waiting: [] };
      for (const dependency of dependencies) {
        barrel.heldRequests.set(dependency, held);
        this.moduleGraph.setUnread(dependency, true);
      }
      const ownUses = dependencies.filter((dependency) => !dependency.onlyPassesOn);
      if (ownUses.length > 0) this.open(tree, held, (target) => this.use(tree, target, ownUses));
    }
    for (const demand of barrel.demands) this.meet(tree, barrel, demand);
    return others;
  }

  /** Reads what these dependencies on `module` need from behind it. */
  use(tree: Tree, module: Module, dependencies: readonly Dependency[]): void {
    if (!this.barrels.has(module)) return;
    for (const dependency of dependencies) {
      for (const demand of dependency.importedNames ?? ([EVERYTHING] as const))
        this.demand(tree, module, demand);
    }
  }

  useEverything(tree: Tree, module: Module): void {
    this.demand(tree, module, EVERYTHING);
  }

  private demand(tree: Tree, module: Module, demand: Demand): void {
    const barrel = this.barrels.get(module);
    if (!barrel || barrel.demands.has(demand) || barrel.demands.has(EVERYTHING)) return;
    barrel.demands.add(demand);
    this.meet(tree, barrel, demand);
  }

  private meet(tree: Tree, barrel: Barrel, demand: Demand): void {
    const { table, heldRequests } = barrel;
    if (!table || !heldRequests) return;
    const through = (reexport: Dependency, then: (target: Module) => void): void => {
      const held = heldRequests.get(reexport);
      if (held) this.open(tree, held, then);
    };
    const follow = (reexport: Dependency): void =>
      through(reexport, (target) => this.use(tree, target, [reexport]));

    if (demand === EVERYTHING) return [...table.reexports.values(), ...table.stars].forEach(follow);
    const named = table.reexports.get(demand);
    if (named) return follow(named);
    if (table.locals.has(demand)) {
      // The barrel's own code will run, and with it every target that has side effects.
      for (const held of heldRequests.values()) if (held.state === "closed") this.resolve(tree, held);
      return;
    }
    if (demand === "default") return;

    const ask = (star: Dependency): void => through(star, (target) => this.demand(tree, target, demand));
    // A program that runs imports no name that two stars give, so the first that has the name ends the search.
    const likely = (barrel.starsByStem ??= starsByStem(table)).get(demand);
    if (!likely) return table.stars.forEach(ask);
    const askAll = (): void => table.stars.forEach(ask);
    through(likely, (target) => (declares(target, demand) ? ask(likely) : askAll()));
  }

  private open(tree: Tree, held: HeldRequest, then: (target: Module) => void): void {
    const { state, target } = held;
    if (target) return this.loop.run(tree, () => then(target));
    held.waiting.push(then);
    if (state === "closed" || state === "harmless") this.resolve(tree, held);
  }

  private resolve(tree: Tree, held: HeldRequest): void {
    held.state = "opening";
    let harmless = false;
    const wanted = (module: Module): boolean => {
      harmless = held.waiting.length === 0 && module.factoryMeta?.sideEffectFree === true;
      if (harmless) held.state = "harmless";
      return !harmless;
    };
    this.read(tree, held.request, wanted, (target) => {
      if (harmless) return;
      held.state = "open";
      held.target = target;
      for (const dependency of held.request.dependencies) this.moduleGraph.setUnread(dependency, false);
      if (target) for (const then of held.waiting.splice(0)) then(target);
    });
  }
}

function isReexport(dependency: Dependency): boolean {
  return dependency.onlyPassesOn && dependency.exportedName !== undefined;
}

function declares({ dependencies }: Module, name: string): boolean {
  return dependencies.some((dependency) => dependency.exportedName === name && !dependency.onlyPassesOn);
}

function exportTable({ dependencies }: Module): ExportTable {
  const table: ExportTable = { locals: new Set(), reexports: new Map(), stars: [] };
  for (const dependency of dependencies) {
    const name = dependency.exportedName;
    if (name === undefined) continue;
    if (name === null) table.stars.push(dependency);
    else if (dependency.onlyPassesOn) table.reexports.set(name, dependency);
    else table.locals.add(name);
  }
  return table;
}

function starsByStem({ stars }: ExportTable): Map<string | undefined, Dependency> {
  return new Map(
    stars.map((star) => [
      /([\w$]+)(?:\/index)?(?:\.\w+)?$/.exec((star as ModuleDependency).request)?.[1],
      star,
    ]),
  );
}
