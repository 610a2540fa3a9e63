import { makePathsRelative } from "@bundler/module-graph";
import { OriginalSource, RawSource, SourceMapSource, type Source } from "webpack-sources";
import type { NormalModule } from "./normal-module";

interface LoaderMap {
  sources?: string[];
  sourceRoot?: string;
}

/** Source maps name files as `webpack://./path`, so that they don't depend on the project's folder. */
export function createSource(
  module: NormalModule,
  root: string,
  name: string,
  content: string | Buffer,
  map?: unknown,
): Source {
  if (!module.useSourceMap && !module.useSimpleSourceMap) return new RawSource(content);
  if (map && module.useSourceMap)
    return new SourceMapSource(content, sourceUrl(root, name), relocate(root, map) as string);
  return typeof content === "string"
    ? new OriginalSource(content, sourceUrl(root, name))
    : new RawSource(content);
}

function sourceUrl(root: string, name: string): string {
  return name.startsWith("webpack://") ? name : `webpack://${makePathsRelative(root, name)}`;
}

function relocate(root: string, given: unknown): unknown {
  const map = (typeof given === "string" ? JSON.parse(given) : given) as LoaderMap;
  if (!Array.isArray(map.sources)) return map;
  const base = map.sourceRoot?.replace(/\/$/, "");
  const sources = map.sources.map((source) =>
    sourceUrl(root, base ? `${base}/${source.replace(/^\//, "")}` : (source ?? "")),
  );
  return { ...map, file: "x", sourceRoot: undefined, sources };
}
