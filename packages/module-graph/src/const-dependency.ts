import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { EffectFreeDependency } from "./dependency";

/** Replaces a range of the source with fixed code, or inserts it at an offset. */
export class ConstDependency extends EffectFreeDependency {
  expression: string;
  override range: Range | number;
  runtimeRequirements: Set<string> | null;

  constructor(expression: string, range: Range | number, runtimeRequirements?: Iterable<string> | null) {
    super();
    this.expression = expression;
    this.range = range;
    this.runtimeRequirements = runtimeRequirements ? new Set(runtimeRequirements) : null;
  }
}

registerClass(ConstDependency, "ConstDependency");
