const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const DIGIT_CODES = Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
const COMMA = 44;
const SEMICOLON = 59;

const DIGIT_VALUES = new Uint8Array(128);
DIGIT_CODES.forEach((code, value) => (DIGIT_VALUES[code] = value));

/** Steps through a `mappings` string without making an object for each segment. */
export class MappingsReader {
  generatedLine = 0;
  generatedColumn = 0;
  source = 0;
  line = 0;
  column = 0;
  name = 0;
  /** 1 for a segment that maps to nothing, 4 for one that maps, 5 for one with a name. */
  fields = 0;
  private at = 0;

  constructor(private readonly text: string) {}

  next(): boolean {
    const { text } = this;
    for (; ; this.at++) {
      if (this.at >= text.length) return false;
      const code = text.charCodeAt(this.at);
      if (code === SEMICOLON) {
        this.generatedLine++;
        this.generatedColumn = 0;
      } else if (code !== COMMA) break;
    }
    this.generatedColumn += this.number();
    this.fields = 1;
    if (this.atSegmentEnd()) return true;
    this.source += this.number();
    this.line += this.number();
    this.column += this.number();
    this.fields = 4;
    if (this.atSegmentEnd()) return true;
    this.name += this.number();
    this.fields = 5;
    return true;
  }

  private atSegmentEnd(): boolean {
    if (this.at >= this.text.length) return true;
    const code = this.text.charCodeAt(this.at);
    return code === COMMA || code === SEMICOLON;
  }

  private number(): number {
    let value = 0;
    for (let shift = 0, digit = 32; digit & 32; shift += 5) {
      digit = DIGIT_VALUES[this.text.charCodeAt(this.at++) & 127];
      value |= (digit & 31) << shift;
    }
    return value & 1 ? -(value >>> 1) : value >>> 1;
  }
}

/** Steps through segments, and holds the current one. */
export type Segments = Pick<MappingsReader, keyof MappingsReader>;

/** Five numbers of seven digits, and a comma. */
const LONGEST_SEGMENT = 36;

/** Returns the offset after the number. */
function writeNumber(bytes: Uint8Array, at: number, number: number): number {
  let rest = number < 0 ? (-number << 1) | 1 : number << 1;
  for (; rest > 31; rest >>>= 5) bytes[at++] = DIGIT_CODES[(rest & 31) | 32];
  bytes[at] = DIGIT_CODES[rest];
  return at + 1;
}

export type Segment = Pick<MappingsReader, "fields" | "source" | "line" | "name">;

/** Writes segments in the order of the generated code. Each field is written as its difference from the last. */
export class MappingsWriter {
  private bytes: Buffer;
  private length = 0;
  private generatedLine = 0;
  private generatedColumn = 0;
  private source = 0;
  private line = 0;
  private column = 0;
  private name = 0;

  constructor(expectedLength: number) {
    this.bytes = Buffer.allocUnsafe(expectedLength + 1024);
  }

  add(generatedLine: number, generatedColumn: number, segment: Segment, column: number): void {
    let at = this.length;
    const needed = at + LONGEST_SEGMENT + generatedLine - this.generatedLine;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
    const { bytes } = this;
    if (at > 0 && generatedLine === this.generatedLine) bytes[at++] = COMMA;
    for (; this.generatedLine < generatedLine; this.generatedLine++) {
      bytes[at++] = SEMICOLON;
      this.generatedColumn = 0;
    }
    at = writeNumber(bytes, at, generatedColumn - this.generatedColumn);
    this.generatedColumn = generatedColumn;
    if (segment.fields > 1) {
      at = writeNumber(bytes, at, segment.source - this.source);
      at = writeNumber(bytes, at, segment.line - this.line);
      at = writeNumber(bytes, at, column - this.column);
      this.source = segment.source;
      this.line = segment.line;
      this.column = column;
    }
    if (segment.fields > 4) {
      at = writeNumber(bytes, at, segment.name - this.name);
      this.name = segment.name;
    }
    this.length = at;
  }

  finish(): string {
    return this.bytes.toString("latin1", 0, this.length);
  }
}
