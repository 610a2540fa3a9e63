// Where Node lacks `registerHooks`, it runs this file on its module loader's thread.
import type { ResolveFnOutput, ResolveHook, ResolveHookContext } from "node:module";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { FACADE, redirected } from "./redirect";

let port: MessagePort;

export function initialize(data: { port: MessagePort }): void {
  port = data.port;
}

export const resolve: ResolveHook = async (request, context, next) => {
  const result = await next(...withRedirect(request, context));
  return withLoadQuery(request, context, result, (url) => port.postMessage(url));
};

/** What to resolve in place of a request. */
export function withRedirect(request: string, context: ResolveHookContext): [string, ResolveHookContext] {
  const ours = redirected(request);
  return ours ? [ours, { ...context, parentURL: pathToFileURL(FACADE).href }] : [request, context];
}

/**
 * Node never forgets an ES module, so each loading of a config has its own query, which the project's files that it
 * imports inherit. They are reported, to be watched.
 */
export function withLoadQuery(
  request: string,
  { parentURL = "" }: ResolveHookContext,
  result: ResolveFnOutput,
  report: (url: string) => void,
): ResolveFnOutput {
  const query = /\?config-load=\d+$/.exec(parentURL)?.[0];
  if (!query || !/^\.{0,2}\/|^#/.test(request) || !/^file:[^?#]*$/.test(result.url)) return result;
  if (result.url.includes("/node_modules/")) return result;
  report(result.url);
  return { ...result, url: result.url + query };
}
