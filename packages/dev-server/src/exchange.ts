import type { IncomingMessage, ServerResponse } from "node:http";
import type { DevServerOptions } from "@bundler/config";

export type Next = (error?: unknown) => void;
export type Handler = (request: IncomingMessage, response: ServerResponse, next: Next) => void;

/** The path of a request as it was spelled. A client that takes the server for a proxy sends a whole URL. */
export function rawPathOf({ url = "" }: Pick<IncomingMessage, "url">): string {
  return url.replace(/^https?:\/\/[\w.:-]+(?=\/)|[?#].*/gs, "");
}

/** The path of a request with its escapes undone, or `undefined` if it is malformed. */
export function pathOf(request: IncomingMessage): string | undefined {
  try {
    const path = decodeURIComponent(rawPathOf(request));
    return path.startsWith("/") && !path.includes("\0") ? path : undefined;
  } catch {
    return undefined;
  }
}

export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).filter(Boolean);
}

export function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, {
    "content-type": "text/plain; charset=utf-8",
    "x-content-type-options": "nosniff",
  });
  response.end(`${reason}\n`);
}

export function setHeaders(
  headers: DevServerOptions["headers"],
  request: IncomingMessage,
  response: ServerResponse,
  context: unknown,
): void {
  const table = (typeof headers === "function" ? headers(request, response, context) : headers) ?? {};
  if (Array.isArray(table)) for (const { key, value } of table) response.appendHeader(key, value);
  else for (const [key, value] of Object.entries(table)) response.setHeader(key, value);
}
