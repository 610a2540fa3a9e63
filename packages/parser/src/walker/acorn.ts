import {
  type Comment,
  type Expression,
  type Identifier,
  type Options,
  Parser,
  type TokenType,
  tokTypes,
} from "acorn";
import type { ParseOptions, ParseResult } from "./syntax-tree";

/** The members of acorn that its plugins use. Its type declarations leave them out. */
interface Internals extends Parser {
  pos: number;
  containsEsc: boolean;
  type: TokenType;
  isContextual(word: string): boolean;
  canInsertSemicolon(): boolean;
  parseWithClause(): object[];
  parseImport(node: object): object;
  parseExport(node: object, exports: object): object;
  start: number;
  end: number;
  next(): void;
  startNode(): object;
  parseImportSpecifiers(): object[];
  parseExprImport(forNew: boolean): object;
  parseDynamicImport(node: object): object;
  readToken(code: number): void;
  finishToken(type: TokenType, value?: string): void;
  checkUnreserved(identifier: Identifier): void;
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

const KEYWORDS = new Map<string, TokenType>(
  Object.values(tokTypes).flatMap((type) => (type.keyword ? [[type.keyword, type]] : [])),
);
/** Words that are not allowed as a variable's name in some place or other. */
const RESTRICTED = new Set([
  ...KEYWORDS.keys(),
  ..."arguments await enum implements interface let package private protected public static yield".split(" "),
]);

const PHASE_OF_BINDING = /source(?=\s+[^\s,{*"']+\s+from\b)|defer(?=\s*\*)/y;
const PHASE_OF_CALL = /import\s*\.\s*(source|defer)\s*\(/y;

const LETTER = 1;
const DIGIT = 2;
const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_$]/.test(character) ? LETTER : /\d/.test(character) ? DIGIT : 0;
});
const BACKSLASH = 92;

// Recently read words, by hash. A word that is found here costs no new string, and later lookups reuse its hash.
const CACHE_SIZE = 8192;
const cachedWords = Array.from({ length: CACHE_SIZE }).fill("") as string[];
const cachedTypes = Array.from({ length: CACHE_SIZE }).fill(tokTypes.name) as TokenType[];

/** acorn, with short cuts for the commonest input. It builds the same trees, and also accepts import assertions and import phases. */
class TunedParser extends Acorn {
  private justBuilt: Expression | undefined = undefined;
  private readAssert = false;
  private readPhase: string | undefined = undefined;

  constructor(options: Options, input: string) {
    super(options, input);
    // acorn fills its options key by key, which makes them a hash table, and it reads them for every token.
    this.options = Object.fromEntries(Object.entries(this.options)) as Options;
  }

  override readToken(first: number): void {
    if (first >= 128 || ASCII_CLASSES[first] !== LETTER) return super.readToken(first);
    const { input, pos: start } = this;
    let end = start + 1;
    let hash = first;
    for (; end < input.length; end++) {
      const code = input.charCodeAt(end);
      if (code >= 128 || code === BACKSLASH) return super.readToken(first);
      if (ASCII_CLASSES[code] === 0) break;
      hash = (Math.imul(hash, 31) + code) | 0;
    }

    const index = (hash ^ (hash >>> 13)) & (CACHE_SIZE - 1);
    let word = cachedWords[index];
    let same = word.length === end - start;
    for (let at = 0; same && at < word.length; at++)
      same = word.charCodeAt(at) === input.charCodeAt(start + at);
    if (!same) {
      word = cachedWords[index] = input.slice(start, end);
      cachedTypes[index] = KEYWORDS.get(word) ?? tokTypes.name;
    }
    this.pos = end;
    this.containsEsc = false;
    this.finishToken(cachedTypes[index], word);
  }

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

  override checkUnreserved(identifier: Identifier): void {
    if (RESTRICTED.has(identifier.name)) super.checkUnreserved(identifier);
  }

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
    const built = super.buildBinary(start, startLoc, left, right, operator, logical);
    // A power is built with its unary operands, outside that loop.
    if (operator !== "**") this.justBuilt = built;
    return built;
  }
}

export function parseWithAcorn(code: string, options: ParseOptions): ParseResult {
  const comments: Comment[] = [];
  const ast = new TunedParser({ ...options, onComment: comments }, code).parse();
  return { ast, comments };
}
