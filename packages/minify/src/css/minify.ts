import { mapOfOffsets, offsetsOfMap, type TransformMap } from "@bundler/mappings";
import { Browsers } from "./browsers";
import { adaptSheet } from "./compatibility";
import { rewriteSheet } from "./lightningcss";
import type { CssMinifyOptions } from "./options";
import { parseSheet } from "./parse";
import { printSheet } from "./print";
import { rewriteValues } from "./values";

/** An empty `/*!` comment only keeps a space from other minifiers. */
const LICENCE = /^\/\*!(?!\*\/)[^]*\*\/$|@(?:license|preserve)\b[^]*\*\/$/;
const BYTE_ORDER_MARK = "\uFEFF";
const NOT_ASCII = /[^\0-\x7f]/;

/** Takes any text, as a browser does. It throws only for blocks that nest too deeply. */
export function minifyCss(
  text: string,
  options: CssMinifyOptions = {},
  sourceMap = false,
): { code: string; map?: TransformMap } {
  const { lowerSyntax = true, vendorPrefixes = true } = options;
  const browsers = new Browsers(options.engines, options.projectEngines);
  const hasMark = text.startsWith(BYTE_ORDER_MARK);
  const body = hasMark ? ` ${text.slice(1)}` : text;
  const sheet = parseSheet(body);
  const licences = [...new Set(sheet.comments.filter((comment) => LICENCE.test(comment)))];
  const declaresEncoding = hasMark || text.startsWith('@charset "');

  const rewritten = options.restructure && rewriteSheet(body, browsers, vendorPrefixes, sourceMap);
  if (rewritten) {
    // Lightning CSS writes the characters that were escaped, and keeps a licence only at the top.
    const preamble = preambleOf(
      NOT_ASCII.test(rewritten.code + licences.join()),
      licences.filter((comment) => !rewritten.code.includes(comment)),
    );
    const code = preamble + rewritten.code;
    if (rewritten.mappings === undefined) return { code };
    const offsets = offsetsOfMap(rewritten.mappings, rewritten.code, text);
    return {
      code,
      map: mapOfOffsets(
        offsets.map((offset, index) => (index % 2 ? offset : offset + preamble.length)),
        code,
        text,
      ),
    };
  }

  let nodes = adaptSheet(sheet.nodes, { browsers, lowerSyntax, vendorPrefixes });
  if (options.convertLengthUnits || options.rewriteCustomProperties) nodes = rewriteValues(nodes, options);
  const { code, offsets } = printSheet(nodes, preambleOf(declaresEncoding && NOT_ASCII.test(body), licences));
  return { code, map: sourceMap ? mapOfOffsets(offsets, code, text) : undefined };
}

function preambleOf(needsCharset: boolean, licences: string[]): string {
  return [...(needsCharset ? ['@charset "UTF-8";'] : []), ...licences].map((line) => `${line}\n`).join("");
}
