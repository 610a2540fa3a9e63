import { pathToFileURL } from "node:url";
import * as net from "node:net";
import { otherServer, serving, UPGRADE } from "./serving";

const FOREIGN = "http://other.example";
const tokenOf = async ({ get }) => JSON.parse((await get("/ws")).body).token;

test("it binds to loopback", async () => {
  const { server } = await serving({});
  expect(server.server!.address()).toMatchObject({ address: "127.0.0.1" });
});

test("Host is checked on every request, before the user's routes and on upgrades", async () => {
  const setupMiddlewares = (_list, { app }) => (app.get("/own", (_request, response) => response.end()), []);
  const { get } = await serving({}, { allowedHosts: [".team.test", "one.test"], setupMiddlewares });
  const statusFor = async (host: string) => (await get("/own", { host })).status;
  for (const host of [
    "localhost:1",
    "app.localhost",
    "127.0.0.1",
    "[::1]:80",
    "team.test",
    "a.TEAM.test",
    "one.test",
  ])
    expect(await statusFor(host)).toBe(200);
  for (const host of [
    "other.example",
    "localhost.other.example",
    "myteam.test",
    "a.one.test",
    "127.0.0.1.other.example",
  ])
    expect(await statusFor(host)).toBe(403);
  expect((await get("/any", { ...UPGRADE, host: "other.example" })).status).toBe(403);
});

test("the socket and the control route need a trusted origin and this server's token", async () => {
  const served = await serving({}, { headers: { "access-control-allow-origin": "*" } });
  const token = await tokenOf(served);
  const stale = await tokenOf(await serving({}));
  const own = `http://localhost:${served.port}`;
  const statuses = async (query: string, origin: string) => [
    (await served.get(`/ws${query}`, { ...UPGRADE, origin })).status,
    (await served.get(`/__bundler/invalidate${query}`, { origin }, "POST")).status,
  ];
  expect(await statuses(`?token=${token}`, own)).toEqual([101, 204]);
  for (const query of ["", "?token=", `?token=${stale}`])
    expect(await statuses(query, own)).toEqual([403, 403]);
  for (const origin of [FOREIGN, "http://203.0.113.7", "null"])
    expect(await statuses(`?token=${token}`, origin)).toEqual([403, 403]);

  const asked = await served.get("/ws", { origin: FOREIGN });
  expect([asked.status, asked.headers["access-control-allow-origin"]]).toEqual([403, undefined]);
});

test("the socket's path is never proxied", async () => {
  const seen: unknown[] = [];
  const backend = await otherServer((request, response) => response.end(String(seen.push(request.url))));
  backend.server.on("upgrade", (request, socket) => socket.destroy(void seen.push(request.url)));
  const served = await serving({}, { proxy: [{ target: backend.url, ws: true }] });
  await served.get("/passed");
  expect((await served.get(`/ws?token=${await tokenOf(served)}`, UPGRADE)).status).toBe(101);
  expect((await served.get("/ws", UPGRADE)).status).toBe(403);
  expect(seen).toEqual(["/passed"]);
});

test("another site's script tag is refused, unless its host is allowed", async () => {
  const { get } = await serving({}, { allowedHosts: ["friend.test"] });
  const script = { "sec-fetch-site": "cross-site", "sec-fetch-mode": "no-cors" };
  expect((await get("/main.js", { ...script, referer: FOREIGN })).status).toBe(403);
  expect((await get("/main.js", script)).status).toBe(403);
  expect((await get("/main.js", { ...script, referer: "http://friend.test/" })).status).toBe(200);
  const { headers } = await get("/main.js", { referer: FOREIGN });
  expect([headers["cross-origin-resource-policy"], headers["access-control-allow-origin"]]).toEqual([
    "same-site",
    undefined,
  ]);
});

test("only built files and the static folders are served, however the path is spelled, and no dotfile", async () => {
  const files = [
    "outside.txt",
    "public-private/a.txt",
    "dist/old.txt",
    "public/.env",
    "public/.git/config",
    "public/sub/.key",
  ];
  const plugins = [
    (compiler) =>
      compiler.hooks.emit.tap(
        "copy",
        ({ assets }) => (assets[".env"] = new compiler.webpack.sources.RawSource("private")),
      ),
  ];
  const { get, context } = await serving(
    { ...Object.fromEntries(files.map((name) => [name, "private"])), "public/a.txt": "a" },
    {},
    { plugins },
  );
  expect((await get("/a.txt")).body).toBe("a");
  const absolute = pathToFileURL(context).pathname;
  const spellings = `/../outside.txt /%2e%2e/outside.txt /..%2foutside.txt /..%5coutside.txt /sub/../../outside.txt /%252e%252e/outside.txt
    /../public-private/a.txt /old.txt /index.js /.env /%2eenv /.env/ //.env /.git/config /.git/ /sub/.key ${absolute}/outside.txt /${absolute}/outside.txt`;
  for (const target of spellings.split(/\s+/))
    expect([target, (await get(target)).status]).toEqual([target, 404]);
  expect((await get("/", { accept: "text/plain" })).body).toBe("sub\na.txt\n");
});

test("a malformed URL or header gets a 400, and the server lives on", async () => {
  const served = await serving({ "public/a.txt": "a" });
  const exchange = async (text: string) => {
    const socket = net.connect(served.port, "127.0.0.1");
    socket.write(`${text}\r\nConnection: close\r\n\r\n`);
    return Buffer.concat(await socket.toArray())
      .toString()
      .slice(9, 12);
  };
  const upgrade = "Host: localhost\r\nConnection: upgrade\r\nUpgrade: websocket";
  for (const text of [
    "GET /%E0%A4%A HTTP/1.1\r\nHost: localhost",
    "GET /a.txt%00 HTTP/1.1\r\nHost: localhost",
    "GET http://[ HTTP/1.1\r\nHost: localhost",
    "GET / HTTP/1.1\r\nHost: [",
    "GET / HTTP/1.1\r\nHost: localhost:99999",
    "GET / HTTP/1.1\r\nHost: other.example@localhost",
    "GET / HTTP/1.0",
    "GET / HTTP/1.1\r\nHost: localhost\r\nno colon",
    "GET /main.js HTTP/1.1\r\nHost: localhost\r\nRange: bytes=x",
    `GET /% HTTP/1.1\r\n${upgrade}`,
    `GET /ws?token=${await tokenOf(served)} HTTP/1.1\r\n${upgrade}`,
  ])
    expect([text, await exchange(text)]).toEqual([text, "400"]);
  expect((await served.get("/a.txt", { origin: "http://[", referer: "%" })).body).toBe("a");
});
