import * as path from "node:path";
import type { Options } from "@bundler/config";
import { Diagnostic, didYouMean } from "@bundler/diagnostics";
import { awaited, MultiHook, settle, SyncHook } from "@bundler/hooks";
import type { Logger, LoggerName } from "@bundler/logging";
import type { OutputFileSystem } from "@bundler/output-files";
import type { InputFileSystem } from "@bundler/resolver";
import type { WatchOptions } from "@bundler/watcher";
import { alreadyRunning, type Compiler } from "./compiler";
import type { CompilerHooks } from "./compiler-hooks";
import type { MultiWatching } from "./multi-watching";
import { MultiStats, type Stats } from "./stats";
import type { Callback } from "./types";
import { watchClasses } from "./watch-classes";

export interface MultiCompilerOptions {
  /** How many of the compilers may build at once. */
  parallelism?: number;
}

type SharedHook = "invalid" | "run" | "watchRun" | "shutdown" | "infrastructureLog";

export type MultiCompilerHooks = { [Name in SharedHook]: MultiHook<CompilerHooks[Name]> } & {
  done: SyncHook<[MultiStats]>;
  watchClose: SyncHook<[]>;
};

/** Several compilers as one. A compiler starts when those that it depends on have ended. */
export class MultiCompiler {
  readonly compilers: Compiler[];
  readonly hooks: MultiCompilerHooks;
  readonly dependencies = new WeakMap<Compiler, string[]>();
  readonly parallelism: number;
  running = false;
  watching: MultiWatching | undefined = undefined;

  constructor(compilers: Compiler[] | Record<string, Compiler>, options: MultiCompilerOptions = {}) {
    this.compilers = Array.isArray(compilers)
      ? compilers
      : Object.entries(compilers).map(([name, compiler]) => Object.assign(compiler, { name }));
    this.parallelism = options.parallelism || Infinity;
    const shared = <Name extends SharedHook>(name: Name): MultiHook<CompilerHooks[Name]> =>
      new MultiHook(this.compilers.map((compiler) => compiler.hooks[name]));
    this.hooks = {
      done: new SyncHook(["stats"], "done"),
      watchClose: new SyncHook([], "watchClose"),
      invalid: shared("invalid"),
      run: shared("run"),
      watchRun: shared("watchRun"),
      shutdown: shared("shutdown"),
      infrastructureLog: shared("infrastructureLog"),
    };
    this.reportWhenAllAreDone();
  }

  private reportWhenAllAreDone(): void {
    const latest: (Stats | undefined)[] = this.compilers.map(() => undefined);
    this.compilers.forEach(({ hooks }, index) => {
      hooks.invalid.tap("MultiCompiler", () => void (latest[index] = undefined));
      hooks.run.tap("MultiCompiler", () => void (latest[index] = undefined));
      hooks.done.tap("MultiCompiler", (stats) => {
        latest[index] = stats;
        if (!latest.includes(undefined)) this.hooks.done.call(new MultiStats([...latest] as Stats[]));
      });
    });
  }

  get options(): Options[] & MultiCompilerOptions {
    return Object.assign(
      this.compilers.map((compiler) => compiler.options),
      { parallelism: this.parallelism },
    );
  }

  /** The deepest folder that holds all the outputs. */
  get outputPath(): string {
    let common = this.compilers[0]?.outputPath ?? "";
    for (const { outputPath } of this.compilers) {
      while (path.relative(common, outputPath).startsWith("..") && common !== path.dirname(common))
        common = path.dirname(common);
    }
    return common;
  }

  set inputFileSystem(fileSystem: InputFileSystem) {
    for (const compiler of this.compilers) compiler.inputFileSystem = fileSystem;
  }

  set outputFileSystem(fileSystem: OutputFileSystem) {
    for (const compiler of this.compilers) compiler.outputFileSystem = fileSystem;
  }

  set intermediateFileSystem(fileSystem: OutputFileSystem) {
    for (const compiler of this.compilers) compiler.intermediateFileSystem = fileSystem;
  }

