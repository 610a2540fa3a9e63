import type { ModuleGraphConnection } from "../connection";
import type { RuntimeSpec } from "../runtime/runtime-spec";
import { SortableSet } from "../sortable-set";
import { ExportInfo, UsageState } from "./export-info";

const byName = (a: ExportInfo, b: ExportInfo): number => (a.name < b.name ? -1 : 1);

/** The exports of a module, or the properties of one export. */
export class ExportsInfo {
  private readonly named = new Map<string, ExportInfo>();
  private sorted: ExportInfo[] | undefined = undefined;
  /** Stands for every name that has no record of its own. */
  private readonly others = new ExportInfo("");
  /** Its usage says whether the module is evaluated for its own sake. */
  private readonly evaluation = new ExportInfo("*side effects only*");
  /** Where names other than its own are looked up, as in JSON, whose keys are also those of its `default`. */
  private redirect: ExportsInfo | undefined = undefined;

  get ownedExports(): Iterable<ExportInfo> {
    return this.named.values();
  }

  get orderedOwnedExports(): readonly ExportInfo[] {
    return (this.sorted ??= [...this.named.values()].sort(byName));
  }

  get exports(): Iterable<ExportInfo> {
    if (!this.redirect) return this.named.values();
    return [
      ...[...this.redirect.exports].filter((info) => !this.named.has(info.name)),
      ...this.named.values(),
    ];
  }

  get orderedExports(): readonly ExportInfo[] {
    return this.redirect ? [...this.exports].sort(byName) : this.orderedOwnedExports;
  }

  get otherExportsInfo(): ExportInfo {
    return this.redirect ? this.redirect.otherExportsInfo : this.others;
  }

  setRedirectNamedTo(target: ExportsInfo | undefined): boolean {
    const changed = this.redirect !== target;
    this.redirect = target;
    return changed;
  }

  setHasProvideInfo(): void {
    for (const info of this.named.values()) info.setHasProvideInfo();
    if (this.redirect) this.redirect.setHasProvideInfo();
    else this.others.setHasProvideInfo();
  }

  setHasUseInfo(): void {
    for (const info of this.named.values()) info.setHasUseInfo();
    this.evaluation.setHasUseInfo();
    if (this.redirect) this.redirect.setHasUseInfo();
    else this.others.setHasUseInfo();
  }

  getOwnExportInfo(name: string): ExportInfo {
    let info = this.named.get(name);
    if (!info) {
      this.named.set(name, (info = new ExportInfo(name, this.others)));
      this.sorted = undefined;
    }
    return info;
  }

  getExportInfo(name: string): ExportInfo {
    return this.named.get(name) ?? this.redirect?.getExportInfo(name) ?? this.getOwnExportInfo(name);
  }

  /** Like `getExportInfo`, but makes no record for a new name. */
  getReadOnlyExportInfo(name: string): ExportInfo {
    return this.named.get(name) ?? this.redirect?.getReadOnlyExportInfo(name) ?? this.others;
  }

  getReadOnlyExportInfoRecursive(path: readonly string[]): ExportInfo | undefined {
    const owner = path.length === 1 ? this : this.getNestedExportsInfo(path.slice(0, -1));
    return owner?.getReadOnlyExportInfo(path[path.length - 1]);
  }

  getNestedExportsInfo(path: readonly string[] = []): ExportsInfo | undefined {
    return path.reduce<ExportsInfo | undefined>(
      (info, name) => info?.getReadOnlyExportInfo(name).exportsInfo,
      this,
    );
  }

  /** Records that any name but the excluded ones may exist at run time, perhaps re-exported over `connection`. */
  setUnknownExportsProvided(
    canMangle?: boolean,
    excluded?: ReadonlySet<string>,
    key?: object,
    connection?: ModuleGraphConnection,
    priority?: number,
  ): boolean {
    // These need records of their own before `others` changes.
    for (const name of excluded ?? []) this.getExportInfo(name);
    let changed = false;
    const allow = (info: ExportInfo, path: string[] | undefined, linkPriority: number | undefined): void => {
      if (!canMangle && info.canMangleProvide !== false) [info.canMangleProvide, changed] = [false, true];
      if (path && excluded?.has(info.name)) return;
      if (info.provided !== true && info.provided !== null) [info.provided, changed] = [null, true];
      if (key && connection) info.setTarget(key, connection, path, linkPriority);
    };
    for (const info of this.named.values()) allow(info, [info.name], -1);
    if (!this.redirect) allow(this.others, undefined, priority);
    return (
      this.redirect?.setUnknownExportsProvided(canMangle, excluded, key, connection, priority) || changed
    );
  }

  setUsedInUnknownWay(runtime: RuntimeSpec): boolean {
    return this.changeAll((info) => info.setUsedInUnknownWay(runtime));
  }

  setUsedWithoutInfo(runtime: RuntimeSpec): boolean {
    return this.changeAll((info) => info.setUsedWithoutInfo(runtime));
  }

  setAllKnownExportsUsed(runtime: RuntimeSpec): boolean {
    return this.changeAll((info) => info.provided === true && info.setUsed(UsageState.Used, runtime));
  }

