import type * as ES from "acorn";
import type { ParseResult } from "../walker/syntax-tree";
import { parseAssignment, parseChain, parseExpression } from "./expressions";
import { parseDirectives } from "./functions";
import { Words } from "./lexemes";
import { type Exports, parseExport, parseImport } from "./modules";
import { parsePrimary } from "./primaries";
import { Allowed, type Grammar, LEXICAL, Reader, VAR } from "./reader";
import { parseListItem, parseStatement } from "./statements";
import { GIVE_UP, giveUp } from "./tokenizer";

/** The tokenizer looks this far past the end of a source. */
const PADDING = 4;
const sharedCodes = new Uint16Array(1 << 18);
let words = new Words();

/**
 * Gives the tree that acorn would, several times sooner, for a program that is valid in strict mode. It has no error
 * messages and knows no rare syntax: for any other source it gives `undefined`, and acorn decides.
 */
export function parseQuickly(source: string, sourceType: "module" | "script"): ParseResult | undefined {
  if (hasRareLineBreak(source) || (sourceType === "script" && source.includes("<!--"))) return undefined;
  if (words.isFull) words = new Words();
  try {
    const reader = new Reader(GRAMMAR, source, codesOf(source), words);
    return { ast: parseProgram(reader, sourceType), comments: reader.comments };
  } catch (error) {
    // acorn says where code is nested too deeply.
    if (error === GIVE_UP || /call stack/.test((error as Error).message)) return undefined;
    throw error;
  }
}

const GRAMMAR: Grammar = {
  parseListItem,
  parseStatement,
  parseExpression,
  parseAssignment,
  parseLeftHandSide(reader, allowCalls) {
    const { start } = reader;
    return parseChain(reader, parsePrimary(reader), start, allowCalls);
  },
};

function hasRareLineBreak(source: string): boolean {
  return (
    source.includes("\u2028") ||
    source.includes("\u2029") ||
    (source.includes("\r") && /\r(?!\n)/.test(source))
  );
}

/** Reading an array is faster than `charCodeAt`, which must find out each time how the string is stored. */
function codesOf(source: string): Uint16Array {
  const size = source.length + PADDING;
  const codes = size <= sharedCodes.length ? sharedCodes : new Uint16Array(size);
  const bytes = Buffer.from(codes.buffer, 0, 2 * source.length);
  bytes.write(source, "utf16le");
  if (IS_BIG_ENDIAN) bytes.swap16();
  return codes.fill(0, source.length, size);
}

const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

function parseProgram(reader: Reader, sourceType: "module" | "script"): ES.Program {
  const isModule = (reader.isModule = sourceType === "module");
  const exports: Exports = { names: [], locals: [] };
  reader.allowed = Allowed.ARGUMENTS | (isModule ? Allowed.AWAIT : Allowed.RETURN);
  reader.next();
  const body: ES.Program["body"] = parseDirectives(reader);
  while (!reader.is("end")) {
    if (isModule && reader.is("export")) body.push(parseExport(reader, exports));
    else if (isModule && reader.is("import") && !startsExpression(reader)) body.push(parseImport(reader));
    else body.push(parseListItem(reader, isModule ? LEXICAL : VAR));
  }

  const scope = reader.closeBlock(0);
  if (reader.pendingShorthandDefaults > 0 || reader.privateUses.length > 0) giveUp();
  if (exports.locals.some((name) => reader.words.named(name).declaredIn !== scope)) giveUp();
  if (exports.names.length > 1 && new Set(exports.names).size < exports.names.length) giveUp();
  return { type: "Program", start: 0, end: reader.end, body, sourceType };
}

/** Whether the current `import` is followed at once by "(" or ".". */
function startsExpression({ codes, end }: Reader): boolean {
  return codes[end] === 40 || codes[end] === 46;
}
