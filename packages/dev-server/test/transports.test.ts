import { once } from "node:events";
import * as fs from "node:fs";
import * as http from "node:http";
import * as http2 from "node:http2";
import * as path from "node:path";
import { project } from "@bundler/testing";
import { WebSocket, WebSocketServer } from "ws";
import { otherServer, request, serving } from "./serving";

const mockBonjour = { publish: jest.fn(), unpublishAll: jest.fn((done) => done()), destroy: jest.fn() };
jest.mock("bonjour-service", () => ({ Bonjour: jest.fn(() => mockBonjour) }));

const textOf = async (stream) => Buffer.concat(await stream.toArray()).toString();

/** Opens the socket as a page does. `next` waits for a message of a type. */
async function pageSocket(port: number) {
  const { token } = JSON.parse((await request(port, "/ws")).body);
  const socket = new WebSocket(`ws://127.0.0.1:${port}/ws?token=${token}`);
  const next = (type: string) =>
    new Promise<any>((resolve) =>
      socket.on(
        "message",
        (text) => JSON.parse(String(text)).type === type && resolve(JSON.parse(String(text))),
      ),
    );
  await next("built");
  return { socket, next };
}

test.each(["http2", "spdy"])("%s serves built, static and proxied answers over HTTP/2", async (server) => {
  const backend = await otherServer((incoming, response) => incoming.pipe(response));
  const proxy = [{ context: "/api", target: backend.url }];
  const { port } = await serving({ "index.js": "'marker'", "public/a.txt": "a" }, { server, proxy });
  const session = http2.connect(`https://127.0.0.1:${port}`, { rejectUnauthorized: false });
  const get = (target: string, headers = {}) => textOf(session.request({ ":path": target, ...headers }));
  expect(await get("/main.js")).toContain("marker");
  expect(await get("/a.txt")).toBe("a");
  expect(await get("/a.txt", { ":authority": "other.example" })).toMatch(/not in devServer.allowedHosts/);
  expect(await textOf(session.request({ ":path": "/api", ":method": "POST" }).end("sent"))).toBe("sent");
  session.close();
});

test("ipc listens on a path, and refuses one that is in use", async () => {
  const ipc =
    process.platform === "win32" ? `\\\\.\\pipe\\bundler-${process.pid}` : path.join(project({}), "s");
  await serving({ "public/a.txt": "a" }, { ipc });
  const [response] = await once(http.get({ socketPath: ipc, path: "/a.txt", agent: false }), "response");
  expect(await textOf(response)).toBe("a");
  await expect(serving({}, { ipc })).rejects.toThrow("is already in use");
});

test("bonjour publishes the port, and withdraws it", async () => {
  const { port, stop } = await serving({}, { bonjour: { name: "Shop" } });
  expect(mockBonjour.publish).toHaveBeenCalledWith(
    expect.objectContaining({ name: "Shop", port, type: "http" }),
  );
  await stop();
  expect(mockBonjour.destroy).toHaveBeenCalledTimes(1);
});

test("a server and an application of the user's are used, behind the checks", async () => {
  const app = async () => require("express")().get("/mine", (_, response) => response.send("mine"));
  const server = (_, listener) =>
    http.createServer(listener).on("request", (_, response) => seen.push(response));
  const seen: unknown[] = [];
  const { get } = await serving({ "public/a.txt": "a" }, { app, server });
  expect([(await get("/mine")).body, (await get("/a.txt")).body]).toEqual(["mine", "a"]);
  expect([(await get("/mine", { host: "other.example" })).status, seen.length]).toEqual([403, 2]);
});

test("a word that is no protocol and no module is explained", async () => {
  await expect(serving({}, { server: "htps" })).rejects.toThrow(/devServer.server is "htps"/);
});

test("the socket may have a port of its own, which the page is told", async () => {
  const { get, port, server } = await serving({}, { webSocketServer: { options: { port: 0 } } });
  const [, query] = /index\.js\?([\da-f]+)/.exec((await get("/main.js")).body)!;
  const { endpoint } = JSON.parse(Buffer.from(query, "hex").toString());
  expect(endpoint.port).not.toBe(port);
  const { next } = await pageSocket(endpoint.port);
  server.sendMessage(server.webSocketServer.clients, "hello", 1);
  expect((await next("custom")).data).toEqual({ type: "hello", data: 1 });
});

test("classes of the user's make both ends of the socket", async () => {
  let made: WebSocketServer;
  class Server {
    implementation: WebSocketServer;
    constructor({ server, options }) {
      made = this.implementation = new WebSocketServer({ server, ...options.webSocketServer.options });
    }
  }
  const context = project({ "index.js": "", "transport.js": "module.exports = class MyTransport {};" });
  const client = { webSocketTransport: path.join(context, "transport.js") };
  const { get, port } = await serving(context, { webSocketServer: Server, client });
  expect((await get("/main.js")).body).toContain("class MyTransport");
  await pageSocket(port);
  expect(made!.clients.size).toBe(1);
});

test("watchOptions.poll applies to static files", async () => {
  const silent = () => Object.assign(new (require("node:events"))(), { close() {}, unref() {} });
  const spy = jest.spyOn(require("node:fs"), "watch").mockImplementation(silent);
  const { port, edit } = await serving({ "public/a.txt": "a" }, {}, { watchOptions: { poll: 20 } });
  const { next } = await pageSocket(port);
  edit({ "public/a.txt": "another" });
  expect((await next("reload")).file).toMatch(/a\.txt$/);
  spy.mockRestore();
});

test("devMiddleware takes a file system, a cache policy and a change to the data", async () => {
  const devMiddleware = {
    outputFileSystem: require("node:fs"),
    cacheControl: { maxAge: 5000, immutable: true },
    modifyResponseData: (_request, _response, _data, length) => ({
      data: String(length),
      byteLength: String(length).length,
    }),
  };
  const { get, context, server } = await serving({}, { devMiddleware });
  const { body, headers } = await get("/main.js");
  const file = path.join(context, "dist/main.js");
  expect([Number(body), headers["cache-control"]]).toEqual([
    fs.statSync(file).size,
    "public, max-age=5, immutable",
  ]);
  expect(server.middleware.getFilenameFromUrl("/main.js?a")).toBe(file);
});

test.each(["/assets", "/100%/"])(
  "built files are at the public path %s, and are listed",
  async (publicPath) => {
    const { get } = await serving({}, {}, { output: { publicPath } });
    expect((await get(`${publicPath}main.js`)).status).toBe(200);
    expect((await get("/webpack-dev-server")).body).toContain(`href="${publicPath}main.js"`);
  },
);
