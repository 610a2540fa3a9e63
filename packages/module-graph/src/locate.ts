import { LineIndex, type Range, type RealLocation } from "@bundler/diagnostics";
import type { Source } from "webpack-sources";

const indices = new WeakMap<Source, LineIndex>();

/** Turns offsets into lines and columns. A source's lines are found when it is first asked about. */
export function locateIn(source: Source, range: Range): RealLocation {
  let index = indices.get(source);
  if (!index) indices.set(source, (index = new LineIndex(source.source().toString())));
  return { start: index.positionAt(range[0]), end: index.positionAt(range[1]) };
}
