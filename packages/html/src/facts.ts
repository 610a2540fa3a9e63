import type { EmbeddedUrlDependency } from "@bundler/compiler";
import type { Range } from "@bundler/diagnostics";

/** A part of a page's text. All but a string is known only once the page is part of a build. */
export type Piece =
  | string
  /** The URL of a request, which is an index into `requests`, written for an attribute or for a sheet's `url()`. */
  | {
      url: number;
      within: "attribute" | "sheet" | "sheet in attribute";
      /** How many `srcdoc` attributes lie around it. Each escapes it once more. */
      frames?: number;
    }
  /** The tags that load one kind of a group's files, with the attributes of the tag that they replace. */
  | { group: number; files: "script" | "sheet"; attributes: Attribute[]; inline?: boolean }
  | { slot: "head start" | "head end" };

export type Edit = [start: number, end: number, pieces: Piece[]];

/** `text` is the attribute as it was written. */
export interface Attribute {
  name: string;
  text: string;
}

export interface PageRequest {
  kind: "url" | "script" | "sheet";
  request: string;
  range: Range;
  /**
   * Scripts that run at one time, and sheets that apply together, are built as a group. The first is the page's own
   * entry. Each other becomes an entry that depends on an earlier one.
   */
  group: number;
  hint?: EmbeddedUrlDependency["hint"];
}

export interface PageFacts {
  /** In the order of the text. */
  edits: Edit[];
  requests: PageRequest[];
  /** How many groups, from the first on, are scripts that run one after another. */
  orderedGroups: number;
  /** What the head has already: `title`, `base`, `charset`, and `meta:` with each name. */
  head: string[];
}

export interface SheetReference {
  kind: string;
  request: string;
  range: Range;
}

/** Finds the `url()`s and `@import`s of the text of a `<style>`, or of a `style` attribute. */
export type SheetScanner = (text: string, isAttribute: boolean) => SheetReference[];
