import { once } from "node:events";
import * as fs from "node:fs";
import * as https from "node:https";
import * as path from "node:path";
import { createMiddleware, DevServer } from "@bundler/dev-server";
import { project } from "@bundler/testing";
import { WebSocket, WebSocketServer } from "ws";
import { compilerFor, otherServer, request, serving } from "./serving";

test("built files come from memory, with ETags and ranges", async () => {
  const { get, context } = await serving({ "index.js": "console.log('marker')" });
  const whole = await get("/main.js?v=1");
  expect(whole.body).toContain("marker");
  expect(whole.headers["content-type"]).toMatch(/^text\/javascript/);
  expect(fs.existsSync(path.join(context, "dist"))).toBe(false);

  expect((await get("/main.js", { "if-none-match": whole.headers.etag })).status).toBe(304);
  expect(await get("/main.js", { range: "bytes=2-5" })).toMatchObject({
    status: 206,
    body: whole.body.slice(2, 6),
  });
  expect((await get("/main.js", { range: "bytes=2-5", "if-range": '"old"' })).status).toBe(200);
  expect((await get("/main.js", { range: "bytes=99999999-" })).status).toBe(416);
  expect(await get("/main.js", {}, "HEAD")).toMatchObject({
    body: "",
    headers: { "content-length": whole.headers["content-length"] },
  });
});

test("a request waits for the build that is running", async () => {
  let finish;
  const gate = new Promise((resolve) => (finish = resolve));
  const plugins = [(compiler) => compiler.hooks.make.tapPromise("slow", () => gate)];
  const setupMiddlewares = (list) => [(_request, _response, next) => (next(), finish()), ...list];
  const { get } = await serving({}, { setupMiddlewares }, { plugins });
  expect((await get("/main.js")).status).toBe(200);
});

test("devMiddleware, headers and compress", async () => {
  const devMiddleware = {
    publicPath: "/app/",
    writeToDisk: true,
    index: "main.js",
    mimeTypes: { js: "text/x" },
    headers: { "x-built": "1" },
  };
  const { get, context } = await serving(
    {},
    { devMiddleware, headers: () => [{ key: "x-all", value: "2" }], compress: true },
  );
  const { headers } = await get("/app/", { "accept-encoding": "gzip" });
  expect(headers).toMatchObject({
    "content-type": "text/x",
    "x-built": "1",
    "x-all": "2",
    "content-encoding": "gzip",
  });
  expect((await get("/main.js")).status).toBe(404);
  expect(fs.existsSync(path.join(context, "dist/main.js"))).toBe(true);
});

test("static folders, their listings, and the history fallback", async () => {
  const context = project({ "index.js": "", "public/index.html": "home", "docs/a.txt": "a" });
  const folders = [
    path.join(context, "public"),
    { directory: path.join(context, "docs"), publicPath: "/files" },
  ];
  const { get } = await serving(context, { static: folders, historyApiFallback: true });
  expect((await get("/files/a.txt")).body).toBe("a");
  expect((await get("/files/", { accept: "text/plain" })).body).toBe("a.txt\n");
  expect((await get("/deep/route", { accept: "text/html" })).body).toBe("home");
  expect((await get("/missing.png", { accept: "text/html" })).status).toBe(404);
});

test("the proxy passes requests and sockets on, and explains a dead target", async () => {
  const backend = await otherServer((incoming, response) =>
    response.end(`${incoming.url} ${incoming.headers["x-added"]}`),
  );
  new WebSocketServer({ server: backend.server }).on("connection", (socket) =>
    socket.send("from the backend"),
  );
  const dead = await otherServer((incoming) => incoming.socket.destroy());
  const { get, port } = await serving(
    { "public/local.txt": "local" },
    {
      proxy: [
        { context: ["/dead/**"], target: dead.url },
        {
          context: ["/api"],
          target: backend.url,
          ws: true,
          pathRewrite: { "^/api": "" },
          onProxyReq: (outgoing) => outgoing.setHeader("x-added", "yes"),
          bypass: ({ url }) => (url === "/api/local" ? "/local.txt" : undefined),
        },
      ],
    },
  );
  expect((await get("/api/users?a=1")).body).toBe("/users?a=1 yes");
  expect((await get("/api/local")).body).toBe("local");
  expect(await get("/dead/x")).toMatchObject({
    status: 502,
    body: expect.stringContaining("did not answer"),
  });
  const socket = new WebSocket(`ws://127.0.0.1:${port}/api/live`);
  expect(String(await once(socket, "message").then(([data]) => data))).toBe("from the backend");
  socket.terminate();
});

