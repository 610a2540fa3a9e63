import type { EmbeddedUrlDependency } from "@bundler/compiler";
import type { Range } from "@bundler/diagnostics";

/** A part of generated text. All but a string is known only once the sheet is part of a build. */
export type Piece =
  | string
  /** The scoped form of a name. That of a custom property is given without its dashes. */
  | { local: string }
  /** An export of the sheet behind a request, which is an index into `requests`. */
  | { request: number; name: string; dashed?: boolean }
  | { url: number; quoted: boolean };

export type Edit = [start: number, end: number, pieces: Piece[]];

/** What an `@import` puts around a sheet. An anonymous layer is the empty string. */
export interface Condition {
  layer?: string;
  supports?: string;
  media?: string;
  /** What an anonymous layer is called once several sheets must share it. */
  layerName?: string;
  /** The `@layer` statements that precede the `@import`. They are outside its other conditions. */
  layersBefore?: string;
}

export interface SheetRequest {
  /** `reference` is the `from` of `composes` and `@value`, and `:import`. */
  kind: "import" | "reference" | "url";
  request: string;
  range: Range;
  condition?: Condition;
  /** The exports that it is asked for. */
  names?: string[];
  hint?: EmbeddedUrlDependency["hint"];
}

export interface SheetExport {
  kind: "class" | "value" | "name";
  pieces: Piece[];
  /** The classes that come with it. A `local` one brings its own. */
  composes?: Piece[];
}

export interface Problem {
  /** A note goes to the log. */
  severity: "error" | "warning" | "note";
  code: string;
  message: string;
  range: Range;
}

/** All that a build needs to know of a sheet. */
export interface SheetFacts {
  /** In the order of the text. */
  edits: Edit[];
  requests: SheetRequest[];
  /** The `@import` rules that are left to the browser. */
  externalImports: { url: string; condition: Condition }[];
  exports: Map<string, SheetExport>;
  charset?: string;
  /** Its rules hold a character outside ASCII, so their file must say how it is encoded. */
  needsCharset?: boolean;
  hasLayers?: boolean;
}

export interface ScanOptions {
  /** For a CSS Module, what a name is unless it says otherwise. */
  mode?: "local" | "global";
  as?: "stylesheet" | "block-contents";
  /** The sheet will stand inside the block of an `@import`'s condition. */
  isWrapped?: boolean;
  import?: boolean;
  url?: boolean;
  fontPreload?: boolean;
  customMedia?: boolean;
  customSelectors?: boolean;
  animation?: boolean;
  container?: boolean;
  customIdents?: boolean;
  dashedIdents?: boolean;
  function?: boolean;
  grid?: boolean;
  pure?: boolean;
}
