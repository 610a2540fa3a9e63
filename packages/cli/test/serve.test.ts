import { project, write } from "@bundler/testing";
import { bundler, start } from "./bundler";

const config = (header: string) =>
  `module.exports = (env) => ({ devServer: { port: 1, headers: { "x-test": "${header} " + env.WEBPACK_SERVE } } });`;

test("serve takes flags, keeps its port when the config changes, refuses a busy port, and ends on Ctrl-C", async () => {
  const folder = project({
    "src/index.js": "console.log(process.env.NODE_ENV)",
    "bundler.config.js": config("one"),
  });
  const { child, until, ended } = start(folder, ["serve", "--port", "0", "--no-hot"]);
  try {
    const [, port] = await until(/Serving at http:\/\/localhost:(\d+)\//);
    const get = () => fetch(`http://127.0.0.1:${port}/main.js`, { headers: { connection: "close" } });
    const first = await get();
    expect(first.headers.get("x-test")).toBe("one true");
    const bundle = await first.text();
    expect(bundle).toContain("development");
    expect(bundle).not.toContain("hot module replacement");

    write(folder, { "bundler.config.js": config("two") });
    await until(new RegExp(`Serving at http://localhost:${port}/`));
    expect((await get()).headers.get("x-test")).toBe("two true");

    const { code, stderr } = await bundler(folder, "serve", "--port", port);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: Port \d+ on 127.0.0.1 is already in use.\n  Choose another.*\n$/);
  } finally {
    child.kill("SIGINT");
  }
  expect((await ended).code).toBe(0);
});
