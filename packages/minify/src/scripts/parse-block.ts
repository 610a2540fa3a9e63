import { type BlockStatement, type Options, Parser } from "acorn";

interface Internals {
  nextToken(): void;
  enterScope(flags: number): void;
  parseBlock(): BlockStatement;
  raise(offset: number, message: string): void;
}

const Base = Parser as unknown as new (options: Options, input: string) => Internals;

/** Flags of acorn's scopes. */
const [FUNCTION, ASYNC, GENERATOR] = [2, 4, 8];

/** A block is parsed without its surroundings, so their labels, loops and classes aren't missed. */
class BlockParser extends Base {
  override raise(offset: number, message: string): void {
    if (!/^Unsyntactic|outside constructor/.test(message)) super.raise(offset, message);
  }

  raiseRecoverable(): void {}
}

/** Parses the block at the start of a text. Returns `undefined` if there is none. */
export function parseBlock(text: string): BlockStatement | undefined {
  // Old code has variables named `await` and `yield`.
  for (const scope of [FUNCTION | ASYNC | GENERATOR, FUNCTION]) {
    const parser = new BlockParser(
      { ecmaVersion: "latest", allowSuperOutsideMethod: true, checkPrivateFields: false },
      text,
    );
    try {
      parser.enterScope(scope);
      parser.nextToken();
      return parser.parseBlock();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}
