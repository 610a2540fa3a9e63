import { resolve } from "node:path";
import { isRegExp } from "../schema/nodes";
import type { FlagTarget, FlagValue } from "./flag";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** What a flag's value means to a target, or `undefined` if the target can't take it. */
export function readValue({ type, values }: FlagTarget, value: FlagValue): unknown {
  switch (type) {
    case "string":
      return typeof value === "string" ? value : undefined;
    case "path":
      return typeof value === "string" ? resolve(value) : undefined;
    case "number":
      return NUMBER.test(String(value)) ? Number(value) : undefined;
    case "boolean":
      return [true, false].find((known) => String(known) === String(value));
    case "enum":
      return values?.find((known) => String(known) === String(value));
    case "reset":
      return value === true ? [] : undefined;
    case "RegExp":
      return isRegExp(value) ? value : readRegExp(String(value));
  }
}

function readRegExp(text: string): RegExp | undefined {
  const parts = /^\/(.*)\/([dgimsuvy]*)$/.exec(text);
  try {
    return parts ? new RegExp(parts[1], parts[2]) : undefined;
  } catch {
    return undefined;
  }
}

const EXPECTED = {
  string: "text",
  path: "a path",
  number: "a number",
  boolean: "true | false",
  reset: "no value",
  RegExp: "a regular expression, such as /\\.js$/",
};

export function expectedBy({ type, values = [] }: FlagTarget): string {
  return type === "enum" ? values.join(" | ") : EXPECTED[type];
}
