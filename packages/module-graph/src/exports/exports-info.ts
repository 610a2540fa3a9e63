import type { ModuleGraphConnection } from "../connection";
import type { Module } from "../module";
import type { ModuleGraph } from "../module-graph";
import type { RuntimeSpec } from "../runtime/runtime-spec";
import { SortableSet } from "../sortable-set";

import {
  CIRCULAR_TARGET,
  type ExportTarget,
  findTarget,
  type ReexportLink,
  resolveTarget,
  samePath,
  type TargetFilter,
} from "./targets";

/** In rising order of how much of an export must be kept. */
export const UsageState = { Unused: 0, OnlyPropertiesUsed: 1, NoInfo: 2, Unknown: 3, Used: 4 } as const;
export type UsageState = (typeof UsageState)[keyof typeof UsageState];

const NO_LINKS: readonly ReexportLink[] = [];
const ANY_TARGET: TargetFilter = () => true;
const USAGE_WORDS = [
  "unused",
  "only properties used",
  "no usage info",
  "maybe used (runtime-defined)",
  "used",
];

/** What a compilation knows of one export: whether it exists, where it leads, who uses it, and its output name. */
export class ExportInfo {
  readonly name: string;
  /** `null` if that is known only at run time, `undefined` before the analysis. */
  provided: boolean | null | undefined;
  terminalBinding: boolean;
  canMangleProvide: boolean | undefined;
  canMangleUse: boolean | undefined;

  /** Its properties: its own if `exportsInfoOwned`, and otherwise those of what it re-exports. */
  exportsInfo: ExportsInfo | undefined = undefined;
  exportsInfoOwned = false;
  private usedName: string | undefined = undefined;
  /** The usage in every runtime. `usageByRuntime` can only raise it. */
  private usage: UsageState;
  private usageByRuntime: Map<string, UsageState> | undefined;
  private usageKnown: boolean;
  private links: readonly ReexportLink[];

  /** A name that is asked about late starts as `others`, the record of all unnamed exports. */
  constructor(name: string, others?: ExportInfo) {
    this.name = name;
    this.provided = others?.provided;
    this.terminalBinding = others?.terminalBinding ?? false;
    this.canMangleProvide = others?.canMangleProvide;
    this.canMangleUse = others?.canMangleUse;
    this.usage = others?.usage ?? UsageState.Unused;
    this.usageByRuntime = others?.usageByRuntime && new Map(others.usageByRuntime);
    this.usageKnown = others?.usageKnown ?? false;
    this.links = others?.links.length ? others.links.map((link) => ({ ...link, export: [name] })) : NO_LINKS;
  }

  get canMangle(): boolean | undefined {
    if (this.canMangleProvide === false || this.canMangleUse === false) return false;
    return this.canMangleProvide && this.canMangleUse;
  }

  setHasProvideInfo(): void {
    if (this.provided === undefined) this.provided = false;
    this.canMangleProvide ??= true;
  }

  setHasUseInfo(): void {
    this.usageKnown = true;
    this.canMangleUse ??= true;
    if (this.exportsInfoOwned) this.exportsInfo?.setHasUseInfo();
  }

  /** The strongest usage in any of the runtimes. */
  getUsed(runtime: RuntimeSpec): UsageState {
    if (!this.usageKnown) return UsageState.NoInfo;
    const { usage, usageByRuntime } = this;
    if (usageByRuntime === undefined) return usage;
    if (typeof runtime === "string")
      return Math.max(usageByRuntime.get(runtime) ?? usage, usage) as UsageState;
    let strongest = usage;
    for (const [name, state] of usageByRuntime) {
      if (state > strongest && (runtime === undefined || runtime.has(name))) strongest = state;
    }
    return strongest;
  }

  /** Like every setter here, it returns whether anything changed. */
  setUsed(state: UsageState, runtime: RuntimeSpec): boolean {
    return this.setUsedConditionally(undefined, state, runtime);
  }

  setUsedConditionally(
    condition: ((current: UsageState) => boolean) | undefined,
    state: UsageState,
    runtime: RuntimeSpec,
  ): boolean {
    if (typeof runtime === "object") {
      let changed = false;
      for (const name of runtime) changed = this.setUsedConditionally(condition, state, name) || changed;
      return changed;
    }
    const current = (runtime === undefined ? undefined : this.usageByRuntime?.get(runtime)) ?? this.usage;
    if (current === state || condition?.(current) === false) return false;
    if (runtime === undefined) this.usage = state;
    else (this.usageByRuntime ??= new Map()).set(runtime, state);
    return true;
  }

  setUsedInUnknownWay(runtime: RuntimeSpec): boolean {
    const raised = this.setUsedConditionally(
      (state) => state < UsageState.Unknown,
      UsageState.Unknown,
      runtime,
    );
    return this.keepName() || raised;
  }

  setUsedWithoutInfo(runtime: RuntimeSpec): boolean {
    const changed = this.setUsed(UsageState.NoInfo, runtime);
    return this.keepName() || changed;
  }

