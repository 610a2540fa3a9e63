import { Diagnostic } from "./diagnostic";

// oxlint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\r\n]*/y;

type Expected = "a value" | "a property name in double quotes" | '":"' | "a separator";

/** Finds where a text stops being JSON. Node's own message has no position for most faults. */
export function jsonFault(text: string): Diagnostic {
  const closers: string[] = [];
  let expected: Expected = "a value";
  let previous = -1;
  for (let at = skip(SPACE, text, 0); ; at = skip(SPACE, text, at)) {
    const start = at;
    const char = text[at];
    const closer = closers.at(-1);
    const closes = char !== undefined && char === closer;
    if (closes && text[previous] === ",")
      return fault("a comma before the closing bracket", previous, "Remove it.");
    if (closes && (expected === "a separator" || "[{".includes(text[previous]))) {
      closers.pop();
      [expected, at] = ["a separator", at + 1];
    } else if (expected === "a separator") {
      if (char !== "," || !closer) return unexpected(text, at, closer ? `"," or "${closer}"` : "the end");
      [expected, at] = [closer === "]" ? "a value" : "a property name in double quotes", at + 1];
    } else if (expected === '":"') {
      if (char !== ":") return unexpected(text, at, expected);
      [expected, at] = ["a value", at + 1];
    } else if (char === '"') {
      at++;
      while (skip(STRING_PART, text, at) > at) at = STRING_PART.lastIndex;
      if (text[at] === "\\") return fault("an unknown escape in a string", at, "Write a backslash as \\\\.");
      if (text[at] !== '"') return unexpected(text, at, "the string's closing quote");
      [expected, at] = [expected === "a value" ? "a separator" : '":"', at + 1];
    } else if (expected !== "a value") {
      return unexpected(text, at, expected);
    } else if (char === "[" || char === "{") {
      closers.push(char === "[" ? "]" : "}");
      [expected, at] = [char === "[" ? "a value" : "a property name in double quotes", at + 1];
    } else {
      [expected, at] = ["a separator", skip(SCALAR, text, at)];
      if (at === start) return unexpected(text, at, "a value");
    }
    previous = start;
  }
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function unexpected(text: string, at: number, expected: string): Diagnostic {
  const found = at < text.length ? JSON.stringify(text[at]) : "the end";
  const hint = /^\/[/*]/.test(text.slice(at, at + 2)) ? "JSON has no comments." : undefined;
  return fault(`expected ${expected}, but found ${found}`, at, hint);
}

function fault(problem: string, at: number, hint?: string): Diagnostic {
  return new Diagnostic(`Invalid JSON: ${problem}.`, { code: "invalid-json", range: [at, at + 1], hint });
}
