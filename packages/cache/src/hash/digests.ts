const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();
const DIGITS = "0123456789";

const ALPHABETS = new Map([
  ["base26", LOWER],
  ["base32", `${UPPER}234567`],
  ["base36", DIGITS + LOWER],
  ["base49", (LOWER + UPPER).replace(/[lIO]/g, "")],
  ["base52", LOWER + UPPER],
  ["base58", (DIGITS + UPPER + LOWER).replace(/[0lIO]/g, "")],
  ["base62", DIGITS + LOWER + UPPER],
]);

export const isBufferEncoding = (encoding: string): boolean => !ALPHABETS.has(encoding);

/** A digest in one of Buffer's encodings, or as one big-endian number in another base. */
export function formatDigest(bytes: Buffer, encoding: string): string {
  const alphabet = ALPHABETS.get(encoding);
  if (alphabet === undefined) return bytes.toString(encoding as BufferEncoding);
  const base = BigInt(alphabet.length);
  let text = "";
  for (let rest = BigInt(`0x0${bytes.toString("hex")}`); rest > 0n; rest /= base) {
    text = alphabet[Number(rest % base)] + text;
  }
  for (let i = 0; bytes[i] === 0; i++) text = alphabet[0] + text;
  return text;
}
