import { Diagnostic } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { nestingError } from "./nesting-limit";
import { parseQuickly } from "../quick";

export type SourceType = "module" | "script" | "auto";

export interface ParseOptions {
  sourceType: "module" | "script";
  ecmaVersion: "latest";
  locations: boolean;
  ranges: boolean;
  comments: boolean;
  allowHashBang: boolean;
  allowReturnOutsideFunction: boolean;
}

export interface ParseResult {
  ast: ES.Program;
  comments: ES.Comment[];
}

/** Gives any ESTree whose nodes have `start` and `end`, or `range`. */
export type ParseFunction = (code: string, options: ParseOptions) => ParseResult;

/** The fields in which the common parsers say where a syntax error is. */
interface ParseError extends Error {
  pos?: number;
  start?: number;
  loc?: { line?: number; column?: number };
}

/** Parses a source. With `positions`, nodes also get the `range` and `loc` that plugins read. */
export function parseProgram(
  source: string,
  sourceType: SourceType,
  positions: boolean,
  custom?: ParseFunction,
): ParseResult {
  const quick =
    positions || custom ? undefined : parseQuickly(source, sourceType === "script" ? "script" : "module");
  if (quick) return quick;
  const parse = custom ?? (require("./acorn") as typeof import("./acorn")).parseWithAcorn;
  const attempt = (type: ParseOptions["sourceType"]): ParseResult =>
    parse(source, {
      sourceType: type,
      ecmaVersion: "latest",
      locations: positions,
      ranges: positions || custom !== undefined,
      comments: true,
      allowHashBang: true,
      allowReturnOutsideFunction: type === "script",
    });

  try {
    return withOffsets(attempt(sourceType === "script" ? "script" : "module"), positions);
  } catch (first) {
    if (sourceType !== "auto") throw toDiagnostic(first as ParseError);
    try {
      return withOffsets(attempt("script"), positions);
    } catch (second) {
      // The reading that got further is the one that the author meant.
      const errors = [first, second] as ParseError[];
      throw toDiagnostic((offsetOf(errors[1]) ?? 0) > (offsetOf(errors[0]) ?? 0) ? errors[1] : errors[0]);
    }
  }
}

function offsetOf(error: ParseError): number | undefined {
  return error.pos ?? error.start;
}

function toDiagnostic(error: ParseError): Diagnostic {
  const offset = offsetOf(error);
  const tooDeep = nestingError(error, offset);
  if (tooDeep) return tooDeep;
  const { line, column } = error.loc ?? {};
  return new Diagnostic(String(error.message).replace(/ \(\d+:\d+\)$/, ""), {
    code: "syntax-error",
    range: offset === undefined ? undefined : [offset, offset + 1],
    loc: line === undefined ? undefined : { start: { line, column } },
  });
}

/** Gives the nodes of a foreign tree whichever of `start`, `end` and `range` they lack. */
export function withOffsets(result: ParseResult, needsRange: boolean): ParseResult {
  const { ast, comments = [] } = result;
  if (ast.start !== undefined && (ast.range !== undefined || !needsRange)) return { ast, comments };
  const pending: object[] = [ast, comments];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    const node = value as Partial<ES.Node>;
    if (node.range) [node.start, node.end] = node.range;
    else if (node.type && node.start !== undefined && node.end !== undefined)
      node.range = [node.start, node.end];
    for (const [key, child] of Object.entries(value)) {
      if (typeof child === "object" && child !== null && !NOT_CHILDREN.has(key)) pending.push(child);
    }
  }
  return { ast, comments };
}

const NOT_CHILDREN = new Set(["range", "loc", "parent", "tokens"]);
