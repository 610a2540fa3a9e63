import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { EffectFreeDependency } from "@bundler/module-graph";
import type { UsedByExports } from "../esm/used-by-exports";

/** A pure top-level expression, which is not run if no export that needs it is used. */
export class PureExpressionDependency extends EffectFreeDependency {
  declare range: Range;

  constructor(
    range: Range,
    public usedByExports: UsedByExports = false,
  ) {
    super();
    this.range = range;
  }
}

registerClass(PureExpressionDependency, "PureExpressionDependency");
