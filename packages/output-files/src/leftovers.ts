import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

/** A process that was killed while it wrote has left its temporary file. */
export function removeLeftovers(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const writer = /^\.bundler-(\d+)-\w+\.tmp$/.exec(name)?.[1];
      if (writer && !isRunning(Number(writer))) rmSync(join(folder, name));
    }
  } catch {
    // If the folder can't be written either, the write will say so.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
