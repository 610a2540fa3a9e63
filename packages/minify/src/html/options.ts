/** What may change besides comments, quotes and the end tags that HTML makes optional. Each can be seen by a script or a selector. */
export interface HtmlMinifyOptions {
  /** `true` and `conservative` leave one space of a run. `smart` drops it beside a block, and `all` around every text. */
  collapseWhitespace?: boolean | "conservative" | "smart" | "all";
  mergeStyles?: boolean;
  minifyConditionalComments?: boolean;
  preserveComments?: (string | RegExp)[];
  removeEmptyAttributes?: boolean;
  removeEmptyElements?: boolean;
  /** `smart`, the default, drops a bare `<html>`. `true` and `all` drop the tags of the head and the body too. */
  removeImpliedTags?: boolean | "smart" | "all";
  /** `true` and `smart` drop defaults of scripts, styles and links. `all` drops those that a selector may match too. */
  removeRedundantAttributes?: boolean | "smart" | "all";
  sortAttributes?: boolean;
  sortTokenLists?: boolean;
}
