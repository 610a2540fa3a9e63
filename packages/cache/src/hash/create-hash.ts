import { type CustomEngine, CustomHash, DebugHash } from "./adapters";
import { formatDigest } from "./digests";
import { Hash } from "./hash";

/** What `output.hashFunction` takes: an algorithm's name, or a class. */
export type HashFunction = string | (new () => CustomEngine);

/** An algorithm, with the methods of Node's hashes. */
export interface Engine {
  update(data: string | Buffer): unknown;
  digest(): Buffer;
}

/** `md4`, `xxhash64`, `debug`, any algorithm that Node has, or a class with `update` and `digest`. */
export function createHash(algorithm: HashFunction = "md4"): Hash {
  if (typeof algorithm === "function") return new CustomHash(new algorithm());
  if (algorithm === "debug") return new DebugHash();
  return new BatchedHash(createEngine(algorithm));
}

let Md4: typeof import("./md4").Md4 | undefined;
let XxHash64: typeof import("./xxhash64").XxHash64 | undefined;
let crypto: typeof import("node:crypto") | undefined;

function createEngine(algorithm: string): Engine {
  // OpenSSL 3 no longer has MD4.
  if (algorithm === "md4" || algorithm === "native-md4") {
    return new (Md4 ??= (require("./md4") as typeof import("./md4")).Md4)();
  }
  if (algorithm === "xxhash64") {
    return new (XxHash64 ??= (require("./xxhash64") as typeof import("./xxhash64")).XxHash64)();
  }
  crypto ??= require("node:crypto") as typeof import("node:crypto");
  try {
    return crypto.createHash(algorithm);
  } catch (cause) {
    const message = `There is no hash function "${algorithm}". Use md4, xxhash64 or one of Node's, such as sha256.`;
    throw new Error(message, { cause });
  }
}

const BATCH_LENGTH = 4096;

/** Joins short strings, since most updates are a few characters and each call to an engine has a fixed cost. */
class BatchedHash extends Hash {
  private batch = "";

  constructor(private readonly engine: Engine) {
    super();
  }

  override update(data: string | Buffer, inputEncoding?: string): this {
    if (typeof data !== "string") {
      this.flush().update(data);
    } else if (inputEncoding !== undefined) {
      this.flush().update(Buffer.from(data, inputEncoding as BufferEncoding));
    } else if (data.length >= BATCH_LENGTH) {
      this.flush().update(data);
    } else if ((this.batch += data).length >= BATCH_LENGTH) {
      this.flush();
    }
    return this;
  }

  override digest(): Buffer;
  override digest(encoding: string): string;
  override digest(encoding?: string): string | Buffer {
    const bytes = this.flush().digest();
    return encoding === undefined ? bytes : formatDigest(bytes, encoding);
  }

  private flush(): Engine {
    if (this.batch !== "") this.engine.update(this.batch);
    this.batch = "";
    return this.engine;
  }
}
