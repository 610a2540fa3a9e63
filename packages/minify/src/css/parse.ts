import { COLON, IDENT, SPACE, Tokens } from "@bundler/css-tokens";
import { commentsIn, SheetReader } from "./reader";
import { GROUPS, type Node } from "./sheet";
import { compact, type Grammar, withoutSpaces } from "./spaces";

const BANG = "!".charCodeAt(0);
const PRELUDES = new Map<string, Grammar>([
  ["media", "condition"],
  ["supports", "condition"],
  ["container", "condition"],
  ["import", "condition"],
  ["layer", "value"],
  ["scope", "selector"],
]);
const AT_KEYWORD = /^@(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)*/i;
/** The value of a custom property may hold a block. */
const CUSTOM_PROPERTY = /--(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)*(?:\s|\/\*[^]*?\*\/)*:/iy;
const INNER_CALL = String.raw`\([\w#%.,+* -]*\)`;
const CALL = String.raw`\((?:[\w#%.,+* -]|${INNER_CALL})*\)`;
/** Most declarations are one line of words and functions, and are read in one step. */
const PLAIN = new RegExp(
  String.raw`([ \t\r\n]*)(-{0,2}[a-z][\w-]*): *(?=[^ ])(?![^;}\n]*?url\()((?:[\w#%.,+*-]| +(?=[\w#.+-])|${CALL})+) *(!important)?(?:;|[ \t\r\n]*(?=\}))`,
  "iy",
);

/** Splits a sheet where a browser would. No rule is judged, so that one which we don't know comes through whole. */
export function parseSheet(text: string): { nodes: Node[]; comments: string[] } {
  const reader = new SheetReader(text);
  return { nodes: parseBlock(reader, false), comments: reader.comments };
}

function parseBlock(reader: SheetReader, hasDeclarations: boolean): Node[] {
  const nodes: Node[] = [];
  for (;;) {
    if (hasDeclarations) readPlainDeclarations(reader, nodes);
    if (!reader.next()) return nodes;
    const { text, at: offset } = reader;
    const isAtRule = text[offset] === "@";
    CUSTOM_PROPERTY.lastIndex = offset;
    // Among rules, a semicolon ends only an at-rule.
    const written = reader.readUntil(
      hasDeclarations && CUSTOM_PROPERTY.test(text) ? ";" : hasDeclarations || isAtRule ? ";{" : "{",
    );
    if (written.includes("/*")) reader.comments.push(...commentsIn(written));
    if (isAtRule) {
      const node = parseAtRule(reader, written, offset, hasDeclarations);
      if (node) nodes.push(node);
    } else if (reader.enter()) {
      nodes.push({
        kind: "rule",
        head: compact(written, "selector"),
        children: parseBlock(reader, true),
        offset,
      });
    } else if (!hasDeclarations) nodes.push({ kind: "statement", text: compact(written, "unknown"), offset });
    else if (written) nodes.push(parseDeclaration(written, offset));
  }
}

function readPlainDeclarations(reader: SheetReader, nodes: Node[]): void {
  PLAIN.lastIndex = reader.at;
  for (let match; (match = PLAIN.exec(reader.text)); reader.at = PLAIN.lastIndex) {
    const value = keepsText(match[2]) ? match[3] : compact(match[3], "value");
    const offset = match.index + match[1].length;
    nodes.push({
      kind: "declaration",
      property: match[2],
      value,
      priority: match[4] ? "!important" : "",
      offset,
    });
  }
}

function parseAtRule(
  reader: SheetReader,
  written: string,
  offset: number,
  hasDeclarations: boolean,
): Node | undefined {
  const keyword = AT_KEYWORD.exec(written)?.[0] ?? "";
  const name = keyword.slice(1).toLowerCase();
  const prelude = compact(written.slice(keyword.length), PRELUDES.get(name) ?? "unknown");
  const head = prelude ? `${keyword} ${prelude}` : keyword;
  if (!reader.enter()) return name === "charset" ? undefined : { kind: "statement", text: head, offset };
  const holdsRules = GROUPS.has(name) ? !hasDeclarations : name.endsWith("keyframes");
  return { kind: "at-rule", name, head, children: parseBlock(reader, !holdsRules), offset };
}

function parseDeclaration(written: string, offset: number): Node {
  const tokens = new Tokens(written);
  const { kinds, length } = tokens;
  const colon = tokens.skip(1);
  if (kinds[0] !== IDENT || kinds[colon] !== COLON)
    return { kind: "statement", text: withoutSpaces(tokens, 0, length, "condition"), offset };
  const last = tokens.trim(colon, length) - 1;
  const bang = tokens.trim(colon, last) - 1;
  const isImportant = kinds[bang] === BANG && tokens.is(last, IDENT, "important");
  const to = isImportant ? bang : length;
  const value = keepsText(tokens.value(0))
    ? textOf(tokens, colon + 1, to)
    : withoutSpaces(tokens, colon + 1, to, "value");
  return {
    kind: "declaration",
    property: tokens.slice(0),
    value,
    priority: isImportant ? "!important" : "",
    offset,
  };
}

/** A script or a style query reads these values as text. */
function keepsText(property: string): boolean {
  return property.startsWith("--") || property === "initial-value" || property === "result";
}

function textOf(tokens: Tokens, from: number, to: number): string {
  const [first, last] = [tokens.skip(from), tokens.trim(from, to)];
  // Older browsers refuse an empty value, and take a space.
  if (first >= last) return tokens.kinds.slice(from, to).includes(SPACE) ? " " : "";
  return tokens.slice(first, last) + (tokens.isBrokenString(last - 1) ? "\n" : "");
}
