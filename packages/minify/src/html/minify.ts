import { parse } from "parse5";
import { minifyCss } from "../css";
import {
  BLOCKS,
  childrenOf,
  type Element,
  elementsIn,
  htmlName,
  isElement,
  namesIn,
  type Node,
  type Parent,
  type Span,
} from "./nodes";
import { mayOmitEndTag, mayOmitStartTag } from "./optional-tags";
import type { HtmlMinifyOptions } from "./options";
import { printStartTag } from "./start-tag";

const VERBATIM = namesIn("pre textarea listing script style xmp iframe noembed noframes plaintext");
const LAYOUT = namesIn("body li dt dd table caption colgroup thead tbody tfoot tr td th option optgroup");
const USEFUL_WHEN_BARE =
  namesIn(`html head body canvas slot template textarea progress meter output dialog table caption
  colgroup thead tbody tfoot tr td th area br col embed hr img input source track wbr`);
/** Conditions for old browsers, includes of a server, and the directives of template languages. */
const MEANT_COMMENT = /^\s*(?:\[if\b|<!\[endif|[#!]|\/?ko\b)|<[%?]|\{[{%]/;
const CONDITIONAL_COMMENT = /^(<!--\[if[^\]]*]>)([^]*)(<!\[endif]-->)$/;
const SPACES = /[ \t\n\f\r]+/g;

/**
 * Minifies a page by edits of its text, so what is not understood stays as it was written. The result is parsed
 * again, and counts only if it gives the tree that was meant.
 */
export function minifyHtml(source: string, options: HtmlMinifyOptions = {}): string {
  for (const omitsTags of [true, false]) {
    const page = new Page(source, options, omitsTags);
    const text = page.print();
    if (shapeOf(parsePage(text)) === shapeOf(page.root)) return text;
  }
  return source;
}

const parsePage = (text: string) => parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false });

/** Its elements and its visible text. */
function shapeOf(parent: Parent): string {
  const shapes = childrenOf(parent).map((node) => {
    if (isElement(node)) return `<${node.tagName}>${node.tagName === "style" ? "" : shapeOf(node)}</>`;
    return "value" in node ? node.value.replace(SPACES, "") : "";
  });
  return shapes.join("");
}

/** Gathers the edits, and takes what they remove out of the tree. */
class Page {
  readonly root: Parent;
  private readonly edits: [Span, string][] = [];
  private readonly attributeCounts = new Map<string, number>();

  constructor(
    private readonly source: string,
    private readonly options: HtmlMinifyOptions,
    private readonly omitsTags: boolean,
  ) {
    this.root = parsePage(source);
    for (const { attrs } of elementsIn(this.root))
      for (const { name } of attrs) this.attributeCounts.set(name, (this.attributeCounts.get(name) ?? 0) + 1);
  }

  print(): string {
    this.visit(this.root, false);
    let [text, at] = ["", 0];
    for (const [span, replacement] of this.edits.sort(
      ([a], [b]) => a.startOffset - b.startOffset || b.endOffset - a.endOffset,
    )) {
      if (span.startOffset < at) continue;
      text += this.source.slice(at, span.startOffset) + replacement;
      at = span.endOffset;
    }
    // A parser keeps no node for the spaces before the head.
    return (text + this.source.slice(at)).replace(
      /^\s*(<!doctype[^>]*>)?\s*(<html\b[^<>]*>)?\s*(?=<)/i,
      (all, doctype = "", html = "") => (doctype || html ? doctype + html : all),
    );
  }

  private visit(parent: Parent, isVerbatim: boolean): void {
    const children = childrenOf(parent);
    for (const node of children)
      if (isElement(node)) this.visit(node, isVerbatim || VERBATIM.has(node.tagName));
    keepWhere(children, (node) => this.editNode(node));
    if (!isVerbatim)
      keepWhere(children, (node, index) =>
        this.editText(node, parent, children[index - 1], children[index + 1]),
      );
    if (this.options.mergeStyles) this.mergeStyles(children);
    children.forEach((node, index) => isElement(node) && this.editTags(node, children[index + 1]));
  }

  /** Returns whether the node stays, as `editText` does. */
  private editNode(node: Node): boolean {
    const place = node.sourceCodeLocation;
    if (!place) return true;
    const written = isElement(node) ? "" : this.textOf(place);
    if (/^<!doctype\s+html\s*>$/i.test(written)) this.edits.push([place, "<!doctype html>"]);
    if (
      isElement(node)
        ? !this.isNeedless(node)
        : !("data" in node) || this.keepsComment(node.data, written, place)
    )
      return true;
    this.edits.push([place, ""]);
    return false;
  }

  private keepsComment(data: string, written: string, place: Span): boolean {
    const { minifyConditionalComments, preserveComments = [] } = this.options;
    const parts = minifyConditionalComments && CONDITIONAL_COMMENT.exec(written);
    if (parts)
      this.edits.push([
        place,
        parts[1] + minifyHtml(parts[2], { ...this.options, removeImpliedTags: false }) + parts[3],
      ]);
    return (
      !written.startsWith("<!--") ||
      MEANT_COMMENT.test(data) ||
      preserveComments.some((pattern) => data.search(pattern) >= 0)
    );
  }

  private isNeedless(element: Element): boolean {
    const name = htmlName(element);
    const isBare = element.attrs.length === 0 && childrenOf(element).length === 0;
    // A custom element draws itself.
    return (
      Boolean(this.options.removeEmptyElements) && isBare && /^\w+$/.test(name) && !USEFUL_WHEN_BARE.has(name)
    );
  }

  private editText(node: Node, parent: Parent, before: Node | undefined, after: Node | undefined): boolean {
    const place = node.nodeName === "#text" && node.sourceCodeLocation;
    const written = place && this.textOf(place);
    // The span of a text also holds any directive, and any tag that the parser passed over.
    if (!place || !written || written.includes("<")) return true;
    const level = this.options.collapseWhitespace;
    const isUnseen = htmlName(parent) === "head" || htmlName(parent) === "html";
    if (!level && !isUnseen) return true;
    const isBlock = (other: Node | Parent): boolean =>
      BLOCKS.has(htmlName(other)) || LAYOUT.has(htmlName(other));
    const trims = (side: Node | undefined): boolean =>
      isUnseen || level === "all" || (level === "smart" && isBlock(side ?? parent));
    let text = written.replace(SPACES, " ");
    if (trims(before)) text = text.replace(/^ /, "");
    if (trims(after)) text = text.replace(/ $/, "");
    this.edits.push([place, text]);
    return text !== "";
  }

  private editTags(element: Element, next: Node | undefined): void {
    const { startTag, endTag } = element.sourceCodeLocation ?? {};
    const { options, omitsTags } = this;
    const opening =
      omitsTags && mayOmitStartTag(element, childrenOf(element)[0], options)
        ? ""
        : printStartTag(element, this.source, options, this.attributeCounts);
    if (startTag && opening !== undefined) this.edits.push([startTag, opening]);
    if (endTag && omitsTags && mayOmitEndTag(element, next, options)) this.edits.push([endTag, ""]);
  }

  /** Minifying closes whatever a sheet has left open, so that the next can follow it. */
  private mergeStyles(children: Node[]): void {
    let run: { edit: [Span, string]; attributes: string } | undefined;
    keepWhere(children, (node) => {
      const place = htmlName(node) === "style" && (node as Element).childNodes[0]?.sourceCodeLocation;
      const sheet = place && mergeableSheet(this.textOf(place));
      const attributes = JSON.stringify((node as Element).attrs);
      if (place && sheet && run?.attributes === attributes) {
        run.edit[1] += sheet;
        this.edits.push([node.sourceCodeLocation as Span, ""]);
        return false;
      }
      const isPlain =
        place && sheet && (node as Element).attrs.every(({ name }) => name === "media" || name === "nonce");
      run = isPlain ? { edit: [place, sheet], attributes } : undefined;
      if (run) this.edits.push(run.edit);
      return true;
    });
  }

  private textOf({ startOffset, endOffset }: Span): string {
    return this.source.slice(startOffset, endOffset);
  }
}

function mergeableSheet(text: string): string | undefined {
  if (/@(?:import|charset|namespace)\b|<|\{\{/i.test(text)) return undefined;
  const { code } = minifyCss(text, { vendorPrefixes: false, lowerSyntax: false }, false);
  return code.endsWith("}") ? code : undefined;
}

function keepWhere(nodes: Node[], keeps: (node: Node, index: number) => boolean): void {
  const kept = nodes.filter(keeps);
  nodes.length = kept.length;
  kept.forEach((node, index) => (nodes[index] = node));
}
