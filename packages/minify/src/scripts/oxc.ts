import type { MinifyInput } from "../types";
import { callOxc, type OxcAnswer } from "./oxc-call";
import { oxcOptions } from "./oxc-options";
import { OxcProcess } from "./oxc-process";
import { parseBlock } from "./parse-block";
import type { Occurrence, Scan } from "./scan";

/** A shorter file can't nest deeply enough to overflow oxc's stack, so it needs no process of its own. */
const SAFE_LENGTH = 4096;

/** Lets the process start while the file is scanned. */
export function prepareOxc({ code }: MinifyInput): void {
  if (code.length > SAFE_LENGTH) OxcProcess.shared();
}

export function minifyWithOxc(input: MinifyInput): Promise<OxcAnswer> {
  const request = { code: input.code, options: oxcOptions(input) };
  return input.code.length > SAFE_LENGTH ? OxcProcess.shared().run(request) : callOxc(request);
}

/** Syntax for which oxc renames variables wrongly, and that no guard helps with. */
export function syntaxThatNeedsTerser(code: string, { occurrences }: Scan): string | undefined {
  for (const occurrence of occurrences) {
    const { word, end, open, close } = occurrence;
    if ((word !== "with" && word !== "catch") || code[open] !== "(" || code.slice(end, open).trim()) continue;
    if (word === "with" && isStatement(code, occurrence)) return "a `with` statement";
    if (
      word === "catch" &&
      /^\s*[[{][^]*=\s*(?!\s|null\b|true\b|false\b)[a-z_$]/i.test(code.slice(open + 1, close))
    )
      return "a `catch` pattern whose default reads a variable";
  }
  return undefined;
}

/** It may also be a method of that name, and then the braces around it are no block. */
function isStatement(code: string, { parent }: Occurrence): boolean {
  return parent < 0 || parseBlock(code.slice(parent)) !== undefined;
}

const DECLARATION = /\b(?:const|let|var) ([\w$]+) ?=/g;
const LONGEST_CHAIN = 2000;
const STRIDE = 20_000;

/**
 * Whether thousands of declarations in a row each use the one before. oxc would fold them into one expression, in a
 * time that grows with the square of their number, and then overflow its stack.
 */
export function hasLongChain(code: string): boolean {
  // Such a run is long, so it is enough to look here and there.
  for (let from = 0; from < code.length; from = DECLARATION.lastIndex + STRIDE) {
    if (chainLength(code, from) > LONGEST_CHAIN) return true;
    if (DECLARATION.lastIndex === 0) break;
  }
  return false;
}

function chainLength(code: string, start: number): number {
  let [previous, current, from] = ["", "", start];
  DECLARATION.lastIndex = start;
  for (let length = 0; ; length++) {
    const match = DECLARATION.exec(code);
    if (!match || length > LONGEST_CHAIN || !code.slice(from, match.index).includes(previous)) return length;
    [previous, current, from] = [current, match[1], DECLARATION.lastIndex];
  }
}
