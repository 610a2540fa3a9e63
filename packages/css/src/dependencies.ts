import { registerClass } from "@bundler/codec";
import { didYouMean, Diagnostic } from "@bundler/diagnostics";
import {
  Dependency,
  type ExportsSpec,
  ModuleDependency,
  type ModuleGraph,
  NullDependency,
} from "@bundler/module-graph";
import type { CssModule, Setting } from "./css-module";
import type { SheetFacts } from "./syntax/facts";

/** An `@import`, or the `from` of a `composes` or a `@value`. Either puts the other sheet before this one. */
export class CssImportDependency extends ModuleDependency {
  /** The rule's own condition, under the names by which externals read it. */
  declare layer?: string;
  declare supports?: string;
  declare media?: string;

  constructor(
    request: string,
    readonly setting: Setting,
    /** For a `from`: the exports that it asks for, and the mode of the sheet that asks. */
    readonly reference?: { names: string[]; mode: "local" | "global" },
  ) {
    super(request);
  }

  override get type(): string {
    return this.reference ? "css :import" : "css @import";
  }

  override get category(): string {
    return this.reference ? `css-import-${this.reference.mode}-module` : "css-import";
  }

  override getResourceIdentifier(): string {
    return JSON.stringify([this.request, this.setting]);
  }

  /** Values are copied when code is generated, so the script of the other sheet needs none of its exports for this. */
  override getReferencedExports(): string[][] {
    return Dependency.NO_EXPORTS_REFERENCED;
  }

  override getWarnings(moduleGraph: ModuleGraph): Error[] | null {
    const facts = (moduleGraph.getModule(this) as CssModule | null)?.buildInfo.sheet as
      | SheetFacts
      | undefined;
    if (!facts || !this.reference) return null;
    return this.reference.names
      .filter((name) => !facts.exports.has(name))
      .map((name) => {
        const nearest = didYouMean(name, facts.exports.keys());
        const hint = nearest && `Did you mean "${nearest}"?`;
        return new Diagnostic(`${this.request} has no export "${name}".`, { code: "missing-export", hint });
      });
  }
}

/** Gives a sheet's script its exports. */
export class CssExportsDependency extends NullDependency {
  constructor(
    readonly names: string[],
    /** Whether the default export is an object of all the others. */
    readonly collectsDefault: boolean,
  ) {
    super();
  }

  override get type(): string {
    return "css exports";
  }

  override getExports(): ExportsSpec {
    const exports = this.names.map((name) => ({ name, canMangle: true }));
    // A hoisted scope reads the members of an export by the names in the source.
    const members = this.names.map((name) => ({ name, canMangle: false }));
    return {
      exports: this.collectsDefault
        ? [...exports, { name: "default", canMangle: true, exports: members }]
        : exports,
    };
  }
}

registerClass(CssImportDependency, "CssImportDependency");
registerClass(CssExportsDependency, "CssExportsDependency");
