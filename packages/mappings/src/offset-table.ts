import type { Source } from "webpack-sources";
import {
  CachedSource,
  ConcatSource,
  OriginalSource,
  PrefixSource,
  RawSource,
  ReplaceSource,
} from "webpack-sources";
import type { Leaf } from "./leaves";
import { MappedLeaf, OriginalLeaf } from "./leaves";
import { indexAt } from "./offsets";
import type { MapOptions, OriginalPosition } from "./types";

/** Marks a run that is a copy of its leaf's text. Any other run was put in by an edit. */
export const COPIED = -1;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** A generated text as runs of characters, each with the leaf and the offset that it came from. */
export class OffsetTable {
  readonly starts: number[] = [];
  readonly leaves: (Leaf | undefined)[] = [];
  readonly offsets: number[] = [];
  /** `COPIED`, or how many of the leaf's characters the run stands in for. */
  readonly replaced: number[] = [];
  length = 0;
  private run = 0;

  constructor(private readonly options: MapOptions) {}

  /** The table of a tree of sources whose text is known. */
  static of(source: Source, text: string, options: MapOptions): OffsetTable {
    let table = new OffsetTable(options).append(source);
    // The tree was changed after its text had been cached, so only its own map can be trusted.
    if (table.length !== text.length) table = new OffsetTable(options).appendWithOwnMap(source);
    return table;
  }

  /** Fills in `position`. `name` is the word that stands at the offset, if that is of interest. */
  locate(offset: number, position: OriginalPosition, name?: string): boolean {
    const run = (this.run = indexAt(this.starts, offset, this.run));
    const leaf = run < 0 ? undefined : this.leaves[run];
    if (leaf === undefined) return false;
    const from = this.offsets[run];
    const replaced = this.replaced[run];
    if (!leaf.locate(replaced === COPIED ? from + offset - this.starts[run] : from, position)) return false;
    if (replaced === COPIED) position.name ??= name;
    else if (replaced > 0 && position.name === undefined) {
      const original = leaf.text.slice(from, from + replaced);
      if (IDENTIFIER.test(original)) position.name = original;
    }
    return true;
  }

  /** Exact classes are matched, since a subclass may give any text and map. */
  private append(source: Source): this {
    const kind = source.constructor;
    if (kind === ConcatSource) {
      for (const child of (source as ConcatSource).getChildren()) this.append(child);
    } else if (kind === CachedSource) this.append((source as CachedSource).original());
    else if (kind === ReplaceSource) this.appendEdited(source as ReplaceSource);
    else if (kind === PrefixSource) this.appendIndented(source as PrefixSource);
    else if (kind === RawSource) this.push(textOf(source).length, undefined, 0, COPIED);
    else if (kind === OriginalSource) {
      const text = textOf(source);
      this.push(text.length, new OriginalLeaf(text, (source as OriginalSource).getName()), 0, COPIED);
    } else this.appendWithOwnMap(source);
    return this;
  }

  private appendWithOwnMap(source: Source): this {
    const text = textOf(source);
    const map = source.map?.(this.options);
    this.push(text.length, map ? new MappedLeaf(text, map) : undefined, 0, COPIED);
    return this;
  }

  private appendEdited(source: ReplaceSource): void {
    const inner = new OffsetTable(this.options).append(source.original());
    let done = 0;
    for (const { start, end, content } of source.getReplacements()) {
      // Edits may use fractions, to order insertions at one offset.
      const from = Math.min(Math.max(Math.floor(start), done), inner.length);
      const to = Math.min(Math.max(Math.floor(end + 1), from), inner.length);
      this.copy(inner, done, from);
      done = to;
      const run = (inner.run = indexAt(inner.starts, from, inner.run));
      if (run < 0 || from === inner.length) this.push(content.length, undefined, 0, COPIED);
      else if (inner.replaced[run] !== COPIED) {
        this.push(content.length, inner.leaves[run], inner.offsets[run], inner.replaced[run]);
      } else {
        this.push(
          content.length,
          inner.leaves[run],
          inner.offsets[run] + from - inner.starts[run],
          to - from,
        );
      }
    }
    this.copy(inner, done, inner.length);
  }

  private appendIndented(source: PrefixSource): void {
    const inner = new OffsetTable(this.options).append(source.original());
    const text = textOf(source.original());
    let from = 0;
    do {
      const to = text.indexOf("\n", from) + 1 || text.length;
      this.push(source.getPrefix().length, undefined, 0, COPIED);
      this.copy(inner, from, to);
      from = to;
    } while (from < text.length);
  }

  private copy(inner: OffsetTable, from: number, to: number): void {
    for (let at = from; at < to && at < inner.length;) {
      const run = (inner.run = indexAt(inner.starts, at, inner.run));
      const end = Math.min(to, run + 1 < inner.starts.length ? inner.starts[run + 1] : inner.length);
      const replaced = inner.replaced[run];
      const skipped = replaced === COPIED ? at - inner.starts[run] : 0;
      this.push(end - at, inner.leaves[run], inner.offsets[run] + skipped, replaced);
      at = end;
    }
  }

  private push(length: number, leaf: Leaf | undefined, offset: number, replaced: number): void {
    if (length === 0) return;
    const { leaves } = this;
    if (leaf !== undefined || leaves.length === 0 || leaves[leaves.length - 1] !== undefined) {
      this.starts.push(this.length);
      leaves.push(leaf);
      this.offsets.push(offset);
      this.replaced.push(replaced);
    }
    this.length += length;
  }
}

export function textOf(source: Source): string {
  return source.source().toString();
}

export function emptyPosition(): OriginalPosition {
  return { file: { name: "", content: undefined }, line: 0, column: 0, name: undefined };
}
