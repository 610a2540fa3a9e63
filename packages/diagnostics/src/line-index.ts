import type { Position, Range, SourceLocation } from "./diagnostic";

/** Converts between offsets in a text and lines and columns. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  positionAt(offset: number): Required<Position> {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] };
  }

  locationOf([start, end]: Readonly<Range>): { start: Required<Position>; end: Required<Position> } {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  offsetAt({ line, column = 0 }: Position): number {
    return (this.starts[line - 1] ?? this.text.length) + column;
  }

  /** A line without its line break, or nothing if the text has no such line. */
  line(line: number): string | undefined {
    if (line < 1 || line > this.starts.length) return undefined;
    return this.text.slice(this.starts[line - 1], this.starts[line]).replace(/[\r\n\u2028\u2029]+$/, "");
  }
}

/** A location as stats write it: `3:9-20`, `3:9-4:1`, or a name. */
export function formatLocation(loc: SourceLocation | string | null | undefined): string {
  if (!loc || typeof loc === "string") return loc ?? "";
  if (!("start" in loc) || !loc.start) {
    const name = "name" in loc ? loc.name : "";
    return loc.index === undefined ? name : `${name}[${loc.index}]`;
  }
  const { start, end } = loc;
  if (!end) return formatPosition(start);
  const onOneLine = end.line === start.line && end.column !== undefined;
  return `${formatPosition(start)}-${onOneLine ? end.column : formatPosition(end)}`;
}

function formatPosition({ line, column }: Position): string {
  return column === undefined ? `${line}` : `${line}:${column}`;
}
