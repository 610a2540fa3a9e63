import type { DevServerOptions } from "@bundler/config";
import type { RequestHandler } from "express";
import type { BuildMiddleware } from "./build-middleware";
import { builtFileList } from "./built-file-list";
import { setHeaders } from "./exchange";
import { isLoopback } from "./guard";
import type { Proxy } from "./proxy";
import { folderListings, staticFiles, staticFoldersOf } from "./static-folders";

/** An item of the list that `setupMiddlewares` gets. The names are webpack-dev-server's, which configs search for. */
export interface NamedMiddleware {
  name?: string;
  path?: string;
  middleware: RequestHandler;
}

/** The published types of these libraries are for another major version of Express. */
export type MiddlewareFactory<Args extends unknown[]> = (...args: Args) => RequestHandler;

export function standardMiddlewares(
  options: DevServerOptions,
  built: BuildMiddleware,
  proxies: Proxy[],
): NamedMiddleware[] {
  const { compress, headers, historyApiFallback } = options;
  const folders = staticFoldersOf(options);
  const builtFiles = { name: "webpack-dev-middleware", middleware: built };
  const list: NamedMiddleware[] = [];
  if (compress !== false) list.push({ name: "compression", middleware: compression(compress) });
  if (headers)
    list.push({
      name: "set-headers",
      middleware: (request, response, next) => next(setHeaders(headers, request, response, built.context)),
    });
  list.push(builtFiles, { name: "webpack-dev-server-assets", middleware: builtFileList(built.context) });
  list.push(...proxies.map(({ middleware }) => ({ name: "http-proxy-middleware", middleware })));
  // A proxy's `bypass` and the fallback rewrite the path, so the files get another look after each.
  if (proxies.length > 0) list.push(builtFiles);
  list.push(...staticFiles(folders));
  if (historyApiFallback) {
    const fallback = require("connect-history-api-fallback") as MiddlewareFactory<[options: object]>;
    const middleware = fallback(historyApiFallback === true ? {} : historyApiFallback);
    list.push({ name: "connect-history-api-fallback", middleware }, builtFiles, ...staticFiles(folders));
  }
  return [...list, ...folderListings(folders), { name: "options-middleware", middleware: answerOptions }];
}

/** On loopback, compressing takes longer than sending does. */
function compression(always: boolean | undefined): RequestHandler {
  let compress: RequestHandler | undefined;
  return (request, response, next) => {
    if (!always && isLoopback(request.socket.remoteAddress ?? "")) return next();
    compress ??= (require("compression") as MiddlewareFactory<[]>)();
    compress(request, response, next);
  };
}

const answerOptions: RequestHandler = (request, response, next) =>
  request.method === "OPTIONS" ? void response.writeHead(204).end() : next();
