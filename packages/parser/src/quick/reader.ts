import type * as ES from "acorn";
import type { Lexeme, Words } from "./lexemes";
import { giveUp, Tokenizer } from "./tokenizer";

/** What may be written at the reader's place. */
export const Allowed = {
  RETURN: 1,
  AWAIT: 2,
  YIELD: 4,
  BREAK: 8,
  CONTINUE: 16,
  ARGUMENTS: 32,
  NEW_TARGET: 64,
  SUPER_PROPERTY: 128,
  SUPER_CALL: 256,
} as const;

/** How a name is declared. Two declarations in a scope clash unless one is a `var` and neither is lexical. */
export const VAR = 1;
export const PARAMETER = 2;
export const LEXICAL = 3;

/** The outer rules, as the files for the inner ones reach them without a circle of imports. Methods would take more stack. */
export interface Grammar {
  parseListItem(reader: Reader, functionKind: number): ES.Statement;
  parseStatement(reader: Reader): ES.Statement;
  parseExpression(reader: Reader, allowIn: boolean): ES.Expression;
  parseAssignment(reader: Reader, allowIn: boolean): ES.Expression;
  parseLeftHandSide(reader: Reader, allowCalls: boolean): ES.Expression;
}

let lastScope = 0;

/** The state of one parse: the tokens, and what the early errors of strict mode depend on. */
export class Reader extends Tokenizer {
  isModule = true;
  allowed = 0;
  /** Where the innermost assignment expression starts, which is the only place for an arrow function. */
  arrowAt = -1;
  /** Where the last `await` or `yield` was, since parameters may hold neither. */
  lastAwaitOrYield = -1;
  /** How many `{ a = 1 }` have not turned out to be patterns. */
  pendingShorthandDefaults = 0;
  /** Nodes that look like patterns and are none: those in parentheses, and a spread before a comma. */
  notPatterns: Set<ES.Node> | undefined = undefined;
  /** The labels around the place, in its own function, and whether each is a loop's. */
  labels: Map<string, boolean> | undefined = undefined;
  /** The private names that have been used, and that no class has declared yet. */
  readonly privateUses: string[] = [];
  private readonly declared: Lexeme[] = [];
  private readonly kinds: number[] = [];
  /** How many declarations the open scopes have. As it was when a scope opened, it is the mark to close it with. */
  scopeMark = 0;

  constructor(
    readonly grammar: Grammar,
    source: string,
    codes: Uint16Array,
    words: Words,
  ) {
    super(source, codes, words);
  }

  declaredSince(mark: number): string[] {
    return this.declared.slice(mark, this.scopeMark).map(({ text }) => text);
  }

  declare(name: Lexeme, kind: number): void {
    if (name.meaning === "eval" || name.meaning === "arguments") giveUp();
    this.declared[this.scopeMark] = name;
    this.kinds[this.scopeMark++] = kind;
  }

  /** Checks a block's declarations, and hands its `var`s to the scope around it. Returns the scope's number. */
  closeBlock(mark: number): number {
    const { declared, kinds } = this;
    const scope = ++lastScope;
    let kept = mark;
    for (let index = mark; index < this.scopeMark; index++) {
      const name = declared[index];
      const kind = kinds[index];
      if (name.declaredIn === scope && kind + name.declaredAs > VAR + PARAMETER) giveUp();
      name.declaredIn = scope;
      name.declaredAs = kind;
      if (kind !== VAR) continue;
      declared[kept] = name;
      kinds[kept++] = VAR;
    }
    this.scopeMark = kept;
    return scope;
  }

  closeFunction(mark: number): void {
    this.closeBlock(mark);
    this.scopeMark = mark;
  }

  checkAllowed(permission: number): void {
    if ((this.allowed & permission) === 0) giveUp();
  }

  /** Takes the current word, reserved or not. */
  word(): ES.Identifier {
    if (!this.isAnyWord()) giveUp();
    const node: ES.Identifier = {
      type: "Identifier",
      start: this.start,
      end: this.end,
      name: this.lexeme.text,
    };
    this.next();
    return node;
  }

  name(): ES.Identifier {
    return this.token === "name" ? this.word() : giveUp();
  }

  binding(kind: number): ES.Identifier {
    this.declare(this.lexeme, kind);
    return this.name();
  }

  privateName(): ES.PrivateIdentifier {
    const { start, end, lexeme } = this;
    this.next();
    return { type: "PrivateIdentifier", start, end, name: lexeme.text };
  }
}
