import type { Compilation } from "@bundler/compiler";
import { mapOf } from "@bundler/mappings";
import type { Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { toSourceUrl } from "./eval-wrapper";
import { debugIdOf, finishMap, toDataUrl } from "./map-file";
import { matchObject, replaceDuplicates } from "./module-filenames";
import type { SourceMapOptions } from "./options";
import { nameOrigin, originOf } from "./source-names";

const DEFAULT_COMMENT = "//# sourceURL=[module]\n//# sourceMappingURL=[url]";

/** The comments that give an evaluated module its map. `undefined` for a module that gets none. */
export function inlineMapFooter(
  source: Source,
  module: Module,
  options: SourceMapOptions,
  compilation: Compilation,
): string | undefined {
  const { rootModule = module } = module as { rootModule?: Module };
  const { resource } = rootModule as { resource?: string };
  if (resource === undefined || !matchObject(options, resource)) return undefined;
  const map = mapOf(source, options);
  if (!map) return undefined;

  const template = options.moduleFilenameTemplate || "webpack://[namespace]/[resource-path]?[hash]";
  const names = map.sources.map((name) =>
    nameOrigin(originOf(name, compilation), template, options.namespace, compilation),
  );
  const id = String(compilation.chunkGraph.getModuleId(module));
  const file = /\.[cm]?[jt]sx?(?:\?|$)/.test(id) ? id : `${id}.js`;
  finishMap(
    map,
    file,
    replaceDuplicates(names, (name, _index, occurrence) => name + "*".repeat(occurrence)),
    options,
  );
  if (options.debugIds) map.debugId = debugIdOf(file, source.source());

  const internalUrl = `webpack-internal:///${toSourceUrl(id)}`;
  const comment = typeof options.append === "string" ? options.append : DEFAULT_COMMENT;
  const filled = comment.replaceAll("[url]", () => toDataUrl(map));
  return `\n${filled}\n//# sourceURL=${internalUrl}\n`;
}
