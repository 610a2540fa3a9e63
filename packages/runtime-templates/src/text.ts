/** How names and paths become identifiers, comments and string literals without ever becoming code. */

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
export const IDENTIFIER_STARTS = `${LETTERS}_$`;
export const IDENTIFIER_PARTS = `${LETTERS}0123456789_$`;

/** JSON that is also valid ES5, where the two Unicode line separators may not stand in a string. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value);
  if (json === undefined) return "undefined";
  return json.replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

export function toIdentifier(text: string): string {
  if (typeof text !== "string") return "";
  return (/^[^A-Za-z$_]/.test(text) ? `_${text}` : text).replace(/[^A-Za-z0-9$]+/g, "_");
}

export function toPath(text: string): string {
  if (typeof text !== "string") return "";
  return text.replace(/[^\w!$()=^§°-]+/g, "-").replace(/^-|-$/g, "");
}

/** The inside of a block comment. It has no line break either, which could insert a semicolon. */
export function commentText(text: string): string {
  return text.replaceAll("*/", "* /").replace(/[\r\n\u2028\u2029]+/g, " ");
}

/** A comment that minifiers keep. */
export function toComment(text: string): string {
  return text ? `/*! ${commentText(text)} */` : "";
}

export function toNormalComment(text: string): string {
  return text ? `/* ${commentText(text)} */` : "";
}

export function toLineComment(text: string): string {
  return text ? `// ${text.replace(/[\r\n\u2028\u2029]+/g, " ")}` : "";
}

export function numberToIdentifier(index: number): string {
  const base = IDENTIFIER_STARTS.length;
  const first = IDENTIFIER_STARTS[index % base];
  return index < base ? first : first + numberToIdentifierContinuation(Math.floor(index / base));
}

export function numberToIdentifierContinuation(index: number): string {
  const base = IDENTIFIER_PARTS.length;
  let name = "";
  let rest = index;
  do {
    name += IDENTIFIER_PARTS[rest % base];
    rest = Math.floor(rest / base);
  } while (rest > 0);
  return name;
}

export function asString(lines: string | readonly string[]): string {
  return typeof lines === "string" ? lines : lines.join("\n");
}

export function indent(code: string | readonly string[]): string {
  return typeof code === "string" ? prefixLines(code.trimEnd(), "\t") : code.map(indent).join("\n");
}

export function prefix(code: string | readonly string[], start: string): string {
  return prefixLines(asString(code).trim(), start);
}

function prefixLines(text: string, start: string): string {
  return text.replace(/(^|\n)(?=[^\n])/g, (lineBreak) => lineBreak + start);
}

/** The body of a function without parameters, moved one level to the left. */
export function getFunctionContent(fn: { toString(): string }): string {
  const text = fn.toString();
  return text
    .slice(text.indexOf("{") + 1, text.lastIndexOf("}"))
    .replace(/\r\n?/g, "\n")
    .replace(/^\t/gm, "")
    .trim();
}
