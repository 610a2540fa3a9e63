import { ConcatSource, type Source } from "webpack-sources";

type Content = string | Source | undefined;

/** Code that goes before a module or a chunk, and perhaps after it. Fragments that share a key become one. */
export interface Fragment<Context = unknown> {
  key?: string;
  stage: number;
  position: number;
  getContent(context: Context): Content;
  getEndContent?(context: Context): Content;
  merge?(earlier: Fragment<Context>): Fragment<Context>;
  mergeAll?(fragments: Fragment<Context>[]): Fragment<Context>;
}

export class InitFragment<Context = unknown> implements Fragment<Context> {
  static readonly STAGE_CONSTANTS = 10;
  static readonly STAGE_ASYNC_BOUNDARY = 20;
  static readonly STAGE_HARMONY_EXPORTS = 30;
  static readonly STAGE_HARMONY_IMPORTS = 40;
  static readonly STAGE_PROVIDES = 50;
  static readonly STAGE_ASYNC_DEPENDENCIES = 60;
  static readonly STAGE_ASYNC_HARMONY_IMPORTS = 70;
  static readonly STAGE_ESM_EXPORTS = 30;
  static readonly STAGE_ESM_IMPORTS = 40;
  static readonly STAGE_ASYNC_ESM_IMPORTS = 70;

  constructor(
    public content: Content,
    public stage: number,
    public position: number,
    public key?: string,
    public endContent?: Content,
  ) {}

  getContent(_context: Context): Content {
    return this.content;
  }

  getEndContent(_context: Context): Content {
    return this.endContent;
  }

  /** Surrounds `source` with the fragments, by stage and then position. End contents close in reverse order. */
  static addToSource<Context>(source: Source, fragments: Fragment<Context>[], context: Context): Source {
    if (fragments.length === 0) return source;
    const result = new ConcatSource();
    const endings: (string | Source)[] = [];
    let text = "";
    for (const fragment of mergeByKey(fragments.toSorted(byStageAndPosition))) {
      const content = fragment.getContent(context);
      if (typeof content === "string") text += content;
      else if (content) {
        if (text) result.add(text);
        result.add(content);
        text = "";
      }
      const ending = fragment.getEndContent?.(context);
      if (ending) endings.push(ending);
    }
    if (text) result.add(text);
    result.add(source);
    for (const ending of endings.reverse()) result.add(ending);
    return result;
  }
}

function byStageAndPosition(a: Pick<Fragment, "stage" | "position">, b: typeof a): number {
  // A plugin's dependency may have no source order; NaN then leaves the two as they were added.
  return a.stage - b.stage || a.position - b.position || 0;
}

/** Fragments with one key stand where the first of them does. */
function mergeByKey<Context>(fragments: Fragment<Context>[]): Fragment<Context>[] {
  if (fragments.filter(({ key }) => key).length <= 1) return fragments;
  const groups = new Map<unknown, Fragment<Context>[]>();
  for (const fragment of fragments) {
    const key = fragment.key || fragment;
    const group = groups.get(key);
    if (group) group.push(fragment);
    else groups.set(key, [fragment]);
  }
  return Array.from(groups.values(), (group) => {
    if (group.length === 1) return group[0];
    return group[0].mergeAll?.(group) ?? group.reduce((earlier, next) => next.merge?.(earlier) ?? next);
  });
}
