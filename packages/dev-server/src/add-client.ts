import { join } from "node:path";
import { type Compiler, EntryPlugin } from "@bundler/compiler";
import type { DevServerOptions } from "@bundler/config";
import { HotModuleReplacementPlugin } from "@bundler/hmr";
import { findNamedModule } from "./named-module";

type Client = Exclude<DevServerOptions["client"], false | undefined>;

export interface Endpoint {
  protocol: string;
  /** None, if the page can only reach it through another server. */
  port?: number;
  path: string;
  /** The pages are served at another port. */
  isApart?: boolean;
}

/** Turns hot updates on, and starts each page's entries with the client. `index` is the compiler's place among several. */
export function addClient(
  compiler: Compiler,
  index: number,
  options: DevServerOptions,
  endpoint: Endpoint,
): void {
  const { hot = true, liveReload = true, client = {}, webSocketServer } = options;
  if (hot) {
    new HotModuleReplacementPlugin().apply(compiler);
    // A page never runs a build that has errors, so the next update starts from the last one without.
    compiler.hooks.thisCompilation.tap("DevServer", (compilation) => {
      compilation.hooks.shouldRecord.tap("DevServer", () =>
        compilation.getErrors().length > 0 ? false : undefined,
      );
    });
  }
  if (!client || webSocketServer === false || compiler.platform.web === false) return;
  const { logging = "info", progress = false, reconnect = true } = client;
  const settings = {
    index,
    hot,
    liveReload,
    logging,
    progress,
    reconnect,
    endpoint,
    overlay: overlayOf(client),
    socket: socketOf(client) ?? (endpoint.isApart ? {} : undefined),
  };
  const { webSocketTransport: transport = "ws" } = client;
  if (transport !== "ws" && transport !== "sockjs") {
    const { ProvidePlugin } = require("@bundler/javascript") as typeof import("@bundler/javascript");
    const file = findNamedModule(transport, "client.webSocketTransport");
    new ProvidePlugin({ __webpack_dev_server_client__: file }).apply(compiler);
  }
  // No loader of the user's is meant for this file.
  const request = `!!${join(__dirname, "../client/index.js").replace(/[#?]/g, "\0$&")}?${Buffer.from(JSON.stringify(settings)).toString("hex")}`;
  new EntryPlugin(compiler.context, request, { name: undefined }).apply(compiler);
}

/** The warnings that show by default: a sheet's syntax error, which a browser passes over, and a missing export. */
const OWN_MISTAKES = `(problem) => /^(css-syntax|css-unclosed|missing-export)$/.test(problem.code) && !/node_modules/.test(problem.place)`;

/** A filter travels as its source, and runs in the page. */
function overlayOf({ overlay = true }: Client): Record<string, boolean | string> {
  const all = overlay !== false;
  const {
    errors = all,
    warnings = all && OWN_MISTAKES,
    runtimeErrors = all,
  } = typeof overlay === "object" ? overlay : {};
  const entries = Object.entries({ errors, warnings, runtimeErrors });
  return Object.fromEntries(
    entries.map(([kind, filter]) => [kind, typeof filter === "function" ? String(filter) : filter]),
  );
}

function socketOf({ webSocketURL: given }: Client): object | undefined {
  if (typeof given !== "string") return given;
  const { protocol, hostname, pathname, username, password, port } = new URL(given);
  return {
    protocol,
    hostname,
    pathname,
    username,
    password,
    port: port || (protocol === "wss:" ? 443 : protocol === "ws:" ? 80 : 0),
  };
}
