import {
  type Compilation,
  listedIn,
  NOTHING_CONSULTED,
  NormalModule,
  REQUEST_HOOKS,
} from "@bundler/compiler";
import type { ConsultedPaths, Module, ModuleFactory, ModuleFactoryResult } from "@bundler/module-graph";
import { isPlainScript } from "../describe";
import { firstUnrepeatableTap, isRepeatableFactory } from "../repeatable";
import type { ModuleTable } from "./module-table";
import { Lookup, type RequestEdge } from "./nodes";
import { Replays } from "./replay";

const CONTEXT_HOOKS = ["beforeResolve", "afterResolve", "contextModuleFiles", "alternativeRequests"];

/** Names a plugin that must see every request of every build. */
export function requestObserver({ params }: Compilation): string | undefined {
  return firstUnrepeatableTap(params.normalModuleFactory.hooks, REQUEST_HOOKS);
}

export function contextObserver({ params }: Compilation): string | undefined {
  return firstUnrepeatableTap(params.contextModuleFactory.hooks, CONTEXT_HOOKS);
}

/** Keeps what factories answer, with the paths that they consulted. */
export class Answers {
  private readonly lookups = new Map<ConsultedPaths, Lookup>();
  private replays: Replays | undefined;
  private readonly repeatable = new Map<ModuleFactory, boolean>();

  constructor(
    private readonly compilation: Compilation,
    private readonly table: ModuleTable,
  ) {}

  /** Before a request is made. */
  expect(edge: RequestEdge, factory: ModuleFactory): void {
    const { params, compiler } = this.compilation;
    if (factory !== params.normalModuleFactory || compiler.isChild() || this.mayRepeat(factory, undefined))
      return;
    if (compiler.watchMode) (this.replays ??= new Replays(params.normalModuleFactory)).expect(edge);
  }

  keep(
    edge: RequestEdge,
    factory: ModuleFactory,
    error: unknown,
    result: ModuleFactoryResult | undefined,
  ): void {
    const module = error ? undefined : result?.module;
    const consulted = result && (result.consulted ?? (listsPaths(result) ? listedIn(result) : undefined));
    const parts = consulted ? (consulted.parts ?? [consulted]) : [];
    const lookups = parts
      .filter((part) => part !== NOTHING_CONSULTED)
      .map((part) => this.lookupOf(part, module));
    if (this.replays?.end(edge)) lookups.unshift(...edge.lookups.slice(0, edge.resolutionLookups));
    else edge.resolutionLookups = lookups.length;
    this.table.setLookups(edge, lookups);
    edge.answer = module;
    edge.isOutdated = false;
    edge.holds = !error && result?.cacheable !== false && this.mayRepeat(factory, module);
  }

  /** Gives the requests of a module's new build the answers that the same requests had in its last. */
  carryOver(old: readonly RequestEdge[], edges: readonly RequestEdge[]): void {
    if (old.length === 0) return;
    const known = new Map(old.filter(isCarried).map((edge) => [keyOf(edge), edge]));
    for (const edge of edges) {
      const { answer, lookups, target } = known.get(keyOf(edge)) ?? {};
      if (!lookups) continue;
      this.table.setLookups(edge, lookups);
      Object.assign(edge, { answer, target, holds: true });
    }
  }

  clear(): void {
    this.lookups.clear();
  }

  private lookupOf(consulted: ConsultedPaths, module: Module | undefined): Lookup {
    let lookup = this.lookups.get(consulted);
    if (!lookup) this.lookups.set(consulted, (lookup = new Lookup(consulted, fileOf(module))));
    return lookup;
  }

  /** A plugin that taps a factory sees each request of each build, unless `module.unsafeCache` excuses it. */
  private mayRepeat(factory: ModuleFactory, module: Module | undefined): boolean {
    const { compilation } = this;
    // A child compiler is set up anew each time, and perhaps otherwise.
    if (compilation.compiler.isChild()) return false;
    let isRepeatable = this.repeatable.get(factory);
    if (isRepeatable === undefined) this.repeatable.set(factory, (isRepeatable = this.isRepeatable(factory)));
    if (isRepeatable || factory !== compilation.params.normalModuleFactory) return isRepeatable;
    const { unsafeCache } = compilation.options.module;
    return typeof unsafeCache === "function" ? Boolean(module && unsafeCache(module)) : Boolean(unsafeCache);
  }

  private isRepeatable(factory: ModuleFactory): boolean {
    const { compilation } = this;
    const { normalModuleFactory, contextModuleFactory } = compilation.params;
    if (factory === normalModuleFactory)
      return !requestObserver(compilation) && !Object.hasOwn(factory, "create");
    return factory === contextModuleFactory ? !contextObserver(compilation) : isRepeatableFactory(factory);
  }
}

/** Other kinds of module, such as style sheets, are shaped by the dependency that asks for them. */
function isCarried({ holds, answer, dependencies: [{ category }] }: RequestEdge): boolean {
  return (
    holds && answer !== undefined && isPlainScript(answer) && (category === "esm" || category === "commonjs")
  );
}

function keyOf({ dependencies: [dependency] }: RequestEdge): string {
  return `${dependency.type} ${dependency.category} ${dependency.getResourceIdentifier()}`;
}

function listsPaths({
  fileDependencies,
  contextDependencies,
  missingDependencies,
}: ModuleFactoryResult): boolean {
  return Boolean(fileDependencies ?? contextDependencies ?? missingDependencies);
}

/** A resolver reads JSON on its way, so the file that it ends at may have had a say if that is JSON too. */
function fileOf(module: Module | undefined): string | undefined {
  const path = module instanceof NormalModule && module.resourceResolveData?.path;
  return path && !path.endsWith(".json") ? path : undefined;
}
