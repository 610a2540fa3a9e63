import { isUtf8 } from "node:buffer";
import type { Encoded } from "@bundler/codec";
import type { ProjectPaths } from "./project-paths";

// A pack is many encoded values in one file. They share one table of primitives, which a single JSON.parse reads.
//
//   compression   one word
//   sizes         three words: the number of entries, the number of words, the length of the table
//   words         where each entry starts and the last ends; then for each, its count of values, their rows, its tape
//   table         JSON
//   blobs         the bytes that rows of the table point to

export type Compression = false | "gzip" | "brotli";

type Value = Encoded["values"][number];
type Row =
  | string
  | number
  | [kind: "blob", start: number, length: number]
  | [kind: "text" | "bigint" | "number", text: string];

const COMPRESSIONS: Compression[] = [false, "gzip", "brotli"];
const WORD = Int32Array.BYTES_PER_ELEMENT;
const SIZES = 3;

const zlib = (): typeof import("node:zlib") => require("node:zlib");

export function writePack(entries: Encoded[], paths: ProjectPaths, compression: Compression = false): Buffer {
  const table = new Table(paths);
  const length = entries.reduce((sum, { tape, values }) => sum + 2 + values.length + tape.length, SIZES + 1);
  const words = new Int32Array(length);
  let at = SIZES + entries.length + 1;
  for (const [index, { tape, values }] of entries.entries()) {
    words[SIZES + index] = at;
    words[at++] = values.length;
    for (const value of values) words[at++] = table.add(value);
    words.set(tape, at);
    at += tape.length;
  }
  words[SIZES + entries.length] = at;
  const json = Buffer.from(paths.stringify(table.rows));
  words.set([entries.length, length, json.length]);
  const body = [new Uint8Array(words.buffer), json, ...table.blobs];
  const head = Buffer.from([COMPRESSIONS.indexOf(compression), 0, 0, 0]);
  return Buffer.concat(compression ? [head, compress(Buffer.concat(body), compression)] : [head, ...body]);
}

class Table {
  readonly rows: Row[] = [];
  readonly blobs: Uint8Array[] = [];
  private readonly places = new Map<Value, number>();
  private blobsLength = 0;

  constructor(private readonly paths: ProjectPaths) {}

  add(value: Value): number {
    let place = this.places.get(value);
    if (place === undefined) this.places.set(value, (place = this.rows.push(this.rowFor(value)) - 1));
    return place;
  }

  private rowFor(value: Value): Row {
    if (typeof value === "string") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : ["number", String(value)];
    if (typeof value === "bigint") return ["bigint", String(value)];
    const bytes = asBuffer(value);
    if (this.paths.occurIn(bytes) && isUtf8(bytes)) return ["text", bytes.toString()];
    this.blobs.push(bytes);
    this.blobsLength += bytes.length;
    return ["blob", this.blobsLength - bytes.length, bytes.length];
  }
}

/** Gives the entries of a pack one at a time, so that those which no build asks for cost nothing. */
export class PackReader {
  private readonly words: Int32Array;
  private readonly rows: Row[];
  private readonly blobs: Uint8Array;

  /** With `copies`, what is read doesn't keep the whole pack in memory. */
  constructor(
    stored: Buffer,
    paths: ProjectPaths,
    private readonly copies = false,
  ) {
    const plain = decompress(stored.subarray(WORD), COMPRESSIONS[stored[0]]);
    const body = plain.byteOffset % WORD === 0 ? plain : asBuffer(new Uint8Array(plain));
    const [, wordCount, tableLength] = new Int32Array(body.buffer, body.byteOffset, SIZES);
    const blobsStart = wordCount * WORD + tableLength;
    this.words = new Int32Array(body.buffer, body.byteOffset, wordCount);
    this.rows = paths.parse(body.toString("utf8", wordCount * WORD, blobsStart));
    this.blobs = new Uint8Array(body.buffer, body.byteOffset + blobsStart, body.length - blobsStart);
  }

  entry(index: number): Encoded {
    const { words, rows } = this;
    const start = words[SIZES + index] + 1;
    const tapeStart = start + words[start - 1];
    const values: Value[] = [];
    for (let at = start; at < tapeStart; at++) {
      const row = rows[words[at]];
      values.push(typeof row === "object" ? this.valueOf(row) : row);
    }
    return { tape: words.subarray(tapeStart, words[SIZES + index + 1]), values };
  }

  private valueOf(row: Extract<Row, unknown[]>): Value {
    if (row[0] === "blob") return this.blobs[this.copies ? "slice" : "subarray"](row[1], row[1] + row[2]);
    if (row[0] === "text") return Buffer.from(row[1]);
    return row[0] === "bigint" ? BigInt(row[1]) : Number(row[1]);
  }
}

/** About how many bytes an entry adds to a pack. */
export function weightOf({ tape, values }: Encoded): number {
  let weight = tape.byteLength;
  for (const value of values) weight += WORD + (typeof value === "object" ? value.length : 16);
  for (const value of values) if (typeof value === "string" && value.length > 1000) weight += value.length;
  return weight;
}

/**
 * Whether an entry is good in this folder only. A path on its own can be moved with the project. One inside text or code
 * can't: it may be the author's own words, and offsets into the text would no longer fit.
 */
export function isTiedToFolder({ values }: Encoded, paths: ProjectPaths): boolean {
  return values.some((value) =>
    typeof value === "object"
      ? paths.occurIn(asBuffer(value))
      : typeof value === "string" && /["'`\n]/.test(value) && paths.occurIn(value),
  );
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function compress(bytes: Buffer, method: "gzip" | "brotli"): Buffer {
  const { gzipSync, brotliCompressSync, constants } = zlib();
  return method === "gzip"
    ? gzipSync(bytes, { level: constants.Z_BEST_SPEED })
    : brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } });
}

function decompress(bytes: Buffer, method: Compression): Buffer {
  if (!method) return bytes;
  return method === "gzip" ? zlib().gunzipSync(bytes) : zlib().brotliDecompressSync(bytes);
}
