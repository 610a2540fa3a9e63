import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import type { DevServerOptions } from "@bundler/config";
import { type Handler, rawPathOf, refuse } from "./exchange";

export type Refusal = [status: number, reason: string];

export const MALFORMED_URL: Refusal = [400, "The URL is malformed."];

const HOST_HEADER = /^(\[[\da-f:.]+\]|[\w.-]+)(:\d{0,5})?$/i;

/**
 * Any site that the developer visits can send requests here. It can also point a name of its own at this machine, which
 * makes the browser take it for the same origin. This decides who gets an answer.
 */
export class Guard {
  readonly token = randomBytes(24).toString("base64url");
  private readonly open: boolean;
  private readonly names: string[];

  constructor({ allowedHosts = [], host, client }: DevServerOptions) {
    const socket = client ? client.webSocketURL : undefined;
    const socketHost =
      typeof socket === "string" ? hostnameOf(socket.replace(/^auto:/, "ws:")) : socket?.hostname;
    const own = [host, socketHost].filter((name) => name && name !== "0.0.0.0" && name !== "::") as string[];
    this.names = [allowedHosts, own, ".localhost"].flat().map((name) => name.toLowerCase());
    this.open = this.names.includes("all");
  }

  /** Runs before every other middleware, and `setupMiddlewares` can't remove it. */
  readonly middleware: Handler = (request, response, next) => {
    const refusal = this.checkRequest(request);
    if (refusal) return refuse(response, ...refusal);
    if (this.open || this.trusts(request.headers.origin ?? request.headers.referer, request)) return next();
    // Browsers describe a request only to hosts that they think secure. For the others, this header has them refuse.
    response.setHeader("cross-origin-resource-policy", "same-site");
    const { "sec-fetch-site": site, "sec-fetch-mode": mode } = request.headers;
    if (site !== "cross-site" || mode !== "no-cors") return next();
    refuse(
      response,
      403,
      "A page of another site may not load this. To allow one, add its host to devServer.allowedHosts.",
    );
  };

  checkRequest(request: IncomingMessage): Refusal | undefined {
    const { host = "" } = request.headers;
    const name = HOST_HEADER.test(host) ? hostnameOf(`http://${host}`) : undefined;
    if (name === undefined) return [400, "The Host header is missing or malformed."];
    // An address can't be pointed elsewhere, as a name can.
    if (!isIP(name) && !this.allows(name)) return [403, `The host ${name} is not in devServer.allowedHosts.`];
    return rawPathOf(request).startsWith("/") || request.url === "*" ? undefined : MALFORMED_URL;
  }

  /** A browser leaves `Origin` out only when a page reads from its own origin, or can't read the answer. */
  checkOrigin(request: IncomingMessage): Refusal | undefined {
    const { origin } = request.headers;
    if (this.open || origin === undefined || this.trusts(origin, request)) return undefined;
    return [
      403,
      "This origin may not control the server. To allow it, add its host to devServer.allowedHosts.",
    ];
  }

  /** For the socket and the control routes. */
  checkControl(request: IncomingMessage): Refusal | undefined {
    const given = Buffer.from(new URLSearchParams(request.url?.split("?")[1]).get("token") ?? "");
    const isRight = given.length === this.token.length && timingSafeEqual(given, Buffer.from(this.token));
    return this.checkOrigin(request) ?? (isRight ? undefined : [403, "The token is missing or wrong."]);
  }

  /** Whether a page is served by this machine, or by a host that the user named. Any other address may be anybody's. */
  private trusts(page: string | undefined, { headers }: IncomingMessage): boolean {
    const name = page && hostnameOf(page);
    return Boolean(
      name && (isLoopback(name) || name === hostnameOf(`http://${headers.host}`) || this.allows(name)),
    );
  }

  private allows(name: string): boolean {
    return (
      this.open ||
      this.names.some((allowed) =>
        allowed.startsWith(".") ? `.${name}`.endsWith(allowed) : name === allowed,
      )
    );
  }
}

export function isLoopback(address: string): boolean {
  return isIP(address) > 0 && /^(::1$|(::ffff:)?127\.)/.test(address);
}

function hostnameOf(url: string): string | undefined {
  return URL.canParse(url) ? new URL(url).hostname.replace(/^\[|\]$/g, "") : undefined;
}
