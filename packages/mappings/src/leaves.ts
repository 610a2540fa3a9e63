import { indexAt, lineStartsOf } from "./offsets";
import type { OriginalFile, OriginalPosition, SourceMap } from "./types";
import { MappingsReader } from "./vlq";

/** A text at the bottom of a tree of sources, which knows where its characters came from. */
export interface Leaf {
  readonly text: string;
  /** Fills in `position`, or returns false if the offset has no original. */
  locate(offset: number, position: OriginalPosition): boolean;
  /** The next offset after this one at which a segment starts. It may be past the end. */
  nextSegmentStart(offset: number, columns: boolean): number;
}

/** A file as it was written. */
export class OriginalLeaf implements Leaf {
  private readonly file: OriginalFile;
  private lineStarts: number[] | undefined = undefined;
  private line = 0;

  constructor(
    readonly text: string,
    name: string,
  ) {
    this.file = { name, content: text };
  }

  locate(offset: number, position: OriginalPosition): boolean {
    const starts = (this.lineStarts ??= lineStartsOf(this.text));
    position.line = this.line = indexAt(starts, offset, this.line);
    position.column = offset - starts[this.line];
    position.file = this.file;
    position.name = undefined;
    return true;
  }

  /** Stack traces and breakpoints point at the start of a word, or failing that of a line. */
  nextSegmentStart(offset: number, columns: boolean): number {
    const { text } = this;
    let inWord = isWordCharacter(text.charCodeAt(offset));
    for (let at = offset + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (text.charCodeAt(at - 1) === 10 && code !== 10) return at;
      const wasInWord = inWord;
      inWord = isWordCharacter(code);
      if (columns && inWord && !wasInWord) return at;
    }
    return text.length;
  }
}

function isWordCharacter(code: number): boolean {
  const letter = code | 32;
  return (
    (letter >= 97 && letter <= 122) || (code >= 48 && code <= 57) || code === 95 || code === 36 || code > 127
  );
}

const NONE = -1;

/** The output of another tool, such as a loader, with that tool's map. */
export class MappedLeaf implements Leaf {
  private readonly files: OriginalFile[];
  private readonly names: string[];
  private readonly starts: number[] = [];
  /** Four numbers for each segment: file, line, column and name. */
  private readonly targets: number[] = [];
  private segment = 0;

  constructor(
    readonly text: string,
    map: SourceMap,
  ) {
    const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, "/") : "";
    this.names = map.names ?? [];
    this.files = (map.sources ?? []).map((name, index) => ({
      name: root + (name ?? ""),
      content: map.sourcesContent?.[index] ?? undefined,
      ignored: map.ignoreList?.includes(index),
    }));
    this.decode(map.mappings ?? "");
  }

  locate(offset: number, position: OriginalPosition): boolean {
    const segment = (this.segment = indexAt(this.starts, offset, this.segment));
    const file = segment < 0 ? NONE : this.targets[segment * 4];
    if (file === NONE) return false;
    const name = this.targets[segment * 4 + 3];
    position.file = this.files[file];
    position.line = this.targets[segment * 4 + 1];
    position.column = this.targets[segment * 4 + 2];
    position.name = name !== NONE && this.starts[segment] === offset ? this.names[name] : undefined;
    return true;
  }

  nextSegmentStart(offset: number): number {
    const next = indexAt(this.starts, offset, this.segment) + 1;
    return next < this.starts.length ? this.starts[next] : this.text.length;
  }

  private decode(mappings: string): void {
    const lineStarts = lineStartsOf(this.text);
    const reader = new MappingsReader(mappings);
    let lineEnd = NONE;
    while (reader.next() && reader.generatedLine < lineStarts.length) {
      const start = lineStarts[reader.generatedLine] + reader.generatedColumn;
      const end = lineStarts[reader.generatedLine + 1] ?? this.text.length;
      if (start >= end || start < (this.starts.at(-1) ?? 0)) continue;
      // A mapping ends with its line.
      if (lineEnd !== NONE && start > lineEnd) this.push(lineEnd, NONE, 0, 0, NONE);
      lineEnd = end;
      const file = reader.fields > 1 && reader.source in this.files ? reader.source : NONE;
      this.push(start, file, reader.line, reader.column, reader.fields > 4 ? reader.name : NONE);
    }
    if (lineEnd !== NONE) this.push(lineEnd, NONE, 0, 0, NONE);
  }

  private push(start: number, file: number, line: number, column: number, name: number): void {
    this.starts.push(start);
    this.targets.push(file, line, column, name);
  }
}
