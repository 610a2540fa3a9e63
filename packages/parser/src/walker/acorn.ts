import { type Comment, type Expression, type Options, Parser } from "acorn";
import type { ParseOptions, ParseResult } from "./syntax-tree";

/** The methods of acorn that its plugins override. Its type declarations leave them out. */
interface Internals extends Parser {
  parseExprOp(
    left: Expression,
    start: number,
    startLoc: unknown,
    precedence: number,
    forInit: unknown,
  ): Expression;
  buildBinary(
    start: number,
    startLoc: unknown,
    left: Expression,
    right: Expression,
    operator: string,
    logical: boolean,
  ): Expression;
}

const Acorn = Parser as unknown as new (options: Options, input: string) => Internals;

class FlatOperatorParser extends Acorn {
  private justBuilt: Expression | undefined = undefined;

  // acorn takes each further operand of `a + b + …` by a tail call, which a long sum overflows.
  // Returning from that call at once turns it into this loop.
  override parseExprOp(
    left: Expression,
    start: number,
    startLoc: unknown,
    precedence: number,
    forInit: unknown,
  ): Expression {
    if (left === this.justBuilt) {
      this.justBuilt = undefined;
      return left;
    }
    for (;;) {
      const longer = super.parseExprOp(left, start, startLoc, precedence, forInit);
      if (longer === left) return left;
      left = longer;
    }
  }

  override buildBinary(
    start: number,
    startLoc: unknown,
    left: Expression,
    right: Expression,
    operator: string,
    logical: boolean,
  ): Expression {
    return (this.justBuilt = super.buildBinary(start, startLoc, left, right, operator, logical));
  }
}

export function parseWithAcorn(code: string, options: ParseOptions): ParseResult {
  const comments: Comment[] = [];
  const ast = new FlatOperatorParser({ ...options, onComment: comments }, code).parse();
  return { ast, comments };
}
