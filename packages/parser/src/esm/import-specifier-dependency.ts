import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import type { ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import { isNeededIn } from "./used-by-exports";
import type { Condition, ExportPresenceMode, ImportAttributes, ReferencedExports } from "./import-dependency";
import { exportsTypeFor, withoutInteropDefault } from "./interop";
import { NamedImportDependency } from "./named-import-dependency";

/** The syntax around one reference, as bits. */
export const ReferenceFlags = {
  /** The reference is the whole of a property: `{ name }`. */
  SHORTHAND: 1,
  /** It starts a statement after one that has no semicolon. */
  AFTER_OPEN_STATEMENT: 2,
} as const;

/** A property that a pattern takes from an import: `const { key } = imported`. */
export interface DestructuredKey {
  /** The keys from the import down to this one. */
  path: string[];
  range: Range;
  shorthand: boolean;
  /** Its value is destructured further, by the keys that have this one's path as a prefix. */
  nested: boolean;
}

export interface InlinedImport {
  /** The export's name. */
  name: string;
  code: string;
  /** How many members the references go on to read from the constant. */
  memberCount: number;
}

/** Every reference in a module to one imported binding with one path of members, such as `THREE.Vector3`. */
export class HarmonyImportSpecifierDependency extends NamedImportDependency {
  /**
   * One record for each reference: its flags, then the start and end of the binding's name, and of that name with each
   * further member. A dependency that a plugin makes has none, and stands for the one reference at `range`.
   */
  references: number[] | undefined = undefined;
  /** How many of `ids` were written as members, rather than in the import statement. */
  memberCount = 0;
  call = false;
  directImport = false;
  /** A reference is outside all functions, so the target has to have run before the importer does. */
  isReadOnLoad = false;
  /** The object that holds the called member must be its `this`, even if that is a namespace. */
  namespaceObjectAsContext = false;
  /** The exports of the importer that need these references. `undefined` and `true`: they are always needed. */
  usedByExports: Set<string> | boolean | undefined = undefined;
  destructured: DestructuredKey[] | undefined = undefined;
  /** Code that has tested for the export with `in`. */
  declare guardRanges?: Range[];
  shorthand?: boolean | string;
  asiSafe?: boolean;

  constructor(
    request: string,
    sourceOrder: number,
    ids: string[],
    /** The local name of the binding. */
    public name: string,
    range: Range,
    exportPresenceMode?: ExportPresenceMode,
    attributes?: ImportAttributes,
  ) {
    super(request, sourceOrder, ids, exportPresenceMode, attributes);
    this.range = range;
  }

  override get type(): string {
    return "harmony import specifier";
  }

  override get importedNames(): string[] | null {
    const { ids } = this;
    const passesNamespace =
      ids.length === 0 || (ids.length === 1 && this.call && this.namespaceObjectAsContext);
    return passesNamespace ? null : [ids[0]];
  }

  /** The length of one record in `references`. */
  get stride(): number {
    return 3 + 2 * this.memberCount;
  }

  referenceStarts(): number[] {
    const { references, stride } = this;
    if (!references) return this.range ? [this.range[0]] : [];
    return references.filter((_, index) => index % stride === 1);
  }

  protected override faultRanges(): (Range | undefined)[] {
    const { references, stride, guardRanges = [] } = this;
    if (!references?.length) return super.faultRanges();
    const ranges: Range[] = [];
    for (let end = stride; end <= references.length; end += stride) {
      const start = references[end - 2];
      if (guardRanges.some((range) => range[0] <= start && start < range[1])) continue;
      ranges.push((ranges.length === 0 && this.place) || [start, references[end - 1]]);
    }
    return ranges;
  }

  /** The constant that stands in for the references, if an optimiser has chosen to inline it. */
  getInlined(moduleGraph: ModuleGraph): InlinedImport | undefined {
    return moduleGraph.getMetaIfExisting<{ inlined: InlinedImport }>(this)?.inlined;
  }

  setInlined(moduleGraph: ModuleGraph, inlined: InlinedImport): void {
    moduleGraph.getMeta(this).inlined = inlined;
    moduleGraph.getConnection(this)?.setActive(false);
  }

  override getNumberOfIdOccurrences(): number {
    return this.references ? this.references.length / this.stride : 1;
  }

  override getCondition(moduleGraph: ModuleGraph): Condition {
    const { usedByExports } = this;
    if (usedByExports === undefined || usedByExports === true) return null;
    return usedByExports && ((_, runtime) => this.isNeeded(moduleGraph, runtime));
  }

  /** Whether any code that holds one of the references can run. */
  isNeeded(moduleGraph: ModuleGraph, runtime: RuntimeSpec): boolean {
    const importer = moduleGraph.getParentModule(this);
    return !importer || isNeededIn(runtime, this.usedByExports ?? true, importer, moduleGraph);
  }

  override getReferencedExports(moduleGraph: ModuleGraph): ReferencedExports {
    const target = moduleGraph.getModule(this);
    if (!target) return [];
    const type = exportsTypeFor(moduleGraph, this, target);
    const ids = this.getValueIds(moduleGraph);
    if (!this.destructured || (ids.length === 0 && type !== "namespace")) {
      return [withoutInteropDefault(ids, type)];
    }
    const base = withoutInteropDefault(ids, type);
    if (type === "dynamic" && base.length === 0) return [base];
    return this.destructured.filter((key) => !key.nested).map((key) => [...base, ...key.path]);
  }

  /** The ids of the value that the reference exposes. A method call exposes the object that has the method. */
  getValueIds(moduleGraph: ModuleGraph): string[] {
    const ids = this.getIds(moduleGraph);
    if (!this.call || this.directImport || this.memberCount === 0 || ids.length === 0) return ids;
    const holder = ids.slice(0, -1);
    if (this.namespaceObjectAsContext) return holder;
    if (holder.length === 0) return ids;
    const target = moduleGraph.getModule(this);
    const info = target && moduleGraph.getExportsInfo(target).getReadOnlyExportInfoRecursive(holder);
    const isNamespace =
      info?.exportsInfo && info.exportsInfo.getReadOnlyExportInfo(ids[holder.length]).provided;
    return isNamespace ? ids : holder;
  }
}

/** `"name" in namespace`, which is answered at build time where the exports are known. */
export class HarmonyEvaluatedImportSpecifierDependency extends HarmonyImportSpecifierDependency {
  override get type(): string {
    return "evaluated X harmony import specifier";
  }

  /** The answer, if it is known. */
  evaluate(moduleGraph: ModuleGraph): boolean | undefined {
    const target = moduleGraph.getResolvedModule(this);
    if (!target) return undefined;
    const [name] = this.ids;
    const type = exportsTypeFor(moduleGraph, this, target);
    if (type === "dynamic") return undefined;
    if (name === "__esModule" || (name === "default" && type !== "namespace")) return true;
    if (type === "default-only") return false;
    return moduleGraph.getExportsInfo(target).isExportProvided(name) ?? undefined;
  }

  override getReferencedExports(moduleGraph: ModuleGraph): ReferencedExports {
    if (this.evaluate(moduleGraph) !== undefined) return [];
    return [{ name: this.getIds(moduleGraph), canMangle: false }];
  }
}

registerClass(HarmonyImportSpecifierDependency, "HarmonyImportSpecifierDependency");
registerClass(HarmonyEvaluatedImportSpecifierDependency, "HarmonyEvaluatedImportSpecifierDependency");
