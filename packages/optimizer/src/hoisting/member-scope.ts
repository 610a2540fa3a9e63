import { ConcatenationScope, type ModuleReferenceOptions, placeAccess } from "@bundler/dependency-templates";
import type { Module } from "@bundler/module-graph";
import { ReplaceSource, type Source } from "webpack-sources";
import { stemOf } from "./names";
import type { Part } from "./parts";
import { renameBindings } from "./rename";
import type { SharedScope } from "./shared-scope";

const STRINGS_AND_WORDS = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\/\*[^]*?\*\/|\/\/.*|\.?[\w$]+/g;

/** The shared scope, as the generator of one hoisted module sees it. */
export class MemberScope extends ConcatenationScope {
  /** The variables that the generator has registered under names of its own choosing, and their final names. */
  private symbols: Map<string, string> | undefined;

  constructor(
    private readonly shared: SharedScope,
    private readonly part: Part,
  ) {
    super();
    this.leavesStarExports = shared.settings.plainExports;
  }

  isModuleInScope(module: Module): boolean {
    return this.shared.partOf(module) !== undefined;
  }

  declareName(hint: string): string {
    const name = this.shared.names.declare(hint);
    (this.symbols ??= new Map()).set(name, name);
    return name;
  }

  registerExport(exportName: string, symbol: string): void {
    this.registerRawExport(exportName, this.adopt(symbol));
  }

  registerRawExport(exportName: string, expression: string): void {
    (this.part.registered ??= new Map()).set(exportName, expression);
  }

  getRawExport(exportName: string): string | undefined {
    return this.part.registered?.get(exportName);
  }

  registerNamespaceExport(symbol: string): void {
    this.part.exportsObject = this.adopt(symbol);
  }

  createModuleReference(module: Module, options: ModuleReferenceOptions): string {
    const { moduleGraph } = this.shared.context;
    const type = options.moduleExportsAccess
      ? "namespace"
      : (options.exportsType ??
        module.getExportsType(moduleGraph, this.part.module.buildMeta.strictHarmonyModule));
    return placeAccess(this.shared.access(module, options.ids ?? [], type, options.early), options);
  }

  finalName(localName: string): string {
    return this.shared.bindingName(this.part, localName);
  }

  renameBindings(source: ReplaceSource): void {
    renameBindings(this.part.module, this.part.names, source, this.shared.settings.keepNames, this.keyed);
  }

  /** Gives the registered variables their final names in generated code that no parser has seen. */
  renameSymbols(source: Source): Source {
    const { symbols } = this;
    if (!symbols || [...symbols].every(([symbol, name]) => symbol === name)) return source;
    const renamed = new ReplaceSource(source);
    for (const { 0: word, index } of source.source().toString().matchAll(STRINGS_AND_WORDS)) {
      const name = symbols.get(word);
      if (name) renamed.replace(index, index + word.length - 1, name);
    }
    return renamed;
  }

  private adopt(symbol: string): string {
    // An import at the top of the chunk has a name that is unique already.
    if (symbol.startsWith("__WEBPACK_EXTERNAL_")) return symbol;
    const symbols = (this.symbols ??= new Map());
    if (!symbols.has(symbol)) {
      const role = WELL_KNOWN_ROLES[symbol] ?? symbol;
      symbols.set(symbol, this.shared.names.declare(`${stemOf(this.part.module)}_${role}`));
    }
    return symbols.get(symbol);
  }
}

const WELL_KNOWN_ROLES: Record<string, string | undefined> = {
  [ConcatenationScope.DEFAULT_EXPORT]: "default",
  [ConcatenationScope.NAMESPACE_OBJECT_EXPORT]: "namespaceObject",
};
