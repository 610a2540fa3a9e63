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

// These are required late because they import the parser themselves.
const TABLES: (() => SyntaxTable | undefined)[] = [
  () => require("../constants").constantSyntax,
  () => require("../esm").esmSyntax,
  () => require("../commonjs").commonjsSyntax,
  () => require("../urls").urlSyntax,
  () => require("../facts").factSyntax,
  () => require("../hot").hotSyntax,
];

export function findSyntaxPlugin(name: string): SyntaxPlugin<unknown> {
  for (const load of TABLES) {
    const table = load();
    if (table && Object.hasOwn(table, name)) return table[name]() as SyntaxPlugin<unknown>;
  }
  throw new Error(`There is no syntax plugin named "${name}"`);
}
