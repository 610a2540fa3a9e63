import { createServer } from "node:http";
import * as path from "node:path";
import { project } from "@bundler/testing";
import { openDiskStore } from "../src";

const servers: any[] = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

async function startServer(intercept: any = () => false) {
  const files = new Map<string, Buffer>();
  const requests: string[] = [];
  const server = createServer(async (request: any, response) => {
    requests.push(`${request.method} ${request.url.split("/")[2]}`);
    if (intercept(request, response)) return;
    if (request.method === "PUT") files.set(request.url, Buffer.concat(await request.toArray()));
    response
      .writeHead(files.has(request.url) ? 200 : 404)
      .end(request.method === "GET" ? files.get(request.url) : "");
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve as any));
  return { server, files, requests, url: `http://127.0.0.1:${(server.address() as any).port}/team` };
}

function checkout(remote) {
  const root = project();
  const warnings: string[] = [];
  const open = () =>
    openDiskStore({ root, location: path.join(root, "cache"), remote, warn: (text) => warnings.push(text) });
  const fill = async (entries) => {
    const store = await open();
    for (const [key, value] of Object.entries(entries)) store.set(key, null, value);
    await store.save();
  };
  return { open, fill, warnings };
}

test("a thousand entries travel in one pack, which is fetched once", async () => {
  const { url, requests } = await startServer();
  await checkout({ url }).fill(
    Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [index, index])),
  );
  expect(requests.splice(0)).toEqual(["GET ac", "PUT cas", "PUT ac"]);
  const second = checkout({ url });
  for (const expected of [["GET ac", "GET cas"], ["GET ac"]]) {
    const store = await second.open();
    expect(store.get("999")).toBe(999);
    await store.save();
    expect(requests.splice(0)).toEqual(expected);
  }
});

test("a version that another machine adds later stands beside the local one", async () => {
  const { url } = await startServer();
  const laptop = checkout({ url, readonly: true });
  await laptop.fill({ a: "mine" });
  await checkout({ url }).fill({ a: "theirs" });
  const found = [...(await laptop.open()).candidates("a", null)].map((candidate: any) => candidate.value);
  expect(found).toEqual(["theirs", "mine"]);
});

test("read-only uploads nothing", async () => {
  const { url, requests } = await startServer();
  await checkout({ url, readonly: true }).fill({ a: 1 });
  expect(requests).toEqual(["GET ac"]);
});

test("an entry signed with another secret, or with none, is a miss", async () => {
  for (const secret of ["other", undefined]) {
    const { url } = await startServer();
    await checkout({ url, secret }).fill({ a: 1 });
    const reader = checkout({ url, secret: "ours" });
    expect((await reader.open()).get("a")).toBeUndefined();
    expect(reader.warnings).toEqual([expect.stringContaining("wrong signature")]);
    await reader.fill({ a: 2 });
    expect((await checkout({ url, secret: "ours" }).open()).get("a")).toBe(2);
  }
});

test("a pack that was changed on the server is a miss, and is sent again", async () => {
  const { url, files } = await startServer();
  const writer = checkout({ url, secret: "ours" });
  await writer.fill({ a: "value" });
  const pack = files.get([...files.keys()].find((name) => name.includes("/cas/"))!)!;
  pack.write("V", pack.indexOf("value"));
  const reader = checkout({ url, secret: "ours" });
  expect((await reader.open()).get("a")).toBeUndefined();
  await reader.fill({ a: "value" });
  expect((await checkout({ url, secret: "ours" }).open()).get("a")).toBe("value");
});

test("credentials are sent, and never printed", async () => {
  const seen: string[] = [];
  const { url } = await startServer(({ headers }, response) => {
    seen.push(headers.authorization, headers["x-token"]);
    return response.writeHead(403).end();
  });
  const { fill, warnings } = checkout({ url: url.replace("//", "//me:word@"), headers: { "x-token": "t" } });
  await fill({ a: 1 });
  expect(seen).toEqual([`Basic ${btoa("me:word")}`, "t"]);
  expect(warnings).toEqual([
    `The shared cache at ${url}/ answered a GET with status 403. Going on without it.`,
  ]);
});

test.each([
  ["never answers", () => true, "took more than 200 ms"],
  [
    "stops in the middle",
    (_, response) => response.writeHead(200).write("x") || true,
    "took more than 200 ms",
  ],
  ["hangs up", (request) => request.socket.destroy(), /could not be reached|took more than/],
])("a server that %s costs one warning, and the local cache still works", async (_, intercept, text) => {
  const { url } = await startServer(intercept);
  const { open, fill, warnings } = checkout({ url, timeout: 200 });
  await fill({ a: 1 });
  expect(warnings).toEqual([expect.stringMatching(text)]);
  expect((await open()).get("a")).toBe(1);
});
