import type { Compilation } from "@bundler/compiler";
import { mapOf } from "@bundler/mappings";
import type { Source } from "webpack-sources";
import { finishMap, toDataUrl } from "./map-file";
import type { SourceMapOptions } from "./options";
import { originOf, SourceNames } from "./source-names";

/** The comment that gives its map to a style sheet that a script holds as text. It is empty if there is no map. */
export function embeddedSheetComment(
  sheet: Source,
  options: SourceMapOptions,
  compilation: Compilation,
): string {
  const map = mapOf(sheet, options);
  if (!map) return "";
  const { namespace = "" } = options;
  const origins = map.sources.map((name) => originOf(name, compilation));
  const names = new SourceNames(compilation, options);
  names.assign(origins, namespace);
  finishMap(
    map,
    "",
    origins.map((origin) => names.get(origin, namespace)),
    options,
  );
  return `\n/*# sourceMappingURL=${toDataUrl(map)} */`;
}
