import type { CssModule, SheetFacts } from "@bundler/css";
import type { Dependency, Module } from "@bundler/module-graph";
import type { ExportRecord } from "../report";

/** mini-css-extract-plugin's module. It generates no code, and holds its text itself. */
export interface ExtractedSheet extends Module {
  _identifier: string;
  content: Buffer;
  sourceMap?: Buffer;
}

type Sheet = CssModule & { facts: SheetFacts };

export function isExtracted(module: Module): module is ExtractedSheet {
  const { content, _identifier: identifier } = module as Partial<ExtractedSheet>;
  return content !== undefined && typeof identifier === "string";
}

/** A sheet of the built-in CSS support. */
export function isSheet(module: Module): module is Sheet {
  return (module as Partial<CssModule>).facts?.exports !== undefined;
}

/** A script reads a class by name or from the default export, and a sheet reads one with `composes` or `@value`. */
export function classesReadBy(
  importer: Module,
  dependency: Dependency,
  paths: string[][],
  sheet: Sheet,
): string[] {
  if (isSheet(importer))
    return importer.facts.requests[importer.dependencies.indexOf(dependency)]?.names ?? [];
  return paths.map(([name = "*", member = "*"]) =>
    name === "default" && collectsClasses(sheet) ? member : name,
  );
}

/** The graph's usage knows neither the members of the default export nor `composes`, so it is left out. */
export function classesOf(sheet: Sheet, exports: ExportRecord[]): ExportRecord[] {
  const composersOf = (name: string): string[] =>
    [...sheet.facts.exports]
      .filter(([, { composes }]) => composes?.some((piece) => Object(piece).local === name))
      .map(([composer]) => composer);
  const composes = [...sheet.facts.exports.values()].some((entry) => entry.composes);
  return exports
    .filter(({ name }) => name !== "default" || !collectsClasses(sheet))
    .map(({ name }) => record(name, undefined, composes ? composersOf(name) : []));
}

function collectsClasses({ facts, setting }: Sheet): boolean {
  return !facts.exports.has("default") && (setting.exportType === "link" || setting.exportType === "style");
}

/** The script of an extracted sheet has `var _1 = "own composed"; export { _1 as "name" }` for each class. */
export function withComposition(script: Module, exports: ExportRecord[]): ExportRecord[] {
  const code = String(script.originalSource()?.source() ?? "");
  const aliases = new Map(
    [...code.matchAll(/([\w$]+) as "?([^\s",}]+)/g)].map(([, local, name]) => [local, name]),
  );
  const values = new Map(
    [...code.matchAll(/\b(?:var|const) ([\w$]+) = "([^"]*)"/g)].map(([, local, value]) => [
      aliases.get(local) ?? local,
      value.split(" "),
    ]),
  );
  const composing = [...values].filter(([, classes]) => classes.length > 1);
  return exports.map(({ name, used }) => {
    const own = values.get(name)?.[0] ?? "";
    const composers = composing.filter(([, classes]) => classes.includes(own, 1));
    return record(
      name,
      used,
      composers.map(([composer]) => composer),
    );
  });
}

function record(name: string, used: boolean | undefined, composedBy: string[]): ExportRecord {
  return { name, used, ...(composedBy.length > 0 && { composedBy }) };
}
