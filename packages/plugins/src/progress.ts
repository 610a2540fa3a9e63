import type { Compilation, Compiler, MultiCompiler } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import type { FullTap } from "@bundler/hooks";
import { checkOptions } from "./check-options";
import { createDefaultHandler, type ProgressDisplay, type ProgressHandler } from "./progress-display";

type Count = "entries" | "dependencies" | "modules";

export interface ProgressPluginOptions extends ProgressDisplay, Partial<Record<Count, boolean>> {
  handler?: ProgressHandler;
  activeModules?: boolean;
  /** How many to expect until the build shows more, so that the percentage doesn't start high. */
  modulesCount?: number;
  dependenciesCount?: number;
  percentBy?: Count | null;
  profile?: boolean | null;
}

type Report = (fraction: number, ...messages: string[]) => void;
type Step = [hook: string, title: string];

const NAME = "ProgressPlugin";
const BUILD_SPAN = [0.1, 0.65];
const SEAL_SPAN = [0.7, 0.93];

const COMPILER_STEPS: [hook: string, percentage: number, stage: string, title: string][] = [
  ["beforeRun", 0.01, "setup", "before run"],
  ["run", 0.02, "setup", "run"],
  ["watchRun", 0.03, "setup", "watch run"],
  ["beforeCompile", 0.06, "setup", "before compile"],
  ["thisCompilation", 0.08, "setup", "compilation"],
  ["finishMake", 0.69, "building", "finish"],
  ["emit", 0.95, "emitting", "emit"],
  ["afterEmit", 0.98, "emitting", "after emit"],
  ["done", 0.99, "done", "plugins"],
];

const SEAL_STEPS: Step[] = [
  ["finishModules", "finish module graph"],
  ["seal", "plugins"],
  ["optimizeDependencies", "dependencies optimization"],
  ["beforeChunks", "chunk graph"],
  ["optimize", "optimizing"],
  ["optimizeModules", "module optimization"],
  ["optimizeChunks", "chunk optimization"],
  ["optimizeChunkModules", "chunk modules optimization"],
  ["moduleIds", "module ids"],
  ["chunkIds", "chunk ids"],
  ["beforeCodeGeneration", "code generation"],
  ["beforeRuntimeRequirements", "runtime requirements"],
  ["beforeHash", "hashing"],
  ["beforeChunkAssets", "chunk assets processing"],
  ["processAssets", "asset processing"],
  ["afterSeal", "after seal"],
];

const reporters = new WeakMap<Compiler, Report>();

/** Reports how far a build has got, to a handler or to the terminal. */
export class ProgressPlugin {
  static readonly createDefaultHandler = createDefaultHandler;

  /** Lets a tap report its own progress within the step that is running. */
  static getReporter(compiler: Compiler): Report | undefined {
    return reporters.get(compiler);
  }

  readonly options: ProgressPluginOptions;
  handler: ProgressHandler | undefined;

  constructor(options: ProgressPluginOptions | ProgressHandler = {}) {
    this.options = typeof options === "function" ? { handler: options } : options;
    this.handler = this.options.handler;
    checkOptions(NAME, this.options, {
      handler: "function",
      entries: "boolean",
      dependencies: "boolean",
      modules: "boolean",
      activeModules: "boolean",
      modulesCount: "number",
      dependenciesCount: "number",
      percentBy: "string null",
      profile: "boolean null",
      progressBar: "boolean string object",
      estimatedTime: "boolean",
      phaseTimings: "boolean",
    });
  }

  apply(compiler: Compiler | MultiCompiler): void {
    const { options } = this;
    const handler =
      this.handler ??
      createDefaultHandler(options.profile, compiler.getInfrastructureLogger("webpack.Progress"), options);
    if (!("compilers" in compiler)) return this.follow(compiler, handler);
    const percentages = compiler.compilers.map(() => 0);
    compiler.compilers.forEach((child, index) => {
      this.follow(child, (percentage, message, ...details) => {
        percentages[index] = percentage;
        const mean = percentages.reduce((sum, part) => sum + part) / percentages.length;
        handler(mean, mean === 1 ? "" : `[${index}] ${message}`, ...details);
      });
    });
  }

