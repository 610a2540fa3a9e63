import { type Compilation, type Compiler, NormalModule, type Slowdown } from "@bundler/compiler";
import { timeTaps, type TapTiming } from "@bundler/hooks";
import { append, columns, count, joinSections, section, some } from "../format";
import { followFiles } from "../record/tracking";
import { followLoaders } from "./loader-steps";
import { formatMinifiers, minifiersOf, type MinifierUse } from "./minifiers";

/** Times are milliseconds. A plugin's or loader's is that during which any of its calls was under way, waiting included. */
export interface Trace {
  total: number;
  phases: { name: string; start: number; time: number }[];
  /** In the order in which they first fired. */
  hooks: { name: string; start: number; calls: number; plugins: string[] }[];
  plugins: { name: string; time: number; calls: number; slowestHook: string }[];
  loaders: { name: string; time: number; modules: number }[];
  minifiers?: MinifierUse[];
  /** The phases that a plugin or an option makes every rebuild run in full. Absent if `cache` is off. */
  rebuilds?: readonly Slowdown[];
  /** Absent without a disk cache. */
  cache?: { hits: number; misses: { module: string; code: string; reason: string }[] };
}

export interface TraceFile {
  traceEvents: object[];
}

const NAME = "Inspect";

/** Each phase starts when its hook first fires. */
const PHASES: Record<string, string> = {
  "compiler.beforeRun": "start",
  "compiler.make": "make",
  "compiler.finishMake": "link",
  "compilation.seal": "optimise",
  "compilation.beforeChunks": "chunk",
  "compilation.reviveModules": "name",
  "compilation.optimizeCodeGeneration": "generate",
  "compilation.beforeHash": "hash",
  "compilation.beforeModuleAssets": "render",
  "compilation.processAssets": "process assets",
  "compiler.shouldEmit": "emit",
  "compiler.shutdown": "close",
};

/** Their taps wait for all the modules to be made, and would count that time as their own. */
const DRIVERS = new Set(["EntryPlugin", "DynamicEntryPlugin", "NormalModuleFactory", NAME]);
/** Shorter calls would fill the trace file and show nothing. */
const SHORTEST_EVENT = 0.1;

/** Time that spans cover, counted once where they overlap. Spans are added in the order in which they end. */
class Busy {
  calls = 0;
  time = 0;
  private readonly spans: number[] = [];

  add(start: number, end: number): void {
    const { spans } = this;
    let from = start;
    while (spans.length > 0 && spans[spans.length - 1] >= from) {
      const [earlierStart, earlierEnd] = spans.splice(-2);
      this.time -= earlierEnd - earlierStart;
      from = Math.min(from, earlierStart);
    }
    spans.push(from, end);
    this.time += end - from;
    this.calls++;
  }
}

interface Span {
  name: string;
  category: "plugin" | "loader";
  detail: string;
  start: number;
  end: number;
}

/** Times one run of one compiler, from when it is made until `stop`. */
export class Tracer {
  private readonly start = performance.now();
  private readonly hooks = new Map<string, Trace["hooks"][number]>();
  private readonly plugins = new Map<string, { all: Busy; byHook: Map<string, Busy> }>();
  private readonly loaders = new Map<string, { busy: Busy; modules: Set<object> }>();
  private readonly spans: Span[] = [];
  private readonly stopTiming = timeTaps((timing) => this.noteTap(timing));

