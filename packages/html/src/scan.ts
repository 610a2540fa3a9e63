import { hintOfComment, requestOfUrl } from "@bundler/compiler";
import { Diagnostic, type Range } from "@bundler/diagnostics";
import { parse5 } from "./parse5";
import type { Attribute, PageFacts, PageRequest, Piece, SheetScanner } from "./facts";
import { escapeAttribute } from "./markup";
import { attributesOf, type Element, headRange, type Parent, PARSE_SETTINGS, rangeOf } from "./outline";
import { placeTags, type Tag } from "./place-tags";
import { hasRel, sourceMatcher, type SourcesOption, srcsetRanges } from "./sources";

export interface ScanOptions {
  /** For an entry, scripts and sheets are built. In any other page they are files like the images. */
  isEntry?: boolean;
  sources?: SourcesOption;
  /** The element that the text is the content of. */
  as?: string;
  scanSheet?: SheetScanner;
  /** Tells the inline scripts of two pages apart. */
  name?: string;
}

const MAX_DEPTH = 1000;
const IGNORE = /^\s*webpackIgnore\s*:\s*true\s*$/;
const INLINE = /\bwebpackInline\s*:\s*(true|false)\b/;
const MAY_REFER = /url\(|image-set\(|@import/i;
const STYLE_ATTRIBUTES = /^(?:style|fill|stroke|filter|mask|clip-path|cursor|marker(?:-start|-mid|-end)?)$/;
/** A sheet with one of these must keep a tag of its own. */
const OWN_TAG = ["media", "disabled", "title", "id", "onload"];

/** Finds what a page refers to, and the edits that building it takes. The rest stays as written. */
export function scanPage(text: string, options: ScanOptions = {}): PageFacts {
  const { defaultTreeAdapter, html, parse, parseFragment } = parse5();
  const context =
    options.as && options.as !== "document" && defaultTreeAdapter.createElement(options.as, html.NS.HTML, []);
  const root = context ? parseFragment(context, text, PARSE_SETTINGS) : parse(text, PARSE_SETTINGS);
  const scanner = new PageScanner(text, options);
  scanner.visit(root, false);
  if (options.isEntry) placeTags(scanner.facts, scanner.tags, headRange(root));
  scanner.facts.edits.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return scanner.facts;
}

class PageScanner {
  readonly facts: PageFacts = { edits: [], requests: [], orderedGroups: 0, head: [] };
  readonly tags: Tag[] = [];
  private readonly typeOf: ReturnType<typeof sourceMatcher>;
  /** Mending misnested tags makes several elements from one. */
  private readonly seen = new Set<number>();
  /** The comment just before the element that is being scanned. */
  private comment = "";

  constructor(
    private readonly text: string,
    private readonly options: ScanOptions,
  ) {
    this.typeOf = sourceMatcher(options.sources);
  }

  /** `isInert` holds inside `<template>` and `<noscript>`, whose content doesn't load with the page. */
  visit(parent: Parent, isInert: boolean, depth = 0): void {
    this.comment = "";
    for (const node of parent.childNodes) {
      if (node.nodeName === "#comment" && "data" in node) this.comment = node.data;
      if (!("tagName" in node)) continue;
      const start = node.sourceCodeLocation?.startOffset;

      if (start !== undefined && !this.seen.has(start)) {
        this.seen.add(start);
        const attributes = attributesOf(node);
        if (parent.nodeName === "head") this.noteHead(node.tagName, attributes);
        if (!IGNORE.test(this.comment) && this.options.sources !== false)
          this.scanElement(node, attributes, isInert);
      }

      if (depth > MAX_DEPTH) {
        throw new Diagnostic(`Elements nest more than ${MAX_DEPTH} deep here.`, {
          code: "nesting-limit",
          range: rangeOf(node),
        });
      }
      const content = "content" in node ? node.content : node;
      this.visit(content, isInert || content !== node || node.tagName === "noscript", depth + 1);
      this.comment = "";
    }
  }

  private noteHead(tag: string, attributes: Map<string, string>): void {
    if (tag !== "meta") return void this.facts.head.push(tag);
    const isCharset = attributes.has("charset") || /^content-type$/i.test(attributes.get("http-equiv") ?? "");
    this.facts.head.push(
      isCharset ? "charset" : `meta:${attributes.get("name") ?? attributes.get("property")}`,
    );
  }

  private scanElement(element: Element, attributes: Map<string, string>, isInert: boolean): void {
    const tag = element.tagName.toLowerCase();
    const builds = this.options.isEntry && !isInert;
    const isModule = attributes.get("type")?.trim().toLowerCase() === "module";
    const content = element.childNodes[0]?.sourceCodeLocation;
    if (builds && isPreloadOfSource(tag, attributes)) {
      // The file is about to become part of another.
      return void this.facts.edits.push([...rangeOf(element), []]);
    }
    for (const [name, value] of attributes) {
      const place = element.sourceCodeLocation?.attrs?.[name.toLowerCase()];
      if (!place) continue;
      const range: Range = [place.startOffset, place.endOffset];
      const type = this.typeOf(tag, name, attributes);
      if (type === "srcdoc") {
        this.scanFrame(range, value);
        continue;
      }
      const request = type ? requestOfUrl(value) : undefined;
      if (request && builds && type !== "src" && type !== "srcset") {
        return this.addTag(element, attributes, type === "stylesheet" ? "sheet" : "script", request, range);
      }
      if (type)
        this.rewriteAttribute(range, value, type === "srcset" ? srcsetRanges(value) : [[0, value.length]]);
      else if (STYLE_ATTRIBUTES.test(name))
        this.scanStyleAttribute(range, value, name === "style" ? "" : `${name}:`);
    }
    const text = content ? this.text.slice(content.startOffset, content.endOffset) : "";
    if (tag === "style" && content && /^(?:text\/css)?$/i.test(attributes.get("type") ?? "")) {
      this.scanStyle(element, content.startOffset, text, Boolean(builds));
    } else if (
      tag === "script" &&
      builds &&
      isModule &&
      !attributes.has("src") &&
      /\b(?:import|export)\b/.test(text)
    ) {
      const page = encodeURIComponent(this.options.name ?? "");
      const request = `data:text/javascript;page=${page};base64,${Buffer.from(text).toString("base64")}`;
      this.addTag(element, attributes, "script", request, rangeOf(element));
    }
  }

  private addTag(
    element: Element,
    all: Map<string, string>,
    kind: Tag["kind"],
    url: string,
    place: Range,
  ): void {
    const attributes = Object.entries(element.sourceCodeLocation?.attrs ?? {})
      .filter(([, { startOffset }]) => startOffset !== place[0])
      .map(([name, { startOffset, endOffset }]): Attribute => ({
        name,
        text: this.text.slice(startOffset, endOffset),
      }));
    const isDeferred = all.has("defer") || all.get("type")?.trim().toLowerCase() === "module";
    const asked = INLINE.exec(this.comment)?.[1];
    const inline = asked === undefined ? undefined : asked === "true";
    const standsAlone =
      kind === "sheet"
        ? hasRel(all, "alternate") || OWN_TAG.some((name) => all.has(name))
        : all.has("async") || all.has("nomodule");
    const timing = standsAlone ? "alone" : isDeferred || kind === "sheet" ? "together" : "blocking";
    this.tags.push({
      kind,
      timing,
      inline,
      attributes,
      range: rangeOf(element),
      request: this.request(kind, asRelative(url), place),
    });
  }

  private request(kind: PageRequest["kind"], request: string, range: Range): number {
    return (
      this.facts.requests.push({
        kind,
        request: request.replace(/^~(?!\/)/, ""),
        range,
        group: 0,
        hint: hintOfComment(this.comment),
      }) - 1
    );
  }

  private rewriteAttribute(range: Range, value: string, urls: Range[]): void {
    const references = urls.flatMap(([start, end]) => {
      const request = requestOfUrl(value.slice(start, end));
      if (!request || request.startsWith("data:")) return [];
      return {
        range: [start, end] as Range,
        pieces: [{ url: this.request("url", request, range), within: "attribute" } as Piece],
      };
    });
    this.replaceValue(range, value, references);
  }

  /** The page in a `srcdoc` has the address of the page around it. Its scripts and sheets are files, like its images. */
  private scanFrame(range: Range, value: string): void {
    const { edits, requests } = scanPage(value, { ...this.options, isEntry: false, as: undefined });
    const first = this.facts.requests.length;
    this.facts.requests.push(...requests.map((request) => ({ ...request, range })));
    const lift = (piece: Piece): Piece => {
      if (typeof piece === "string") return escapeAttribute(piece);
      return "url" in piece ? { ...piece, url: first + piece.url, frames: (piece.frames ?? 0) + 1 } : piece;
    };
    const references = edits.map(([start, end, pieces]) => ({
      range: [start, end] as Range,
      pieces: pieces.map(lift),
    }));
    this.replaceValue(range, value, references);
  }

  /** An SVG attribute such as `fill` is the value of a declaration, which `opening` completes. */
  private scanStyleAttribute(range: Range, value: string, opening: string): void {
    const references = this.referencesIn(opening + value, true).map((found) => ({
      range: found.range.map((offset) => offset - opening.length) as Range,
      pieces: [{ url: this.request("url", found.request, range), within: "sheet in attribute" } as Piece],
    }));
    this.replaceValue(range, value, references);
  }

  private replaceValue(
    [start, end]: Range,
    value: string,
    references: { range: Range; pieces: Piece[] }[],
  ): void {
    if (references.length === 0) return;
    const pieces: Piece[] = [`${/^[^\s=]+/.exec(this.text.slice(start, end))?.[0]}="`];
    let at = 0;
    for (const { range, pieces: replacement } of references) {
      pieces.push(escapeAttribute(value.slice(at, range[0])), ...replacement);
      at = range[1];
    }
    this.facts.edits.push([start, end, [...pieces, escapeAttribute(value.slice(at)), '"']]);
  }

  /** A sheet that a `<style>` imports is linked just before it, or where sheets are not built, is a file. */
  private scanStyle(element: Element, offset: number, text: string, builds: boolean): void {
    for (const found of this.referencesIn(text, false)) {
      const range: Range = [offset + found.range[0], offset + found.range[1]];
      if (found.kind === "url" || !builds) {
        const url: Piece = { url: this.request("url", found.request, range), within: "sheet" };
        this.facts.edits.push([...range, found.kind === "url" ? [url] : ["@import ", url]]);
      } else {
        const [start] = rangeOf(element);
        const request = this.request("sheet", asRelative(found.request), range);
        this.tags.push({ kind: "sheet", timing: "together", attributes: [], range: [start, start], request });
        this.facts.edits.push([range[0], range[1] + (this.text[range[1]] === ";" ? 1 : 0), []]);
      }
    }
  }

  private referencesIn(text: string, isAttribute: boolean): ReturnType<SheetScanner> {
    const found = MAY_REFER.test(text) ? this.options.scanSheet?.(text, isAttribute) : undefined;
    return found?.filter(({ request }) => !request.startsWith("data:")) ?? [];
  }
}

/** In a page, `app.js` is a file beside it and not a package. */
function asRelative(request: string): string {
  return /^(?:[./~]|data:|file:)/.test(request) ? request : `./${request}`;
}

function isPreloadOfSource(tag: string, attributes: Map<string, string>): boolean {
  if (tag !== "link" || !requestOfUrl(attributes.get("href") ?? "") || attributes.has("onload")) return false;
  const isCode = /^(?:script|style)$/i.test(attributes.get("as") ?? "");
  return hasRel(attributes, "modulepreload") || (isCode && hasRel(attributes, "preload"));
}