  set watchFileSystem(fileSystem: Compiler["watchFileSystem"]) {
    for (const compiler of this.compilers) compiler.watchFileSystem = fileSystem;
  }

  getInfrastructureLogger(name: LoggerName): Logger {
    return this.compilers[0].getInfrastructureLogger(name);
  }

  setDependencies(compiler: Compiler, names: string[]): void {
    this.dependencies.set(compiler, names);
  }

  dependenciesOf(compiler: Compiler): Compiler[] {
    return (this.dependencies.get(compiler) ?? []).flatMap((name) => {
      const named = this.compilers.filter((other) => other.name === name);
      if (named.length > 0) return named;
      const near = didYouMean(
        name,
        this.compilers.flatMap((other) => other.name ?? []),
      );
      const message = `The config "${compiler.name ?? "(unnamed)"}" depends on "${name}", and no config has that name.`;
      throw new Diagnostic(message, { code: "config-dependencies", hint: near && `Did you mean "${near}"?` });
    });
  }

  /** The compilers, each after its dependencies. Throws if there is no such order. */
  inBuildOrder(): Compiler[] {
    const ordered = new Set<Compiler>();
    const visit = (compiler: Compiler, trail: Compiler[]): void => {
      if (trail.includes(compiler)) {
        const cycle = [...trail.slice(trail.indexOf(compiler)), compiler].map(({ name }) => name).join(" → ");
        throw new Diagnostic(`Configs depend on each other in a circle: ${cycle}.`, {
          code: "config-dependencies",
        });
      }
      if (ordered.has(compiler)) return;
      for (const dependency of this.dependenciesOf(compiler)) visit(dependency, [...trail, compiler]);
      ordered.add(compiler);
    };
    for (const compiler of this.compilers) visit(compiler, []);
    return [...ordered];
  }

  /** Calls back with the error, and returns false, if the compilers have no order. */
  validateDependencies(callback: Callback<MultiStats>): boolean {
    try {
      return Boolean(this.inBuildOrder());
    } catch (error) {
      callback(error as Error);
      return false;
    }
  }

  run(callback: Callback<MultiStats> = () => {}): void {
    if (this.running) return callback(alreadyRunning());
    this.running = true;
    settle(this.runAll(), (error, stats) => {
      this.running = false;
      callback(error, stats);
    });
  }

  watch(
    watchOptions: WatchOptions | WatchOptions[],
    handler: Callback<MultiStats> = () => {},
  ): MultiWatching {
    if (this.running) return handler(alreadyRunning()) as never;
    if (!this.validateDependencies(handler)) return undefined as never;
    this.running = true;
    return (this.watching = new watchClasses.MultiWatching(this, watchOptions, handler));
  }

  private async runAll(): Promise<MultiStats> {
    const waiting = new Set(this.inBuildOrder());
    const results = new Map<Compiler, Stats>();
    const active = new Set<Promise<unknown>>();
    while (results.size < this.compilers.length) {
      for (const compiler of waiting) {
        if (
          active.size >= this.parallelism ||
          !this.dependenciesOf(compiler).every((other) => results.has(other))
        )
          continue;
        waiting.delete(compiler);
        const build: Promise<unknown> = awaited<Stats>((done) => compiler.run(done)).then((stats) => {
          results.set(compiler, stats);
          active.delete(build);
        });
        active.add(build);
      }
      await Promise.race(active).catch(async (error: unknown) => {
        await Promise.allSettled(active);
        throw error;
      });
    }
    return new MultiStats(this.compilers.map((compiler) => results.get(compiler) as Stats));
  }

  purgeInputFileSystem(): void {
    for (const compiler of this.compilers) compiler.purgeInputFileSystem();
  }

  close(callback: Callback = () => {}): void {
    const closing = Promise.all(this.compilers.map((compiler) => awaited((done) => compiler.close(done))));
    settle(closing, (error) => callback(error));
  }
}
