/** The map from `code` to the originals, given its map to `text` and the map of that text. */
export function chainMaps<M extends object>(
  code: string,
  map: M,
  text: string,
  mapOfText: object | string,
): M {
  const { SourceMapSource } = require("webpack-sources") as typeof import("webpack-sources");
  const name = "\0intermediate";
  const outer = { ...map, sources: [name], sourcesContent: [text] };
  return new SourceMapSource(code, name, outer as never, text, mapOfText as string, true).map() as M;
}
