import type { OriginalFile, OriginalPosition, SourceMap } from "./types";
import { COMMA, LONGEST_SEGMENT, SEMICOLON, writeNumber } from "./vlq";

/** Builds a source map from segments that come in the order of the generated code. */
export class MapWriter {
  private bytes: Buffer;
  private length = 0;
  private readonly files: OriginalFile[] = [];
  private readonly fileNumbers = new Map<string, number>();
  private readonly nameNumbers = new Map<string, number>();
  // Each field of a segment is written as its difference from the last.
  private generatedLine = 0;
  private generatedColumn = 0;
  private file: OriginalFile | undefined = undefined;
  private fileNumber = 0;
  private line = 0;
  private column = 0;
  private nameNumber = 0;
  private lineIsEmpty = true;
  private isMapping = false;

  constructor(
    private readonly columns: boolean,
    expectedLength: number,
  ) {
    this.bytes = Buffer.allocUnsafe(Math.max(expectedLength, 256));
  }

  add(generatedLine: number, generatedColumn: number, position: OriginalPosition): void {
    if (!this.columns && generatedLine === this.generatedLine && !this.lineIsEmpty) return;
    this.begin(generatedLine, this.columns ? generatedColumn : 0);
    const fileNumber = position.file === this.file ? this.fileNumber : this.numberOf(position.file);
    const column = this.columns ? position.column : 0;
    this.write(fileNumber - this.fileNumber);
    this.write(position.line - this.line);
    this.write(column - this.column);
    this.file = position.file;
    this.fileNumber = fileNumber;
    this.line = position.line;
    this.column = column;
    this.isMapping = true;
    if (position.name === undefined || !this.columns) return;
    let nameNumber = this.nameNumbers.get(position.name);
    if (nameNumber === undefined) this.nameNumbers.set(position.name, (nameNumber = this.nameNumbers.size));
    this.write(nameNumber - this.nameNumber);
    this.nameNumber = nameNumber;
  }

  /** Ends the last mapping, where code with no original follows it on its line. */
  addGap(generatedLine: number, generatedColumn: number): void {
    if (!this.columns || !this.isMapping || generatedLine !== this.generatedLine) return;
    this.begin(generatedLine, generatedColumn);
    this.isMapping = false;
  }

  /** `null` if nothing was mapped. */
  finish(): SourceMap | null {
    const { files } = this;
    if (files.length === 0) return null;
    const map: SourceMap = {
      version: 3,
      file: "x",
      mappings: this.bytes.toString("latin1", 0, this.length),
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

  private begin(line: number, column: number): void {
    const needed = this.length + LONGEST_SEGMENT + line - this.generatedLine;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
    for (; this.generatedLine < line; this.generatedLine++) {
      this.bytes[this.length++] = SEMICOLON;
      this.generatedColumn = 0;
      this.lineIsEmpty = true;
    }
    if (!this.lineIsEmpty) this.bytes[this.length++] = COMMA;
    this.lineIsEmpty = false;
    this.write(column - this.generatedColumn);
    this.generatedColumn = column;
  }

  private write(number: number): void {
    this.length = writeNumber(this.bytes, this.length, number);
  }

  private numberOf(file: OriginalFile): number {
    let number = this.fileNumbers.get(file.name);
    if (number === undefined) this.fileNumbers.set(file.name, (number = this.files.push(file) - 1));
    return number;
  }
}
