import type { OriginalFile, OriginalPosition, SourceMap } from "./types";
import { MappingsWriter, type Segment } from "./vlq";

/** Builds a source map from segments that come in the order of the generated code. */
export class MapWriter {
  private readonly mappings: MappingsWriter;
  private readonly files: OriginalFile[] = [];
  private readonly fileNumbers = new Map<string, number>();
  private readonly nameNumbers = new Map<string, number>();
  /** The last segment, with its file and its line in the generated code. */
  private readonly segment: Segment = { fields: 1, source: 0, line: 0, name: 0 };
  private file: OriginalFile | undefined = undefined;
  private generatedLine = -1;

  constructor(
    private readonly columns: boolean,
    expectedLength: number,
  ) {
    this.mappings = new MappingsWriter(expectedLength);
  }

  add(generatedLine: number, generatedColumn: number, { file, line, column, name }: OriginalPosition): void {
    const { columns, segment, nameNumbers } = this;
    if (!columns && generatedLine === this.generatedLine) return;
    if (file !== this.file) segment.source = this.numberOf(file);
    this.file = file;
    this.generatedLine = generatedLine;
    segment.line = line;
    segment.fields = 4;
    if (name !== undefined && columns) {
      segment.fields = 5;
      segment.name = nameNumbers.get(name) ?? nameNumbers.set(name, nameNumbers.size).size - 1;
    }
    this.mappings.add(generatedLine, columns ? generatedColumn : 0, segment, columns ? column : 0);
  }

  /** Ends the last mapping, where code with no original follows it on its line. */
  addGap(generatedLine: number, generatedColumn: number): void {
    if (!this.columns || this.segment.fields === 1 || generatedLine !== this.generatedLine) return;
    this.segment.fields = 1;
    this.mappings.add(generatedLine, generatedColumn, this.segment, 0);
  }

  /** `null` if nothing was mapped. */
  finish(): SourceMap | null {
    const { files } = this;
    if (files.length === 0) return null;
    const map: SourceMap = {
      version: 3,
      file: "x",
      mappings: this.mappings.finish(),
      sources: files.map((file) => file.name),
      names: [...this.nameNumbers.keys()],
    };
    if (files.some((file) => file.content !== undefined)) {
      map.sourcesContent = files.map((file) => file.content as string);
    }
    const ignored = files.flatMap((file, index) => (file.ignored ? index : []));
    if (ignored.length > 0) map.ignoreList = ignored;
    return map;
  }

  private numberOf(file: OriginalFile): number {
    let number = this.fileNumbers.get(file.name);
    if (number === undefined) this.fileNumbers.set(file.name, (number = this.files.push(file) - 1));
    return number;
  }
}
