import { registerClass } from "@bundler/codec";
import {
  type ExportInfo,
  type ExportsSpec,
  type Module,
  type ModuleGraph,
  EffectFreeDependency,
  type RuntimeSpec,
  UsageState,
} from "@bundler/module-graph";
import { exportTable, hasOwnExport } from "./export-table";
import type { Condition, ExportPresenceMode, ImportAttributes, ReferencedExports } from "./import-dependency";
import { exportsTypeFor, withoutInteropDefault } from "./interop";
import { NamedImportDependency } from "./named-import-dependency";
import { resolveExport } from "./resolve-export";
import { isDynamicStar, refreshStarExports, starExports } from "./star-exports";

/** What one re-export has to provide in a runtime. */
export interface UsedReexports {
  /** Exports that the target is known to have, or that the statement names. */
  known: string[];
  /** Exports that are wanted, and that the target of `export *` may turn out to have. */
  possible: string[];
  /** Whatever else that target turns out to have is wanted too. */
  everything: boolean;
}

/** `export { a as b } from`, `export * as b from`, `export * from`, or the export of an imported binding. */
export class HarmonyExportImportedSpecifierDependency extends NamedImportDependency {
  constructor(
    request: string,
    sourceOrder: number,
    ids: string[],
    /** The exported name; `null` for `export *`. */
    public name: string | null,
    exportPresenceMode?: ExportPresenceMode,
    attributes?: ImportAttributes,
  ) {
    super(request, sourceOrder, ids, exportPresenceMode, attributes);
  }

  override get type(): string {
    return "harmony export imported specifier";
  }

  override get exportedName(): string | null {
    return this.name;
  }

  override get importedNames(): string[] | null {
    return this.ids.length > 0 ? [this.ids[0]] : null;
  }

  override get onlyPassesOn(): boolean {
    return true;
  }

  override getExports(moduleGraph: ModuleGraph): ExportsSpec | undefined {
    const { name } = this;
    const from = moduleGraph.getConnection(this);
    if (!from) return name === null ? undefined : { exports: [name], priority: 1 };
    const dependencies = [from.module];
    if (name !== null) {
      const ids = this.getIds(moduleGraph);
      const type = exportsTypeFor(moduleGraph, this, from.module);
      // What the importer sees there is made for it, so it can't be read from the target instead.
      const isFakeNamespace = type !== "namespace" && type !== "dynamic" && ids.length === 0;
      if (isFakeNamespace) return { exports: [name], priority: 1, dependencies };
      return { exports: [{ name, from, export: ids.length > 0 ? ids : null }], priority: 1, dependencies };
    }
    // The names that are known come from the module's StarExportsDependency.
    if (!isDynamicStar(moduleGraph, this)) return { exports: [], dependencies };
    const parent = this.parent(moduleGraph);
    const table = exportTable(parent);
    const excludeExports = new Set([
      "default",
      ...(table?.locals.keys() ?? []),
      ...(table?.reexports.keys() ?? []),
      ...starExports(moduleGraph, parent).ambiguous.keys(),
    ]);
    return { exports: true, from, canMangle: false, excludeExports, dependencies };
  }

  getUsedReexports(moduleGraph: ModuleGraph, runtime: RuntimeSpec): UsedReexports {
    const parent = this.parent(moduleGraph);
    const exportsInfo = moduleGraph.getExportsInfo(parent);
    const isUsed = (name: string) =>
      exportsInfo.getReadOnlyExportInfo(name).getUsed(runtime) !== UsageState.Unused;
    if (this.name !== null)
      return { known: isUsed(this.name) ? [this.name] : [], possible: [], everything: false };

    const stars = starExports(moduleGraph, parent);
    const used: UsedReexports = {
      known: stars.names.get(this)?.filter(isUsed) ?? [],
      possible: [],
      everything: false,
    };
    if (!isDynamicStar(moduleGraph, this)) return used;
    used.everything = exportsInfo.otherExportsInfo.getUsed(runtime) !== UsageState.Unused;
    if (used.everything) return used;
    const table = exportTable(parent);
    for (const { name } of exportsInfo.orderedExports) {
      if (name === "default" || name === "__esModule" || stars.sources.has(name) || stars.ambiguous.has(name))
        continue;
      if (!(table && hasOwnExport(table, name)) && isUsed(name)) used.possible.push(name);
    }
    return used;
  }

