import * as fs from "node:fs";
import * as http from "node:http";
import * as path from "node:path";
import { project, run } from "@bundler/testing";

let server: http.Server;
let base: string;
let word: string;
let asked: string[];

beforeEach(async () => {
  [word, asked] = ["one", []];
  server = http.createServer(({ url }, response) => {
    asked.push(url!);
    if (url === "/lib/latest") response.writeHead(302, { location: "/lib/v1/index.js" }).end();
    else if (url === "/lib/away") response.writeHead(302, { location: "/other.js" }).end();
    else if (url === "/lib/v1/index.js") response.end('export { default } from "./word.js";');
    else if (url === "/lib/v1/word.js") response.end(`export default "${word}";`);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  base = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
});
afterEach(() => server.close().closeAllConnections());

const importing = (name: string) =>
  project({ "index.js": `import word from "${base}/lib/${name}"; console.log(word);` });

/** What the bundle prints, or the first error. */
async function outcome(context: string, options = {}, mode = "none") {
  const experiments = { buildHttp: { allowedUris: [`${base}/lib/`], ...options } };
  const output = { path: path.join(context, "dist") };
  const compiler = require("@bundler/webpack")({ mode, context, entry: "./index.js", output, experiments });
  const stats: any = await new Promise((resolve, reject) =>
    compiler.run((error, result) => compiler.close(() => (error ? reject(error) : resolve(result)))),
  );
  return stats.compilation.errors[0]?.message ?? run(path.join(context, "dist/main.js"));
}

test("a URL and what it imports are bundled, and then need no server", async () => {
  const context = importing("latest");
  expect(await outcome(context)).toBe("one");
  expect(JSON.parse(fs.readFileSync(path.join(context, "webpack.lock"), "utf8"))).toMatchObject({
    [`${base}/lib/latest`]: {
      resolved: `${base}/lib/v1/index.js`,
      integrity: expect.stringMatching(/^sha512-/),
    },
    version: 1,
  });
  [word, asked] = ["two", []];
  expect([await outcome(context, {}, "production"), asked]).toEqual(["one", []]);
  expect(await outcome(context, { cacheLocation: false })).toMatch(
    /no longer gives what the lockfile has pinned/,
  );
  expect(await outcome(context, { upgrade: true })).toBe("two");
});

test("production takes no URL that the lockfile lacks", async () => {
  expect([await outcome(importing("latest"), {}, "production"), asked]).toEqual([
    expect.stringMatching(/is frozen/),
    [],
  ]);
});

test("a redirect out of the allowed URLs is not followed", async () => {
  expect([await outcome(importing("away")), asked]).toEqual([
    expect.stringMatching(/other.js is not in .*allowedUris/),
    ["/lib/away"],
  ]);
});

test.each([
  ["gone.js", {}, /the server answered 404/],
  ["latest", { maxSize: 5 }, /larger than experiments.buildHttp.maxSize/],
])("%s with %j is explained", async (name, options, message) => {
  expect(await outcome(importing(name), options)).toMatch(message);
});
