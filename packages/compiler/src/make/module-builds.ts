import { Diagnostic } from "@bundler/diagnostics";
import { type Module, RawModule } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { NeedBuildContext } from "../core/module-store";
import type { Callback } from "../core/types";
import { NormalModule } from "../modules/normal-module";
import type { TaskLoop, Tree } from "./task-loop";

/** What the make phase knows of earlier builds. */
export interface BuildHistory {
  /** Whether a module was built from the files as they are now. It is then built again only if it asks to be. */
  isUpToDate(module: Module): boolean;
  /** Called before a module's content is replaced. */
  beforeBuild(module: Module): void;
}

/** Builds each module once, with at most `parallelism` of them in their loaders at a time. */
export class ModuleBuilds {
  private readonly finished = new Map<Module, Error | null>();
  private readonly running = new Map<Module, Callback[]>();
  /** For each module whose loader waits for other modules: those. */
  private readonly waits = new Map<Module, Set<Module>>();
  /** The modules that are in their loaders: since when, and how to end the wait. */
  readonly inLoaders = new Map<Module, { startTime: number; end(): void }>();
  /** Those whose loaders were given up on. */
  readonly abandoned: Module[] = [];
  private readonly queued = new Set<Module>();
  private readonly needBuildContext: NeedBuildContext;
  private freeSlots: number;
  private isStarting = false;

  constructor(
    private readonly compilation: Compilation,
    private readonly loop: TaskLoop,
    private readonly history: BuildHistory,
  ) {
    this.freeSlots = compilation.options.parallelism ?? 100;
    this.needBuildContext = {
      compilation,
      valueCacheVersions: compilation.valueCacheVersions,
      get fileSystemInfo() {
        return compilation.fileSystemInfo;
      },
    };
  }

  isRunning(module: Module): boolean {
    return this.running.has(module);
  }

  /** The modules whose builds have begun and not ended. */
  get unfinished(): Module[] {
    return [...this.running.keys()].filter((module) => !this.queued.has(module));
  }

  /** Stops waiting for a module's loaders, and fails it. */
  abandon(module: NormalModule, error: Error): void {
    this.abandoned.push(module);
    module.markModuleAsErrored(error);
    this.inLoaders.get(module)?.end();
  }

  /** Whether a module's loader waits for other modules. */
  isWaiting(module: Module): boolean {
    return [...(this.waits.get(module) ?? [])].some((other) => this.running.has(other));
  }

  forget(module: Module): void {
    this.finished.delete(module);
  }

  /** Those of some built modules that ask to be built again, whatever their files. */
  needing(modules: Iterable<Module>): Promise<Module[]> {
    return new Promise((resolve, reject) => {
      const needy: Module[] = [];
      let open = 1;
      const count = (): void => void (--open === 0 && resolve(needy));
      for (const module of modules) {
        open++;
        module.needBuild(this.needBuildContext, (error, needed) => {
          if (error) return reject(error);
          if (needed) needy.push(module);
          count();
        });
      }
      count();
    });
  }

  /** Runs `then` as a task of `tree` once the module is built. */
  build(tree: Tree, module: Module, then: () => void): void {
    const resume = this.loop.later(tree, (error?: Error | null) => {
      if (error && this.compilation.bail) throw error;
      then();
    });
    if (this.ensure(module)) resume(this.finished.get(module));
    else this.running.get(module)?.push(resume);
  }

  /** Has a module built, unless that has begun or there is no need. Returns whether it is ready. */
  ensure(module: Module): boolean {
    if (this.finished.has(module)) return true;
    if (this.running.has(module)) return false;
    this.running.set(module, []);
    if (!this.history.isUpToDate(module)) this.restore(module);
    else {
      module.needBuild(this.needBuildContext, (error, needed) =>
        error || needed ? this.restore(module) : this.reuse(module),
      );
    }
    return this.finished.has(module);
  }

  private restore(module: Module): void {
    this.history.beforeBuild(module);
    const { moduleStore } = this.compilation.compiler;
    if (!moduleStore) return this.schedule(module);
    moduleStore.restore(module, this.needBuildContext, (restored) =>
      restored ? this.reuse(module) : this.schedule(module),
    );
  }

