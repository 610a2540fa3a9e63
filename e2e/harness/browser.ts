import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as http from "node:http";
import type { AddressInfo } from "node:net";
import * as path from "node:path";

const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/**
 * Starts Chromium: the one that `CHROMIUM` names, else an installed one, else the one that npm installed. If `FIREFOX`
 * names a program, that is started instead, by the copy of playwright-core that `PLAYWRIGHT` names if ours is too new for it.
 */
export function launchBrowser(): Promise<import("playwright-core").Browser> {
  if (process.env.FIREFOX)
    return require(process.env.PLAYWRIGHT || "playwright-core").firefox.launch({
      channel: "moz-firefox",
      executablePath: process.env.FIREFOX,
    });
  const executablePath = process.env.CHROMIUM || installedBrowser() || packagedBrowser();
  return require("playwright-core").chromium.launch({
    executablePath,
    args: ["--disable-background-networking"],
  });
}

function installedBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return [
    ...folders.flatMap((folder) => BROWSER_NAMES.map((name) => path.join(folder, name))),
    MAC_CHROME,
  ].find(fs.existsSync);
}

function packagedBrowser() {
  if (process.platform !== "linux")
    throw new Error("The browser tests need Chrome or Chromium. Set CHROMIUM to its path.");
  const script = `import("@sparticuz/chromium").then((m) => m.default.executablePath()).then(console.log)`;
  return execFileSync(process.execPath, ["-e", script], { cwd: __dirname, encoding: "utf8" }).trim();
}

const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves a folder on loopback. `intercept` sees each request first, and returns true if it has answered. */
export async function serve(
  folder: string,
  intercept?: (request: http.IncomingMessage, response: http.ServerResponse) => unknown,
) {
  const server = http.createServer((request, response) => {
    if (intercept?.(request, response) === true) return;
    const { pathname } = new URL(request.url!, "http://localhost");
    const file = path.join(folder, decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
    fs.readFile(file, (error, content) => {
      response.writeHead(error ? 404 : 200, {
        "content-type": MEDIA_TYPES[path.extname(file)] ?? "application/octet-stream",
      });
      response.end(content);
    });
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
