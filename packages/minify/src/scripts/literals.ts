import type { Edit } from "@bundler/mappings";
import type { Range, Scan } from "./scan";

/** Without the `u` flag, which makes a search several times slower. */
const NON_ASCII = /[\x80-\uffff][\udc00-\udfff]?/g;
const ESCAPED = /\\(?:x([89a-f][\da-f])|u([\da-f]{4})(?:\\u(d[c-f][\da-f]{2}))?|u\{([\da-f]{1,6})\})/gi;
/** An escape, or something that may need one. */
const SPECIAL = /\\[^]|[^ -~]|<(?=!--)|(?<=--)>|["']/gu;
const HAS_SPECIAL = /[^ -~]|<!--|-->/;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/**
 * The characters beyond ASCII that a script holds, and never escapes. Only these may be written as they are: a script
 * that escapes the others works on a page of any encoding.
 */
export function unescapedCharacters(code: string): Set<string> {
  const characters = new Set(code.match(NON_ASCII));
  if (characters.size === 0) return characters;
  for (const [, byte, unit, low, point] of code.matchAll(ESCAPED)) {
    const codes = [byte, unit, low, point]
      .filter(Boolean)
      .map((digits) => Math.min(parseInt(digits, 16), 0x10ffff));
    for (const character of String.fromCodePoint(...codes)) characters.delete(character);
  }
  return characters;
}

/**
 * Edits to a minifier's output that put strings in quotes, where plugins search for them, and that escape what an
 * encoding or an inline `<script>` would change. Regular expressions and tagged templates show their text, so they stay.
 */
export function rewriteLiterals(
  code: string,
  found: Scan,
  unescaped: ReadonlySet<string>,
  marker: string,
): Edit[] {
  const edits: Edit[] = [];
  const rewrite = ({ start, end }: Range, isTemplate: boolean): void => {
    const text = code.slice(start, end);
    if (!HAS_SPECIAL.test(text)) return;
    const escaped = escapeText(text, unescaped, isTemplate ? "`" : code[end]);
    if (escaped !== text) edits.push({ start, end, text: escaped });
  };
  for (const string of found.strings) rewrite(string, false);
  for (const { isTagged, parts } of found.templates) {
    if (isTagged) continue;
    const [{ start }, { end }] = [parts[0], parts[parts.length - 1]];
    // Of a template whose substitutions were all constants, only its guards are left.
    const pieces =
      parts.length === 1 ? [code.slice(start, end)] : code.slice(start, end).split(`\${${marker}}`);
    const isString =
      pieces.length === parts.length &&
      pieces.every((piece, i) => piece.length === parts[i].end - parts[i].start);
    const text = pieces.reduce(
      (before, piece) => before.replace(/(?<!\\)((?:\\\\)*)\\0$/, "$1\\x00") + piece,
    );
    const wouldBeDirective = text.startsWith("use ") && /^[{;]?$/.test(code.charAt(start - 2));
    if (!isString || wouldBeDirective) for (const part of parts) rewrite(part, true);
    else edits.push({ start: start - 1, end: end + 1, text: quote(text, unescaped) });
  }
  return edits.concat(escapeNames(code, found, unescaped));
}

function quote(text: string, unescaped: ReadonlySet<string>): string {
  if (!/[^ !#-[\]-~\n\t]|<!--|-->/.test(text)) return JSON.stringify(text);
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  return mark + escapeText(text, unescaped, mark) + mark;
}

function escapeText(text: string, unescaped: ReadonlySet<string>, mark: string): string {
  return text.replace(SPECIAL, (match) => {
    const isEscape = match[0] === "\\";
    const character = isEscape ? match.slice(1) : match;
    if (isEscape && /[\n\r\u2028\u2029]/.test(character)) return "";
    if (isEscape && character < "\x7f") return mark !== "`" && "`$".includes(character) ? character : match;
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    if (unescaped.has(character) && !/[\u2028\u2029\ufeff\p{Cs}]/u.test(character)) return character;
    return SHORT_ESCAPES[character] ?? character.split("").map(escapeUnit).join("");
  });
}

function escapeUnit(unit: string): string {
  const digits = unit.charCodeAt(0).toString(16);
  return digits.length <= 2 ? `\\x${digits.padStart(2, "0")}` : `\\u${digits.padStart(4, "0")}`;
}

/** A minifier also turns `object["\xe9"]` into `object.é`. */
function escapeNames(code: string, found: Scan, unescaped: ReadonlySet<string>): Edit[] {
  const matches = [...code.matchAll(NON_ASCII)].filter(([character]) => !unescaped.has(character));
  if (matches.length === 0) return [];
  const literals = [
    found.comments,
    found.strings,
    found.regExps,
    found.templates.flatMap(({ parts }) => parts),
  ]
    .flat()
    .sort((a, b) => a.start - b.start);
  let next = 0;
  return matches.flatMap(({ 0: character, index }) => {
    while (next < literals.length && literals[next].end <= index) next++;
    if (literals[next]?.start <= index) return [];
    const digits = (character.codePointAt(0) as number).toString(16).padStart(4, "0");
    return {
      start: index,
      end: index + character.length,
      text: digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`,
    };
  });
}
