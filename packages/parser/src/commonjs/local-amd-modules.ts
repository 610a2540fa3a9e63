import type { JavascriptParser } from "../walker";
import { perSource } from "./edits";

/** The part of the runtime that makes a module's `define`, and the variable that holds what it made. */
export const AMD_DEFINER = "__webpack_require__.amdM";
export const DEFINER = "__webpack_define__";

/** The names that the source has given to `define` so far, and whether it goes on to request each. */
export const localModules = perSource("amdModules", () => new Map<string, boolean>());

/** The exports of a module that the same source has defined by this name, if there is one. */
export function localModuleExpression(parser: JavascriptParser, name: string): string | undefined {
  if (!parser.state.amdModules || !localModules(parser).has(name)) return undefined;
  localModules(parser).set(name, true);
  return `${DEFINER}.locals[${JSON.stringify(name)}].exports`;
}
