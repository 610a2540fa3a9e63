import type * as ES from "acorn";
import type { JavascriptParser } from "../../walker";
import { TopLevelThisDependency } from "../dependencies/edit-dependencies";
import {
  CommonJsExportRequireDependency,
  CommonJsExportsDependency,
  CommonJsSelfReferenceDependency,
} from "../dependencies/export-dependencies";
import { isUnused } from "../dependencies/export-uses";
import { CommonJsRequireDependency } from "../dependencies/require-dependencies";
import { type ExportsRecord, exportsRecord } from "./exports-record";

/** Turns what the walk recorded into the module's facts, unless some use of the exports object could not be followed. */
export function addExportDependencies(
  parser: JavascriptParser,
  program: ES.Program,
  tracksUses: boolean,
): void {
  const { module } = parser.state;
  const record = exportsRecord(parser);
  if (record.thisRanges.length > 0) {
    module.buildInfo.usesTopLevelThis = true;
    module.addPresentationalDependency(new TopLevelThisDependency(record.thisRanges));
  }
  if (!areExportsKnown(record)) return;

  const isReexport = record.reexports.some(({ name }) => name === undefined);
  // With two objects, the flag may be on the one that is left behind.
  const flag = record.flag && record.replacements > 1 ? "dynamic" : record.flag;
  module.buildMeta.exportsType = isReexport ? "dynamic" : (flag ?? "default");
  module.buildMeta.defaultObject = "redirect";
  const names = new Map(Array.from(record.exports, ([name, { canMangle }]) => [name, canMangle]));
  module.addDependency(new CommonJsExportsDependency(names, tracksUses ? record.sites : []));
  linkReexports(parser, record);
  if (!tracksUses) return;

  const { findMethods } = require("./methods") as typeof import("./methods");
  const methods = findMethods(parser, program, record);
  module.buildMeta.exportsWithoutThis = methods.withoutThis;
  if (methods.readsThis) record.selfUses.escapes = true;
  if (!isUnused(record.selfUses))
    module.addDependency(new CommonJsSelfReferenceDependency(record.selfUses, record.selfKeys));
  for (const [name, dependencies] of record.owned) {
    for (const dependency of dependencies) {
      if (dependency instanceof CommonJsRequireDependency) dependency.owningExport ??= name;
    }
  }
}

function areExportsKnown({
  isOpaque,
  exports,
  replacements,
  reexports,
  writesOriginalObject,
}: ExportsRecord): boolean {
  if (isOpaque || (replacements === 0 && exports.size === 0) || (replacements > 0 && writesOriginalObject))
    return false;
  // A property that is set on another module's exports belongs to that module too.
  return exports.size === 0 || reexports.every(({ name }) => name !== undefined);
}

function linkReexports(parser: JavascriptParser, { reexports, exports }: ExportsRecord): void {
  const { module } = parser.state;
  const linked = new Map<unknown, CommonJsExportRequireDependency>();
  for (const { dependency, name, range } of reexports) {
    if (name !== undefined && exports.get(name)?.values.length !== 1) continue;
    const reexport = Object.assign(new CommonJsExportRequireDependency(dependency.request), dependency);
    reexport.exportName = name;
    reexport.expressionRange = range;
    linked.set(dependency, reexport);
  }
  if (linked.size > 0)
    module.dependencies = module.dependencies.map((dependency) => linked.get(dependency) ?? dependency);
}
