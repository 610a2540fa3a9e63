export const ASSIGNMENT = -1;

/** A word or a punctuator. There is one object for each spelling, so a name costs no new string. */
export class Lexeme {
  /** The last scope that was found to declare this name, and how it did. */
  declaredIn = 0;
  declaredAs = 0;

  constructor(
    readonly text: string,
    /** "name", or the text of a punctuator or reserved word. */
    readonly token: string,
    /** The text, if the grammar gives it a meaning anywhere. It is interned, so comparing it is cheap. */
    readonly meaning: string,
    /** How tightly it binds as a binary operator, 0 if it is none, or `ASSIGNMENT`. */
    readonly precedence: number,
    /** The next word with the same hash. */
    public next: Lexeme | undefined,
  ) {}
}

const OPERATORS = ["??", "||", "&&", "|", "^", "&", "== != === !==", "< > <= >= in instanceof"]
  .concat("<< >> >>>", "+ -", "* / %", "**")
  .map((level) => level.split(" "));
const ASSIGNMENTS = "= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=".split(" ");
const PUNCTUATORS = "( ) [ ] { } , ; : . .. ... ? ?. => ! ~ ++ -- `".split(" ");
const RESERVED =
  `await break case catch class const continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/);
const CONTEXTUAL =
  "__proto__ arguments as async constructor eval from get meta of prototype set target".split(" ");

function fixedLexeme(spelling: string, isName: boolean): Lexeme {
  // V8 interns the keys of objects.
  const [text] = Object.keys({ [spelling]: true });
  const precedence = ASSIGNMENTS.includes(text)
    ? ASSIGNMENT
    : OPERATORS.findIndex((level) => level.includes(text)) + 1;
  return new Lexeme(text, isName ? "name" : text, text, precedence, undefined);
}

export const NO_LEXEME = fixedLexeme("", false);

/** A tree of punctuators by character code. Every prefix of one is in it too. */
export interface PunctuatorNode {
  readonly lexeme: Lexeme;
  readonly longer: (PunctuatorNode | undefined)[];
}

function punctuatorNode(lexeme: Lexeme): PunctuatorNode {
  return { lexeme, longer: Array<PunctuatorNode | undefined>(128).fill(undefined) };
}

export const PUNCTUATOR_TREE = punctuatorNode(NO_LEXEME);
for (const text of [...PUNCTUATORS, ...ASSIGNMENTS, ...OPERATORS.flat()]) {
  if (RESERVED.includes(text)) continue;
  let node = PUNCTUATOR_TREE;
  for (let at = 0; at < text.length; at++) {
    node = node.longer[text.charCodeAt(at)] ??= punctuatorNode(fixedLexeme(text.slice(0, at + 1), false));
  }
}

const BUCKETS = 1 << 15;

/** The words that have been read, by hash. */
export class Words {
  private readonly buckets = Array<Lexeme | undefined>(BUCKETS).fill(undefined);
  private size = 0;

  constructor() {
    for (const text of [...RESERVED, ...CONTEXTUAL]) {
      const word = fixedLexeme(text, CONTEXTUAL.includes(text));
      const bucket = bucketOf(hashOf(text));
      word.next = this.buckets[bucket];
      this.buckets[bucket] = word;
    }
  }

  get isFull(): boolean {
    return this.size > 2 * BUCKETS;
  }

  /** The word between two offsets of a source, whose character codes are `codes`. */
  at(source: string, codes: Uint16Array, start: number, end: number, hash: number): Lexeme {
    const bucket = bucketOf(hash);
    const length = end - start;
    for (let word = this.buckets[bucket]; word !== undefined; word = word.next) {
      const { text } = word;
      if (text.length !== length) continue;
      let same = 0;
      while (same < length && text.charCodeAt(same) === codes[start + same]) same++;
      if (same === length) return word;
    }
    this.size++;
    // A long slice would keep the whole source alive, and be slower to read than a copy.
    const text = length < 13 ? source.slice(start, end) : copyOf(codes, start, end);
    return (this.buckets[bucket] = new Lexeme(text, "name", "", 0, this.buckets[bucket]));
  }

  /** A word that has been read before. */
  named(text: string): Lexeme {
    let word = this.buckets[bucketOf(hashOf(text))] as Lexeme;
    while (word.text !== text) word = word.next as Lexeme;
    return word;
  }
}

function copyOf(codes: Uint16Array, start: number, end: number): string {
  return Reflect.apply(String.fromCharCode, undefined, codes.subarray(start, end));
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

function bucketOf(hash: number): number {
  return (hash ^ (hash >>> 15)) & (BUCKETS - 1);
}
