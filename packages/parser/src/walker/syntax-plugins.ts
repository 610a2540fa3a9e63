import type { JavascriptParser } from "./javascript-parser";
import type { SourceType } from "./syntax-tree";

/** Taps a parser for one piece of syntax. Its settings must survive `structuredClone`. */
export type SyntaxPlugin<Settings = never> = (parser: JavascriptParser, settings: Settings) => void;

/** Syntax plugins by name. Each is loaded when it is first used. */
export type SyntaxTable = Record<string, () => SyntaxPlugin>;

/** All that is needed to make an equal parser in another thread. */
export interface ParserRecipe {
  sourceType: SourceType;
  steps: [name: string, settings: unknown][];
}

/** The package's entry point fills this, since the plugins import the parser. */
export const builtInSyntax: SyntaxTable = {};

export function findSyntaxPlugin(name: string): SyntaxPlugin<unknown> {
  if (!Object.hasOwn(builtInSyntax, name)) throw new Error(`There is no syntax plugin named "${name}"`);
  return builtInSyntax[name]() as SyntaxPlugin<unknown>;
}
