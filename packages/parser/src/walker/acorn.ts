import {
  type BinaryExpression,
  type Comment,
  type Expression,
  type Options,
  Parser,
  type TokenType,
  tokTypes,
} from "acorn";
import type { ParseOptions, ParseResult } from "./syntax-tree";

/** The members of acorn that its plugins use. Its type declarations leave them out. */
interface Internals extends Parser {
  type: TokenType;
  isContextual(word: string): boolean;
  canInsertSemicolon(): boolean;
  parseWithClause(): object[];
  parseImport(node: object): object;
  parseExport(node: object, exports: object): object;
  start: number;
  next(): void;
  startNode(): object;
  parseImportSpecifiers(): object[];
  parseExprImport(forNew: boolean): object;
  parseDynamicImport(node: object): object;
  parseExprOp(left: Expression, ...context: unknown[]): Expression;
  buildBinary(...parts: unknown[]): BinaryExpression;
}

const Acorn = Parser as unknown as new (options: Options, input: string) => Internals;

const PHASE_OF_BINDING = /source(?=\s+[^\s,{*"']+\s+from\b)|defer(?=\s*\*)/y;
const PHASE_OF_CALL = /import\s*\.\s*(source|defer)\s*\(/y;

/** acorn, extended to accept import assertions, import phases and very long sums. */
class ExtendedParser extends Acorn {
  private justBuilt: Expression | undefined = undefined;
  private readAssert = false;
  private readPhase: string | undefined = undefined;

  // `assert` is the older spelling of `with`, which published packages still have.
  override parseWithClause(): object[] {
    this.readAssert = this.isContextual("assert") && !this.canInsertSemicolon();
    if (this.readAssert) this.type = tokTypes._with;
    return super.parseWithClause();
  }

  override parseImport(node: object): object {
    this.readPhase = undefined;
    const declaration = this.markAssert(super.parseImport(node));
    return this.readPhase ? Object.assign(declaration, { phase: this.readPhase }) : declaration;
  }

  override parseImportSpecifiers(): object[] {
    this.readPhase = this.matchHere(PHASE_OF_BINDING)?.[0];
    if (this.readPhase) this.next();
    return super.parseImportSpecifiers();
  }

  override parseExprImport(forNew: boolean): object {
    const phase = this.matchHere(PHASE_OF_CALL)?.[1];
    if (forNew || !phase) return super.parseExprImport(forNew);
    const node = Object.assign(this.startNode(), { phase });
    while (this.type !== tokTypes.parenL) this.next();
    return this.parseDynamicImport(node);
  }

  private matchHere(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    return pattern.exec(this.input);
  }

  override parseExport(node: object, exports: object): object {
    return this.markAssert(super.parseExport(node, exports));
  }

  private markAssert(node: object): object {
    if (this.readAssert) Object.assign(node, { isLegacyAssert: true });
    this.readAssert = false;
    return node;
  }

  // acorn takes each further operand of `a + b + …` by a tail call, which a long sum overflows.
  // Returning from that call at once turns it into this loop.
  override parseExprOp(left: Expression, ...context: unknown[]): Expression {
    if (left === this.justBuilt) {
      this.justBuilt = undefined;
      return left;
    }
    for (;;) {
      const longer = super.parseExprOp(left, ...context);
      if (longer === left) return left;
      left = longer;
    }
  }

  override buildBinary(...parts: unknown[]): BinaryExpression {
    const built = super.buildBinary(...parts);
    // A power is built with its unary operands, outside that loop.
    if (built.operator !== "**") this.justBuilt = built;
    return built;
  }
}

export function parseWithAcorn(code: string, options: ParseOptions): ParseResult {
  const comments: Comment[] = [];
  const ast = new ExtendedParser({ ...options, onComment: comments }, code).parse();
  return { ast, comments };
}
