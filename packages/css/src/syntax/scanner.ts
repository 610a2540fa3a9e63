import type { Range } from "@bundler/diagnostics";
import type { Edit, Piece, Problem, ScanOptions, SheetExport, SheetFacts, SheetRequest } from "./facts";
import { Tokens } from "@bundler/css-tokens";

export const NOT_ASCII = /[^\0-\x7f]/;

/** The state of one pass over a sheet, and the ways of recording what it finds. Places are token indices. */
export class Scanner {
  readonly tokens: Tokens;
  readonly facts: SheetFacts = { edits: [], requests: [], externalImports: [], exports: new Map() };
  readonly problems: Problem[] = [];
  /** What `@value` and `:import` have defined so far. */
  readonly values = new Map<string, Piece[]>();
  /** What `@custom-media` and `@custom-selector` define, by `--name` and `:--name`. */
  readonly aliases = new Map<string, Piece[]>();
  readonly customProperties = new Set<string>();
  /** Work that needs the whole sheet. */
  readonly afterwards: (() => void)[] = [];
  /** No rule has come yet that an `@import` must precede. */
  allowsImports = true;
  /** The `@layer` statements that have come while an `@import` still may. */
  layerStatements = "";
  /** A `@font-face` has begun, and its first URL, the one that a browser is likeliest to take, hasn't come yet. */
  awaitsFont = false;

  constructor(
    text: string,
    readonly options: ScanOptions,
  ) {
    this.tokens = new Tokens(text);
  }

  range(from: number, to = from + 1): Range {
    return [this.tokens.offset(from), this.tokens.offset(to)];
  }

  replace(from: number, to: number, ...pieces: Piece[]): void {
    this.facts.edits.push([this.tokens.offset(from), this.tokens.offset(to), pieces]);
  }

  /** Scopes the name that a token holds, between `before` and `after`. */
  localize(token: number, name: string, kind: SheetExport["kind"], before = "", after = ""): void {
    const dashes = kind === "name" && name.startsWith("--") ? "--" : "";
    const local = { local: name.slice(dashes.length) };
    // The name is written without its escapes, and may be the first text that depends on the encoding.
    if (NOT_ASCII.test(name)) this.facts.needsCharset = true;
    this.replace(token, token + 1, before + dashes, local, after);
    this.export(local.local, { kind, pieces: dashes ? [dashes, local] : [local] }, token);
  }

  /** A class and an animation of one name agree. Where two kinds don't, the class keeps the export. */
  export(name: string, entry: SheetExport, token: number): void {
    const { exports } = this.facts;
    const earlier = exports.get(name);
    if (!earlier || (earlier.kind === "value" && entry.kind === "value"))
      return void exports.set(name, entry);
    if (earlier.kind === entry.kind) return;
    if (entry.kind === "class") exports.set(name, entry);
    const isHidden = (entry.kind === "class" ? earlier : entry).kind === "value";
    if (isHidden) this.warn("css-export-conflict", `"${name}" is both a value and a scoped name.`, token);
  }

  request(request: Omit<SheetRequest, "range">, from: number, to?: number): number {
    // The tilde is css-loader's mark for a package.
    const text = request.request.replace(/^~(?!\/)/, "");
    return this.facts.requests.push({ ...request, request: text, range: this.range(from, to) }) - 1;
  }

  /** Runs `scan`, and returns the text of a range with the edits that it made. They don't apply to the sheet. */
  capture(from: number, to: number, scan: () => void): Piece[] {
    const first = this.facts.edits.length;
    const later = this.afterwards.length;
    scan();
    for (const finish of this.afterwards.splice(later)) finish();
    let at = this.tokens.offset(from);
    const pieces: Piece[] = [];
    for (const [start, stop, replacement] of this.facts.edits.splice(first).sort(byStart)) {
      pieces.push(this.tokens.text.slice(at, start), ...replacement);
      at = stop;
    }
    return [...pieces, this.tokens.text.slice(at, this.tokens.offset(to))].filter((piece) => piece !== "");
  }

  /** The comments just before a token. */
  commentsBefore(token: number): string {
    return this.tokens.slice(this.tokens.trim(0, token), token);
  }

  followsComment(token: number, pattern: RegExp): boolean {
    return pattern.test(this.commentsBefore(token));
  }

  warn(code: string, message: string, from: number, to?: number): void {
    this.problems.push({ severity: "warning", code, message, range: this.range(from, to) });
  }
}

export function byStart(a: Edit, b: Edit): number {
  return a[0] - b[0];
}
