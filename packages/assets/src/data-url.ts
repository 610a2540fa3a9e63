import { extname } from "node:path";
import type { NormalModule } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { parseResource } from "@bundler/module-graph";
import type { AssetContext } from "./asset-parser";

export type DataUrlOption =
  | { encoding?: "base64" | false; mimetype?: string }
  | ((source: string | Buffer, context: AssetContext) => string);

export interface DataUrlParts {
  mimetype: string;
  /** Such as `;charset=utf-8`. */
  parameters: string;
  encoding: "base64" | false;
  encodedContent: string;
}

const DATA_URL = /^data:([^;,]*)((?:;[^;,]*)*?)(;base64)?,(.*)$/is;

/** The table of media types is large, and most builds don't need it. */
export function mediaTypes(): typeof import("mime-types") {
  return require("mime-types");
}

export function parseDataUrl(url: string): DataUrlParts | undefined {
  const match = DATA_URL.exec(url);
  if (!match) return undefined;
  const [, mimetype, parameters, base64, encodedContent] = match;
  return { mimetype, parameters, encoding: base64 ? "base64" : false, encodedContent };
}

export function decodeDataUrl({ encoding, encodedContent }: DataUrlParts): Buffer {
  // An escape stands for a byte, and a `%` that starts none stands for itself.
  const pieces = encodedContent.split(/%([\da-f]{2})/i);
  const bytes = Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 ? "hex" : "utf8")));
  return encoding ? Buffer.from(bytes.toString(), "base64") : bytes;
}

export function toDataUrl(module: NormalModule, option: DataUrlOption = {}): string {
  const source = module.originalSource();
  if (typeof option === "function")
    return option(source?.source() ?? "", { filename: module.getResource(), module });
  const bytes = source?.buffer() ?? Buffer.alloc(0);
  const given = parseDataUrl(module.resource);
  const encoding = option.encoding ?? given?.encoding ?? "base64";
  const mimetype = option.mimetype ?? (given ? given.mimetype + given.parameters : mediaTypeOf(module));
  const isUnchanged = given?.encoding === encoding && decodeDataUrl(given).equals(bytes);
  const content = isUnchanged
    ? given.encodedContent
    : encoding
      ? bytes.toString("base64")
      : percentEncode(bytes);
  return `data:${mimetype}${encoding ? ";base64" : ""},${content}`;
}

function mediaTypeOf(module: NormalModule): string {
  const extension = extname(parseResource(module.getResource()).path);
  const type = mediaTypes().lookup(extension);
  if (type) return type;
  throw new Diagnostic(`A data URL needs a media type, and none is known for "${extension}" files.`, {
    code: "unknown-media-type",
    hint: 'Set `generator.dataUrl.mimetype` in the rule, or use the type "asset/resource".',
  });
}

/** Also escapes quotes and brackets, so that the URL can stand in CSS. */
function percentEncode(bytes: Buffer): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return bytes.toString("latin1").replace(/[^\w.~-]/g, escape);
}
