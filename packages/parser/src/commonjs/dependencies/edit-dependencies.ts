import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { NullDependency } from "@bundler/module-graph";

/** Code that runs before the module's own. Equal preludes are written once. */
export class PreludeDependency extends NullDependency {
  constructor(
    public code: string,
    public runtimeRequirements: readonly string[] = [],
  ) {
    super();
  }
}

/** Replaces a callee by `loader(promise)`, where the promise loads the split point that holds this dependency. */
export class ChunkLoadDependency extends NullDependency {
  constructor(
    public override range: Range,
    public loader: string,
    /** The syntax that the source used. */
    public syntax: string,
  ) {
    super();
  }

  override get type(): string {
    return this.syntax;
  }
}

/** Each `this` at the top level of a script. It is the exports object, or the global one in a worker's entry. */
export class TopLevelThisDependency extends NullDependency {
  constructor(public ranges: Range[]) {
    super();
  }
}

registerClass(PreludeDependency, "PreludeDependency");
registerClass(ChunkLoadDependency, "ChunkLoadDependency");
registerClass(TopLevelThisDependency, "TopLevelThisDependency");
