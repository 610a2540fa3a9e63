import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Compiler } from "@bundler/compiler";
import type { LazyCompilationOptions } from "@bundler/config";
import type { Backend } from "./lazy-compilation-plugin";

type BackendOptions = Exclude<LazyCompilationOptions["backend"], (...args: never[]) => unknown>;

const LOOPBACK = "127.0.0.1";

/**
 * A server on loopback that is told which modules are wanted. Pages of any origin may call it, so its path holds a
 * secret that only the bundle knows. A module that was wanted once stays built.
 */
export async function startBackend(compiler: Compiler, options: BackendOptions = {}): Promise<Backend> {
  const prefix = `/${randomUUID()}/`;
  const keys = new Map<string, string>();
  const wanted = new Set<string>();
  const { server, protocol } = createServer(options);

  server.on("request", ({ url = "", headers }: IncomingMessage, response: ServerResponse) => {
    if (!url.startsWith(prefix)) return void response.writeHead(404).end();
    const fresh = url
      .slice(prefix.length)
      .split("@")
      .filter((key) => Number(key) < keys.size && !wanted.has(key));
    for (const key of fresh) wanted.add(key);
    if (fresh.length > 0) compiler.watching?.invalidate();
    response.writeHead(200, {
      "content-type": "text/event-stream",
      "access-control-allow-origin": "*",
      "cache-control": "no-store",
    });
    // A client written for webpack holds its connection open.
    if (headers.accept === "text/event-stream") response.write("\n");
    else response.end();
  });

  const { listen } = options;
  if (typeof listen === "function") listen(server);
  else
    server.listen({ host: LOOPBACK, port: 0, ...(typeof listen === "number" ? { port: listen } : listen) });
  if (!server.listening) await once(server, "listening");

  const { address, port } = server.address() as AddressInfo;
  const host =
    address === "::" || address === "0.0.0.0"
      ? "localhost"
      : address.includes(":")
        ? `[${address}]`
        : address;
  const script =
    options.client ??
    join(__dirname, "../../client", compiler.platform.node ? "lazy-node.js" : "lazy-web.js");
  const client = `${script}?${encodeURIComponent(`${protocol}://${host}:${port}${prefix}`)}`;
  return {
    module(module) {
      const data = keys.get(module.identifier()) ?? String(keys.size);
      keys.set(module.identifier(), data);
      return { client, data, active: wanted.has(data) };
    },
    dispose(callback) {
      server.close(() => callback());
      server.closeAllConnections();
    },
  };
}

function createServer({ server, protocol }: NonNullable<BackendOptions>): {
  server: Server;
  protocol: string;
} {
  const isSecure =
    protocol === "https" || (typeof server === "object" && ("key" in server || "pfx" in server));
  const create = () => (isSecure ? require("node:https") : require("node:http")).createServer(server ?? {});
  return {
    server: typeof server === "function" ? server() : create(),
    protocol: isSecure ? "https" : "http",
  };
}
