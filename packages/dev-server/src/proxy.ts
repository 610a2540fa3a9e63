import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Logger } from "@bundler/compiler";
import { ConfigError, type DevServerOptions } from "@bundler/config";
import type { Options, Plugin, RequestHandler } from "http-proxy-middleware";
import picomatch from "picomatch";
import { type Handler, type Next, rawPathOf, refuse } from "./exchange";

type Context = string | string[] | ((path: string, request: IncomingMessage) => boolean);

interface Rule extends Options {
  context?: Context;
  path?: Context;
  logLevel?: string;
  /** Asked about every request, whatever the context. Gives `false` for a 404, or a path to serve in place of proxying. */
  bypass?(request: IncomingMessage, response: ServerResponse, rule: Rule): unknown;
}

type RuleSource = Rule | ((request?: IncomingMessage, response?: ServerResponse, next?: Next) => Rule);

export interface Proxy {
  middleware: Handler;
  /** Says whether it took the socket. */
  upgrade(request: IncomingMessage, socket: Socket, head: Buffer): boolean;
}

/** The names that http-proxy-middleware 2 had for its events, which configs still use. */
const OLDER_EVENTS = {
  onError: "error",
  onProxyReq: "proxyReq",
  onProxyRes: "proxyRes",
  onProxyReqWs: "proxyReqWs",
  onOpen: "open",
  onClose: "close",
};

const { createProxyMiddleware } = loadLibrary();

/** http-proxy takes `util._extend` as it loads, and from Node 22 on a call of that prints a deprecation warning. */
function loadLibrary(): typeof import("http-proxy-middleware") {
  const util = require("node:util") as { _extend?: unknown };
  const { _extend: original } = util;
  util._extend = Object.assign;
  try {
    return require("http-proxy-middleware") as typeof import("http-proxy-middleware");
  } finally {
    util._extend = original;
  }
}

export function createProxies(given: NonNullable<DevServerOptions["proxy"]>, logger: Logger): Proxy[] {
  const byContext = ([context, rule]: [string, unknown]): Rule => ({
    context: context.replace(/^\*$/, "/").replace(/\/\*$/, ""),
    ...(typeof rule === "string" ? { target: rule } : (rule as Rule)),
  });
  const sources: RuleSource[] = Array.isArray(given)
    ? given
    : "target" in given
      ? [given]
      : Object.entries(given).map(byContext);
  return sources.map((source, index) => createProxy(source, `devServer.proxy[${index}]`, logger));
}

function createProxy(source: RuleSource, path: string, logger: Logger): Proxy {
  const ruleFor = typeof source === "function" ? source : () => source;
  const handlers = new WeakMap<Rule, RequestHandler>();
  const handlerFor = (rule: Rule) => {
    if (!handlers.has(rule)) handlers.set(rule, createHandler(rule, logger));
    return handlers.get(rule) as RequestHandler;
  };
  const first = ruleFor();
  if (!first.target && !first.router && !first.bypass)
    throw new ConfigError([{ path, message: `${path} needs a target.` }]);

  const pass = async (request: IncomingMessage, response: ServerResponse, next: Next) => {
    const rule = ruleFor(request, response, next);
    const instead = await rule.bypass?.(request, response, rule);
    if (typeof instead === "boolean") return refuse(response, 404, "Not found.");
    if (response.headersSent) return;
    if (typeof instead === "string") request.url = instead;
    if (typeof instead === "string" || (!rule.target && !rule.router) || !matches(rule, request))
      return next();
    await handlerFor(rule)(request, response, next);
  };
  return {
    middleware: (request, response, next) => void pass(request, response, next).catch(next),
    upgrade(request, socket, head) {
      if (!first.ws || !matches(first, request)) return false;
      handlerFor(first).upgrade(request, socket, head);
      return true;
    },
  };
}

/** The library passes on only an orderly end. After any other, the far side would wait for ever. */
const closeTogether: Plugin = (proxy) => {
  proxy.on("proxyRes", (incoming, _request, response) => {
    incoming.once("close", () => incoming.complete || response.destroy());
    response.once("close", () => incoming.complete || incoming.destroy());
  });
  proxy.on("proxyReqWs", (outgoing, _request, client) => {
    client.once("close", () => outgoing.socket?.destroySoon());
    outgoing.once("upgrade", (_response, target) => target.once("close", () => client.destroySoon()));
  });
};

function createHandler(rule: Rule, logger: Logger): RequestHandler {
  const older = Object.entries(OLDER_EVENTS).flatMap(([name, event]) =>
    name in rule ? [[event, Reflect.get(rule, name)]] : [],
  );
  const error = (
    cause: NodeJS.ErrnoException,
    request: IncomingMessage,
    response: ServerResponse | Socket,
  ) => {
    const reason = `The proxy's target for ${rawPathOf(request)} did not answer (${cause.code ?? cause.message}).`;
    if (rule.logLevel !== "silent") logger.warn(reason);
    if ("writeHead" in response && !response.headersSent) refuse(response, 502, reason);
    else response.destroy();
  };
  // With `ws`, the library would take every upgrade from the server by itself, unchecked, and ours among them.
  return createProxyMiddleware({
    ...rule,
    ws: false,
    pathFilter: undefined,
    plugins: [closeTogether, ...(rule.plugins ?? [])],
    on: { error, ...Object.fromEntries(older), ...rule.on },
  });
}

function matches(rule: Rule, request: IncomingMessage): boolean {
  const context = rule.context ?? rule.path ?? rule.pathFilter ?? "/";
  const path = rawPathOf(request);
  if (typeof context === "function") return context(path, request);
  const patterns = [context].flat();
  // In a list of globs, the last one that matches decides. Exclusions alone start from every path.
  let isMatch = patterns.length > 0 && patterns.every(isExclusion);
  for (const pattern of patterns) {
    if (isExclusion(pattern)) isMatch &&= !picomatch.isMatch(path, pattern.slice(1));
    else
      isMatch ||=
        path.startsWith(pattern) || (picomatch.scan(pattern).isGlob && picomatch.isMatch(path, pattern));
  }
  return isMatch;
}

function isExclusion(pattern: string): boolean {
  return /^![^(]/.test(pattern);
}
