import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { type ImportAttributes, ModuleDependency, type ModuleGraph } from "@bundler/module-graph";
import { type ExportUses, type References, referencesToNamespace } from "./export-uses";

/** `import("./a")`, as the one dependency of a split point. */
export class ImportDependency extends ModuleDependency {
  constructor(
    request: string,
    range: Range,
    /** Nothing, where any export may be read. */
    public uses?: ExportUses,
    attributes?: ImportAttributes,
  ) {
    super(request);
    this.range = range;
    if (attributes) this.attributes = attributes;
  }

  override get type(): string {
    return "import()";
  }

  override get category(): string {
    return "esm";
  }

  override getReferencedExports(moduleGraph: ModuleGraph): References {
    const target = moduleGraph.getModule(this);
    const strict = moduleGraph.getParentModule(this)?.buildMeta.strictHarmonyModule === true;
    return target ? referencesToNamespace(moduleGraph, target, this.uses, strict) : [];
  }
}

/** An `import()` whose module stays in the importer's chunks. */
export class ImportEagerDependency extends ImportDependency {
  override get type(): string {
    return "import() eager";
  }
}

/** An `import()` that loads nothing, and fails unless other code has loaded its module. */
export class ImportWeakDependency extends ImportDependency {
  override weak = true;

  override get type(): string {
    return "import() weak";
  }
}

registerClass(ImportDependency, "ImportDependency");
registerClass(ImportEagerDependency, "ImportEagerDependency");
registerClass(ImportWeakDependency, "ImportWeakDependency");
