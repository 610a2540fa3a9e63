import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { type ConnectionCondition, ModuleDependency, type ModuleGraph } from "@bundler/module-graph";
import { isNeededIn, type UsedByExports } from "../esm/used-by-exports";

/** What the comments at a URL say about fetching its file early. */
export interface UrlHint {
  prefetch?: boolean;
  preload?: boolean;
  fetchPriority?: string | false;
  as?: string;
  type?: string;
  media?: string;
}

/** `new URL("./logo.svg", import.meta.url)`. `range` is the whole expression. */
export class URLDependency extends ModuleDependency {
  declare range: Range;
  usedByExports: UsedByExports | undefined = undefined;
  /** The file's address is written here, where other tools can see it, and not in a module of its own. */
  inPlace = false;
  hint: UrlHint | undefined = undefined;

  constructor(
    request: string,
    range: Range,
    /** The URL is to have no origin. */
    public relative = false,
    /** The source asks for the URL's text, as `import.meta.resolve` does. */
    public asText = false,
  ) {
    super(request);
    this.range = range;
  }

  override get type(): string {
    return "new URL()";
  }

  override get category(): string {
    return "url";
  }

  override getCondition(moduleGraph: ModuleGraph): ConnectionCondition | false | null {
    const { usedByExports: names } = this;
    if (typeof names !== "object") return names === false ? false : null;
    return ({ resolvedOriginModule: origin }, runtime) =>
      !origin || isNeededIn(runtime, names, origin, moduleGraph);
  }

  override getModuleEvaluationSideEffectsState(): boolean {
    return false;
  }

  override createIgnoredModule(context: string) {
    const module = super.createIgnoredModule(context);
    return Object.assign(module, {
      sourceStr: 'module.exports = "data:,";',
      runtimeRequirements: new Set(["module"]),
    });
  }
}

/** The script of a worker, as the one dependency of a block that is an entry. `range` is the worker's URL. */
export class WorkerDependency extends ModuleDependency {
  declare range: Range;
  hint: UrlHint | undefined = undefined;

  constructor(
    request: string,
    range: Range,
    public kind: "worker" | "worklet" = "worker",
  ) {
    super(request);
    this.range = range;
  }

  override get type(): string {
    return "new Worker()";
  }

  override get category(): string {
    return "worker";
  }

  /** Nothing reads a worker's exports, but what a classic script sets on `this` is set on its global object. */
  override getReferencedExports(moduleGraph: ModuleGraph): string[][] {
    const isEsm = moduleGraph.getModule(this)?.buildMeta.exportsType === "namespace";
    return isEsm ? ModuleDependency.NO_EXPORTS_REFERENCED : ModuleDependency.EXPORTS_OBJECT_REFERENCED;
  }
}

registerClass(URLDependency, "URLDependency");
registerClass(WorkerDependency, "WorkerDependency");
