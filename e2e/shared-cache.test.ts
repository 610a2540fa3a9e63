import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { connect, createServer } from "node:net";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { build, project } from "@bundler/testing";

const nginx = ["nginx", "/usr/sbin/nginx"].find((command) =>
  String(spawnSync(command, ["-V"]).stderr).includes("http_dav_module"),
);

const APP = {
  "index.js": 'import text from "./loader.js!./note.txt"; console.log(text);',
  "note.txt": "note",
  "loader.js": `module.exports = function (text) {
    require("fs").writeFileSync(this.context + "/loader-ran", "");
    return "export default " + JSON.stringify(text);
  };`,
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as any;
  await once(server.close(), "close");
  return port;
}

async function startNginx() {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path temp;`,
  );
  const folder = project({
    "nginx.conf": `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http {
        access_log off; ${temporary.join(" ")}
        server {
          listen 127.0.0.1:${port};
          location /cache/ {
            if ($http_authorization != "Bearer token") { return 401; }
            root store; dav_methods PUT; create_full_put_path on; client_max_body_size 0;
          }
        }
      }`,
  });
  const server = spawn(nginx!, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "ignore" });
  while (server.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").catch(() => false);
    socket.destroy();
    if (isUp)
      return { url: `http://127.0.0.1:${port}/cache`, stop: () => server.kill() && once(server, "exit") };
    await setTimeout(20);
  }
  throw new Error("nginx did not start");
}

async function checkOutAndBuild(remote) {
  const root = project(APP);
  const warnings: string[] = [];
  const listen = (compiler) =>
    compiler.hooks.infrastructureLog.tap("Listen", (_, type, [text]) => {
      if (type === "warn") warnings.push(text);
      return true;
    });
  const cache = { type: "filesystem", cacheDirectory: path.join(root, "cache"), remote };
  const result = await build(root, { cache, plugins: [listen] });
  return { printed: result.run(), ranLoader: fs.existsSync(path.join(root, "loader-ran")), warnings };
}

(nginx ? test : test.skip)("through nginx, a second checkout runs no loader", async () => {
  const { url, stop } = await startNginx();
  try {
    const remote = { url, headers: { authorization: "Bearer token" }, secret: "team secret" };
    expect(await checkOutAndBuild(remote)).toEqual({ printed: "note", ranLoader: true, warnings: [] });
    expect(await checkOutAndBuild({ ...remote, readonly: true })).toEqual({
      printed: "note",
      ranLoader: false,
      warnings: [],
    });
    expect(await checkOutAndBuild({ url })).toEqual({
      printed: "note",
      ranLoader: true,
      warnings: [expect.stringContaining("401")],
    });
  } finally {
    await stop();
  }
});
