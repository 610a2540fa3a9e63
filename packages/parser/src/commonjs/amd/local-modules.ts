import type { JavascriptParser } from "../../walker";
import { perSource } from "../edits";

export const LOCAL_MODULES = "__webpack_amd_modules__";

/** The names that the source has given to `define` so far, and whether it goes on to request each. */
export const localModules = perSource("amdModules", () => new Map<string, boolean>());

/** The exports of a module that the same source has defined by this name, if there is one. */
export function localModuleExpression(parser: JavascriptParser, name: string): string | undefined {
  if (!parser.state.amdModules || !localModules(parser).has(name)) return undefined;
  localModules(parser).set(name, true);
  return `${LOCAL_MODULES}[${JSON.stringify(name)}].exports`;
}