  private reuse(module: Module): void {
    const waiters = this.running.get(module) ?? [];
    this.running.delete(module);
    this.finished.set(module, null);
    this.compilation.hooks.stillValidModule.call(module);
    for (const resume of waiters) resume(null);
  }

  private schedule(module: Module): void {
    if (!takesSlot(module)) return this.start(module, false);
    this.queued.add(module);
    this.startQueued();
  }

  /** While `waiter`'s loader waits for other modules or for a thread, another may run in its place. */
  lendSlot(waiter: Module | undefined, done: Callback): Callback {
    if (!waiter) return done;
    this.freeSlots++;
    this.startQueued();
    return (error) => {
      this.freeSlots--;
      done(error);
    };
  }

  /** Throws if `waiter` would wait for itself. */
  noteWait(waiter: Module, awaited: Module): void {
    const reached = new Set([awaited]);
    for (const module of reached) for (const next of this.waits.get(module) ?? []) reached.add(next);
    if (reached.has(waiter)) {
      const name = awaited.readableIdentifier(this.compilation.requestShortener);
      const message = `There is a circular build dependency: a loader asks for ${name}, which can't be built until that loader has ended.`;
      throw new Diagnostic(message, { code: "build-cycle", module: waiter });
    }
    this.waits.set(waiter, (this.waits.get(waiter) ?? new Set<Module>()).add(awaited));
  }

  private startQueued(): void {
    // A module may lend its slot as it starts. The loop that is under way then fills that.
    if (this.isStarting) return;
    this.isStarting = true;
    try {
      for (const module of this.queued) {
        if (this.freeSlots <= 0) return;
        this.queued.delete(module);
        this.freeSlots--;
        this.start(module, true);
      }
    } finally {
      this.isStarting = false;
    }
  }

  private start(module: Module, hasSlot: boolean): void {
    const { compilation } = this;
    const { hooks } = compilation;
    const end = (error?: Error | null): void => {
      const waiters = this.running.get(module);
      if (!waiters) return;
      this.running.delete(module);
      this.waits.delete(module);
      const failure = this.announce(module, error);
      this.finished.set(module, failure);
      const resumeAll = (): void => waiters.forEach((resume) => resume(failure));
      const { moduleStore } = compilation.compiler;
      if (moduleStore && !failure) moduleStore.keep(module, compilation, resumeAll);
      else resumeAll();
      if (!hasSlot) return;
      this.inLoaders.delete(module);
      this.freeSlots++;
      if (this.queued.size > 0) process.nextTick(() => this.startQueued());
    };
    if (hasSlot) this.inLoaders.set(module, { startTime: Date.now(), end });
    try {
      hooks.buildModule.call(module);
      compilation.builtModules.add(module);
      // Our own modules take these from the compilation if they need them, and most never do.
      const forPlugin = !(
        module instanceof NormalModule ||
        module instanceof RawModule ||
        "externalType" in module
      );
      const resolver = forPlugin
        ? compilation.resolverFactory.get("normal", module.resolveOptions)
        : undefined;
      module.build(
        compilation.options,
        compilation,
        resolver,
        forPlugin ? compilation.compiler.files.fileSystem : undefined,
        end,
      );
    } catch (error) {
      end(error as Error);
    }
  }

  /** Tells plugins how a build ended, and records a failure as an error of the compilation. */
  private announce(module: Module, error: Error | null | undefined): Error | null {
    const { hooks, errors } = this.compilation;
    let failure = error ?? null;
    try {
      if (failure) hooks.failedModule.call(module, failure);
      else hooks.succeedModule.call(module);
    } catch (thrown) {
      failure ??= thrown as Error;
    }
    if (!failure) return null;
    if (typeof failure !== "object") failure = new Diagnostic(String(failure));
    (failure as Diagnostic).module ??= module;
    errors.push(failure);
    return failure;
  }
}

/** Only loaders hold files and memory while they wait. A module without any is built in one go. */
function takesSlot(module: Module): boolean {
  return Boolean((module as { loaders?: unknown[] }).loaders?.length);
}
