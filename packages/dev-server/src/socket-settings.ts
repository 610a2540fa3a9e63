import type { DevServerOptions } from "@bundler/config";
import type { WebSocketServer } from "ws";
import { loadNamedModule } from "./named-module";

export interface SocketSettings {
  path: string;
  /** Where it listens, if not with the pages. */
  own?: Pick<DevServerOptions, "host" | "port">;
  /** For the `ws` package. */
  others: object;
  /** A class of the user's, which takes its connections from `server.server` by itself. */
  Custom?: new (server: object) => { implementation: WebSocketServer };
}

export function socketSettingsOf(options: DevServerOptions): SocketSettings | undefined {
  const { webSocketServer: given = "ws" } = options;
  if (given === false) return undefined;
  const { type = "ws", options: settings = {} } = typeof given === "object" ? given : { type: given };
  const { path = "/ws", port, host = options.host, server: _, ...others } = settings;
  if (type !== "ws" && type !== "sockjs")
    return {
      path,
      others: {},
      Custom: typeof type === "string" ? loadNamedModule(type, "webSocketServer") : type,
    };
  const hasOwnPort = port !== undefined && (Number(port) === 0 || Number(port) !== Number(options.port));
  return { path, others, own: hasOwnPort ? { host, port } : undefined };
}
