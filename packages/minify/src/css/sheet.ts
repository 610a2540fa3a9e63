/** A part of a sheet, as compact text. `offset` is where it began in the input. */
export type Node = Rule | AtRule | Declaration | Statement;

export interface Rule {
  readonly kind: "rule";
  /** Its selectors. */
  readonly head: string;
  readonly children: Node[];
  readonly offset: number;
}

export interface AtRule {
  readonly kind: "at-rule";
  /** In lower case, without the `@`. */
  readonly name: string;
  /** All that comes before its block. */
  readonly head: string;
  readonly children: Node[];
  readonly offset: number;
}

export interface Declaration {
  readonly kind: "declaration";
  readonly property: string;
  readonly value: string;
  /** `!important`, or nothing. */
  readonly priority: string;
  readonly offset: number;
}

/** What ends with a semicolon and is no declaration: an `@import`, a hack for an old browser, or a mistake. */
export interface Statement {
  readonly kind: "statement";
  readonly text: string;
  readonly offset: number;
}

/** The at-rules whose blocks hold what the block around them does. */
export const GROUPS = new Set(["media", "supports", "container", "layer", "starting-style"]);
