import type { Encoded } from "./format";

const FORMAT_VERSION = 1;

/** UTF-8 has no form for half of a surrogate pair, so a string with one is stored as UTF-16, in an array. */
type StoredValue = Encoded["values"][number] | [utf16: Uint8Array];
type Packer = { pack(value: unknown): Buffer; unpack(bytes: Uint8Array): unknown };

let packer: Packer | undefined;

function loadPacker(): Packer {
  return (packer ??= new (require("msgpackr").Packr)({
    useRecords: false,
    useBigIntExtension: true,
  }) as Packer);
}

/** Encoded data as bytes, for a disk or a network. */
export function toBytes({ tape, values }: Encoded): Buffer {
  const stored = values.map((value): StoredValue =>
    typeof value === "string" && /\p{Surrogate}/u.test(value) ? [Buffer.from(value, "utf16le")] : value,
  );
  return loadPacker().pack([
    FORMAT_VERSION,
    Buffer.from(tape.buffer, tape.byteOffset, tape.byteLength),
    stored,
  ]);
}

export function fromBytes(bytes: Uint8Array): Encoded {
  const content = loadPacker().unpack(bytes);
  if (!Array.isArray(content) || content[0] !== FORMAT_VERSION) {
    throw new Error(`Can't decode: the bytes are not in version ${FORMAT_VERSION} of the format.`);
  }
  const [, tape, stored] = content as [number, Uint8Array, StoredValue[]];
  return {
    tape: new Int32Array(new Uint8Array(tape).buffer),
    values: stored.map((value) => (Array.isArray(value) ? Buffer.from(value[0]).toString("utf16le") : value)),
  };
}
