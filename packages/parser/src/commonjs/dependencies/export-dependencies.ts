import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import {
  type ConnectionCondition,
  Dependency,
  type ExportsInfo,
  type ExportsSpec,
  type ModuleGraph,
  EffectFreeDependency,
  type RuntimeSpec,
  UsageState,
} from "@bundler/module-graph";
import { type ExportUses, type References, createUses, referencesToExports } from "./export-uses";
import {
  CommonJsRequireDependency,
  type MemberKey,
  REQUIRED_EXPORT_REFERENCED,
  hasEffects,
  hasRequiredExport,
  isExportUsed,
} from "./require-dependencies";

/** A place that gives an export its value, and that can be left out if the export is unused. */
export type ExportSite =
  /** `exports.a = …`, where `target` is `exports.a`. */
  | { kind: "assignment"; key: MemberKey; target: Range }
  /** `Object.defineProperty(exports, "a", …)`, where `target` is `exports`. */
  | { kind: "definition"; key: MemberKey; target: Range; start: number }
  /** `module.exports = { a: … }`, where `target` is a property whose value has no effects. */
  | { kind: "property"; key: MemberKey; target: Range };

/** All the exports of a CommonJS module whose every use of its exports object could be followed. */
export class CommonJsExportsDependency extends EffectFreeDependency {
  constructor(
    /** Each name, and whether it may be renamed. */
    public names: Map<string, boolean>,
    public sites: ExportSite[],
  ) {
    super();
  }

  override get type(): string {
    return "cjs exports";
  }

  override getExports(): ExportsSpec {
    return { exports: Array.from(this.names, ([name, canMangle]) => ({ name, canMangle })) };
  }
}

/** All that a module reads of its own exports. Its target is the module itself. */
export class CommonJsSelfReferenceDependency extends EffectFreeDependency {
  constructor(
    public uses: ExportUses,
    public keys: MemberKey[],
  ) {
    super();
  }

  override get type(): string {
    return "cjs self exports reference";
  }

  override get category(): string {
    return "self";
  }

  override getResourceIdentifier(): string {
    return "self";
  }

  override getReferencedExports(moduleGraph: ModuleGraph): References {
    const module = moduleGraph.getModule(this);
    return module ? referencesToExports(moduleGraph, module, this.uses, true) : [];
  }
}

/** `module.exports = require("./a")` or `exports.a = require("./a").b`, which need only what their users need. */
export class CommonJsExportRequireDependency extends CommonJsRequireDependency {
  /** The export that gets the value. Nothing, where the value becomes the exports object. */
  exportName: string | undefined = undefined;
  /** The call with its members. */
  expressionRange: Range = [0, 0];

  override get type(): string {
    return "cjs export require";
  }

  /** Whether the module's exports object is that of the target. */
  get forwardsExports(): boolean {
    return this.exportName === undefined && this.members === undefined;
  }

  private get ids(): string[] {
    return this.members?.map(({ name }) => name) ?? [];
  }

  override getExports(moduleGraph: ModuleGraph): ExportsSpec | undefined {
    const { ids, exportName } = this;
    const from = moduleGraph.getConnection(this);
    const isPlain = from && from.module.type !== "json" && !hasRequiredExport(moduleGraph, from.module);
    const dependencies = from && [from.module];
    if (exportName !== undefined) {
      // Only an ES module's exports object is the same thing as its namespace, which is what a link leads to.
      const isLinked = isPlain && from.module.buildMeta.exportsType === "namespace";
      return {
        exports: isLinked ? [{ name: exportName, from, export: ids.length > 0 ? ids : null }] : [],
        dependencies,
      };
    }
    const source = isPlain ? moduleGraph.getExportsInfo(from.module).getNestedExportsInfo(ids) : undefined;
    if (!source) return { exports: true, canMangle: false, dependencies };
    const names = source.getProvidedExports();
    if (!Array.isArray(names)) return { exports: true, canMangle: false, dependencies };
    const isEsm = from?.module.buildMeta.exportsType === "namespace";
    const exports = names.map((name) => ({
      name,
      from: isEsm && name !== "default" ? from : undefined,
      export: [...ids, name],
    }));
    return { exports: isEsm ? [...exports, "__esModule"] : exports, canMangle: false, dependencies };
  }

  override getReferencedExports(moduleGraph: ModuleGraph, runtime: RuntimeSpec): References {
    const [parent, target] = [moduleGraph.getParentModule(this), moduleGraph.getModule(this)];
    if (!parent || !target || !this.isValueUsed(moduleGraph, runtime))
      return Dependency.NO_EXPORTS_REFERENCED;
    if (hasRequiredExport(moduleGraph, target)) return REQUIRED_EXPORT_REFERENCED;
    let used: ExportsInfo | undefined = moduleGraph.getExportsInfo(parent);
    if (this.exportName !== undefined) {
      const info = used.getReadOnlyExportInfo(this.exportName);
      used = info.getUsed(runtime) === UsageState.OnlyPropertiesUsed ? info.exportsInfo : undefined;
    }
    const uses = createUses(used ? usedPaths(used, this.ids, runtime) : [this.ids]);
    return referencesToExports(moduleGraph, target, uses, false);
  }

  override getCondition(moduleGraph: ModuleGraph): ConnectionCondition | null {
    if (this.exportName === undefined) return null;
    return ({ resolvedModule }, runtime) =>
      this.isValueUsed(moduleGraph, runtime) || hasEffects(moduleGraph, resolvedModule);
  }

  isValueUsed(moduleGraph: ModuleGraph, runtime: RuntimeSpec): boolean {
    const { exportName } = this;
    return (
      exportName === undefined ||
      isExportUsed(moduleGraph, moduleGraph.getParentModule(this), exportName, runtime)
    );
  }
}

function usedPaths(
  exports: ExportsInfo,
  base: string[],
  runtime: RuntimeSpec,
  above: ExportsInfo[] = [],
): string[][] {
  if (above.includes(exports) || exports.otherExportsInfo.getUsed(runtime) !== UsageState.Unused)
    return [base];
  return exports.orderedExports.flatMap((info) => {
    const state = info.getUsed(runtime);
    if (state === UsageState.Unused) return [];
    const path = [...base, info.name];
    const inner = state === UsageState.OnlyPropertiesUsed ? info.exportsInfo : undefined;
    return inner ? usedPaths(inner, path, runtime, [...above, exports]) : [path];
  });
}

registerClass(CommonJsExportsDependency, "CommonJsExportsDependency");
registerClass(CommonJsSelfReferenceDependency, "CommonJsSelfReferenceDependency");
registerClass(CommonJsExportRequireDependency, "CommonJsExportRequireDependency");
