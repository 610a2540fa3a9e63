import type { GeneratorContext } from "@bundler/compiler";
import { mapOfOffsets, Origins, TransformedSource } from "@bundler/mappings";
import { literal } from "@bundler/runtime-templates";
import { OriginalSource, RawSource, type Source } from "webpack-sources";
import type { CssModule } from "../css-module";
import { SheetWriter } from "./sheet-text";

const LAST_STRING = /"(?:[^"\\]|\\.)*"(?=[,;]?$)/;

/** Where the rules go into a file, each line of the script that gives an export leads to that name's first selector. */
export function withScriptMap(script: string, module: CssModule, context: GeneratorContext): Source {
  const sheet = module.originalSource();
  if (!sheet || !(module.useSourceMap || module.useSimpleSourceMap)) return new RawSource(script);
  if (module.setting.exportType !== "link") return new OriginalSource(script, module.identifier());

  const writer = new SheetWriter(context);
  const places = new Map<string, number>();
  const seen = new Set<string>();
  for (const [start, , pieces] of module.facts?.edits ?? []) {
    for (const piece of pieces) {
      if (typeof piece === "string" || !("local" in piece) || seen.has(piece.local)) continue;
      seen.add(piece.local);
      places.set(literal(writer.exportValue(module, piece.local)), start);
    }
  }
  const pairs = [...script.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) => [
    index,
    places.get(LAST_STRING.exec(line)?.[0] ?? "") ?? 0,
  ]);
  const text = sheet.source().toString();
  return new TransformedSource(script, mapOfOffsets(pairs, script, text), new Origins(sheet, text));
}
