// Node runs this file on its module loader's thread.
import type { ResolveHook } from "node:module";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { redirected } from "./redirect";

let port: MessagePort;

export function initialize(data: { port: MessagePort }): void {
  port = data.port;
}

/**
 * Node never forgets an ES module, so each loading of a config has its own query, which the project's files that it
 * imports inherit. They are reported to the main thread, to be watched.
 */
export const resolve: ResolveHook = async (request, context, next) => {
  const ours = redirected(request);
  if (ours) return next(ours, { ...context, parentURL: pathToFileURL(__filename).href });
  const result = await next(request, context);
  const query = /\?config-load=\d+$/.exec(context.parentURL ?? "")?.[0];
  if (!query || !/^\.{0,2}\/|^#/.test(request) || !/^file:[^?#]*$/.test(result.url)) return result;
  if (result.url.includes("/node_modules/")) return result;
  port.postMessage(result.url);
  return { ...result, url: result.url + query };
};
