import type { Compilation, Compiler, NormalModule, Plugin } from "@bundler/compiler";
import type { LoaderItem } from "@bundler/loaders";

/** Something faster that does the job of a published tool, where it can tell that the job is the same. */
export type StandIn = LoaderStandIn | MinimizerStandIn;

interface Subject {
  /** The name of the tool's package. The `native` option knows the stand-in by it. */
  tool: string;
  /** The releases of that package whose behaviour is known, as a semver range. */
  versions: string;
}

/** The tool keeps its job. The reason is a clause for the user, such as `it injects polyfills`. */
export interface Declined {
  declined: string;
}

export interface LoaderStandIn extends Subject {
  /** Asked for each module that has the loader. It must not change anything: a slow build asks only to give a hint. */
  replaceLoader(use: LoaderUse): LoaderItem | Declined;
}

export interface LoaderUse {
  /** The tool's loader, with its path. */
  item: LoaderItem;
  /** The loader's options. One rule gives the same object for all of its files. */
  options: Record<string, unknown>;
  version: string;
  /** The file that is loaded, without a query. */
  path: string;
  module: NormalModule;
  /** What was read from config files holds for one compilation. */
  compilation: Compilation;
  /** Set when only a hint is wanted. The answer is not used, so it may be a hopeful one if the true one is slow. */
  forHint?: boolean;
  /** Names a file whose change would change the answer. */
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
}

export interface MinimizerStandIn extends Subject {
  /** The name of the class that the package exports. A subclass is left alone. */
  className: string;
  /** Asked once for each instance in `optimization.minimizer`. It must not change anything either. */
  replaceMinimizer(use: MinimizerUse): Plugin | Declined;
}

export interface MinimizerUse {
  plugin: object;
  version: string;
  compiler: Compiler;
}

/** What became of one tool for one module, or for the whole build. */
export interface Decision {
  tool: string;
  /** Absent if the tool was replaced. */
  declined?: string;
}

export function isDeclined(answer: object): answer is Declined {
  return "declined" in answer;
}

/** Shared by all copies of this package, since a third party may have installed its own. */
const ADDED = Symbol.for("bundler.standIns");
type Host = Compiler & { [ADDED]?: StandIn[] };

/** Adds a stand-in, which the `native` option turns on like the built-in ones. It wins over one of those. */
export class StandInPlugin {
  constructor(private readonly standIn: StandIn) {}

  apply(compiler: Compiler): void {
    ((compiler as Host)[ADDED] ??= []).unshift(this.standIn);
  }
}

export function addedStandIns(compiler: Compiler): StandIn[] {
  return (compiler as Host)[ADDED] ?? [];
}
