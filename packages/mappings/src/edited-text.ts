import { indexAt, lineStartsOf } from "./offsets";
import type { TransformMap } from "./types";
import { MappingsReader, MappingsWriter, type Segments } from "./vlq";

/** Past the end of any string. */
const NOWHERE = 2 ** 30 - 1;

/** Replaces the characters from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A text before and after some edits, which are in order and don't overlap. */
export interface EditedText {
  before: string;
  after: string;
  edits: readonly Edit[];
}

/** An edit that lies within another is left out. */
export function editText(before: string, unordered: readonly Edit[]): EditedText {
  const edits: Edit[] = [];
  const parts: string[] = [];
  let at = 0;
  for (const edit of unordered.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at) continue;
    edits.push(edit);
    parts.push(before.slice(at, edit.start), edit.text);
    at = edit.end;
  }
  parts.push(before.slice(at));
  return { before, after: parts.join(""), edits };
}

/**
 * Turns a tool's map from `output.before` to `input.after` into one from `output.after` to `input.before`. The edits
 * of the input only insert, and add no lines.
 */
export function mapAroundEdits(map: TransformMap, input: EditedText, output: EditedText): TransformMap {
  const { edits } = output;
  if (input.edits.length === 0 && edits.every(({ start, end, text }) => end - start === text.length))
    return map;
  return new EditedMap(map, output, insertionsByLine(input));
}

export function segmentsOf(map: TransformMap): Segments {
  return map instanceof EditedMap ? map.segments() : new MappingsReader(map.mappings);
}

type InsertionsByLine = (Insertion[] | undefined)[];

/** Composing reads its segments as they are corrected, so that they are seldom written out in between. */
class EditedMap implements TransformMap {
  readonly names: string[];
  private written: string | undefined;

  constructor(
    private readonly map: TransformMap,
    private readonly output: EditedText,
    private readonly insertions: InsertionsByLine,
  ) {
    this.names = map.names;
  }

  get mappings(): string {
    if (this.written !== undefined) return this.written;
    const writer = new MappingsWriter(this.output.after.length);
    for (const segments = this.segments(); segments.next();)
      writer.add(segments.generatedLine, segments.generatedColumn, segments, segments.column);
    return (this.written = writer.finish());
  }

  segments(): Segments {
    return new EditedSegments(segmentsOf(this.map), new OutputPlaces(this.output), this.insertions);
  }
}

class EditedSegments implements Segments {
  generatedLine = 0;
  generatedColumn = 0;
  source = 0;
  line = 0;
  column = 0;
  name = 0;
  fields = 0;

  constructor(
    private readonly inner: Segments,
    private readonly places: OutputPlaces,
    private readonly insertions: InsertionsByLine,
  ) {}

  next(): boolean {
    const { inner, places, insertions } = this;
    do if (!inner.next()) return false;
    while (!places.moveTo(inner.generatedLine, inner.generatedColumn));
    const inserted = inner.line < insertions.length ? insertions[inner.line] : undefined;
    this.generatedLine = places.line;
    this.generatedColumn = places.column;
    this.source = inner.source;
    this.line = inner.line;
    this.column = inserted ? columnBefore(inserted, inner.column) : inner.column;
    this.name = inner.name;
    this.fields = inner.fields;
    return true;
  }
}

/** Follows places, which come in order, from a text into its edited form. */
class OutputPlaces {
  line = 0;
  column = 0;
  private readonly edits: readonly Edit[];
  private readonly oldLines: number[];
  private readonly newLines: number[];
  private passed = 0;
  private growth = 0;
  /** Where the first edit that isn't passed starts. */
  private nextStart = 0;

  constructor({ before, after, edits }: EditedText) {
    this.edits = edits;
    this.oldLines = lineStartsOf(before);
    this.newLines = [...lineStartsOf(after), NOWHERE];
  }

  /** Returns false for a place that an edit has removed. */
  moveTo(line: number, column: number): boolean {
    const offset = this.oldLines[line] + column;
    if (offset >= this.nextStart && !this.passEdits(offset)) return false;
    const moved = offset + this.growth;
    while (this.newLines[this.line + 1] <= moved) this.line++;
    this.column = moved - this.newLines[this.line];
    return true;
  }

  private passEdits(offset: number): boolean {
    for (; this.passed < this.edits.length; this.passed++) {
      const { start, end, text } = this.edits[this.passed];
      this.nextStart = start;
      if (end > offset) return offset < start || (offset === start && text !== "");
      this.growth += text.length - (end - start);
    }
    this.nextStart = NOWHERE;
    return true;
  }
}

/** Where an insertion starts and ends in its edited line, and the column at which it was made. */
interface Insertion {
  start: number;
  end: number;
  column: number;
}

function insertionsByLine({ before, edits }: EditedText): InsertionsByLine {
  if (edits.length === 0) return [];
  const lineStarts = lineStartsOf(before);
  const lines = Array<Insertion[] | undefined>(lineStarts.length).fill(undefined);
  let line = 0;
  for (const edit of edits) {
    line = indexAt(lineStarts, edit.start, line);
    const insertions = (lines[line] ??= []);
    const [column, last] = [edit.start - lineStarts[line], insertions.at(-1)];
    const start = last ? column + last.end - last.column : column;
    insertions.push({ start, end: start + edit.text.length, column });
  }
  return lines;
}

function columnBefore(insertions: Insertion[], column: number): number {
  let [low, high] = [0, insertions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (insertions[middle].start <= column) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return column;
  const last = insertions[low - 1];
  return last.column + Math.max(0, column - last.end);
}
