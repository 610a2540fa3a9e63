import type { Compilation } from "./compilation";

/** Options as a user gives them: a preset's name, `true` or `false`, or an object. */
export type StatsRequest = string | boolean | object | undefined;

/** What turns a compilation into statistics. `@bundler/stats` supplies it. */
export interface StatsReporter {
  normalize(compilation: Compilation, options: StatsRequest, context?: object): object;
  toJson(compilation: Compilation, options: object): object;
  toString(compilation: Compilation, options: object): string;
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

  toJson(options?: StatsRequest): object {
    return reporterOf(this.compilation).toJson(
      this.compilation,
      this.compilation.createStatsOptions(options, { forToString: false }),
    );
  }

  toString(options?: StatsRequest): string {
    return reporterOf(this.compilation).toString(
      this.compilation,
      this.compilation.createStatsOptions(options, { forToString: true }),
    );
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

  toJson(options?: StatsRequest): object {
    const children = this.stats.map((stats, i) => stats.toJson(optionsOfChild(options, i)) as ChildJson);
    const gather = (kind: "errors" | "warnings"): object => {
      if (!children.every((child) => child[kind])) return {};
      const list = children.flatMap(({ name, [kind]: problems = [] }) =>
        problems.map((problem) => ({
          ...problem,
          compilerPath: [name, problem.compilerPath].filter(Boolean).join("."),
        })),
      );
      return { [kind]: list, [`${kind}Count`]: list.length };
    };
    return {
      children,
      hash: this.hash,
      version: children[0]?.version,
      ...gather("errors"),
      ...gather("warnings"),
    };
  }

  toString(options?: StatsRequest): string {
    const texts = this.stats.map((stats, i) => {
      const text = stats.toString(optionsOfChild(options, i));
      return text && stats.compilation.name
        ? `${stats.compilation.name}:\n${text.replace(/^(?=.)/gm, "  ")}`
        : text;
    });
    return texts.filter(Boolean).join("\n\n");
  }
}

interface ChildJson {
  name?: string;
  version?: string;
  errors?: { compilerPath?: string }[];
  warnings?: { compilerPath?: string }[];
}

/** `children` may hold options for each config, or one set for all. */
function optionsOfChild(options: StatsRequest, index: number): StatsRequest {
  if (typeof options !== "object") return options;
  const { children, ...shared } = options as { children?: unknown };
  const own: unknown = Array.isArray(children) ? children[index] : children;
  if (typeof own === "string") return { ...shared, preset: own };
  return typeof own === "object" ? { ...shared, ...own } : options;
}
