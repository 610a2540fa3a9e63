import type { Range, SourceLocation } from "@bundler/diagnostics";
import type { DependenciesBlock } from "./block";
import type { ConnectionCondition, ConnectionState, ModuleGraphConnection } from "./connection";
import type { ExportsSpec, ReferencedExport } from "./exports/specs";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";
import type { RuntimeSpec } from "./runtime/runtime-spec";

export type DependencyLocation = SourceLocation;

/** What the `serialize` and `deserialize` methods of a plugin's class are given. */
export interface SerializerContext {
  write(value: unknown): unknown;
}
export interface DeserializerContext {
  read(): unknown;
}

const UNKNOWN_LOCATION: SourceLocation = { name: "" };

/** One fact that a parser found in a module: a request, an export, or an edit to its source. */
export class Dependency {
  static readonly NO_EXPORTS_REFERENCED: string[][] = [];
  static readonly EXPORTS_OBJECT_REFERENCED: string[][] = [[]];
  static readonly TRANSITIVE: symbol = Symbol("transitive");
  /** Fields that belong to one build, and that the codec leaves out. */
  static readonly transient: readonly string[] = ["parentBlock", "connection"];

  /** Orders dependencies by where they start in the source. One without a place comes first. */
  static compareLocations(a: Dependency, b: Dependency): number {
    const [first, second] = [a, b].map(({ loc }) => (loc && "start" in loc ? loc.start : undefined));
    return Math.sign(
      (first?.line ?? 0) - (second?.line ?? 0) || (first?.column ?? 0) - (second?.column ?? 0),
    );
  }

  /** Whether a missing target is a warning and not an error. */
  optional: boolean | undefined = false;
  /** Whether the target is used only if something else has loaded it. */
  weak: boolean | undefined = false;
  /** The part of the source that the template edits. A number is a point of insertion. */
  declare range?: Range | number;
  /** The part of the source to report, where that is not `range`. */
  declare place?: Range;
  /** Its place among the module's requests, in a language that runs them in order. */
  declare sourceOrder?: number;
  parentBlock: DependenciesBlock | undefined = undefined;
  /** Saves the graph a lookup. Read it through `ModuleGraph.getConnection`, which knows whose it is. */
  connection: ModuleGraphConnection | undefined = undefined;
  declare private givenLocation?: SourceLocation;

  /** webpack's private name, which published plugins read and set. */
  get _parentModule(): DependenciesBlock | undefined {
    return this.parentBlock?.getRootBlock();
  }

  set _parentModule(value: DependenciesBlock | undefined) {
    Object.defineProperty(this, "_parentModule", {
      value,
      enumerable: true,
      configurable: true,
      writable: true,
    });
  }

  get type(): string {
    return "unknown";
  }

  /** Selects the resolver's `byDependency` options and the rules' `dependency` condition. */
  get category(): string {
    return "unknown";
  }

  /** Whether it is the statement that has the target run before the module's own code. */
  get runsTargetFirst(): boolean {
    return false;
  }

  /** Whether the module has to wait for a target that is asynchronous. */
  get waitsForTarget(): boolean {
    return false;
  }

  /** The name of the export that it gives its module. `null` stands for all the names of the target. */
  get exportedName(): string | null | undefined {
    return undefined;
  }

  /** The exports of the target that must be looked up for it, as far as its source tells. `null`: all of them. */
  get importedNames(): readonly string[] | null {
    return null;
  }

  /** Whether it is there only so that the module can pass the target's exports on. */
  get onlyPassesOn(): boolean {
    return false;
  }

  get loc(): SourceLocation {
    if (this.givenLocation) return this.givenLocation;
    const place = this.place ?? this.range;
    if (place === undefined) return UNKNOWN_LOCATION;
    const range: Range = typeof place === "number" ? [place, place] : place;
    return this.parentBlock?.getRootBlock().locate(range) ?? UNKNOWN_LOCATION;
  }

  set loc(location: SourceLocation | null | undefined) {
    this.givenLocation = location ?? undefined;
  }

  setLoc(startLine: number, startColumn: number, endLine: number, endColumn: number): void {
    this.loc = { start: { line: startLine, column: startColumn }, end: { line: endLine, column: endColumn } };
  }

  /** The folder to resolve from, where that is not the module's. */
  getContext(): string | undefined {
    return undefined;
  }

  /** A module's dependencies with one factory, category and identifier are resolved once. `null`: no target. */
  getResourceIdentifier(): string | null {
    return null;
  }

  couldAffectReferencingModule(): boolean | symbol {
    return Dependency.TRANSITIVE;
  }

  getReferencedExports(_moduleGraph: ModuleGraph, _runtime: RuntimeSpec): (string[] | ReferencedExport)[] {
    return Dependency.EXPORTS_OBJECT_REFERENCED;
  }

  /** When the target is needed: `null` for always, `false` for never. */
  getCondition(_moduleGraph: ModuleGraph): ConnectionCondition | false | null {
    return null;
  }

  getExports(_moduleGraph: ModuleGraph): ExportsSpec | undefined {
    return undefined;
  }

  getWarnings(_moduleGraph: ModuleGraph): Error[] | null | undefined {
    return null;
  }

  getErrors(_moduleGraph: ModuleGraph): Error[] | null | undefined {
    return null;
  }

  getNumberOfIdOccurrences(): number {
    return 1;
  }

  getModuleEvaluationSideEffectsState(_moduleGraph: ModuleGraph): ConnectionState {
    return true;
  }

  /** The stand-in for a target that the config resolves to `false`. */
  createIgnoredModule(_context: string): Module {
    const { RawModule } = require("./raw-module") as typeof import("./raw-module");
    return new RawModule("/* (ignored) */", "ignored", "(ignored)");
  }

  /** Hashes come from generated code, so nothing calls this. Subclasses written for webpack call it as `super`. */
  updateHash(_hash: unknown, _context: unknown): void {}

  serialize({ write }: SerializerContext): void {
    write([this.optional, this.weak, this.givenLocation]);
  }

  deserialize({ read }: DeserializerContext): void {
    [this.optional, this.weak, this.givenLocation] = read() as [boolean, boolean, SourceLocation];
  }
}

/** A dependency with no target. */
export class NullDependency extends Dependency {
  override get type(): string {
    return "null";
  }

  override couldAffectReferencingModule(): boolean | symbol {
    return false;
  }
}

/** A dependency with no target, which adds no side effect to its module. */
export class EffectFreeDependency extends NullDependency {
  override getModuleEvaluationSideEffectsState(): ConnectionState {
    return false;
  }
}
