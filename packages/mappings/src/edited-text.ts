import { lineStartsOf } from "./offsets";
import type { TransformMap } from "./types";
import { MappingsReader, MappingsWriter } from "./vlq";

/** Replaces the characters from `start` up to `end`. The new text has no line break. */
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
 * of the input only insert.
 */
export function mapAroundEdits(map: TransformMap, input: EditedText, output: EditedText): TransformMap {
  const { edits } = output;
  if (input.edits.length === 0 && edits.every(({ start, end, text }) => end - start === text.length))
    return map;
  const insertions = insertionsByLine(input);
  const [oldLines, newLines] = [lineStartsOf(output.before), lineStartsOf(output.after)];
  const reader = new MappingsReader(map.mappings);
  const writer = new MappingsWriter(map.mappings.length);
  let [passed, growth, line] = [0, 0, 0];
  while (reader.next()) {
    const offset = oldLines[reader.generatedLine] + reader.generatedColumn;
    for (; passed < edits.length && edits[passed].end <= offset; passed++)
      growth += edits[passed].text.length - (edits[passed].end - edits[passed].start);
    if (passed < edits.length) {
      const { start, text } = edits[passed];
      const isRemoved = start < offset || (start === offset && text === "");
      if (isRemoved) continue;
    }
    while (line + 1 < newLines.length && newLines[line + 1] <= offset + growth) line++;
    const inserted = insertions[reader.line];
    const column = inserted ? columnBefore(inserted, reader.column) : reader.column;
    writer.add(line, offset + growth - newLines[line], reader, column);
  }
  return { names: map.names, mappings: writer.finish() };
}

/** Where an insertion starts and ends in its edited line, and the column at which it was made. */
interface Insertion {
  start: number;
  end: number;
  column: number;
}

function insertionsByLine({ before, edits }: EditedText): (Insertion[] | undefined)[] {
  if (edits.length === 0) return [];
  const lineStarts = lineStartsOf(before);
  const lines = Array<Insertion[] | undefined>(lineStarts.length).fill(undefined);
  let line = 0;
  for (const edit of edits) {
    while (line + 1 < lineStarts.length && lineStarts[line + 1] <= edit.start) line++;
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
