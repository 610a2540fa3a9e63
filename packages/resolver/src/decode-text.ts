import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";

export interface DecodedText {
  text: string;
  /** The offset in `text` of the first character that stands for bytes which aren't UTF-8. */
  invalidAt?: number;
}

/** Turns a file's bytes into text: UTF-8, or UTF-16 when a byte order mark says so. The mark is dropped. */
export function decodeText(content: Buffer | string): DecodedText {
  if (typeof content === "string")
    return { text: content.charCodeAt(0) === 0xfeff ? content.slice(1) : content };
  if (isUtf16(content))
    return { text: new TextDecoder(content[0] === 0xff ? "utf-16le" : "utf-16be").decode(content) };
  const bytes =
    content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf ? content.subarray(3) : content;
  const text = bytes.toString();
  return isUtf8(bytes) ? { text } : { text, invalidAt: findInvalid(bytes, text) };
}

let scratch: Buffer | undefined;

/** A file's text, unless it is large, can't be read or needs `decodeText`. No buffer is made for it. */
export function readPlainText(path: string): string | undefined {
  const buffer = (scratch ??= Buffer.allocUnsafeSlow(1 << 20));
  let length = 0;
  try {
    const descriptor = openSync(path, "r");
    try {
      for (let count = 1; count > 0 && length < buffer.length; length += count) {
        count = readSync(descriptor, buffer, length, buffer.length - length, null);
      }
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
  const bytes = buffer.subarray(0, length);
  if (length === buffer.length) return undefined;
  if (isAscii(bytes)) return bytes.toString("latin1");
  return isUtf8(bytes) ? decodeText(bytes).text : undefined;
}

export function isUtf16(bytes: Buffer): boolean {
  return bytes.length % 2 === 0 && bytes[0] + bytes[1] === 0xff + 0xfe;
}

/** The file may also hold replacement characters that were saved as such. */
function findInvalid(bytes: Buffer, text: string): number {
  let offset = 0;
  let byte = 0;
  for (let at = text.indexOf("\uFFFD"); at >= 0; at = text.indexOf("\uFFFD", at + 1)) {
    byte += Buffer.byteLength(text.slice(offset, at));
    offset = at;
    if (bytes.toString("hex", byte, byte + 3) !== "efbfbd") break;
  }
  return offset;
}
