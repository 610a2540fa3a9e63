import type { Source } from "webpack-sources";

/** How an importer must read a module's `exports` object. */
export type ExportsType = "namespace" | "default-only" | "default-with-named" | "dynamic";

/** What other modules need to know of a module, found while it was built. */
export interface BuildMeta {
  /**
   * `namespace`: an ES module. `default`: one value, such as JSON or plain CommonJS. `flagged`: CommonJS that sets
   * `__esModule`. `dynamic`: CommonJS that may set it.
   */
  exportsType?: "default" | "namespace" | "flagged" | "dynamic";
  /** Whether the properties of the default export may be imported by name too. */
  defaultObject?: false | "redirect" | "redirect-warn";
  /** An ES module by Node's rules, which gets Node's interop. */
  strictHarmonyModule?: boolean;
  /** It has top-level await. */
  async?: boolean;
  /** Running its script only makes its exports, so an import that binds no name need not run it. */
  isInert?: boolean;
  sideEffectFree?: boolean;
  [fact: string]: unknown;
}

export type DependencyPaths = Iterable<string> & { add(path: string): unknown };

/** What the compiler needs to know of a module, found while it was built. */
export interface BuildInfo {
  cacheable?: boolean;
  parsed?: boolean;
  strict?: boolean;
  /** The names that the module's factory gives to its `module` and `exports` parameters. */
  moduleArgument?: string;
  exportsArgument?: string;
  /** Why the module can't share a scope with others, as in "uses eval()". */
  moduleConcatenationBailout?: string;
  topLevelDeclarations?: Set<string>;
  fileDependencies?: DependencyPaths;
  contextDependencies?: DependencyPaths;
  missingDependencies?: DependencyPaths;
  buildDependencies?: DependencyPaths;
  /** The versions of the defined values that the module read. */
  valueDependencies?: Map<string, string | Set<string> | undefined>;
  /** Files that loaders emitted. */
  assets?: Record<string, Source>;
  assetsInfo?: Map<string, Record<string, unknown> | undefined>;
  hash?: string;
  [fact: string]: unknown;
}

/** What the rules and the package's manifest say of a module. */
export interface FactoryMeta {
  sideEffectFree?: boolean;
  [fact: string]: unknown;
}

export interface CodeGenerationResult {
  /** The code, by source type: `javascript`, `css`, `asset`, … */
  sources: Map<string, Source>;
  runtimeRequirements: ReadonlySet<string> | null;
  data?: Map<string, unknown>;
  hash?: string;
}

/** Why an optimiser decided as it did. The code names the rule; the other fields are its particulars. */
export interface Reason {
  code: string;
  [detail: string]: unknown;
}
