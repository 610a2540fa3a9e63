import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { type MultiStats, replaceFile, type Stats } from "@bundler/compiler";
import type { StatsOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import type { Invocation } from "./commands";
import type { Terminal } from "./terminal";
import { UsageError } from "./usage-error";

/** What is printed when a config doesn't say: the files and the problems, without the list of modules. */
const SUMMARY: StatsOptions = { modules: false, entrypoints: false };

/** Prints or saves a build's outcome, and returns the exit code that it deserves. */
export function reportBuild(stats: Stats | MultiStats, { values, terminal }: Invocation): number {
  const { json } = values;
  if (json) {
    const text = JSON.stringify(stats.toJson(statsRequest(stats, (own) => own)), null, 2);
    if (json === true) terminal.print(text);
    else save(String(json), text);
  }
  if (json !== true) terminal.print(summaryOf(stats, terminal));
  return stats.hasErrors() || (values["fail-on-warnings"] && stats.hasWarnings()) ? 1 : 0;
}

export function summaryOf(stats: Stats | MultiStats, terminal: Terminal): string {
  const forTerminal = (own: StatsOptions): StatsOptions => ({
    ...(Object.keys(own).length > 0 ? own : SUMMARY),
    colors: terminal.forcedColors ?? own.colors ?? terminal.colors,
  });
  return stats.toString(statsRequest(stats, forTerminal));
}

function statsRequest(stats: Stats | MultiStats, adjust: (own: StatsOptions) => StatsOptions): StatsOptions {
  const of = ({ compilation }: Stats) => adjust(compilation.options.stats);
  return "stats" in stats ? { children: stats.stats.map(of) } : of(stats);
}

export function save(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  try {
    replaceFile(file, [Buffer.from(text)]);
  } catch (error) {
    throw new Diagnostic(`${file} could not be written: ${(error as NodeJS.ErrnoException).code}.`);
  }
}

/** Prints an error that ended a command, and returns the exit code. Only an unforeseen one gets its stack. */
export function reportFailure(error: unknown, terminal: Terminal): number {
  if (error instanceof UsageError || error instanceof Diagnostic) {
    terminal.error(
      error.message,
      [!error.message.includes(error.hint ?? "") && error.hint, "details" in error && error.details]
        .filter(Boolean)
        .join("\n"),
    );
    return error instanceof UsageError || ("code" in error && error.code?.startsWith("config")) ? 2 : 1;
  }
  const { name, message, stack, syscall } = Object(error) as NodeJS.ErrnoException;
  const isConfig = name === "ValidationError";
  terminal.error((isConfig || syscall ? message : stack) ?? String(error));
  return isConfig ? 2 : 1;
}
