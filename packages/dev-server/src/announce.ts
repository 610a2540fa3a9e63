import type { AddressInfo } from "node:net";
import { hostname } from "node:os";
import type { Logger } from "@bundler/compiler";
import type { DevServerOptions } from "@bundler/config";
import { isLoopback } from "./guard";
import { networkAddresses, protocolOf } from "./listen";

/** Logs where the server is, and returns its URL. */
export function announce({ address, port }: AddressInfo, options: DevServerOptions, logger: Logger): string {
  const { host } = options;
  const urlOf = (name: string) =>
    `${protocolOf(options)}://${name.includes(":") ? `[${name}]` : name}:${port}/`;
  const isEverywhere = address === "0.0.0.0" || address === "::";
  const url = urlOf(isEverywhere || !host ? "localhost" : host.startsWith("local-ip") ? address : host);
  const others = isEverywhere ? networkAddresses("IPv4").map(urlOf) : [];
  logger.info(`Serving at ${[url, ...others].join(" and ")}`);
  if (!isLoopback(address))
    logger.warn("Other machines can reach this server, and read the sources that it serves.");
  else if (options.bonjour)
    logger.warn('Other machines will hear of this server, but need host: "0.0.0.0" to reach it.');
  return url;
}

/** Publishes the server with ZeroConf. Returns a function that withdraws it. */
export function publish(
  { port }: AddressInfo,
  options: DevServerOptions,
  logger: Logger,
): () => Promise<void> {
  const { Bonjour } = require("bonjour-service") as typeof import("bonjour-service");
  const bonjour = new Bonjour({}, (error: Error) => logger.warn(`Bonjour failed: ${error.message}`));
  const own = typeof options.bonjour === "object" ? options.bonjour : {};
  const name = `Webpack Dev Server ${hostname()}:${port}`;
  bonjour.publish({ name, port, type: protocolOf(options), subtypes: ["webpack"], ...own });
  return () => new Promise((resolve) => bonjour.unpublishAll(() => resolve(void bonjour.destroy())));
}
