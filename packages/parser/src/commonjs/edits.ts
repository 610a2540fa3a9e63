import { ConstDependency } from "@bundler/module-graph";
import { type JavascriptParser, type Place, evaluateToString, rangeOf } from "../walker";
import { PreludeDependency } from "./dependencies/edit-dependencies";

export const TAP = "CommonJsSyntax";

/** State that lasts for one source. It is made when first asked for. */
export function perSource<State>(key: string, create: () => State): (parser: JavascriptParser) => State {
  return (parser) => (parser.state[key] ??= create()) as State;
}

/** Replaces a part of an expression, or inserts at an offset. Edits at one offset keep the order of their making. */
export function edit(
  parser: JavascriptParser,
  place: Place | number,
  code: string,
  requirements?: string[],
): void {
  const range = typeof place === "number" ? place : rangeOf(place);
  parser.state.current.addDependency(new ConstDependency(code, range, requirements));
}

const preludes = perSource("preludes", () => new Set<string>());

export function addPrelude(parser: JavascriptParser, code: string, requirements?: readonly string[]): void {
  const known = preludes(parser);
  const key = code || String(requirements);
  if (known.has(key)) return;
  known.add(key);
  parser.state.module.addPresentationalDependency(new PreludeDependency(code, requirements));
}

/** Asks for parts of the runtime, for code that stays as it is written. */
export function requireRuntime(parser: JavascriptParser, ...requirements: string[]): void {
  addPrelude(parser, "", requirements);
}

/** Makes `typeof name` a constant, in the sources for which `applies` holds. */
export function defineTypeof(
  parser: JavascriptParser,
  name: string,
  type: string,
  applies = () => true,
): void {
  const evaluate = evaluateToString(type);
  parser.hooks.evaluateTypeof.for(name).tap(TAP, (node) => (applies() ? evaluate(node) : undefined));
  parser.hooks.typeof
    .for(name)
    .tap(TAP, (node) => (applies() ? parser.replace(node, JSON.stringify(type)) : undefined));
}
