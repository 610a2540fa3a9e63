import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import {
  type ConnectionState,
  type ExportsSpec,
  EffectFreeDependency,
  NullDependency,
} from "@bundler/module-graph";

/** The local name of `export default <expression>`. */
export const DEFAULT_BINDING = "*default*";

/** Marks a module as an ES module, and holds what is done to it as a whole. */
export class HarmonyCompatibilityDependency extends EffectFreeDependency {
  /** The module syntax to remove: for each piece its start, its end, and 1 if a semicolon must take its place. */
  cuts: number[] = [];
  /** Statements to run before the module's own. */
  prelude = "";
  /**
   * For each top-level `await` expression its start, its end, and 1 if a "(" there would continue the line before.
   * `null` if the module awaits in a way that `yield` can't stand in for.
   */
  declare awaitRanges?: number[] | null;

  override get type(): string {
    return "harmony export header";
  }
}

/** An export of one of the module's own bindings. */
export class HarmonyExportSpecifierDependency extends EffectFreeDependency {
  /** The binding's value as code, if it is a constant short enough to write wherever it is imported. */
  constant: string | undefined = undefined;

  constructor(
    /** The local name. */
    public id: string,
    /** The exported name. */
    public name: string,
  ) {
    super();
  }

  override get type(): string {
    return "harmony export specifier";
  }

  override get exportedName(): string {
    return this.name;
  }

  override getExports(): ExportsSpec {
    return { exports: [this.name], priority: 1, terminalBinding: true };
  }
}

/** What follows `export default`: a declaration with a name, one without, or an expression. */
export type DefaultExportForm =
  | { kind: "named"; id: string }
  | { kind: "function"; nameOffset: number }
  | { kind: "class" }
  | { kind: "expression"; anonymousFunction: boolean };

export class HarmonyExportExpressionDependency extends NullDependency {
  declare range: Range;
  constant: string | undefined = undefined;
  /** An anonymous function or class is to be given the name "default". */
  setsName = false;

  constructor(
    range: Range,
    public rangeStatement: Range,
    /** The offset just after the word `default`. */
    public keywordEnd: number,
    /** The end of the statement, without its semicolon. */
    public valueEnd: number,
    public form: DefaultExportForm,
  ) {
    super();
    this.range = range;
  }

  override get type(): string {
    return "harmony export expression";
  }

  override get exportedName(): string {
    return "default";
  }

  /** The local name. */
  get id(): string {
    return this.form.kind === "named" ? this.form.id : DEFAULT_BINDING;
  }

  override getExports(): ExportsSpec {
    return { exports: ["default"], priority: 1, terminalBinding: true };
  }

  /** The value's own effects are judged with the module's other statements. */
  override getModuleEvaluationSideEffectsState(): ConnectionState {
    return false;
  }
}

registerClass(HarmonyCompatibilityDependency, "HarmonyCompatibilityDependency");
registerClass(HarmonyExportSpecifierDependency, "HarmonyExportSpecifierDependency");
registerClass(HarmonyExportExpressionDependency, "HarmonyExportExpressionDependency");
