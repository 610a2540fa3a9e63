export interface SourceMap {
  version: number;
  file: string;
  mappings: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  sourceRoot?: string;
  ignoreList?: number[];
  debugId?: string;
}

/** What is needed of the map of a tool that had one file as its input. */
export interface TransformMap {
  mappings: string;
  names: string[];
}

export interface MapOptions {
  /** With `false`, each line maps to a line. */
  columns?: boolean;
}

/** A position in an original file. One object is reused for every segment, since there are millions. */
export interface OriginalPosition {
  file: OriginalFile;
  /** Counted from 0. */
  line: number;
  column: number;
  name: string | undefined;
}

export interface OriginalFile {
  readonly name: string;
  readonly content: string | undefined;
  readonly ignored?: boolean;
}