  override getCondition(moduleGraph: ModuleGraph): Condition {
    return (_, runtime) => {
      const { known, possible, everything } = this.getUsedReexports(moduleGraph, runtime);
      return everything || known.length > 0 || possible.length > 0;
    };
  }

  override getReferencedExports(moduleGraph: ModuleGraph, runtime: RuntimeSpec): ReferencedExports {
    const target = moduleGraph.getModule(this);
    if (!target) return [];
    const { known, possible, everything } = this.getUsedReexports(moduleGraph, runtime);
    if (everything) return [[]];
    const exportsInfo = moduleGraph.getExportsInfo(this.parent(moduleGraph));
    const type = exportsTypeFor(moduleGraph, this, target);
    const referenced: ReferencedExports = possible.map((name) => ({ name: [name], canMangle: false }));
    for (const name of known) {
      const ids = this.name === null ? [name] : this.getIds(moduleGraph);
      const path = withoutInteropDefault(ids, type);
      if (path.length === 0 && type !== "namespace") referenced.push(path);
      else addUsedPaths(exportsInfo.getReadOnlyExportInfo(name), path, runtime, referenced);
    }
    return referenced;
  }

  /** Whether its name leads round in a circle, or to two different bindings. An engine refuses to run such a module. */
  isUnresolvable(moduleGraph: ModuleGraph): boolean {
    const target = this.ids.length > 0 && moduleGraph.getResolvedModule(this);
    if (!target) return false;
    // A fault further down the chain is that module's own.
    if (exportTable(target)?.stars.length && starExports(moduleGraph, target).ambiguous.has(this.ids[0]))
      return true;
    return moduleGraph.getCycleStart(target) !== Infinity && !resolveExport(moduleGraph, target, this.ids);
  }

  private parent(moduleGraph: ModuleGraph): Module {
    return moduleGraph.getParentModule(this) as Module;
  }
}

/** Adds `path`, or only the paths below it that are used if the value itself goes nowhere. */
function addUsedPaths(
  info: ExportInfo,
  path: string[],
  runtime: RuntimeSpec,
  referenced: ReferencedExports,
  above: ExportInfo[] = [],
): void {
  const usage = info.getUsed(runtime);
  if (usage === UsageState.Unused || above.includes(info)) return;
  const nested = usage === UsageState.OnlyPropertiesUsed ? info.exportsInfo : undefined;
  if (!nested || nested.otherExportsInfo.getUsed(runtime) !== UsageState.Unused) {
    referenced.push(path);
    return;
  }
  for (const member of nested.exports) {
    addUsedPaths(member, [...path, member.name], runtime, referenced, [...above, info]);
  }
}

/** Provides the known names of all of a module's `export *` statements, which must be weighed together. */
export class StarExportsDependency extends EffectFreeDependency {
  override get type(): string {
    return "harmony star exports";
  }

  override getExports(moduleGraph: ModuleGraph): ExportsSpec {
    const { names, foreign } = refreshStarExports(moduleGraph, moduleGraph.getParentModule(this) as Module);
    const exports = [];
    for (const [star, list] of names) {
      const from = moduleGraph.getConnection(star);
      for (const name of list) exports.push({ name, from, export: [name] });
    }
    return { exports, priority: 1, dependencies: foreign };
  }
}

registerClass(HarmonyExportImportedSpecifierDependency, "HarmonyExportImportedSpecifierDependency");
registerClass(StarExportsDependency, "StarExportsDependency");
