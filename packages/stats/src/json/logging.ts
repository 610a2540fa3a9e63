import { format } from "node:util";
import type { Compilation, StatsLogging, StatsLoggingEntry } from "@bundler/compiler";
import { makePathsRelative } from "@bundler/module-graph";
import type { NormalizedStatsOptions } from "../options";

interface LogEntry {
  type: string;
  args?: readonly unknown[];
  trace?: string[];
}

const LEVELS = ["error", "warn", "info", "log", "verbose", "debug"];
const LEVEL_OF_TYPE: Record<string, string> = {
  group: "log",
  groupCollapsed: "log",
  groupEnd: "log",
  clear: "log",
  status: "verbose",
  time: "verbose",
  profile: "verbose",
  profileEnd: "verbose",
  trace: "debug",
};

export function listLogs(
  compilation: Compilation,
  options: NormalizedStatsOptions,
): Record<string, StatsLogging> {
  const logs: [string, StatsLogging][] = [];
  for (const [origin, all] of compilation.logging) {
    const debug = options.loggingDebug.some((filter) => filter(origin));
    const level = LEVELS.indexOf(debug ? "debug" : String(options.logging));
    const { entries, shown } = nest(all, level, options.loggingTrace);
    const filteredEntries = all.filter((entry) => entry.type !== "groupEnd").length - shown;
    const name = makePathsRelative(options.context, origin).replaceAll("|", " ");
    if (shown > 0 || (level >= 0 && !options.forToString))
      logs.push([name, { entries, filteredEntries, debug }]);
  }
  return Object.fromEntries(logs);
}

function nest(
  all: readonly LogEntry[],
  level: number,
  withTraces: boolean,
): { entries: StatsLoggingEntry[]; shown: number } {
  const entries: StatsLoggingEntry[] = [];
  // The content of a collapsed group goes nowhere.
  const open: (StatsLoggingEntry[] | undefined)[] = [entries];
  let shown = 0;
  for (const { type, args = [], trace } of all) {
    if (LEVELS.indexOf(LEVEL_OF_TYPE[type] ?? type) > level) continue;
    if (type === "groupEnd") {
      if (open.length > 1) open.pop();
      continue;
    }
    const list = open.at(-1);
    const expands = type === "group" || (type === "groupCollapsed" && level > LEVELS.indexOf("log"));
    const children = expands && list ? [] : undefined;
    if (type.startsWith("group")) open.push(children);
    if (!list) continue;
    list.push({
      type: expands ? "group" : type,
      message: messageOf(type, args),
      trace: withTraces ? trace : undefined,
      children,
    });
    shown++;
  }
  return { entries, shown };
}

function messageOf(type: string, args: readonly unknown[]): string | undefined {
  if (type !== "time") return args.length > 0 ? format(...args) : undefined;
  const [label, seconds, nanoseconds] = args as [string, number, number];
  return `${label}: ${seconds * 1e3 + nanoseconds / 1e6} ms`;
}