  private keepName(): boolean {
    const changed = this.canMangleUse !== false;
    this.canMangleUse = false;
    return changed;
  }

  /** Its name in the output, or `false` if it is unused. */
  getUsedName(fallbackName: string | undefined, runtime: RuntimeSpec): string | false {
    if (this.getUsed(runtime) === UsageState.Unused) return false;
    return this.usedName ?? (this.name || (fallbackName ?? ""));
  }

  hasUsedName(): boolean {
    return this.usedName !== undefined;
  }

  setUsedName(name: string): void {
    this.usedName = name;
  }

  isReexport(): boolean {
    return !this.terminalBinding && this.links.length > 0;
  }

  /** The re-exports of the highest priority. */
  getLinks(): readonly ReexportLink[] {
    const { links } = this;
    if (links.length <= 1) return links;
    const highest = links.reduce((max, link) => Math.max(max, link.priority), -Infinity);
    return links.filter((link) => link.priority === highest);
  }

  setTarget(
    key: object | undefined,
    connection: ModuleGraphConnection,
    path?: string[] | null,
    priority = 0,
  ): boolean {
    const link: ReexportLink = { key, connection, export: path ?? undefined, priority };
    const index = this.links.findIndex((other) => other.key === key);
    const old = this.links[index];
    if (old?.connection === connection && old.priority === priority && samePath(old.export, link.export))
      return false;
    this.links = old ? this.links.with(index, link) : [...this.links, link];
    return true;
  }

  unsetTarget(key: object): boolean {
    if (!this.links.some((link) => link.key === key)) return false;
    this.links = this.links.filter((link) => link.key !== key);
    return true;
  }

  getTarget(moduleGraph: ModuleGraph, filter = ANY_TARGET): ExportTarget | undefined {
    if (this.links.length === 0) return undefined;
    const target = resolveTarget(this, moduleGraph, filter);
    return target === CIRCULAR_TARGET ? undefined : target;
  }

  hasCircularTarget(moduleGraph: ModuleGraph): boolean {
    return this.links.length > 0 && resolveTarget(this, moduleGraph, ANY_TARGET) === CIRCULAR_TARGET;
  }

  findTarget(
    moduleGraph: ModuleGraph,
    accepts: (module: Module) => boolean,
  ): ExportTarget | false | null | undefined {
    return this.links.length === 0 ? undefined : findTarget(this, moduleGraph, accepts);
  }

  /** Shortens a chain of re-exports to one step. Returns the new target, if it is a new one. */
  moveTarget(
    moduleGraph: ModuleGraph,
    filter: TargetFilter,
    reconnect?: (target: ExportTarget) => ModuleGraphConnection | undefined,
  ): ExportTarget | undefined {
    const target = this.getTarget(moduleGraph, filter);
    if (!target) return undefined;
    const [first] = this.getLinks();
    if (first.connection === target.connection && samePath(first.export, target.export)) return undefined;
    const connection = reconnect?.(target) ?? target.connection;
    this.links = [{ key: undefined, connection, export: target.export, priority: 0 }];
    return target;
  }

  /** The binding or namespace that the export finally stands for, where that is known. */
  getTerminalBinding(moduleGraph: ModuleGraph, filter = ANY_TARGET): ExportInfo | ExportsInfo | undefined {
    if (this.terminalBinding) return this;
    const target = this.getTarget(moduleGraph, filter);
    if (!target) return undefined;
    const exports = moduleGraph.getExportsInfo(target.module);
    return target.export ? exports.getReadOnlyExportInfoRecursive(target.export) : exports;
  }

  createNestedExportsInfo(): ExportsInfo {
    if (this.exportsInfoOwned && this.exportsInfo) return this.exportsInfo;
    const nested = new ExportsInfo();
    nested.setHasProvideInfo();
    nested.setRedirectNamedTo(this.exportsInfo);
    this.exportsInfoOwned = true;
    return (this.exportsInfo = nested);
  }

  getNestedExportsInfo(): ExportsInfo | undefined {
    return this.exportsInfo;
  }

  getUsedInfo(): string {
    if (!this.usageKnown || !this.usageByRuntime) return USAGE_WORDS[this.getUsed(undefined)];
    const states = [...new Set(this.usageByRuntime.values())];
    const runtimesWith = (state: UsageState): string[] =>
      [...(this.usageByRuntime ?? [])].filter((entry) => entry[1] === state).map((entry) => entry[0]);
    return states.map((state) => `${USAGE_WORDS[state]} in ${runtimesWith(state).join(", ")}`).join("; ");
  }

  getProvidedInfo(): string {
    if (this.provided === undefined) return "no provided info";
    if (this.provided === null) return "maybe provided (runtime-defined)";
    return this.provided ? "provided" : "not provided";
  }

  getRenameInfo(): string {
    if (this.usedName !== undefined && this.usedName !== this.name) return `renamed to ${this.usedName}`;
    if (this.canMangle === undefined) return "not known to be renamable";
    if (this.canMangle) return "could be renamed";
    return `${this.canMangleProvide === false ? "provision" : "usage"} prevents renaming`;
  }
}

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
