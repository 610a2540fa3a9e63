import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream";
import type { DevMiddlewareOptions } from "@bundler/config";
import fresh from "fresh";
import { contentType } from "mime-types";
import parseRange from "range-parser";
import { refuse } from "./exchange";

export interface BuiltFile {
  path: string;
  content: Buffer;
  modified: Date;
  immutable: boolean;
}

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** Answers with a file, a range of it, or the news that it is unchanged. Headers that are set already stay. */
export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  file: BuiltFile,
  options: DevMiddlewareOptions,
): void {
  const { content } = file;
  for (const [name, value] of Object.entries(headersFor(file, options)))
    if (value && !response.hasHeader(name)) response.setHeader(name, value);
  if (fresh(request.headers, response.getHeaders())) return void response.writeHead(304).end();

  const { range, "if-range": validator } = request.headers;
  const holds =
    !validator ||
    validator === response.getHeader("etag") ||
    validator === response.getHeader("last-modified");
  const ranges =
    range?.startsWith("bytes=") && holds ? parseRange(content.length, range, { combine: true }) : [];
  if (ranges === -2) return refuse(response, 400, "The Range header is malformed.");
  if (ranges === -1) {
    response.setHeader("content-range", `bytes */${content.length}`);
    return refuse(response, 416, "The range is outside the file.");
  }
  let body = content;
  if (ranges.length === 1) {
    const [{ start, end }] = ranges;
    body = content.subarray(start, end + 1);
    response.statusCode = 206;
    response.setHeader("content-range", `bytes ${start}-${end}/${content.length}`);
  }
  const { data, byteLength } = options.modifyResponseData?.(request, response, body, body.length) ?? {
    data: body,
    byteLength: body.length,
  };
  response.setHeader("content-length", byteLength);
  if (request.method === "HEAD") response.end();
  else if (typeof data.pipe === "function") pipeline(data, response, () => {});
  else response.end(data);
}

function headersFor(
  file: BuiltFile,
  options: DevMiddlewareOptions,
): Record<string, string | false | undefined> {
  const extension = extname(file.path).slice(1);
  const own =
    options.mimeTypes && Object.hasOwn(options.mimeTypes, extension) && options.mimeTypes[extension];
  const digest = () => createHash("sha1").update(file.content).digest("base64url");
  return {
    "content-type": own || contentType(extension) || options.mimeTypeDefault || "application/octet-stream",
    "accept-ranges": "bytes",
    "cache-control": cacheControlFor(file, options),
    "last-modified": options.lastModified && file.modified.toUTCString(),
    etag: `${options.etag === "weak" ? "W/" : ""}"${digest()}"`,
  };
}

function cacheControlFor(
  { immutable }: BuiltFile,
  { cacheControl, cacheImmutable }: DevMiddlewareOptions,
): string {
  if (cacheImmutable && immutable) return `public, max-age=${YEAR_SECONDS}, immutable`;
  if (typeof cacheControl === "string") return cacheControl;
  if (!cacheControl) return "no-cache";
  const policy = typeof cacheControl === "object" ? cacheControl : {};
  const age = typeof cacheControl === "number" ? cacheControl : (policy.maxAge ?? Infinity);
  const seconds = Math.min(Math.max(0, Math.floor(age / 1000)), YEAR_SECONDS);
  return `public, max-age=${seconds}${policy.immutable ? ", immutable" : ""}`;
}