  private follow(compiler: Compiler, handler: ProgressHandler): void {
    const followStep = (hooks: object, name: string, from: number, to: number, ...titles: string[]) =>
      (hooks as Record<string, { intercept(interceptor: object): void }>)[name].intercept({
        name: NAME,
        call: () => handler(from, titles[0], ...titles.slice(1)),
        tap({ name: plugin }: FullTap) {
          const report: Report = (fraction, ...messages) =>
            handler(from + fraction * (to - from), titles[0], ...titles.slice(1), plugin, ...messages);
          reporters.set(compiler, report);
          report(0);
        },
        done: () => reporters.delete(compiler),
      });

    for (const [hook, percentage, ...titles] of COMPILER_STEPS)
      followStep(compiler.hooks, hook, percentage, percentage, ...titles);
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      this.followBuilding(compilation, handler);
      const at = (index: number) => between(SEAL_SPAN, index / SEAL_STEPS.length);
      SEAL_STEPS.forEach(([hook, title], index) =>
        followStep(compilation.hooks, hook, at(index), at(index + 1), "sealing", title),
      );
    });
    compiler.hooks.initialize.tap(NAME, () => handler(0, ""));
    compiler.hooks.afterDone.tap(NAME, () => handler(1, ""));
    compiler.hooks.failed.tap(NAME, () => handler(1, ""));
  }

  private followBuilding({ hooks, params }: Compilation, handler: ProgressHandler): void {
    const { options } = this;
    const counts = {
      entries: { done: 0, begun: 0, expected: 1 },
      dependencies: { done: 0, begun: 0, expected: options.dependenciesCount ?? 10_000 },
      modules: { done: 0, begun: 0, expected: options.modulesCount ?? 5000 },
    };
    const active = new Set<string>();
    let fraction = 0;
    let reportedAt = 0;
    const report = () => {
      const fractions = Object.entries(counts)
        .filter(([name]) => !options.percentBy || options.percentBy === name)
        .map(([, { done, begun, expected }]) => done / Math.max(begun, expected, done))
        .sort((a, b) => a - b);
      fraction = Math.max(fraction, fractions[fractions.length >> 1] ?? 0);
      const shown = Object.entries(counts).filter(([name]) => options[name as Count] !== false);
      const summary = shown
        .map(([name, { done, begun }]) => `${done}/${Math.max(done, begun)} ${name}`)
        .join(" ");
      handler(between(BUILD_SPAN, fraction), "building", summary, ...[...active].slice(-1));
      reportedAt = Date.now();
    };
    const bump = (name: Count, field: "done" | "begun") => {
      counts[name][field]++;
      if (name === "entries" || options.activeModules || Date.now() - reportedAt > 100) report();
    };
    const finishModule = (module: { identifier(): string }) => {
      if (options.activeModules) active.delete(module.identifier());
      bump("modules", "done");
    };
    hooks.addEntry.tap(NAME, () => bump("entries", "begun"));
    hooks.succeedEntry.tap(NAME, () => bump("entries", "done"));
    hooks.failedEntry.tap(NAME, () => bump("entries", "done"));
    hooks.buildModule.tap(NAME, (module) => {
      if (options.activeModules) active.add(module.identifier());
      bump("modules", "begun");
    });
    hooks.succeedModule.tap(NAME, finishModule);
    hooks.failedModule.tap(NAME, finishModule);
    params.normalModuleFactory.hooks.beforeResolve.tap(repeatable(NAME), () => bump("dependencies", "begun"));
    params.normalModuleFactory.hooks.afterResolve.tap(repeatable(NAME), () => bump("dependencies", "done"));
  }
}

function between([from, to]: number[], fraction: number): number {
  return from + fraction * (to - from);
}
