import type { Position, Range, RealLocation } from "./diagnostic";
import { LineIndex } from "./line-index";

/** A spot in a text, as offsets or as lines and columns. */
export interface PlacedText {
  text?: string;
  range?: Readonly<Range>;
  loc?: RealLocation;
  /** From `text` back to what the user wrote, as an object or as JSON. */
  map?: object | string | null;
}

export interface Place {
  /** The source that the map names, if the place was found through one. */
  source?: string;
  line: number;
  column: number;
  /** How many characters to mark. */
  length: number;
  lineText?: string;
}

export function findPlace({ text, range, loc, map }: PlacedText): Place | undefined {
  const lines = text === undefined ? undefined : new LineIndex(text);
  const location = range && lines ? lines.locationOf(range) : loc;
  if (!location) return undefined;
  return (map && originalPlace(location, map)) || placeIn(lines, location.start, location.end);
}

function placeIn(lines: LineIndex | undefined, start: Position, end: Position | undefined): Place {
  const { line, column = 0 } = start;
  const lineText = lines?.line(line);
  const endColumn = end && end.line > line ? lineText?.length : end?.column;
  return { line, column, length: Math.max(1, (endColumn ?? 0) - column), lineText };
}

function originalPlace({ start, end }: RealLocation, map: object | string): Place | undefined {
  const tracing = require("@jridgewell/trace-mapping") as typeof import("@jridgewell/trace-mapping");
  try {
    const trace = new tracing.TraceMap(map as string);
    const found = tracing.originalPositionFor(trace, { line: start.line, column: start.column ?? 0 });
    const content = found.source === null ? null : tracing.sourceContentFor(trace, found.source);
    if (found.source === null || content === null) return undefined;
    // A map has no entry for where a token ends, so the marker keeps its generated length.
    const length = end?.line === start.line ? (end.column ?? 0) - (start.column ?? 0) : 1;
    const originalEnd = { line: found.line, column: found.column + length };
    return { ...placeIn(new LineIndex(content), found, originalEnd), source: found.source };
  } catch {
    // A loader's broken map must not hide the error that is being reported.
    return undefined;
  }
}
