import * as http from "node:http";
import * as path from "node:path";
import { DevServer } from "@bundler/dev-server";
import { project, write } from "@bundler/testing";

const cleanups: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

// Firefox would keep what was typed across a reload.
export const PAGE = `<!doctype html><body><h1></h1><input autocomplete="off"><script src="/main.js"></script>`;

export function compilerFor(context: string, config = {}) {
  const output = { path: path.join(context, "dist") };
  const infrastructureLogging = { level: "none" };
  return require("@bundler/webpack")({
    mode: "development",
    context,
    entry: "./index.js",
    output,
    infrastructureLogging,
    ...config,
  });
}

/** Starts a server on loopback for some files, or for a folder. Its static folder is `public`. */
export async function serving(source: string | Record<string, string>, options: any = {}, config = {}) {
  const context = typeof source === "string" ? source : project({ "index.js": "", ...source });
  const compiler = compilerFor(context, config);
  const server = new DevServer(
    { port: 0, static: path.join(context, "public"), setupExitSignals: false, ...options },
    compiler,
    () => {},
  );
  const stop = () => server.stop().then(() => new Promise((resolve) => compiler.close(resolve)));
  cleanups.push(stop);
  await server.start();
  const port = (server.server!.address() as { port: number }).port;
  return {
    server,
    compiler,
    context,
    port,
    stop,
    edit: (files: Record<string, string>) => write(context, files),
    get: (target: string, headers = {}, method = "GET") => request(port, target, headers, method),
  };
}

/** Sends the path and the headers exactly as they are given. */
export function request(port: number, target: string, headers = {}, method = "GET") {
  return new Promise<{ status: number; headers: http.IncomingHttpHeaders; body: string }>(
    (resolve, reject) => {
      const sent = http.request(
        { host: "127.0.0.1", port, path: target, headers, method, agent: false },
        async (response) => {
          const body = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode!, headers: response.headers, body });
        },
      );
      sent.on("upgrade", (response, socket) => {
        socket.destroy();
        resolve({ status: 101, headers: response.headers, body: "" });
      });
      sent.on("error", reject).end();
    },
  );
}

export const UPGRADE = {
  connection: "upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
};

/** Another server on loopback, such as a proxy's target. */
export async function otherServer(handler: http.RequestListener) {
  const server = http.createServer(handler);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  cleanups.push(() => server.close().closeAllConnections());
  const { port } = server.address() as { port: number };
  return { server, port, url: `http://127.0.0.1:${port}` };
}
