import { spawn } from "node:child_process";
import * as path from "node:path";

export const BIN = path.join(__dirname, "../bin/bundler.js");

const { NODE_ENV: _mode, FORCE_COLOR: _color, ...ENV } = process.env;

/** Starts the command. `until` waits for a pattern in what has been printed since the last match. */
export function start(cwd: string, args: string[], env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...ENV, ...env } });
  const printed = { stdout: "", stderr: "" };
  let unread = "";
  let check = () => {};
  for (const name of ["stdout", "stderr"] as const) {
    child[name].on("data", (data) => {
      printed[name] += data;
      unread += data;
      check();
    });
  }
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (code) => resolve({ code, ...printed })),
  );
  const until = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      void ended.then(() => reject(new Error(`It ended before printing ${pattern}:\n${unread}`)));
      check = () => {
        const match = pattern.exec(unread);
        if (!match) return;
        unread = unread.slice(match.index + match[0].length);
        check = () => {};
        resolve(match);
      };
      check();
    });
  return { child, ended, until };
}

export function bundler(cwd: string, ...args: string[]) {
  return start(cwd, args).ended;
}
