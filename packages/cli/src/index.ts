import { favorWarmUp, useCodeCache } from "@bundler/code-cache";

useCodeCache(module);

import { findCommand } from "./commands";
import { parseCommandLine } from "./flags/parse";
import { reportFailure } from "./report";
import { runCommand } from "./run-command";
import { Terminal, type Streams } from "./terminal";

export type { Streams };

/** Runs a command line. Resolves to the exit code: 0, 1 for a failed build, 2 for a wrong command or config. */
export async function run(args: readonly string[], streams: Streams = process): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    const { name, command, rest } = findCommand(args);
    const line = parseCommandLine(rest, command);
    if (typeof line.values.color === "boolean") terminal.forceColors(line.values.color);
    const asksFor = (["help", "version"] as const).find((flag) => line.values[flag]);
    if (asksFor) {
      const operands = rest.length < args.length ? [name] : [];
      return await runCommand({ ...line, name: asksFor, operands, terminal });
    }
    return await runCommand({ ...line, name, terminal });
  } catch (error) {
    return reportFailure(error, terminal);
  }
}

/** What the `bundler` executable does. */
export function runAsProcess(args: readonly string[]): void {
  favorWarmUp();
  // Node exits quietly when nothing is left to wait for, as with a config whose promise never settles.
  let ended = false;
  process.once("exit", (code) => {
    if (ended || code !== 0) return;
    process.stderr.write("error: The command stopped early, since a promise or callback never settled.\n");
    process.exitCode = 1;
  });
  // A reader such as `head` may leave early, which is no reason to stop the build.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const exit = process.exit.bind(process);
  process.exit = (code) => {
    ended = true;
    return exit(code);
  };
  void run(args).then((code) => {
    ended = true;
    if (code !== 0) process.exitCode = code;
  });
}
