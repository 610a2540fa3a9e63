import type { StatsValue } from "@bundler/config";
import type { Compilation } from "./compilation";
import type { StatsCompilation } from "./stats-json";

/** Options as a user gives them: a preset's name, `true` or `false`, or an object. */
export type StatsRequest = StatsValue | (string & {}) | undefined;

/** What turns a compilation into statistics. `@bundler/stats` supplies it. */
export interface StatsReporter {
  normalize(compilation: Compilation, options: StatsRequest, context?: object): object;
  createFactory(compilation: Compilation, options: object): object;
  createPrinter(compilation: Compilation, options: object): object;
  toJson(compilation: Compilation, options: StatsRequest): StatsCompilation;
  toString(compilation: Compilation, options: StatsRequest): string;
  multiToJson(compilations: Compilation[], options: StatsRequest): StatsCompilation;
  multiToString(compilations: Compilation[], options: StatsRequest): string;
  /** The error as it is handed to a program that will print only its `message`. */
  withFullMessage?(error: Error, compilation: Compilation): Error;
}

export function reporterOf(compilation: Compilation): StatsReporter {
  const reporter = compilation.compiler.root.statsReporter;
  if (!reporter)
    throw new Error("This compiler has no plugin for statistics. Make it with webpack(options).");
  return reporter;
}

/** The outcome of one build. */
export class Stats {
  constructor(readonly compilation: Compilation) {}

  get hash(): string | undefined {
    return this.compilation.hash;
  }

  get startTime(): number | undefined {
    return this.compilation.startTime;
  }

  get endTime(): number | undefined {
    return this.compilation.endTime;
  }

  hasErrors(): boolean {
    return (
      this.compilation.getErrors().length > 0 ||
      this.compilation.children.some((c) => c.getStats().hasErrors())
    );
  }

  hasWarnings(): boolean {
    return (
      this.compilation.getWarnings().length > 0 ||
      this.compilation.children.some((c) => c.getStats().hasWarnings())
    );
  }

  toJson(options?: StatsRequest): StatsCompilation {
    return reporterOf(this.compilation).toJson(this.compilation, options);
  }

  toString(options?: StatsRequest): string {
    return reporterOf(this.compilation).toString(this.compilation, options);
  }
}

/** The outcome of the builds of several configs. */
export class MultiStats {
  constructor(readonly stats: Stats[]) {}

  get hash(): string {
    return this.stats.map((stats) => stats.hash).join("");
  }

  hasErrors(): boolean {
    return this.stats.some((stats) => stats.hasErrors());
  }

  hasWarnings(): boolean {
    return this.stats.some((stats) => stats.hasWarnings());
  }

  toJson(options?: StatsRequest): StatsCompilation {
    const all = this.stats.map(({ compilation }) => compilation);
    return all.length > 0 ? reporterOf(all[0]).multiToJson(all, options) : { children: [] };
  }

  toString(options?: StatsRequest): string {
    const all = this.stats.map(({ compilation }) => compilation);
    return all.length > 0 ? reporterOf(all[0]).multiToString(all, options) : "";
  }
}
