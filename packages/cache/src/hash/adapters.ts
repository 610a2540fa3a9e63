import { formatDigest, isBufferEncoding } from "./digests";
import { Hash } from "./hash";

/** What a user's class has to have. `update` may return anything, and `digest` anything that prints as the digest. */
export interface CustomEngine {
  update(data: string | Buffer, inputEncoding?: string): unknown;
  digest(encoding?: string): unknown;
}

/** Gives a user's class the manners of the built-in hashes: calls that chain, and every encoding. */
export class CustomHash extends Hash {
  constructor(private readonly engine: CustomEngine) {
    super();
  }

  override update(data: string | Buffer, inputEncoding?: string): this {
    if (inputEncoding === undefined) this.engine.update(data);
    else this.engine.update(data, inputEncoding);
    return this;
  }

  override digest(): Buffer;
  override digest(encoding: string): string;
  override digest(encoding?: string): string | Buffer {
    if (encoding !== undefined && isBufferEncoding(encoding)) return String(this.engine.digest(encoding));
    const result = this.engine.digest();
    const bytes = Buffer.isBuffer(result) ? result : Buffer.from(String(result));
    return encoding === undefined ? bytes : formatDigest(bytes, encoding);
  }
}

const DEBUG_MARK = "@webpack-debug-digest@";
const DEBUG_MARK_IN_HEX = Buffer.from(DEBUG_MARK).toString("hex");

/** Its digest is everything that it was given, with the caller of each update, in hexadecimal. Decode two to see why they differ. */
export class DebugHash extends Hash {
  private text = DEBUG_MARK;

  override update(data: string | Buffer): this {
    let piece = String(data);
    if (piece.startsWith(DEBUG_MARK_IN_HEX))
      piece = Buffer.from(piece, "hex").toString().slice(DEBUG_MARK.length);
    this.text += `[${piece}](${new Error().stack?.split("\n", 3)[2]})\n`;
    return this;
  }

  override digest(): Buffer;
  override digest(encoding: string): string;
  override digest(encoding?: string): string | Buffer {
    const bytes = Buffer.from(this.text);
    return encoding === undefined ? bytes : bytes.toString("hex");
  }
}
