import { append } from "../format";
import type { BuildRecord, ImportRecord } from "../report";

export interface Use {
  importer: number;
  record: ImportRecord;
}

/** One import on the way from an entry to a module. */
export interface Step {
  module: string;
  line?: number;
  request: string;
  kind: ImportRecord["kind"];
}

export interface Chain {
  entry?: string;
  steps: Step[];
  /** The module that it ends at. */
  target: string;
}

/** A recorded build, with its imports turned round. It also runs in the page of `analyze`. */
export class Graph {
  private readonly uses = new Map<number, Use[]>();
  /** For each module, the last import of a shortest chain to it, and that chain's length. */
  private readonly routes = new Map<number, { use?: Use; depth: number }>();

  constructor(readonly build: BuildRecord) {
    const { modules } = build;
    for (const [importer, { imports, entries }] of modules.entries()) {
      for (const record of imports) append(this.uses, record.module, { importer, record });
      if (entries.length > 0) this.routes.set(importer, { depth: 0 });
    }
    // Chains that bring a module into the output come before those that merely mention it.
    const isKept = (place: number): boolean => modules[place].chunks.length > 0;
    for (const keptOnly of [true, false]) {
      for (const [importer, { depth }] of this.routes) {
        for (const record of modules[importer].imports) {
          if (
            this.routes.has(record.module) ||
            (keptOnly ? !record.needed || !isKept(record.module) : record.shortcut)
          )
            continue;
          this.routes.set(record.module, { use: { importer, record }, depth: depth + 1 });
        }
      }
    }
  }

  usesOf(module: number): Use[] {
    return this.uses.get(module) ?? [];
  }

  /** The shortest chains into a set of modules, each through another importer. */
  chainsTo(targets: number[], limit: number): Chain[] {
    const { modules } = this.build;
    const inside = new Set(targets);
    const rank = ({ importer, record }: Use): number =>
      (this.routes.get(importer)?.depth ?? 1e6) +
      (record.needed && modules[importer].chunks.length > 0 ? 0 : 1e7);
    const uses = targets.flatMap((target) => this.usesOf(target)).sort((a, b) => rank(a) - rank(b));
    const chains: Chain[] = targets.flatMap((target) =>
      modules[target].entries.map((entry) => ({ entry, steps: [], target: modules[target].name })),
    );
    const seen = new Set<number>();
    for (const use of uses) {
      if (chains.length >= limit) break;
      if (seen.has(use.importer)) continue;
      seen.add(use.importer);
      const route = this.routeThrough(use);
      if (route.some(({ importer }) => inside.has(importer))) continue;
      const steps = route.map(({ importer, record: { line, request, kind } }) => ({
        module: modules[importer].name,
        line,
        request,
        kind,
      }));
      chains.push({
        entry: modules[route[0].importer].entries[0],
        steps,
        target: modules[use.record.module].name,
      });
    }
    return chains;
  }

  /** The modules outside a set that import one in it, each with its first import. */
  importersOf(targets: number[]): Use[] {
    const inside = new Set(targets);
    const uses = targets
      .flatMap((target) => this.usesOf(target))
      .filter(({ importer }) => !inside.has(importer));
    return [...new Map(uses.toReversed().map((use) => [use.importer, use])).values()].toReversed();
  }

  private routeThrough(last: Use): Use[] {
    const route = [];
    for (let use: Use | undefined = last; use; use = this.routes.get(use.importer)?.use) route.push(use);
    return route.toReversed();
  }
}

export function formatChain({ entry, steps, target }: Chain): string {
  const places = steps.map(
    ({ module, line, kind }) => `${module}${line ? `:${line}` : ""}${kind === "lazy" ? " (lazily)" : ""}`,
  );
  const shown =
    places.length > 12
      ? [...places.slice(0, 5), `… ${places.length - 10} more …`, ...places.slice(-5)]
      : places;
  return [...(entry === undefined ? [] : [`entry "${entry}"`]), ...shown, target].join("\n  → ");
}
