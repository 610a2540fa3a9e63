import type { Adjust } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { onUse } from "@bundler/delta";
import type { Tap } from "@bundler/hooks";
import { isRepeatable } from "./repeatable";

export type Phase = "linking" | "chunking" | "generating";

/** For each phase that has to run in full: what calls for that. */
export type Causes = Partial<Record<Phase, string>>;

/** The hooks through which a plugin can read or change the graphs as they are made. */
export const GRAPH_HOOKS: Record<Phase, string[]> = {
  linking: "finishModules seal optimizeDependencies afterOptimizeDependencies".split(" "),
  chunking:
    `beforeChunks afterChunks optimize optimizeModules afterOptimizeModules optimizeChunks afterOptimizeChunks
    optimizeTree afterOptimizeTree optimizeChunkModules afterOptimizeChunkModules reviveModules beforeModuleIds moduleIds
    optimizeModuleIds afterOptimizeModuleIds reviveChunks beforeChunkIds chunkIds optimizeChunkIds afterOptimizeChunkIds
    recordModules recordChunks`.split(/\s+/),
  generating:
    "optimizeCodeGeneration beforeModuleHash afterModuleHash beforeCodeGeneration afterCodeGeneration".split(
      " ",
    ),
};

const COLLECTIONS = [
  "modules",
  "entries",
  "chunks",
  "chunkGroups",
  "namedChunks",
  "namedChunkGroups",
  "entrypoints",
  "asyncEntrypoints",
] as const;

/** The sets, maps and lists through which a compilation's modules and chunks are reached. */
export function collectionsOf(compilation: Compilation): object[] {
  return COLLECTIONS.map((name) => compilation[name]);
}

export interface RegisteredTap extends Tap {
  type: "sync" | "async" | "promise";
  fn(...args: unknown[]): unknown;
  incremental?: boolean;
  adjust?: Adjust;
}

export interface Interceptable {
  intercept(interceptor: { register(tap: RegisteredTap): RegisteredTap }): void;
}

/** Judges a tap by what it does, and not by being there: it notes which taps use the graphs. One that only waits costs nothing. */
export class TapObserver {
  readonly causes: Causes = {};
  /** While the last build's chunks are kept, so is what the repeatable taps did to them. */
  skipsRepeatable = false;

  constructor(private readonly compilation: Compilation) {
    for (const [phase, names] of Object.entries(GRAPH_HOOKS) as [Phase, string[]][]) {
      for (const name of names) {
        const hook = Reflect.get(compilation.hooks, name) as Interceptable;
        hook.intercept({
          register: (tap) => ({ ...tap, fn: (...args) => this.call(tap, name, phase, args) }),
        });
      }
    }
  }

  /** The taps that are skipped while the chunks are kept. */
  skippable(): RegisteredTap[] {
    return GRAPH_HOOKS.chunking.flatMap((name) =>
      (Reflect.get(this.compilation.hooks, name) as { taps: RegisteredTap[] }).taps.filter((tap) =>
        isRepeatable(tap, name),
      ),
    );
  }

  call(tap: RegisteredTap, hook: string, phase: Phase, args: unknown[]): unknown {
    const repeats = isRepeatable(tap, hook);
    if (repeats && phase === "chunking" && this.skipsRepeatable) return skip(tap, args);
    if (tap.incremental || (repeats && phase !== "linking")) return tap.fn(...args);
    return during(tap, args, this.watch(`${tap.name} taps ${hook}`, phase, repeats));
  }

  /** What a repeatable tap does to the modules themselves lasts, and is the same each time. What it does to the graph may not. */
  private watch(cause: string, phase: Phase, repeats: boolean): () => void {
    const { moduleGraph, chunkGraph, codeGenerationResults } = this.compilation;
    const watched = new Map<object | undefined, Phase>([[moduleGraph, "linking"]]);
    for (const collection of repeats ? [] : [chunkGraph, ...collectionsOf(this.compilation)])
      watched.set(collection, phase === "linking" ? phase : "chunking");
    if (phase === "generating") watched.set(codeGenerationResults, phase);

    const stops = [...watched].map(([object, affected]) => {
      if (!object || this.causes[affected]) return () => {};
      const stop = onUse(object, () => {
        this.causes[affected] ??= cause;
        stop();
      });
      return stop;
    });
    return () => stops.forEach((stop) => stop());
  }
}

function skip({ type }: RegisteredTap, args: unknown[]): unknown {
  if (type === "async") (args.at(-1) as () => void)();
  return type === "promise" ? Promise.resolve() : undefined;
}

/** Calls a tap of any type, and `end` as soon as it has ended. */
function during({ type, fn }: RegisteredTap, args: unknown[], end: () => void): unknown {
  if (type === "async") {
    const callback = args.pop() as (...results: unknown[]) => void;
    args.push((...results: unknown[]) => (end(), callback(...results)));
  }
  let result: unknown;
  try {
    result = fn(...args);
  } catch (error) {
    end();
    throw error;
  }
  const promise = type === "promise" && (result as PromiseLike<unknown> | undefined);
  if (promise && typeof promise.then === "function") promise.then(end, end);
  else if (type !== "async") end();
  return result;
}
