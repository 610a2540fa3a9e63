import type { ModuleGraphConnection } from "../connection";
import type { Module } from "../module";
import type { ModuleGraph } from "../module-graph";
import type { RuntimeSpec } from "../runtime/runtime-spec";
import { ExportsInfo } from "./exports-info";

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
