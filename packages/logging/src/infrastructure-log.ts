import { format } from "node:util";
import type { LogSink, LogType } from "./logger";

type NameFilter = string | RegExp | ((name: string) => boolean);
type Level = "none" | "error" | "warn" | "info" | "log" | "verbose";

export interface InfrastructureLogOptions {
  level?: Level;
  /** The loggers that are heard at every level. */
  debug?: boolean | NameFilter | NameFilter[];
  console?: Partial<Record<string, unknown>> | Console;
  stream?: NodeJS.WritableStream;
  colors?: boolean;
  /** Never rewrite the status line. */
  appendOnly?: boolean;
}

const LEVELS = ["none", "error", "warn", "info", "log", "verbose", "debug"];
const LEVEL_OF: Partial<Record<LogType, string>> = {
  error: "error",
  warn: "warn",
  info: "info",
  status: "info",
  debug: "debug",
  trace: "debug",
};
const MARKS: Partial<Record<LogType, [mark: string, color: number]>> = {
  error: ["<e> ", 31],
  warn: ["<w> ", 33],
  info: ["<i> ", 32],
  time: ["<t> ", 35],
  status: ["<s> ", 0],
  group: ["<-> ", 36],
  groupCollapsed: ["<+> ", 36],
};

/** Prints the messages that belong to no compilation, as `infrastructureLogging` asks. */
export function createInfrastructureLog(options: InfrastructureLogOptions): LogSink {
  const filters = [options.debug ?? false].flat();
  const print = options.console ? toConsole(options.console) : toStream(options);
  return (name, type, args = []) => {
    const debugged = filters.some((filter) => matches(filter, name));
    if (!debugged && LEVELS.indexOf(LEVEL_OF[type] ?? "log") > LEVELS.indexOf(options.level ?? "info"))
      return;
    const [first, ...rest] =
      type === "time" ? [`${args[0]}: ${Number(args[1]) * 1e3 + Number(args[2]) / 1e6} ms`] : args;
    if (first === undefined) print(type, []);
    else
      print(
        type,
        typeof first === "string" ? [`[${name}] ${first}`, ...rest] : [`[${name}]`, first, ...rest],
      );
  };
}

function matches(filter: boolean | NameFilter, name: string): boolean {
  if (typeof filter === "boolean") return filter;
  if (typeof filter === "string") return name.split(/[\\/!? ]/).includes(filter) || name === filter;
  return typeof filter === "function" ? filter(name) : filter.test(name);
}

type Print = (type: LogType, args: unknown[]) => void;

function toConsole(target: object): Print {
  return (type, args) => {
    const preferred: unknown = Reflect.get(target, type === "time" ? "logTime" : type);
    const method: unknown = preferred ?? Reflect.get(target, type === "status" ? "info" : "log");
    if (typeof method === "function" && (preferred || args.length > 0)) method.apply(target, args);
  };
}

function toStream(options: InfrastructureLogOptions): Print {
  let indent = "";
  let status = "";
  return (type, args) => {
    const stream = options.stream ?? process.stderr;
    const erase = status && "\r\u001B[2K";
    if (type === "status" && !options.appendOnly) {
      status = args.join(" ").slice(0, ((stream as NodeJS.WriteStream).columns ?? 80) - 1);
      stream.write(erase + status);
      return;
    }
    if (type === "groupEnd") indent = indent.slice(2);
    if (args.length === 0) return;
    const [mark, color] = MARKS[type] ?? ["    ", 0];
    const text = format(...args).replace(/^/gm, indent + mark);
    stream.write(
      `${erase}${options.colors && color ? `\u001B[${color}m${text}\u001B[39m` : text}\n${status}`,
    );
    if (type === "group" || type === "groupCollapsed") indent += "  ";
  };
}
