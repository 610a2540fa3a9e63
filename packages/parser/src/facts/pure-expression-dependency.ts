import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { type ConnectionState, NullDependency } from "@bundler/module-graph";
import type { UsedByExports } from "../esm/used-by-exports";

/** A pure top-level expression, which is not run if no export that needs it is used. */
export class PureExpressionDependency extends NullDependency {
  declare range: Range;

  constructor(
    range: Range,
    public usedByExports: UsedByExports = false,
  ) {
    super();
    this.range = range;
  }

  override getModuleEvaluationSideEffectsState(): ConnectionState {
    return false;
  }
}

registerClass(PureExpressionDependency, "PureExpressionDependency");
