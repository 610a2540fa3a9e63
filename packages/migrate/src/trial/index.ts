import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join, relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { gzipSync } from "node:zlib";
import type { Project } from "../project";
import { type CompilerRun, type ProbeSettings, SETTINGS_VARIABLE } from "./record";
import { copyProject } from "./scratch";

export type { CompilerRun, Cost } from "./record";

export type Tool = "webpack" | "Bundler" | "Bundler, native";

/** One run of the project's build script. */
export interface Trial {
  readonly tool: Tool;
  readonly passed: boolean;
  readonly output: string;
  /** In milliseconds. */
  readonly time: number;
  /** None, if the script never ran the tool. */
  readonly runs: readonly CompilerRun[];
  readonly files: number;
  /** In bytes, without source maps. */
  readonly gzipped: number;
}

/** Runs a script of the project in a copy of it, which is then removed. */
export function runTrial(project: Project, script: string, tool: Tool): Trial {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bundler-migrate-")));
  // Ctrl+C ends the build, and this process has to outlive it to clean up.
  const outlive = (): void => {};
  process.on("SIGINT", outlive);
  let isInterrupted = false;
  try {
    const root = join(scratch, "copy", basename(project.root));
    const cwd = join(root, relative(project.root, project.folder));
    copyProject(project.root, root);
    const log = join(scratch, "runs.jsonl");
    fs.writeFileSync(log, "");
    const settings = { scratch, log, useBundler: tool !== "webpack", trace: tool === "Bundler, native" };
    const env = environmentFor(project, script, settings, [cwd, root]);
    if (tool === "Bundler, native") env.BUNDLER_NATIVE = "1";

    const start = performance.now();
    const { status, signal, stdout, stderr } = spawnSync(project.manifest.scripts?.[script] ?? "", {
      cwd,
      env,
      shell: true,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const time = performance.now() - start;
    isInterrupted = signal === "SIGINT" || status === 130;
    const output = stripVTControlCharacters(stdout + stderr).replaceAll(root, project.root);
    return { tool, passed: status === 0, output, time, ...measure(log) };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
    process.off("SIGINT", outlive);
    if (isInterrupted) process.exit(130);
  }
}

/** What a package manager gives a script. The manager itself would also run `postbuild`, which may well deploy. */
function environmentFor(
  { manifest, frameworks }: Project,
  script: string,
  settings: ProbeSettings,
  folders: string[],
): NodeJS.ProcessEnv {
  const { BUNDLER_NATIVE: _native, NODE_OPTIONS = "", ...inherited } = process.env;
  const pathName = Object.keys(inherited).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const bins = folders.map((folder) => join(folder, "node_modules/.bin"));
  return Object.assign(inherited, ...(settings.useBundler ? frameworks.map(({ env }) => env) : []), {
    [pathName]: [...bins, inherited[pathName]].join(delimiter),
    [SETTINGS_VARIABLE]: JSON.stringify(settings),
    NODE_OPTIONS: `${NODE_OPTIONS} --require ${JSON.stringify(require.resolve("./probe"))}`,
    npm_lifecycle_event: script,
    npm_package_name: manifest.name,
    npm_package_version: manifest.version,
    // A script that calls pnpm must not have it install through the copy's links.
    pnpm_config_verify_deps_before_run: "false",
  });
}

/** Counts the files that are left at the end, since a framework may remove what it built only to render pages. */
function measure(log: string): Pick<Trial, "runs" | "files" | "gzipped"> {
  const lines = fs.readFileSync(log, "utf8").split("\n").filter(Boolean);
  const runs = lines.map((line): CompilerRun => JSON.parse(line));
  const files = [...new Set(runs.flatMap((run) => run.files))].filter((file) => fs.existsSync(file));
  const sizes = files
    .filter((file) => !file.endsWith(".map"))
    .map((file) => gzipSync(fs.readFileSync(file)).length);
  return { runs, files: files.length, gzipped: sizes.reduce((sum, size) => sum + size, 0) };
}
