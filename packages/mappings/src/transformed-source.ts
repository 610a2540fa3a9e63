import { Source } from "webpack-sources";
import { segmentsOf } from "./edited-text";
import { MapWriter } from "./map-writer";
import { emptyPosition, OffsetTable } from "./offset-table";
import { lineStartsOf } from "./offsets";
import type { MapOptions, SourceMap, TransformMap } from "./types";

/** Where each character of a tool's input came from. It can be worked out while the tool runs. */
export class Origins {
  private readonly table: OffsetTable;
  private readonly lineStarts: number[];

  /** `text` is the source's text, which the caller has already. */
  constructor(source: Source, text: string) {
    this.table = OffsetTable.of(source, text, { columns: true });
    this.lineStarts = lineStartsOf(text);
  }

  /** Turns the tool's map into one that leads to the original files, in one pass over it. */
  compose(map: TransformMap, options: MapOptions = {}, expectedLength = 0): SourceMap | null {
    const { table, lineStarts } = this;
    const { names } = map;
    const reader = segmentsOf(map);
    const writer = new MapWriter(options.columns ?? true, expectedLength);
    const position = emptyPosition();
    while (reader.next()) {
      const name = reader.fields > 4 ? names[reader.name] : undefined;
      const mapped =
        reader.fields > 1 &&
        reader.line < lineStarts.length &&
        table.locate(lineStarts[reader.line] + reader.column, position, name);
      if (mapped) writer.add(reader.generatedLine, reader.generatedColumn, position);
      else writer.addGap(reader.generatedLine, reader.generatedColumn);
    }
    return writer.finish();
  }
}

/** The output of a tool such as a minifier. Its map is composed only when it is asked for. */
export class TransformedSource extends Source {
  constructor(
    private readonly code: string,
    private readonly transformMap: TransformMap,
    private readonly origins: Origins,
  ) {
    super();
  }

  override source(): string {
    return this.code;
  }

  override size(): number {
    return Buffer.byteLength(this.code);
  }

  override map(options?: MapOptions): SourceMap | null {
    return this.origins.compose(this.transformMap, options, Math.ceil(this.code.length * 1.2));
  }

  override updateHash(hash: { update(data: string): unknown }): void {
    hash.update(this.code);
    hash.update(this.transformMap.mappings);
  }
}
