import { once } from "node:events";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { connect, type Socket } from "node:net";
import { networkInterfaces, tmpdir } from "node:os";
import { join } from "node:path";
import type { DevServerOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { loadNamedModule } from "./named-module";

const FIRST_PORT = 8080;
const PORTS_TO_TRY = 100;
const LOCAL_ADDRESSES: Record<string, string[]> = {
  "local-ip": ["IPv4", "IPv6"],
  "local-ipv4": ["IPv4"],
  "local-ipv6": ["IPv6"],
};

function serverTypeOf({ server }: DevServerOptions) {
  return (typeof server === "object" ? server.type : server) ?? "http";
}

function serverSettingsOf({ server }: DevServerOptions): Record<string, unknown> {
  return { ...(typeof server === "object" && server.options) };
}

export function protocolOf(options: DevServerOptions): "http" | "https" {
  const { key, pfx } = serverSettingsOf(options);
  const type = serverTypeOf(options);
  const isSecure =
    type === "https" || type === "http2" || type === "spdy" || (type !== "http" && (key || pfx));
  return isSecure ? "https" : "http";
}

/** The server passes its requests to `application`. */
export async function createHttpServer(
  options: DevServerOptions,
  application: RequestListener,
): Promise<Server> {
  const type = serverTypeOf(options);
  const settings = serverSettingsOf(options);
  if (type === "http") return createServer(settings, application);
  for (const name of ["key", "cert", "ca", "crl", "pfx"])
    if (settings[name]) settings[name] = readSecret(name, settings[name]);
  if (typeof type === "function") return type(settings, application);
  if (type !== "https" && type !== "http2" && type !== "spdy") {
    type ServerModule = { createServer(settings: object, application: RequestListener): Server };
    return loadNamedModule<ServerModule>(type, "server").createServer(settings, application);
  }
  const { selfSignedCertificate } = require("./certificate") as typeof import("./certificate");
  const standIn = settings.pfx || (settings.key && settings.cert) ? {} : await selfSignedCertificate();
  try {
    const all = { ...settings, ...standIn };
    if (type === "https")
      return (require("node:https") as typeof import("node:https")).createServer(all, application);
    return (require("./http2") as typeof import("./http2")).createHttp2Server(all, application);
  } catch (cause) {
    throw new Diagnostic(`devServer.server.options can't be used: ${(cause as Error).message}`, {
      code: "config-certificate",
    });
  }
}

/** A text is a path, unless it is the PEM itself. */
function readSecret(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => readSecret(name, item));
  if (typeof value !== "string" || value.includes("-----BEGIN")) return value;
  if (existsSync(value)) return readFileSync(value);
  throw new Diagnostic(`devServer.server.options.${name} names no file: ${value}`, {
    code: "config-certificate",
  });
}

/** Resolves to a function that closes the server, and with it the connections that are still open. */
export async function listen(server: Server, place: DevServerOptions): Promise<() => Promise<void>> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) =>
    sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  await (place.ipc ? listenOnPath(server, place.ipc) : listenOnPort(server, place));
  return async () => {
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => server.close(resolve));
  };
}

async function listenOnPath(server: Server, ipc: string | true): Promise<void> {
  const folder = process.platform === "win32" ? "\\\\.\\pipe\\" : tmpdir();
  const path = ipc === true ? join(folder, "webpack-dev-server.sock") : ipc;
  // A server that was killed leaves its file behind.
  if (process.platform !== "win32" && statSync(path, { throwIfNoEntry: false })?.isSocket()) {
    const probe = connect(path);
    await once(probe, "connect").catch(({ code }) => code === "ECONNREFUSED" && rmSync(path));
    probe.destroy();
  }
  await once(server.listen(path), "listening").catch(({ code }) => {
    const message =
      code === "EADDRINUSE" ? `${path} is already in use.` : `Can't listen on ${path} (${code}).`;
    throw new Diagnostic(message, { code: "listen", hint: "Choose another path in devServer.ipc." });
  });
}

async function listenOnPort(server: Server, { host, port = "auto" }: DevServerOptions): Promise<void> {
  const address = addressOf(host);
  for (let next = port === "auto" ? FIRST_PORT : Number(port); ; next++) {
    try {
      await once(server.listen(next, address), "listening");
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE" || port !== "auto" || next >= FIRST_PORT + PORTS_TO_TRY)
        throw listenError(code, address, next);
    }
  }
}

function addressOf(host = "127.0.0.1"): string {
  if (!Object.hasOwn(LOCAL_ADDRESSES, host)) return host;
  const [first] = LOCAL_ADDRESSES[host].flatMap(networkAddresses);
  if (!first)
    throw new Diagnostic(`devServer.host is "${host}", but this machine has no such address.`, {
      code: "listen",
    });
  return first;
}

export function networkAddresses(family: string): string[] {
  const all = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return all
    .filter((item) => item.family === family && !item.internal && !item.scopeid)
    .map(({ address }) => address);
}

function listenError(code: string | undefined, host: string, port: number): Diagnostic {
  const problem = (message: string, hint: string) => new Diagnostic(message, { code: "listen", hint });
  const anotherPort = "Choose another with --port, or let --port auto find a free one.";
  if (code === "EADDRINUSE") return problem(`Port ${port} on ${host} is already in use.`, anotherPort);
  if (code === "EACCES") return problem(`This user may not listen on port ${port}.`, anotherPort);
  return problem(
    `Can't listen on ${host} (${code}).`,
    "devServer.host must be a name or an address of this machine.",
  );
}
