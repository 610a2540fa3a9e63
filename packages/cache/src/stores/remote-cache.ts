import { createHmac, timingSafeEqual } from "node:crypto";
import { sha256 } from "./cache-folder";

export interface RemoteOptions {
  /** The folder that holds `ac/` and `cas/`. */
  url: string;
  readonly?: boolean;
  headers?: Record<string, string>;
  /** With one, a catalog that was not signed with it is ignored. */
  secret?: string;
  /** Milliseconds for all of a build's downloads, and again for its uploads. */
  timeout?: number;
}

/** Field 5 of Bazel's ActionResult, `stdout_raw`. Servers may refuse anything under `ac/` that is not such a message. */
const STDOUT_FIELD = 5;
const LENGTH_DELIMITED = 2;
const SIGNATURE_LENGTH = 32;

/** One exchange with a server that has Bazel's HTTP layout: catalogs under `ac/<key>`, packs under `cas/<digest>`. */
export class RemoteCache {
  private readonly base: URL;
  private readonly headers: Record<string, string>;
  private readonly signal: AbortSignal;
  private readonly timeout: number;

  constructor(
    private readonly options: RemoteOptions,
    private readonly key: string,
  ) {
    const base = (this.base = new URL(options.url));
    const login = `${decodeURIComponent(base.username)}:${decodeURIComponent(base.password)}`;
    this.headers = { ...(login !== ":" && { authorization: `Basic ${btoa(login)}` }), ...options.headers };
    base.username = base.password = "";
    base.pathname = base.pathname.replace(/\/?$/, "/");
    this.timeout = options.timeout ?? 10_000;
    this.signal = AbortSignal.timeout(this.timeout);
  }

  /** `undefined` if the server has none, and `null` if what it has is damaged or forged. */
  async getCatalog(): Promise<string | null | undefined> {
    const message = await this.send("GET", `ac/${this.key}`);
    if (!message) return undefined;
    const signed = readField(message, STDOUT_FIELD);
    if (!signed || signed.length < SIGNATURE_LENGTH) return null;
    const body = signed.subarray(SIGNATURE_LENGTH);
    return timingSafeEqual(this.sign(body), signed.subarray(0, SIGNATURE_LENGTH)) ? body.toString() : null;
  }

  async putCatalog(text: string): Promise<void> {
    const body = Buffer.from(text);
    const head = [(STDOUT_FIELD << 3) | LENGTH_DELIMITED, ...varint(SIGNATURE_LENGTH + body.length)];
    await this.send("PUT", `ac/${this.key}`, Buffer.concat([Buffer.from(head), this.sign(body), body]));
  }

  /** The signed catalog names each pack by its digest, so packs need no signature of their own. */
  async getPack(digest: string): Promise<Buffer | undefined> {
    const bytes = await this.send("GET", `cas/${digest}`);
    return bytes && sha256(bytes) === digest ? bytes : undefined;
  }

  async putPack(digest: string, bytes: Buffer): Promise<void> {
    await this.send("PUT", `cas/${digest}`, bytes);
  }

  /** Without a secret it is a checksum. The key is signed too, so that one project's catalog can't stand in for another's. */
  private sign(body: Buffer): Buffer {
    return createHmac("sha256", this.options.secret ?? "")
      .update(this.key)
      .update(body)
      .digest();
  }

  private async send(method: "GET" | "PUT", path: string, body?: Buffer): Promise<Buffer | undefined> {
    const { headers, signal, base } = this;
    const url = new URL(path + base.search, base);
    let problem: string;
    try {
      // A redirect is not followed, since it would take the credentials elsewhere.
      const response = await fetch(url, {
        method,
        headers,
        signal,
        redirect: "manual",
        body: body as RequestInit["body"],
      });
      const content = Buffer.from(await response.arrayBuffer());
      if (response.ok) return content;
      if (response.status === 404 && method === "GET") return undefined;
      problem = `answered a ${method} with status ${response.status}`;
    } catch (error) {
      const { cause, name } = error as { cause?: NodeJS.ErrnoException; name: string };
      // The error's own message may quote a header.
      const reason = cause?.code ?? cause?.message ?? name;
      problem = signal.aborted ? `took more than ${this.timeout} ms` : `could not be reached (${reason})`;
    }
    throw new Error(`The shared cache at ${base.origin}${base.pathname} ${problem}.`);
  }
}

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)];
}

/** A length-delimited field of a protobuf message. A server may have added others. */
function readField(message: Buffer, wanted: number): Buffer | undefined {
  let at = 0;
  const next = (): number => {
    let value = 0;
    for (let scale = 1; at < message.length; scale *= 128) {
      value += (message[at] & 127) * scale;
      if (message[at++] < 128) break;
    }
    return value;
  };
  while (at < message.length) {
    const [tag, length] = [next(), next()];
    if (tag % 8 !== LENGTH_DELIMITED) continue;
    if (Math.floor(tag / 8) === wanted) return message.subarray(at, at + length);
    at += length;
  }
  return undefined;
}