  constructor(compiler: Compiler) {
    this.listen("compiler", compiler.hooks);
    compiler.hooks.thisCompilation.tap({ name: NAME, stage: -Infinity }, ({ hooks, params }) => {
      this.listen("compilation", hooks);
      this.listen("normalModuleFactory", params.normalModuleFactory.hooks);
    });
    compiler.hooks.thisCompilation.tap(NAME, followFiles);
    const shorten = (path: string): string => compiler.requestShortener.shorten(path);
    compiler.hooks.compilation.tap("Inspect", (compilation) => {
      NormalModule.getCompilationHooks(compilation).loadersRanElsewhere.tap("Inspect", (module, turns) => {
        for (const { loader, start, end } of turns)
          this.noteLoader(loaderName(shorten(loader)), module, shorten(module.resource), start, end);
      });
    });
    followLoaders(compiler, (module) => {
      let turn: { path: string; start: number } | undefined;
      return (loader) => {
        const now = performance.now();
        if (turn)
          this.noteLoader(loaderName(shorten(turn.path)), module, shorten(module.resource), turn.start, now);
        turn = loader && { path: loader.path, start: now };
      };
    });
  }

  stop(compilation: Compilation | undefined): Trace {
    this.stopTiming();
    const total = performance.now() - this.start;
    const hooks = [...this.hooks.values()];
    const starts = hooks.filter(({ name }) => Object.hasOwn(PHASES, name));
    const byTime = (a: { time: number }, b: { time: number }): number => b.time - a.time;
    const plugins = [...this.plugins].map(([name, { all, byHook }]) => {
      const [slowestHook] = [...byHook].reduce((most, entry) =>
        entry[1].time > most[1].time ? entry : most,
      );
      return { name, time: all.time, calls: all.calls, slowestHook };
    });
    return {
      total,
      phases: starts.map(({ name, start }, at) => ({
        name: PHASES[name],
        start,
        time: (starts[at + 1]?.start ?? total) - start,
      })),
      hooks,
      plugins: plugins.sort(byTime),
      loaders: [...this.loaders]
        .map(([name, { busy, modules }]) => ({ name, time: busy.time, modules: modules.size }))
        .sort(byTime),
      minifiers: compilation && minifiersOf(compilation),
      rebuilds: compilation?.rebuild?.slowdowns,
      cache: compilation && cacheUse(compilation),
    };
  }

  /** The Trace Event Format, which Perfetto and Chrome's Performance panel open. */
  traceFile({ phases, hooks }: Trace, pid = 1): TraceFile {
    const at = (time: number) => ({ pid, tid: 1, ts: Math.round(time * 1000) });
    return {
      traceEvents: [
        { ph: "M", name: "process_name", pid, args: { name: "bundler" } },
        { ph: "M", name: "thread_name", pid, tid: 1, args: { name: "phases" } },
        ...phases.map(({ name, start, time }) => ({
          ph: "X",
          cat: "phase",
          name,
          ...at(start),
          dur: at(start + time).ts - at(start).ts,
        })),
        ...hooks.map(({ name, start }) => ({ ph: "i", s: "t", cat: "hook", name, ...at(start) })),
        // Calls overlap without nesting, so each is an asynchronous event.
        ...this.spans.flatMap(({ name, category: cat, detail, start, end }, id) => [
          { ph: "b", cat, name, id: `${pid}.${id}`, ...at(start - this.start), args: { detail } },
          { ph: "e", cat, name, id: `${pid}.${id}`, ...at(end - this.start) },
        ]),
      ],
    };
  }

  /** Wraps the functions that the hooks compile. A tap would make each hook count as used, and turn off the paths for unused ones. */
  private listen(owner: string, hooks: object): void {
    for (const [key, { value: hook }] of Object.entries(Object.getOwnPropertyDescriptors(hooks))) {
      if (!Array.isArray(hook?.taps)) continue;
      const name = `${owner}.${key}`;
      const { compile } = hook;
      const noteCall = (): void => {
        let record = this.hooks.get(name);
        if (!record) {
          const plugins = [...new Set<string>(hook.taps.map((tap: { name: string }) => tap.name))].filter(
            (plugin) => plugin !== NAME,
          );
          this.hooks.set(name, (record = { name, start: performance.now() - this.start, calls: 0, plugins }));
        }
        record.calls++;
      };
      hook.compile = (options: object) => {
        const fire = compile.call(hook, options);
        return (...args: unknown[]) => {
          noteCall();
          return fire.apply(hook, args);
        };
      };
    }
  }

