import {
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
  STATUS_CODES,
} from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { relative } from "node:path";
import type { Logger } from "@bundler/compiler";
import { ConfigError, type DevServerOptions, validateDevServer } from "@bundler/config";
import type { FSWatcher } from "chokidar";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import type { WebSocket } from "ws";
import { addClient } from "./add-client";
import { announce, publish } from "./announce";
import { type BuildMiddleware, middlewareFor } from "./build-middleware";
import { type AnyCompiler, type AnyStats, Builds, compilersOf } from "./builds";
import { type Handler, type Next, pathOf, rawPathOf, refuse } from "./exchange";
import { Guard, MALFORMED_URL, type Refusal } from "./guard";
import { createHttpServer, listen, networkAddresses, protocolOf } from "./listen";
import { type NamedMiddleware, standardMiddlewares } from "./middlewares";
import type { Proxy } from "./proxy";
import { type Message, PageSocket } from "./socket";
import { type SocketSettings, socketSettingsOf } from "./socket-settings";
import { watchedPathsOf, watchPaths, type WatchSettings, whenWatching } from "./watch-files";

const INVALIDATE_PATH = "/__bundler/invalidate";

/** Serves a compiler's output, and keeps the pages that show it up to date. */
export class DevServer {
  /** With the option `app`, it is that application once the server has started. */
  app: Express = express().disable("x-powered-by");
  readonly logger: Logger;
  readonly middleware: BuildMiddleware;
  readonly webSocketServer: PageSocket;
  server: Server | undefined;
  /** Where it is reached, once it listens on a port. */
  url = "";

  private readonly guard: Guard;
  private readonly proxies: Proxy[];
  private readonly socket: SocketSettings | undefined;
  /** What `stop` ends. A server that was only given to `mount` is not ours to close. */
  private readonly closers: (() => unknown)[] = [];
  private madeApp: Promise<void> | undefined;

  static internalIPSync(family: "v4" | "v6"): string | undefined {
    return networkAddresses(`IP${family}`)[0];
  }

  static async internalIP(family: "v4" | "v6"): Promise<string | undefined> {
    return DevServer.internalIPSync(family);
  }

  /** `report` is given each build, in place of its statistics being printed. */
  constructor(
    readonly options: DevServerOptions,
    readonly compiler: AnyCompiler,
    report?: (stats: AnyStats) => void,
  ) {
    validateDevServer(options);
    const { proxy, devMiddleware = {} } = options;
    this.logger = compiler.getInfrastructureLogger("bundler");
    this.guard = new Guard(options);
    this.proxies = proxy
      ? (require("./proxy") as typeof import("./proxy")).createProxies(proxy, this.logger)
      : [];
    this.socket = socketSettingsOf(options);
    this.middleware = middlewareFor(new Builds(compiler, devMiddleware, report));
    this.webSocketServer = new PageSocket(this.middleware.context, this.socket?.others);
  }

  /** Listens, and starts the first build. */
  async start(): Promise<void> {
    const { options, logger } = this;
    await this.makeApp();
    const server = await createHttpServer(options, this.app);
    this.guardRequests(server);
    this.closers.push(await listen(server, options));
    const onSignal = () => void this.stop().finally(() => process.exit());
    if (options.setupExitSignals !== false) process.once("SIGINT", onSignal).once("SIGTERM", onSignal);
    this.closers.push(() => process.off("SIGINT", onSignal).off("SIGTERM", onSignal));
    await this.mount(server).catch(async (error: unknown) => {
      await this.stop();
      throw error;
    });
    const address = server.address() as AddressInfo | string;
    if (typeof address === "string") logger.info(`Serving at ${address}`);
    else this.url = announce(address, options, logger);
    if (options.bonjour && typeof address !== "string") this.closers.push(publish(address, options, logger));
    options.onListening?.(this);
    if (options.open && this.url)
      await (require("./open-browser") as typeof import("./open-browser")).openBrowser(
        options.open,
        this.url,
        logger,
      );
  }

  /** In place of `start`, for a server of the caller's that listens already. It should pass its requests to `handle`. */
  async mount(server: Server): Promise<void> {
    const { options, compiler, socket } = this;
    this.server = server.on("upgrade", this.upgrade);
    if (options.app) await this.makeApp();
    this.addMiddlewares();
    if (socket?.Custom) {
      // Such a class reads its path from the options.
      const given = typeof options.webSocketServer === "object" ? options.webSocketServer : {};
      const webSocketServer = { ...given, options: { ...given.options, path: socket.path } };
      const view = Object.create(this, { options: { value: { ...options, webSocketServer } } });
      this.webSocketServer.use(new socket.Custom(view).implementation);
    }
    const socketServer = socket?.own ? await this.listenForSockets(socket.own) : server;
    const endpoint = {
      protocol: protocolOf(options),
      port: (socketServer.address() as AddressInfo).port,
      path: socket?.path ?? "",
      isApart: socketServer !== server,
    };
    compilersOf(compiler).forEach((part, index) => addClient(part, index, options, endpoint));
    if (options.client && options.client.progress) this.sendProgress();
    this.middleware.context.start();
    if (options.liveReload !== false)
      await Promise.all(watchedPathsOf(options).map((target) => whenWatching(this.watchFiles(...target))));
  }

