import type { ExportsType, Module } from "@bundler/module-graph";
import type { ReplaceSource } from "webpack-sources";

export interface ModuleReferenceOptions {
  /** The export and the members read from it. Empty for the namespace. */
  ids?: readonly string[];
  /** The reference is called. */
  call?: boolean;
  /** The reference was a plain name in the source, so a call of it has no `this`. */
  directImport?: boolean;
  /** `false` where a leading "(" would continue the line before; `true` where it is known not to. */
  asiSafe?: boolean;
  /** Asks for `module.exports` itself, without interop. */
  moduleExportsAccess?: boolean;
  /** How the module's exports look to this reference, where the importer's own kind doesn't decide that. */
  exportsType?: ExportsType;
  /** In a cycle, the reference may run before the statement that imports the module. */
  early?: boolean;
}

/** The top-level scope that a module shares with others when it is hoisted, as that module's generator sees it. */
export abstract class ConcatenationScope {
  /** Names that a generator may declare and register. They are made unique afterwards. */
  static readonly DEFAULT_EXPORT = "__WEBPACK_DEFAULT_EXPORT__";
  static readonly NAMESPACE_OBJECT_EXPORT = "__WEBPACK_NAMESPACE_OBJECT__";

  /** An `export *` whose names aren't known is written by the library that the scope is the entry of. */
  leavesStarExports = false;

  /** The offsets of the shorthand properties that templates have given a key. */
  protected keyed: Set<number> | undefined = undefined;

  /** Says that the shorthand property at `offset` now has a key, so that renaming its variable must not add one. */
  noteKey(offset: number): void {
    (this.keyed ??= new Set()).add(offset);
  }

  /** Whether `createModuleReference` can reach the module: it is hoisted here, or this scope imports it. */
  abstract isModuleInScope(module: Module): boolean;

  /** Returns a new top-level name that resembles `hint` and clashes with nothing. */
  abstract declareName(hint: string): string;

  /** Says that the top-level variable `symbol` holds an export. */
  abstract registerExport(exportName: string, symbol: string): void;

  /** Says that `expression` gives an export. It is written wherever the export is read. */
  abstract registerRawExport(exportName: string, expression: string): void;

  abstract getRawExport(exportName: string): string | undefined;

  /** Says that the top-level variable `symbol` holds what `module.exports` would. */
  abstract registerNamespaceExport(symbol: string): void;

  /** Returns the code that reads an export of another module. */
  abstract createModuleReference(module: Module, options: ModuleReferenceOptions): string;

  /** The name in the shared scope of one of the module's own top-level bindings. */
  abstract finalName(localName: string): string;

  /** Adds the edits that give the module's top-level bindings their final names. */
  abstract renameBindings(source: ReplaceSource): void;

  setRawExportMap(exportName: string, expression: string): void {
    this.registerRawExport(exportName, expression);
  }
}
