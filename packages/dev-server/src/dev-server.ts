import { type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { relative } from "node:path";
import type { Logger } from "@bundler/compiler";
import { ConfigError, type DevServerOptions, validateDevServer } from "@bundler/config";
import type { FSWatcher } from "chokidar";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import type { WebSocket } from "ws";
import { addClient } from "./add-client";
import { type BuildMiddleware, middlewareFor } from "./build-middleware";
import { type AnyCompiler, type AnyStats, Builds, compilersOf } from "./builds";
import { type Handler, type Next, rawPathOf, refuse } from "./exchange";
import { Guard, isLoopback, type Refusal } from "./guard";
import { createHttpServer, listen, networkAddresses, protocolOf } from "./listen";
import { type NamedMiddleware, standardMiddlewares } from "./middlewares";
import type { Proxy } from "./proxy";
import { PageSocket } from "./socket";
import { watchOtherFiles } from "./watch-files";

const INVALIDATE_PATH = "/__bundler/invalidate";

/** Serves a compiler's output, and keeps the pages that show it up to date. */
export class DevServer {
  readonly app: Express = express().disable("x-powered-by");
  readonly logger: Logger;
  readonly middleware: BuildMiddleware;
  readonly webSocketServer: PageSocket;
  server: Server | undefined;
  /** Where it is reached, once it listens. */
  url = "";

  private readonly guard: Guard;
  private readonly proxies: Proxy[];
  private readonly socketPath: string | undefined;
  private watchers: FSWatcher[] = [];
  /** Ends what `start` began. A server that was only given to `mount` is not ours to close. */
  private closeServer = async () => {};

  /** `report` is given each build, in place of its statistics being printed. */
  constructor(
    readonly options: DevServerOptions,
    readonly compiler: AnyCompiler,
    report?: (stats: AnyStats) => void,
  ) {
    validateDevServer(options);
    const { proxy, webSocketServer: socket, devMiddleware = {} } = options;
    this.logger = compiler.getInfrastructureLogger("bundler");
    this.guard = new Guard(options);
    this.proxies = proxy
      ? (require("./proxy") as typeof import("./proxy")).createProxies(proxy, this.logger)
      : [];
    this.socketPath =
      socket === false ? undefined : (typeof socket === "object" && socket.options?.path) || "/ws";
    this.middleware = middlewareFor(new Builds(compiler, devMiddleware, report));
    this.webSocketServer = new PageSocket(this.middleware.context);
  }

  /** Listens, and starts the first build. */
  async start(): Promise<void> {
    const { options } = this;
    const server = await createHttpServer(options);
    const sockets = new Set<Socket>();
    server.on("connection", (socket: Socket) =>
      sockets.add(socket.once("close", () => sockets.delete(socket))),
    );
    const address = await listen(server, options);
    const onSignal = () => void this.stop().finally(() => process.exit());
    if (options.setupExitSignals !== false) process.once("SIGINT", onSignal).once("SIGTERM", onSignal);
    this.closeServer = async () => {
      process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    };
    server.on("request", this.handle);
    await this.mount(server).catch(async (error: unknown) => {
      await this.stop();
      throw error;
    });
    this.announce(address);
    options.onListening?.(this);
    if (options.open)
      await (require("./open-browser") as typeof import("./open-browser")).openBrowser(
        options.open,
        this.url,
        this.logger,
      );
  }

  /** In place of `start`, for a server of the caller's that listens already. It should pass its requests to `handle`. */
  async mount(server: Server): Promise<void> {
    const { options, compiler, socketPath = "" } = this;
    this.server = server.on("upgrade", this.upgrade);
    this.addMiddlewares();
    const endpoint = {
      protocol: protocolOf(options),
      port: (server.address() as AddressInfo).port,
      path: socketPath,
    };
    compilersOf(compiler).forEach((part, index) => addClient(part, index, options, endpoint));
    if (options.client && options.client.progress) this.sendProgress();
    this.middleware.context.start();
    if (options.liveReload !== false)
      this.watchers = await watchOtherFiles(options, (file) =>
        this.webSocketServer.send({ type: "reload", file: relative("", file) }),
      );
  }

  readonly handle = (request: IncomingMessage, response: ServerResponse, next?: Next): void =>
    this.guard.middleware(request, response, () => (this.app as Handler)(request, response, next as Next));

  async stop(): Promise<void> {
    this.server?.off("upgrade", this.upgrade);
    this.webSocketServer.close();
    await Promise.all([
      this.closeServer(),
      this.middleware.context.close(),
      ...this.watchers.splice(0).map((watcher) => watcher.close()),
    ]);
  }

  startCallback(callback: (error?: Error) => void = () => {}): void {
    this.start().then(() => callback(), callback);
  }

  stopCallback(callback: (error?: Error) => void = () => {}): void {
    this.stop().then(() => callback(), callback);
  }

  invalidate(callback?: (stats?: AnyStats) => void): void {
    this.middleware.invalidate(callback);
  }

  /** Configs written for webpack-dev-server reload pages this way. */
  sendMessage(pages: WebSocket[], type: "content-changed" | "static-changed", file?: string): void {
    if (type !== "content-changed" && type !== "static-changed")
      throw new Error(`sendMessage() takes "content-changed" or "static-changed", but got "${type}".`);
    this.webSocketServer.send({ type: "reload", file }, pages);
  }

  private addMiddlewares(): void {
    const { app, options } = this;
    app.use(this.control);
    const standard = standardMiddlewares(options, this.middleware, this.proxies);
    const list: (NamedMiddleware | RequestHandler)[] = options.setupMiddlewares
      ? options.setupMiddlewares(standard, this)
      : standard;
    if (!Array.isArray(list)) {
      const path = "devServer.setupMiddlewares";
      throw new ConfigError([{ path, message: `${path} must return the list of middlewares.` }]);
    }
    for (const item of list) {
      if (typeof item === "function") app.use(item);
      else app.use(item.path ?? "/", item.middleware);
    }
    app.use(this.fail);
  }

  /** The socket's path also gives out the token, which is how a page finds its way back after a restart. */
  private readonly control: RequestHandler = (request, response, next) => {
    const path = rawPathOf(request);
    if (path !== this.socketPath && path !== INVALIDATE_PATH) return next();
    const refusal =
      path === INVALIDATE_PATH ? this.guard.checkControl(request) : this.guard.checkOrigin(request);
    if (refusal) return refuse(response, ...refusal);
    response.set({ "cache-control": "no-store", "x-content-type-options": "nosniff" });
    if (request.headers.origin) response.set("access-control-allow-origin", request.headers.origin);
    if (path === INVALIDATE_PATH) this.invalidate(() => response.status(204).end());
    else response.json({ token: this.guard.token });
  };

  private readonly upgrade = (request: IncomingMessage, socket: Socket, head: Buffer): void => {
    socket.on("error", () => socket.destroy());
    const reject = ([status, reason]: Refusal) =>
      void socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${reason}\n`);
    const isOurs = rawPathOf(request) === this.socketPath;
    const refusal =
      this.guard.checkRequest(request) ?? (isOurs ? this.guard.checkControl(request) : undefined);
    if (refusal) return reject(refusal);
    if (isOurs) return this.webSocketServer.accept(request, socket, head);
    try {
      const isTaken = this.proxies.some((proxy) => proxy.upgrade(request, socket, head));
      if (!isTaken && this.server?.listenerCount("upgrade") === 1)
        reject([404, "There is no socket at this path."]);
    } catch (error) {
      this.logger.error(error);
      reject([500, "A proxy rule failed."]);
    }
  };

  /** Express would put the stack, with this machine's paths, in the answer. */
  private readonly fail: ErrorRequestHandler = (error, _request, response, _next) => {
    const status = error?.status >= 400 && error.status < 500 ? error.status : 500;
    if (status === 500) this.logger.error(error);
    if (response.headersSent) response.destroy();
    else refuse(response, status, STATUS_CODES[status] ?? "");
  };

  private sendProgress(): void {
    const { ProgressPlugin } = require("@bundler/plugins") as typeof import("@bundler/plugins");
    let last = -1;
    new ProgressPlugin((fraction, message) => {
      const percent = Math.floor(fraction * 100);
      if (percent !== last)
        this.webSocketServer.send({ type: "progress", percent: (last = percent), message });
    }).apply(this.compiler);
  }

  private announce({ address, port }: AddressInfo): void {
    const { host } = this.options;
    const urlOf = (name: string) =>
      `${protocolOf(this.options)}://${name.includes(":") ? `[${name}]` : name}:${port}/`;
    const isEverywhere = address === "0.0.0.0" || address === "::";
    this.url = urlOf(isEverywhere || !host ? "localhost" : host.startsWith("local-ip") ? address : host);
    const others = isEverywhere ? networkAddresses("IPv4").map(urlOf) : [];
    this.logger.info(`Serving at ${[this.url, ...others].join(" and ")}`);
    if (!isLoopback(address))
      this.logger.warn("Other machines can reach this server, and read the sources that it serves.");
  }
}
