import { CachedSource, type Source, SourceMapSource } from "webpack-sources";
import { MapWriter } from "./map-writer";
import { COPIED, emptyPosition, OffsetTable, textOf } from "./offset-table";
import { indexAt, lineStartsOf } from "./offsets";
import { TransformedSource } from "./transformed-source";
import type { MapOptions, SourceMap } from "./types";

/** Like `source.map(options)`, without streaming each token through every level of the tree. */
export function mapOf(source: Source, options: MapOptions = {}): SourceMap | null {
  const inner = source.constructor === CachedSource ? (source as CachedSource).original() : source;
  if (inner instanceof TransformedSource) return inner.map(options);
  // Such a map is complete as it is, and may list sources that no segment uses.
  // It is copied without `structuredClone`, which the sandbox of Jest 27 lacks.
  if (inner instanceof SourceMapSource) return JSON.parse(JSON.stringify(inner.map(options)));
  const text = textOf(source);
  const table = OffsetTable.of(source, text, options);
  if (table.leaves.every((leaf) => leaf === undefined)) return null;

  const columns = options.columns ?? true;
  const lineStarts = lineStartsOf(text);
  const writer = new MapWriter(columns, columns ? text.length : lineStarts.length * 6);
  const position = emptyPosition();
  let line = 0;
  table.starts.forEach((start, run) => {
    const end = run + 1 < table.starts.length ? table.starts[run + 1] : table.length;
    const leaf = table.leaves[run];
    const shift = start - table.offsets[run];
    for (let at = start; at < end;) {
      line = indexAt(lineStarts, at, line);
      if (table.locate(at, position)) writer.add(line, at - lineStarts[line], position);
      else writer.addGap(line, at - lineStarts[line]);
      if (leaf === undefined) break;
      if (table.replaced[run] === COPIED) at = leaf.nextSegmentStart(at - shift, columns) + shift;
      else at = lineStarts[line + 1] ?? end;
    }
  });
  return writer.finish();
}
