import { once } from "node:events";
import * as http from "node:http";
import { otherServer, serving, UPGRADE } from "./serving";

const echo = () => otherServer((request, response) => response.end(`proxied ${request.url}`));

test.each([
  ["/a", "/a /a/b /ab /a/b.js"],
  ["/a/*", "/a/b /a/b.js"],
  ["!/a", "/a/b /ab /a/b.js /x"],
  [["**", "!/a"], "/a/b /ab /a/b.js /x"],
  [["/a/**", "!**/*.js"], "/a /a/b"],
  [["!/a/b", "/a/**"], "/a /a/b /a/b.js"],
  [[], ""],
])("the context %j takes %s", async (context, expected) => {
  const { get } = await serving({}, { proxy: [{ context, target: (await echo()).url }] });
  const taken = [];
  for (const path of ["/a", "/a/b", "/ab", "/a/b.js", "/x"])
    if ((await get(path)).status === 200) taken.push(path);
  expect(taken.join(" ")).toBe(expected);
});

test("bypass is asked outside the context too", async () => {
  const bypass = ({ url }) => (url === "/elsewhere" ? "/a.txt" : null);
  const proxy = [{ context: "/api", target: (await echo()).url, bypass }];
  const { get } = await serving({ "public/a.txt": "a" }, { proxy });
  expect([(await get("/elsewhere")).body, (await get("/other")).status]).toEqual(["a", 404]);
});

test("a path with a stray % is proxied, or gets the fallback", async () => {
  const proxy = [{ context: "/api", target: (await echo()).url }];
  const { get } = await serving({ "public/index.html": "page" }, { proxy, historyApiFallback: true });
  expect((await get("/api/caf%E9")).body).toBe("proxied /api/caf%E9");
  expect((await get("/sale/100%", { accept: "text/html" })).body).toBe("page");
});

describe("in the middle of a response", () => {
  async function streaming() {
    let answer!: http.ServerResponse;
    const backend = await otherServer((_, response) => (answer = response).write("x"));
    const { port } = await serving({}, { proxy: [{ context: "/api", target: backend.url }] });
    const [response] = await once(
      http.get({ host: "127.0.0.1", port, path: "/api", agent: false }),
      "response",
    );
    await once(response, "data");
    return { answer, response };
  }

  test("a target that dies breaks the client's off", async () => {
    const { answer, response } = await streaming();
    answer.destroy();
    await expect(once(response, "end")).rejects.toThrow("aborted");
  });

  test("a client that leaves frees the target", async () => {
    const { answer, response } = await streaming();
    response.destroy();
    await once(answer, "close");
    expect(answer.writableEnded).toBe(false);
  });
});

test("a target that resets a socket closes the client's", async () => {
  const backend = await echo();
  const { port } = await serving({}, { proxy: [{ context: "/live", target: backend.url, ws: true }] });
  const sent = http.get({ host: "127.0.0.1", port, path: "/live", headers: UPGRADE, agent: false });
  const [, target] = await once(backend.server, "upgrade");
  target.write("HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n");
  const [, client] = await once(sent, "upgrade");
  target.resetAndDestroy();
  await new Promise((resolve) =>
    client
      .on("error", () => {})
      .on("close", resolve)
      .resume(),
  );
  expect(client.destroyed).toBe(true);
});

test("proxying calls nothing that Node has deprecated", async () => {
  const util = require("node:util");
  const spy = jest.spyOn(util, "_extend");
  jest.resetModules();
  const { get } = await serving({}, { proxy: [{ context: "/api", target: (await echo()).url }] });
  expect([(await get("/api")).body, spy.mock.calls]).toEqual(["proxied /api", []]);
  expect(util._extend).toBe(spy);
  spy.mockRestore();
});
