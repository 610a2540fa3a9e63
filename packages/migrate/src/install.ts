import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { findCopies } from "./copies";
import { MANAGERS } from "./managers";
import { type Origin, packOwnRelease } from "./origin";
import { type Change, textAfter } from "./plan";
import type { Project } from "./project";

/** Makes the changes and installs. If that fails, each file is as it was. */
export function install(project: Project, changes: readonly Change[], { tarball }: Origin): void {
  const lockfile = join(project.root, project.manager.lockfile);
  const files = [...changes.map(({ file }) => file), lockfile, ...(tarball ? [tarball] : [])];
  const before = new Map(files.map((file) => [file, existsSync(file) ? readFileSync(file) : undefined]));
  try {
    if (tarball && !existsSync(tarball)) packOwnRelease(tarball);
    for (const change of changes) writeFileSync(change.file, textAfter(change));
    if (project.manager === MANAGERS.npm) installWithNpm(project, lockfile);
    else runInstall(project);
  } catch (error) {
    for (const [file, content] of before) {
      if (content) writeFileSync(file, content);
      else rmSync(file, { force: true });
    }
    throw error;
  }
}

/** npm keeps a nested webpack that it has locked or finds installed, whatever the override says. */
function installWithNpm(project: Project, lockfile: string): void {
  if (!existsSync(lockfile)) {
    runInstall(project);
    if (findCopies(project).every(({ isBundler }) => isBundler)) return;
  }
  if (existsSync(lockfile)) unlockWebpack(lockfile);
  runInstall(project);
}

function unlockWebpack(lockfile: string): void {
  const text = readFileSync(lockfile, "utf8");
  let lock: { packages?: Record<string, unknown> };
  try {
    lock = JSON.parse(text);
  } catch (error) {
    throw new Diagnostic(`${lockfile} is not valid JSON: ${(error as Error).message}`);
  }
  const { packages = {} } = lock;
  for (const key of Object.keys(packages))
    if (/(^|\/)node_modules\/webpack($|\/)/.test(key)) delete packages[key];
  // npm writes the file again, in the layout that it finds.
  const json = `${JSON.stringify(lock, null, /^[ \t]+/m.exec(text)?.[0])}\n`;
  writeFileSync(lockfile, text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json);
}

function runInstall({ root, manager }: Project): void {
  const { status, stdout, stderr } = spawnSync(manager.install, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
    // Without a terminal, pnpm asks before it makes node_modules anew, unless this is set.
    env: { ...process.env, CI: "true" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  const lastLines = `${stdout}${stderr}`.trim().split("\n").slice(-25).join("\n");
  throw new Diagnostic(`\`${manager.install}\` failed, so the changes were taken back.\n${lastLines}`);
}
