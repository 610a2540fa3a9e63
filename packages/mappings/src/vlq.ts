const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
export const DIGIT_CODES = Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
export const COMMA = 44;
export const SEMICOLON = 59;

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
