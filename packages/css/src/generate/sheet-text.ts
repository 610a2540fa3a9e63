import { embeddedUrlOf, type GeneratorContext } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { ConcatSource, RawSource, ReplaceSource, type Source } from "webpack-sources";
import { type CssModule, isSheet, withNamedLayer } from "../css-module";
import { CssImportDependency } from "../dependencies";
import type { Condition, Piece } from "../syntax/facts";
import { escapeIdent, quote } from "@bundler/css-tokens";
import type { CssGenerator } from "./generator";

/** Works out the text of sheets and the values of their exports, across the sheets that they refer to. */
export class SheetWriter {
  /** The exports that are being worked out. Meeting one again is a cycle, which adds nothing. */
  private readonly open = new Set<object>();

  constructor(private readonly context: GeneratorContext) {}

  /** A sheet's own rules, inside the conditions that it was imported under. */
  rules(module: CssModule): Source {
    const original = module.originalSource() ?? new RawSource("");
    const edits = module.facts?.edits ?? [];
    let source = original;
    if (module.useSourceMap || module.useSimpleSourceMap) {
      const edited = (source = new ReplaceSource(original));
      for (const [start, end, pieces] of edits)
        edited.replace(start, end - 1, this.text(module, pieces, escapeIdent));
    } else if (edits.length > 0) {
      const text = original.source().toString();
      const parts = edits.map(
        (edit, index) => text.slice(edits[index - 1]?.[1], edit[0]) + this.text(module, edit[2], escapeIdent),
      );
      source = new RawSource(parts.join("") + text.slice(edits.at(-1)?.[1]));
    }
    const { conditions } = module.setting;
    if (conditions.length === 0) return source;
    const sharesLayer = module.dependencies.some((dependency) => dependency instanceof CssImportDependency);
    const lines = (sharesLayer ? conditions.map(withNamedLayer) : conditions).flatMap(openingsOf);
    const depth = lines.filter((line) => line.endsWith("{")).length;
    return new ConcatSource(`${lines.join("\n")}\n`, source, "\n}".repeat(depth));
  }

  exportValue(module: CssModule, name: string): string | undefined {
    const entry = module.facts?.exports.get(name);
    if (!entry) return undefined;
    if (this.open.has(entry)) return "";
    this.open.add(entry);
    let value = this.text(module, entry.pieces);
    if (entry.composes) {
      const others = entry.composes.map((piece) =>
        typeof piece !== "string" && "local" in piece
          ? this.exportValue(module, piece.local)
          : this.text(module, [piece]),
      );
      value = [...new Set([value, ...others.flatMap((other) => other?.split(" ") ?? [])])]
        .filter(Boolean)
        .join(" ");
    }
    this.open.delete(entry);
    return value;
  }

  /** The modules that come before a sheet, in order. */
  importsOf(module: CssModule): Module[] {
    return module.dependencies.flatMap((dependency) =>
      dependency instanceof CssImportDependency ? (this.context.moduleGraph.getModule(dependency) ?? []) : [],
    );
  }

  private text(module: CssModule, pieces: Piece[], escape = (name: string) => name): string {
    let text = "";
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      else if ("local" in piece) text += escape(scope(module, piece.local));
      else if ("url" in piece) {
        const url = embeddedUrlOf(module.dependencies[piece.url], this.context);
        // The public path, which takes the place of a mark, is taken to be a proper URL.
        text += piece.quoted || /[\s"'()\\]/.test(url) ? quote(url) : url;
      } else {
        const other = this.context.moduleGraph.getModule(module.dependencies[piece.request]);
        if (!isSheet(other)) text += piece.name;
        else if (piece.dashed) text += escape(scope(other, piece.name));
        else {
          const entry = other.facts?.exports.get(piece.name);
          const isName = entry && entry.kind !== "value" && escape === escapeIdent;
          text += isName
            ? this.text(other, entry.pieces, escape)
            : (this.exportValue(other, piece.name) ?? piece.name);
        }
      }
    }
    return text;
  }
}

function scope(module: CssModule, local: string): string {
  return (module.generator as CssGenerator).scope(module, local);
}

/** Each imported sheet repeats the `@layer` statements before it, since it may end up first in any file. */
function openingsOf({ layersBefore, layer, supports, media }: Condition): string[] {
  return [
    layersBefore,
    supports && `@supports (${supports}) {`,
    media && `@media ${media} {`,
    layer !== undefined && (layer ? `@layer ${layer} {` : "@layer {"),
  ].filter((rule): rule is string => Boolean(rule));
}

/** What must come first in a file of these sheets: the `@charset`, and the `@import` rules for the browser
 * after the `@layer` statements that preceded them. */
export function preambleOf(
  modules: Iterable<Module>,
  externalRule: (module: Module) => string | undefined,
  isFile = false,
): string {
  const rules = new Set<string>();
  const layers = new Set<string>();
  let hasCharset = false;
  for (const module of modules) {
    const external = isSheet(module) ? undefined : externalRule(module);
    if (external) rules.add(`${external}\n`);
    if (!isSheet(module) || !module.facts) continue;
    hasCharset ||= module.facts.charset !== undefined || (isFile && module.facts.needsCharset === true);
    for (const { url, condition } of module.facts.externalImports) {
      const conditions = [...module.setting.conditions.map(withNamedLayer), condition];
      for (const statements of unconditionalLayers(conditions)) layers.add(`${statements}\n`);
      const { layer, supports, media } = conditions.reduce(combine);
      const words = [
        layer !== undefined && (layer ? `layer(${layer})` : "layer"),
        supports && `supports(${supports})`,
        media,
      ];
      rules.add(`@import ${[`url(${quote(url)})`, ...words].filter(Boolean).join(" ")};\n`);
    }
  }
  // Whatever a sheet said, it has been decoded, and is written as UTF-8.
  return (hasCharset ? '@charset "UTF-8";\n' : "") + [...layers, ...rules].join("");
}

/** No block may come before an `@import`, so only the statements that are in none can. */
function unconditionalLayers(conditions: Condition[]): string[] {
  const last = conditions.findIndex(
    ({ layer, supports, media }) => (layer ?? supports ?? media) !== undefined,
  );
  return conditions
    .slice(0, last < 0 ? undefined : last + 1)
    .flatMap(({ layersBefore }) => layersBefore ?? []);
}

/** One `@import` has room for one list of media queries, and gets the inner one. */
function combine(outer: Condition, inner: Condition): Condition {
  return {
    layer: outer.layer && inner.layer ? `${outer.layer}.${inner.layer}` : outer.layer || inner.layer,
    supports:
      outer.supports && inner.supports
        ? `(${outer.supports}) and (${inner.supports})`
        : (outer.supports ?? inner.supports),
    media: inner.media ?? outer.media,
  };
}
