import { registerClass } from "@bundler/codec";
import { Diagnostic, type Range } from "@bundler/diagnostics";
import {
  type BlockGroupOptions,
  Dependency,
  type ImportAttributes,
  ModuleDependency,
  type ModuleGraph,
} from "@bundler/module-graph";
import { type ExportUses, type References, referencesToExports, referencesToNamespace } from "./export-uses";

export type ContextMode = "sync" | "eager" | "weak" | "async-weak" | "lazy" | "lazy-once";

/** Which files of a folder make up a context, and how they are loaded. */
export interface ContextOptions {
  mode: ContextMode;
  recursive: boolean;
  /** Tested against each request, such as `./a.js`. Without it the context is empty. */
  regExp: RegExp | false | null;
  /** Tested against each file's absolute path. */
  include?: RegExp | null;
  exclude?: RegExp | null;
  /** Modules are given as namespaces. `strict` is with Node's interop. */
  namespaceObject?: boolean | "strict";
  chunkName?: string | null;
  groupOptions?: BlockGroupOptions;
  /** Starts the `type` of each element's dependency. */
  typePrefix?: string;
  category?: string;
  /** Nothing, where any export of an element may be read. */
  uses?: ExportUses;
  attributes?: ImportAttributes;
  glob?: GlobOptions;
}

/** What `import.meta.glob` asks for. It takes the place of `regExp`. */
export interface GlobOptions {
  patterns: string[];
  /** The folder that relative patterns start from and that keys are relative to, if not the importer's. */
  base?: string;
  /** The one export to give of each module. */
  importName?: string;
  query: string;
  /** Wildcards also match hidden names and `node_modules`. */
  exhaustive: boolean;
  caseSensitive: boolean;
}

export type ContextRequest = ContextOptions & { request: string };

/** A request for a set of files. `range` is replaced by the context's function, and then by `suffix`. */
export class ContextDependency extends Dependency {
  userRequest: string;
  suffix = "";
  /** Why the set is a guess, which is worth a warning. Plugins that correct the set clear it. */
  critical: string | false = false;
  hadGlobalOrStickyRegExp = false;
  /** The folder to resolve from, where that is not the module's. */
  context: string | undefined = undefined;

  constructor(
    public options: ContextRequest,
    public override range: Range,
    /** The syntax that the source used. */
    public syntax: string,
  ) {
    super();
    this.userRequest = options.request;
    if (options.regExp && (options.regExp.global || options.regExp.sticky)) {
      this.options = { ...options, regExp: null };
      this.hadGlobalOrStickyRegExp = true;
    }
  }

  override get type(): string {
    return this.syntax;
  }

  override get category(): string {
    return this.options.category ?? "commonjs";
  }

  override getContext(): string | undefined {
    return this.context;
  }

  override getResourceIdentifier(): string {
    const { uses, regExp, include, exclude, ...plain } = this.options;
    return `context|${this.context}|${regExp}|${include}|${exclude}|${describeUses(uses)}|${JSON.stringify(plain)}`;
  }

  override couldAffectReferencingModule(): boolean {
    return true;
  }

  override getWarnings(): Error[] | null {
    const range = this.place ?? this.range;
    if (this.hadGlobalOrStickyRegExp) {
      const message =
        "This context is empty, because its pattern has the g or y flag, which makes a match depend on the one before.";
      return [new Diagnostic(message, { code: "critical-dependency", hint: "Remove the flag.", range })];
    }
    if (!this.critical) return null;
    const hint =
      'Start the request with a fixed folder, as in "./pages/" + name, so that its files can be bundled.';
    return [
      new Diagnostic(`Critical dependency: ${this.critical}`, { code: "critical-dependency", hint, range }),
    ];
  }
}

/** A text that is equal for equal uses, and empty if any export may be read. */
export function describeUses(uses: ExportUses | undefined): string {
  if (!uses || uses.escapes) return "";
  const paths = Array.from(uses.reads.values(), (path) => path.join("."));
  return [...paths, ...Array.from(uses.methods, (name) => `${name}()`)].sort().join(", ") || "none";
}

/** One file of a context. `userRequest` is the key by which the context gives it. */
export class ContextElementDependency extends ModuleDependency {
  /** The request as the source would have spelled it, which `externals` are matched against. */
  originalRequest: string | undefined = undefined;
  /** How the context gives the module. */
  namespaceObject: ContextOptions["namespaceObject"] = false;
  uses: ExportUses | undefined = undefined;

  constructor(
    request: string,
    userRequest?: string,
    private typePrefix?: string,
    private ownCategory = "commonjs",
    _referencedExports?: unknown,
    context?: string,
    attributes?: ImportAttributes,
  ) {
    super(request);
    if (userRequest) this.userRequest = userRequest;
    if (context) this._context = context;
    if (attributes) this.attributes = attributes;
  }

  override get type(): string {
    return this.typePrefix ? `${this.typePrefix} context element` : "context element";
  }

  override get category(): string {
    return this.ownCategory;
  }

  override getReferencedExports(moduleGraph: ModuleGraph): References {
    const target = moduleGraph.getModule(this);
    if (!target) return [];
    return this.namespaceObject
      ? referencesToNamespace(moduleGraph, target, this.uses, this.namespaceObject === "strict")
      : referencesToExports(moduleGraph, target, this.uses, false);
  }
}

registerClass(ContextDependency, "ContextDependency");
registerClass(ContextElementDependency, "ContextElementDependency");