  readonly handle = (request: IncomingMessage, response: ServerResponse, next?: Next): void =>
    this.admit(request, response, () => (this.app as Handler)(request, response, next as Next));

  async stop(): Promise<void> {
    this.server?.off("upgrade", this.upgrade);
    this.webSocketServer.close();
    await Promise.all([...this.closers.splice(0).map((close) => close()), this.middleware.context.close()]);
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

  /** Reloads the pages when one of these files, folders or globs changes. */
  watchFiles(paths: string | string[], settings: WatchSettings = {}): FSWatcher {
    const { poll } = compilersOf(this.compiler)[0].options.watchOptions;
    const watcher = watchPaths(paths, { poll, ...settings }, (file) =>
      this.webSocketServer.send({ type: "reload", file: relative("", file) }),
    );
    this.closers.push(() => watcher.close());
    return watcher;
  }

  /** `content-changed` and `static-changed` reload the pages. Any other type reaches them as a `message` event. */
  sendMessage(pages: WebSocket[], type: string, data?: unknown, params?: unknown): void {
    const reloads = type === "content-changed" || type === "static-changed";
    const message: Message = reloads
      ? { type: "reload", file: data }
      : { type: "custom", data: { type, data, params } };
    this.webSocketServer.send(message, pages);
  }

  private makeApp(): Promise<void> {
    return (this.madeApp ??= (async () => {
      if (this.options.app) this.app = await this.options.app();
    })());
  }

  /** The checks come before whatever listens, since a server or an application of the user's knows nothing of them. */
  private guardRequests(server: Server): void {
    const listeners = server.listeners("request") as RequestListener[];
    server.removeAllListeners("request").on("request", (request, response) => {
      this.admit(request, response, () =>
        listeners.forEach((listener) => listener.call(server, request, response)),
      );
    });
  }

  private async listenForSockets(place: DevServerOptions): Promise<Server> {
    const server = await createHttpServer(this.options, (_, response) => refuse(response, 404, "Not found."));
    this.guardRequests(server);
    this.closers.push(await listen(server.on("upgrade", this.upgrade), place));
    return server;
  }

  private addMiddlewares(): void {
    const { app, options } = this;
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
      else if (item.path) app.use(item.path, item.middleware);
      else app.use(item.middleware);
    }
    // Only an application in the style of connect is a function, and takes these.
    if (typeof app !== "function") return;
    app.use((request, response, next) =>
      pathOf(request) || request.url === "*" ? next() : refuse(response, ...MALFORMED_URL),
    );
    app.use(this.fail);
  }

  private readonly admit: Handler = (request, response, next) =>
    this.guard.middleware(request, response, () => this.control(request, response, next));

  /** The socket's path also gives out the token, which is how a page finds its way back after a restart. */
  private readonly control: Handler = (request, response, next) => {
    const path = rawPathOf(request);
    if (path !== this.socket?.path && path !== INVALIDATE_PATH) return next();
    const refusal =
      path === INVALIDATE_PATH ? this.guard.checkControl(request) : this.guard.checkOrigin(request);
    if (refusal) return refuse(response, ...refusal);
    response.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
    if (request.headers.origin) response.setHeader("access-control-allow-origin", request.headers.origin);
    if (path === INVALIDATE_PATH) return this.invalidate(() => response.writeHead(204).end());
    response.setHeader("content-type", "application/json").end(JSON.stringify({ token: this.guard.token }));
  };

  private readonly upgrade = (request: IncomingMessage, socket: Socket, head: Buffer): void => {
    socket.on("error", () => socket.destroy());
    const reject = ([status, reason]: Refusal) =>
      void socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${reason}\n`);
    const isOurs = rawPathOf(request) === this.socket?.path;
    const refusal =
      this.guard.checkRequest(request) ?? (isOurs ? this.guard.checkControl(request) : undefined);
    if (refusal) return reject(refusal);
    if (isOurs) return this.socket?.Custom ? undefined : this.webSocketServer.accept(request, socket, head);
    try {
      const isTaken = this.proxies.some((proxy) => proxy.upgrade(request, socket, head));
      if (!isTaken && this.server?.listenerCount("upgrade") === 1)
        reject(pathOf(request) ? [404, "There is no socket at this path."] : MALFORMED_URL);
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
}