  setUsedForSideEffectsOnly(runtime: RuntimeSpec): boolean {
    return this.evaluation.setUsed(UsageState.Used, runtime);
  }

  private changeAll(change: (info: ExportInfo) => boolean): boolean {
    let changed = this.redirect ? this.redirect.changeAll(change) : change(this.others);
    for (const info of this.named.values()) changed = change(info) || changed;
    return changed;
  }

  /** Whether any export is used. */
  isUsed(runtime: RuntimeSpec): boolean {
    if (this.redirect ? this.redirect.isUsed(runtime) : this.others.getUsed(runtime) !== UsageState.Unused)
      return true;
    for (const info of this.named.values()) if (info.getUsed(runtime) !== UsageState.Unused) return true;
    return false;
  }

  isModuleUsed(runtime: RuntimeSpec): boolean {
    return this.evaluation.getUsed(runtime) !== UsageState.Unused || this.isUsed(runtime);
  }

  /** The used names; `true` if any may be, `false` if the module is unused, `null` without the analysis. */
  getUsedExports(runtime: RuntimeSpec): SortableSet<string> | boolean | null {
    const others = this.otherExportsInfo.getUsed(runtime);
    if (others !== UsageState.Unused) return others === UsageState.NoInfo ? null : true;
    const names = new SortableSet<string>();
    for (const info of this.orderedExports) {
      const state = info.getUsed(runtime);
      if (state === UsageState.NoInfo) return null;
      if (state === UsageState.Unknown) return true;
      if (state !== UsageState.Unused) names.add(info.name);
    }
    return (names.size > 0 || this.isModuleUsed(runtime)) && names;
  }

  /** The provided names; `true` if they are known only at run time, `null` without the analysis. */
  getProvidedExports(): string[] | true | null {
    const others = this.otherExportsInfo.provided;
    if (others !== false) return others === undefined ? null : true;
    const names: string[] = [];
    for (const { name, provided } of this.orderedExports) {
      if (provided === undefined) return null;
      if (provided === null) return true;
      if (provided) names.push(name);
    }
    return names;
  }

  /** The exports that may both exist and be used. */
  getRelevantExports(runtime: RuntimeSpec): ExportInfo[] {
    return [...this.exports, this.otherExportsInfo].filter(
      (info) => info.provided !== false && info.getUsed(runtime) !== UsageState.Unused,
    );
  }

  /** For a path, `undefined` where its start exists and nothing is known of the rest. */
  isExportProvided(path: string | readonly string[]): boolean | null | undefined {
    if (typeof path === "string") return this.getReadOnlyExportInfo(path).provided;
    const info = this.getReadOnlyExportInfo(path[0]);
    if (path.length === 1) return info.provided;
    if (info.exportsInfo) return info.exportsInfo.isExportProvided(path.slice(1));
    return info.provided ? undefined : info.provided;
  }

  /** Equal for two runtimes exactly when they use the exports alike. */
  getUsageKey(runtime: RuntimeSpec): string {
    let key = `${this.redirect?.getUsageKey(runtime) ?? this.others.getUsed(runtime)}${this.evaluation.getUsed(runtime)}`;
    for (const info of this.orderedOwnedExports) {
      key += info.getUsed(runtime);
      if (info.exportsInfoOwned) key += `(${info.exportsInfo?.getUsageKey(runtime)})`;
    }
    return key;
  }

  isEquallyUsed(a: RuntimeSpec, b: RuntimeSpec): boolean {
    return a === b || this.getUsageKey(a) === this.getUsageKey(b);
  }

  getUsed(path: string | readonly string[], runtime: RuntimeSpec): UsageState {
    if (typeof path === "string") return this.getReadOnlyExportInfo(path).getUsed(runtime);
    if (path.length === 0) return this.otherExportsInfo.getUsed(runtime);
    const info = this.getReadOnlyExportInfo(path[0]);
    const state = info.getUsed(runtime);
    const descend = path.length > 1 && state === UsageState.OnlyPropertiesUsed;
    return (descend ? info.exportsInfo?.getUsed(path.slice(1), runtime) : undefined) ?? state;
  }

  /** The name or path in the output, or `false` if it is unused. */
  getUsedName(name: string, runtime: RuntimeSpec): string | false;
  getUsedName(path: string[], runtime: RuntimeSpec): string[] | false;
  getUsedName(path: string | string[], runtime: RuntimeSpec): string | string[] | false;
  getUsedName(path: string | string[], runtime: RuntimeSpec): string | string[] | false {
    if (typeof path === "string") return this.getReadOnlyExportInfo(path).getUsedName(path, runtime);
    if (path.length === 0) return this.isUsed(runtime) && path;
    const info = this.getReadOnlyExportInfo(path[0]);
    const first = info.getUsedName(path[0], runtime);
    if (first === false) return false;
    if (path.length > 1 && info.exportsInfo && info.getUsed(runtime) === UsageState.OnlyPropertiesUsed) {
      const rest = info.exportsInfo.getUsedName(path.slice(1), runtime);
      return rest && [first, ...rest];
    }
    return first === path[0] ? path : path.with(0, first);
  }
}