  private noteTap({ plugin, hook, start, end }: TapTiming): void {
    if (DRIVERS.has(plugin)) return;
    const record = entryOf(this.plugins, plugin, () => ({
      all: new Busy(),
      byHook: new Map<string, Busy>(),
    }));
    record.all.add(start, end);
    entryOf(record.byHook, hook, () => new Busy()).add(start, end);
    if (end - start >= SHORTEST_EVENT)
      this.spans.push({ name: plugin, category: "plugin", detail: hook, start, end });
  }

  private noteLoader(name: string, module: object, detail: string, start: number, end: number): void {
    const record = entryOf(this.loaders, name, () => ({ busy: new Busy(), modules: new Set<object>() }));
    record.busy.add(start, end);
    record.modules.add(module);
    if (end - start >= SHORTEST_EVENT) this.spans.push({ name, category: "loader", detail, start, end });
  }
}

function entryOf<T>(map: Map<string, T>, key: string, create: () => NoInfer<T>): T {
  let entry = map.get(key);
  if (entry === undefined) map.set(key, (entry = create()));
  return entry;
}

function loaderName(path: string): string {
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path;
}

function cacheUse(root: Compilation): Trace["cache"] {
  const store = root.compiler.moduleStore;
  if (!store) return undefined;
  const use: NonNullable<Trace["cache"]> = { hits: 0, misses: [] };
  const compilations = [root];
  for (const compilation of compilations) {
    const { hits, misses } = store.reportOf(compilation);
    use.hits += hits;
    for (const [module, { code, text }] of misses)
      use.misses.push({ module: module.readableIdentifier(root.requestShortener), code, reason: text });
    compilations.push(...compilation.children);
  }
  return use;
}

export function formatTrace({
  total,
  phases,
  hooks,
  plugins,
  loaders,
  minifiers,
  rebuilds,
  cache,
}: Trace): string {
  const ms = (time: number): string => `${time.toFixed(1)} ms`;
  const bar = (time: number): string => "█".repeat(Math.round((30 * time) / total));
  const byReason = new Map<string, string[]>();
  for (const { module, reason } of cache?.misses ?? []) append(byReason, reason, module);
  const tapped = hooks.filter((hook) => hook.plugins.length > 0);
  return joinSections([
    section(
      `Hooks with taps, as they first fired (--json has all ${hooks.length})`,
      columns(
        tapped.map(({ name, start, calls, plugins: names }) => [
          ms(start),
          calls > 1 ? `${name} ×${calls}` : name,
          some(names, 3).join(", "),
        ]),
        1,
      ),
    ),
    section(
      `Phases: ${ms(total)} in all`,
      columns(
        phases.map(({ name, time }) => [ms(time), name, bar(time)]),
        1,
      ),
    ),
    section(
      "Plugins",
      some(
        columns(
          plugins.map(({ name, time, slowestHook }) => [ms(time), name, `mostly in ${slowestHook}`]),
          1,
        ),
        10,
      ),
    ),
    formatMinifiers(minifiers),
    section(
      "Loaders",
      some(
        columns(
          loaders.map(({ name, time, modules }) => [ms(time), name, count(modules, "module")]),
          1,
        ),
        10,
      ),
    ),
    section(
      "Phases that every rebuild runs in full",
      columns(
        (rebuilds ?? []).map(({ phase, cause, milliseconds }) => [phase, ms(milliseconds), `since ${cause}`]),
      ),
    ),
    section(
      "Disk cache",
      cache
        ? [
            `${count(cache.hits, "hit")}, ${cache.misses.length} missed`,
            ...some(
              [...byReason].map(([reason, modules]) => `${some(modules, 2).join(", ")}: ${reason}`),
              15,
            ),
          ]
        : ['Not in use. Set cache: { type: "filesystem" }.'],
    ),
  ]);
}
