import type { Range } from "@bundler/diagnostics";
import type { JavascriptParser } from "../walker";
import { HarmonyCompatibilityDependency } from "./export-dependencies";
import type { ImportAttributes } from "./import-dependency";
import type { HarmonyImportSpecifierDependency } from "./import-specifier-dependency";

/** Tags each imported binding, with an `ImportedBinding`. */
export const harmonySpecifierTag = Symbol("harmony import");

export interface ImportedBinding {
  /** The local name. */
  name: string;
  /** The request. */
  source: string;
  /** The imported name, or nothing for a namespace. */
  ids: string[];
  sourceOrder: number;
  attributes?: ImportAttributes;
  /** Where the import statement names it. */
  place?: Range;
  isReexported?: boolean;
  /** The dependency for each way in which it has been referenced so far. */
  uses?: Map<string, HarmonyImportSpecifierDependency>;
}

/** What the syntax plugins keep in the parser's state. The first two have the names that plugins know. */
export interface EsmState {
  harmony?: boolean;
  lastHarmonyImportOrder?: number;
  esmHeader?: HarmonyCompatibilityDependency;
  /** The identifier of `export default namespace`, which is no reference since the statement is a re-export. */
  reexportedDefault?: object;
}

export function esmState(parser: JavascriptParser): EsmState {
  return parser.state as EsmState;
}

/** Whether the module being parsed is an ES module. */
export function isHarmony(state: object): boolean {
  return (state as EsmState).harmony === true;
}

/** Makes the module being parsed an ES module, if it isn't yet. */
export function enableEsm(parser: JavascriptParser): HarmonyCompatibilityDependency {
  const state = esmState(parser);
  if (state.esmHeader) return state.esmHeader;
  const { module } = parser.state;
  const { buildInfo, buildMeta } = module;
  buildMeta.exportsType = "namespace";
  buildMeta.defaultObject = false;
  buildInfo.esmSyntax = true;
  buildInfo.strict = true;
  buildInfo.exportsArgument = "__webpack_exports__";
  if (module.type === "javascript/esm") {
    buildMeta.strictHarmonyModule = true;
    buildInfo.moduleArgument = "__webpack_module__";
  }
  parser.scope.isStrict = true;
  state.harmony = true;
  state.esmHeader = new HarmonyCompatibilityDependency();
  // Plugins take a module whose `dependencies` are all theirs for one without code, as Angular does for a sheet.
  module.addPresentationalDependency(state.esmHeader);
  return state.esmHeader;
}

/** Removes module syntax, without letting the statements on either side of it run together. */
export function removeModuleSyntax(parser: JavascriptParser, start: number, end: number): void {
  enableEsm(parser).cuts.push(start, end, parser.isAsiPosition(start) ? 1 : 0);
}
