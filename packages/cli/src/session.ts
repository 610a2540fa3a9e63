import { type FSWatcher, readFileSync, watch } from "node:fs";
import { dirname, relative } from "node:path";
import type { Invocation } from "./commands";
import { ConfigReader } from "./configs/evaluate";
import { loadProject, type Project } from "./configs/project";
import { reportFailure } from "./report";

/** Checks a project and makes its compiler. Nothing that lasts, such as a port, is taken before `start`. */
export type Prepare = (project: Project) => { start(): Promise<void>; stop(): Promise<void> };

const SETTLE_MILLISECONDS = 50;
const FAREWELL_MILLISECONDS = 3000;

/**
 * Keeps a watcher or a server going until the user ends it, and replaces it when the config changes. A config that
 * is broken leaves the earlier one running.
 */
export async function runSession(invocation: Invocation, first: Project, prepare: Prepare): Promise<never> {
  const { terminal } = invocation;
  const configFiles = new ChangeWatcher();
  let { reader } = first;
  let running = prepare(first);
  configFiles.add(reader.files);
  endOnRequest(first, () => running.stop());
  try {
    await running.start();
  } catch (error) {
    configFiles.close();
    await running.stop();
    throw error;
  }
  for (;;) {
    terminal.note(`${relative("", await configFiles.next())} has changed. Starting again.`);
    reader.forget();
    reader = new ConfigReader();
    try {
      const next = prepare(await loadProject(invocation, reader));
      await running.stop();
      running = next;
      await running.start();
    } catch (error) {
      reportFailure(error, terminal);
    }
    configFiles.add(reader.files);
  }
}

/** The first Ctrl-C gives the cache a moment to be written, and a second doesn't wait. */
function endOnRequest({ configs }: Project, stop: () => Promise<void>): void {
  let ending = false;
  const end = () => {
    if (ending) process.exit(130);
    ending = true;
    setTimeout(() => process.exit(0), FAREWELL_MILLISECONDS);
    void stop().finally(() => process.exit(0));
  };
  process.on("SIGINT", end).on("SIGTERM", end);
  if (configs.some(({ watchOptions }) => watchOptions?.stdin)) process.stdin.on("end", end).resume();
}

/** Watches folders, since editors often save by renaming, and compares content, since they also touch files. */
class ChangeWatcher {
  private readonly contents = new Map<string, string | undefined>();
  private readonly folders = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;
  private onSettled = () => {};

  add(files: Iterable<string>): void {
    for (const file of files) {
      if (!this.contents.has(file)) this.contents.set(file, contentOf(file));
      const folder = dirname(file);
      if (!this.folders.has(folder))
        this.folders.set(
          folder,
          watch(folder, () => this.checkSoon()).on("error", () => {}),
        );
    }
  }

  /** Resolves to a file whose content is not what it was at the last call. */
  next(): Promise<string> {
    return new Promise((resolve) => {
      this.onSettled = () => {
        const changed = [...this.contents].filter(([file, content]) => contentOf(file) !== content);
        if (changed.length === 0) return;
        for (const [file] of changed) this.contents.set(file, contentOf(file));
        this.onSettled = () => {};
        resolve(changed[0][0]);
      };
      this.checkSoon();
    });
  }

  close(): void {
    for (const watcher of this.folders.values()) watcher.close();
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.onSettled(), SETTLE_MILLISECONDS);
  }
}

function contentOf(file: string): string | undefined {
  try {
    return readFileSync(file, "latin1");
  } catch {
    return undefined;
  }
}
