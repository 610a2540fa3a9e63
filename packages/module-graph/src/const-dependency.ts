import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import type { ConnectionState } from "./connection";
import { NullDependency } from "./dependency";

/** Replaces a range of the source with fixed code, or inserts it at an offset. */
export class ConstDependency extends NullDependency {
  expression: string;
  override range: Range | number;
  runtimeRequirements: Set<string> | null;

  constructor(expression: string, range: Range | number, runtimeRequirements?: Iterable<string> | null) {
    super();
    this.expression = expression;
    this.range = range;
    this.runtimeRequirements = runtimeRequirements ? new Set(runtimeRequirements) : null;
  }

  override getModuleEvaluationSideEffectsState(): ConnectionState {
    return false;
  }
}

registerClass(ConstDependency, "ConstDependency");
