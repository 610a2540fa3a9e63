/** Offsets into a source text: the first character, and the one after the last. */
export type Range = [start: number, end: number];

/** Lines count from 1 and columns from 0, as in ESTree. */
export interface Position {
  line: number;
  column?: number;
}

export interface RealLocation {
  start: Position;
  end?: Position;
  index?: number;
}

/** A place that is not in a source text, such as an entry of the config. */
export interface NamedLocation {
  name: string;
  index?: number;
}

export type SourceLocation = RealLocation | NamedLocation;

/** What a diagnostic needs of the module that it is about. */
export interface DiagnosedModule {
  identifier(): string;
}

export interface DiagnosticFields {
  /** A stable name for the kind of fault, such as `missing-export`. */
  code?: string;
  /** What to do about it. */
  hint?: string;
  module?: DiagnosedModule | null;
  /** The place in the module's source. Lines and columns are worked out when it is printed. */
  range?: Range;
  loc?: SourceLocation;
  file?: string;
  /** Longer text that is shown only on request. */
  details?: string;
  cause?: unknown;
}

/** An error or a warning of a build. Plugins know this class as `WebpackError`. */
export class Diagnostic extends Error implements DiagnosticFields {
  /** Links into one build, which are not stored with the diagnostic. */
  static transient = ["module", "chunk"];

  code?: string;
  hint?: string;
  module?: DiagnosedModule | null;
  range?: Range;
  loc?: SourceLocation;
  file?: string;
  details?: string;
  chunk?: unknown;
  hideStack?: boolean;

  constructor(message?: string, fields?: DiagnosticFields) {
    super(message);
    Object.assign(this, fields);
  }
}
