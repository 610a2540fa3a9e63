import type { Diagnostic, Range } from "@bundler/diagnostics";
import type { ConnectionState, ModuleGraph } from "@bundler/module-graph";
import { exportTable } from "./export-table";
import {
  type ExportPresenceMode,
  ExportPresenceModes,
  HarmonyImportDependency,
  type ImportAttributes,
} from "./import-dependency";

/** An import that names something in the requested module: an export, perhaps its members, or the namespace. */
export abstract class NamedImportDependency extends HarmonyImportDependency {
  declare place: Range | undefined;

  constructor(
    request: string,
    sourceOrder: number,
    /** The export and the members read from it, as the source has them. Empty for the namespace. */
    public ids: string[],
    public exportPresenceMode: ExportPresenceMode = ExportPresenceModes.AUTO,
    attributes?: ImportAttributes,
  ) {
    super(request, sourceOrder, attributes);
  }

  /** The names in the module that the dependency now leads to. An optimiser may have skipped some re-exports. */
  getIds(moduleGraph: ModuleGraph): string[] {
    return (moduleGraph.getMetaIfExisting(this)?.ids as string[] | undefined) ?? this.ids;
  }

  setIds(moduleGraph: ModuleGraph, ids: string[]): void {
    moduleGraph.getMeta(this).ids = ids;
  }

  override getModuleEvaluationSideEffectsState(): ConnectionState {
    return false;
  }

  override getWarnings(moduleGraph: ModuleGraph): Diagnostic[] | null {
    return this.linkFaults(moduleGraph, ExportPresenceModes.WARN);
  }

  override getErrors(moduleGraph: ModuleGraph): Diagnostic[] | null {
    return this.linkFaults(moduleGraph, ExportPresenceModes.ERROR);
  }

  private linkFaults(moduleGraph: ModuleGraph, severity: ExportPresenceMode): Diagnostic[] | null {
    if (this.ids.length === 0) return null;
    const importer = moduleGraph.getParentModule(this);
    const strict = Boolean(importer?.buildMeta?.strictHarmonyModule);
    let mode = this.exportPresenceMode;
    if (mode === ExportPresenceModes.AUTO)
      mode = strict ? ExportPresenceModes.ERROR : ExportPresenceModes.WARN;
    if (mode !== severity) return null;

    const target = moduleGraph.getModule(this);
    if (!target) return null;
    const ids = this.getIds(moduleGraph);
    const { exportsType, defaultObject } = target.buildMeta ?? {};
    // Data, such as JSON, may have a key and still not export it by name.
    if (ids.length > 0 && (exportsType !== "default" || defaultObject === "redirect")) {
      const info = moduleGraph.getExportsInfo(target).getReadOnlyExportInfo(ids[0]);
      // The namespace of a CommonJS module is made for its importer, so the graph knows no members of it.
      const hasMembers = (): boolean =>
        Boolean(info.exportsInfo) || exportTable(target)?.reexports.get(ids[0])?.ids.length === 0;
      if (info.provided !== false && (ids.length === 1 || !hasMembers())) return null;
    }
    const { missingExport } = require("./missing-export") as typeof import("./missing-export");
    return this.faultRanges().flatMap((range) => missingExport(moduleGraph, this, target, range) ?? []);
  }

  /** Where to report that the export is missing. */
  protected faultRanges(): (Range | undefined)[] {
    return [this.place ?? this.range];
  }
}