test("stopping the server closes a proxied socket at its target too", async () => {
  const backend = await otherServer(() => {});
  const connected = once(new WebSocketServer({ server: backend.server }), "connection");
  const { server, port } = await serving(
    {},
    { proxy: [{ context: ["/api"], target: backend.url, ws: true }] },
  );
  await once(new WebSocket(`ws://127.0.0.1:${port}/api/live`), "open");
  const [atTarget] = await connected;
  await Promise.all([server.stop(), once(atTarget, "close")]);
  expect(atTarget.readyState).toBe(WebSocket.CLOSED);
});

test("setupMiddlewares and onListening get the server", async () => {
  let address;
  const { get, port } = await serving(
    {},
    {
      onListening: (server) => (address = server.server.address()),
      setupMiddlewares(list, server) {
        server.app.get("/route/:id", (incoming, response) => response.json(incoming.params));
        return [...list, { path: "/last", middleware: (_incoming, response) => response.send("last") }];
      },
    },
  );
  expect([address.port, (await get("/route/7")).body, (await get("/last")).body]).toEqual([
    port,
    '{"id":"7"}',
    "last",
  ]);
});

test("https makes a certificate for localhost, and takes one from a file", async () => {
  const cwd = jest.spyOn(process, "cwd").mockReturnValue(project({ "package.json": "{}" }));
  const file = path.join(process.cwd(), "node_modules/.cache/bundler/dev-server.pem");
  const statusAt = async (port: number) => {
    const [response] = await once(
      https.get({ host: "127.0.0.1", port, path: "/main.js", ca: fs.readFileSync(file), agent: false }),
      "response",
    );
    return response.resume().statusCode;
  };
  const made = await serving({}, { server: "https" }).finally(() => cwd.mockRestore());
  expect(await statusAt(made.port)).toBe(200);
  expect(
    await statusAt(
      (await serving({}, { server: { type: "https", options: { key: file, cert: file } } })).port,
    ),
  ).toBe(200);
});

test("a busy port gets a clear message", async () => {
  const { port } = await otherServer(() => {});
  await expect(serving({}, { port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is already in use.`);
});

test("several compilers share a server", async () => {
  const context = project({ "index.js": "" });
  const config = (name) => ({
    mode: "none",
    context,
    entry: "./index.js",
    infrastructureLogging: { level: "none" },
    output: { path: path.join(context, name), publicPath: `/${name}/` },
  });
  const server = new DevServer(
    { port: 0, static: false },
    require("@bundler/webpack")([config("a"), config("b")]),
    () => {},
  );
  await server.start();
  const statuses = await Promise.all(
    ["/a/main.js", "/b/main.js", "/main.js"].map(
      async (target) => (await request(+new URL(server.url).port, target)).status,
    ),
  );
  await server.stop();
  expect(statuses).toEqual([200, 200, 404]);
});

test("the middleware works in a plain server, and the whole server can be mounted in one", async () => {
  const context = project({ "index.js": "" });
  const middleware = createMiddleware(compilerFor(context), { stats: false, serverSideRender: true });
  const plain = await otherServer((incoming, response: any) =>
    middleware(incoming, response, () => response.end(response.locals.webpack.devMiddleware.stats.hash)),
  );
  expect((await request(plain.port, "/main.js")).headers.etag).toBeDefined();
  expect((await request(plain.port, "/page")).body).toBe(middleware.context.stats!.hash);
  await new Promise<void>((resolve) => middleware.close(resolve));

  const server = new DevServer({ static: false }, compilerFor(context), () => {});
  const host = await otherServer(server.handle);
  await server.mount(host.server);
  const { body } = await request(host.port, "/main.js");
  await server.stop();
  expect(body).toContain("hot module replacement");
});
