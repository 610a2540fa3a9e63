import { type Element, htmlName, namesIn } from "./nodes";
import type { HtmlMinifyOptions } from "./options";

interface Attribute {
  name: string;
  /** As the source spells them, character references included. */
  spelling: string;
  value: string;
}

// An entry is a name, or an element and a name.
const TOKEN_SETS =
  namesIn(`class part itemprop itemref itemtype a.rel area.rel form.rel link.rel iframe.sandbox
  link.blocking script.blocking style.blocking link.sizes output.for`);
const NOTHING_WHEN_EMPTY =
  namesIn(`class id style dir accesskey itemprop itemref itemtype part a.rel area.rel form.rel
  link.rel a.ping area.ping td.headers th.headers link.blocking script.blocking style.blocking link.sizes output.for`);
const UNRENDERED_DEFAULTS = namesIn(`script.type=text/javascript script.type=application/javascript
  script.language=javascript script.charset=utf-8 style.type=text/css style.media=all link.type=text/css link.media=all`);
const RENDERED_DEFAULTS =
  namesIn(`input.type=text button.type=submit form.method=get area.shape=rect textarea.wrap=soft
  form.enctype=application/x-www-form-urlencoded td.colspan=1 td.rowspan=1 th.colspan=1 th.rowspan=1 col.span=1
  colgroup.span=1 ol.type=1 img.loading=eager img.decoding=auto iframe.loading=eager track.kind=subtitles`);

/** A page may be the template of a server, whose directives look like broken attributes. */
const DIRECTIVE = /<[%?]|\{[{%#]/;

/** `counts` has how often the page uses each attribute name. */
export function printStartTag(
  element: Element,
  source: string,
  options: HtmlMinifyOptions,
  counts: ReadonlyMap<string, number>,
): string | undefined {
  const { startTag, attrs = {} } = element.sourceCodeLocation ?? {};
  const written = startTag && source.slice(startTag.startOffset, startTag.endOffset);
  if (!written || DIRECTIVE.test(written)) return undefined;
  let attributes = Object.entries(attrs)
    .sort(([, a], [, b]) => a.startOffset - b.startOffset)
    .map(([name, place]) => readAttribute(name, source.slice(place.startOffset, place.endOffset)));
  const tag = htmlName(element);
  if (tag) attributes = attributes.filter((one) => !isNeedless(tag, one, options));
  if (tag && options.sortTokenLists) attributes = attributes.map((one) => withSortedTokens(tag, one));
  if (tag && options.sortAttributes)
    attributes.sort(
      (a, b) => (counts.get(b.name) ?? 0) - (counts.get(a.name) ?? 0) || (a.name < b.name ? -1 : 1),
    );

  const opening = [/^<[^\s/>]+/.exec(written)?.[0], ...attributes.map(printAttribute)].join(" ");
  const closesItself = !tag && !element.sourceCodeLocation?.endTag && written.endsWith("/>");
  // A slash right after a bare value would be a part of it.
  return closesItself ? `${opening}${attributes.length > 0 ? " " : ""}/>` : `${opening}>`;
}

function readAttribute(name: string, text: string): Attribute {
  const value = text.slice(name.length).replace(/^\s*=\s*/, "");
  return {
    name,
    spelling: text.slice(0, name.length),
    value: /^["']/.test(value) ? value.slice(1, -1) : value,
  };
}

function printAttribute({ spelling, value }: Attribute): string {
  if (value === "") return spelling;
  if (!/[\s"'=<>`]/.test(value)) return `${spelling}=${value}`;
  if (!value.includes('"')) return `${spelling}="${value}"`;
  return `${spelling}='${value.replaceAll("'", "&#39;")}'`;
}

const lists = (table: ReadonlySet<string>, tag: string, name: string): boolean =>
  table.has(name) || table.has(`${tag}.${name}`);

function isNeedless(tag: string, { name, value }: Attribute, options: HtmlMinifyOptions): boolean {
  const { removeEmptyAttributes, removeRedundantAttributes: level } = options;
  if (value.trim() === "") return Boolean(removeEmptyAttributes) && lists(NOTHING_WHEN_EMPTY, tag, name);
  const setting = `${tag}.${name}=${value.toLowerCase()}`;
  return (
    Boolean(level) &&
    (UNRENDERED_DEFAULTS.has(setting) || (level === "all" && RENDERED_DEFAULTS.has(setting)))
  );
}

function withSortedTokens(tag: string, attribute: Attribute): Attribute {
  if (!lists(TOKEN_SETS, tag, attribute.name)) return attribute;
  const tokens = new Set(attribute.value.split(/[ \t\n\f\r]+/).filter(Boolean));
  return { ...attribute, value: [...tokens].sort().join(" ") };
}
