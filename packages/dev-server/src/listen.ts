import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import type { DevServerOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";

const FIRST_PORT = 8080;
const PORTS_TO_TRY = 100;
const LOCAL_ADDRESSES: Record<string, string[]> = {
  "local-ip": ["IPv4", "IPv6"],
  "local-ipv4": ["IPv4"],
  "local-ipv6": ["IPv6"],
};

export function protocolOf({ server }: DevServerOptions): "http" | "https" {
  return (typeof server === "object" ? server.type : server) ?? "http";
}

export async function createHttpServer(options: DevServerOptions): Promise<Server> {
  const settings: Record<string, unknown> = {
    ...(typeof options.server === "object" && options.server.options),
  };
  if (protocolOf(options) === "http") return createServer(settings);
  for (const name of ["key", "cert", "ca", "crl", "pfx"])
    if (settings[name]) settings[name] = readSecret(name, settings[name]);
  const { selfSignedCertificate } = require("./certificate") as typeof import("./certificate");
  const standIn = settings.pfx || (settings.key && settings.cert) ? {} : await selfSignedCertificate();
  try {
    return (require("node:https") as typeof import("node:https")).createServer({ ...settings, ...standIn });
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

export async function listen(
  server: Server,
  { host, port = "auto" }: DevServerOptions,
): Promise<AddressInfo> {
  const address = addressOf(host);
  for (let next = port === "auto" ? FIRST_PORT : Number(port); ; next++) {
    try {
      await once(server.listen(next, address), "listening");
      return server.address() as AddressInfo;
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
