import { spawn } from "node:child_process";
import { once } from "node:events";
import * as net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const HOST = "127.0.0.1";

/** No telemetry, prompts or checks for updates. Jest's NODE_ENV would reach the frameworks' configs. */
const ENVIRONMENT = {
  CI: "1",
  NODE_ENV: undefined,
  NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  GATSBY_FEEDBACK_DISABLED: "1",
  GATSBY_TELEMETRY_DISABLED: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NG_CLI_ANALYTICS: "false",
  NUXT_TELEMETRY_DISABLED: "1",
};

function spawnScript(cwd: string, script: string, env: object) {
  const child = spawn("npm", ["run", script], {
    cwd,
    env: { ...process.env, ...ENVIRONMENT, ...env },
    detached: true,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return { child, failure: () => new Error(`npm run ${script} failed:\n${output}`) };
}

export async function runScript(cwd: string, script: string, env: object) {
  const { child, failure } = spawnScript(cwd, script, env);
  const [code] = await once(child, "close");
  if (code !== 0) throw failure();
}

/** Runs a script that listens on $HOST and $PORT, and resolves when it serves a page. */
export async function startScript(cwd: string, script: string) {
  const PORT = await freePort();
  const url = `http://${HOST}:${PORT}/`;
  // Next.js asks the registry for its latest version, and has no switch for that.
  const { child, failure } = spawnScript(cwd, script, {
    HOST,
    PORT,
    npm_config_registry: `${url}_next/static`,
  });
  const close = () => void process.kill(-child.pid!, "SIGKILL");
  const deadline = Date.now() + 180_000;
  while (child.exitCode === null) {
    const response = await fetch(url, { headers: { accept: "text/html" } }).catch(() => undefined);
    if (response?.ok) return { url, close };
    if (response?.status === 500 || Date.now() > deadline) {
      close();
      break;
    }
    await sleep(250);
  }
  throw failure();
}

async function freePort() {
  const server = net.createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
