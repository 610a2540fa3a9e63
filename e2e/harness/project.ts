import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** Writes files into a new temporary folder, which is removed after the test file. Returns the folder. */
export function project(files: Record<string, string | Buffer> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-test-")));
  folders.push(folder);
  write(folder, files);
  return folder;
}

export function write(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Runs a file in a new Node process, and returns what it printed, trimmed. Throws if it fails. */
export function run(file: string, nodeFlags: string[] = []) {
  return execFileSync(process.execPath, [...nodeFlags, file], {
    encoding: "utf8",
    stdio: "pipe",
    timeout: 30_000,
  }).trim();
}
