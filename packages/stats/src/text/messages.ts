import { formatReport, separateParts } from "@bundler/diagnostics";
import type { StatsCompilation, StatsError, StatsLogging, StatsLoggingEntry } from "@bundler/compiler";
import type { PrinterContext } from "./printer";
import { count, indent, type Style } from "./style";

const MAX_IMPORTERS = 4;

export function printProblem(severity: "error" | "warning", problem: StatsError, style: Style): string {
  const { message, code, frame, hint, thrownBy, chunkName, compilerPath } = separateParts(problem);
  const notes = [
    thrownBy && `thrown by the plugin ${thrownBy.plugin}, in the hook ${thrownBy.hook}`,
    problem.details,
    problem.filteredDetails && `+ ${count(problem.filteredDetails, "hidden line")}`,
    problem.stack
      ?.split("\n")
      .filter((line) => /^\s+at /.test(line))
      .join("\n"),
    ...[problem.cause ?? [], problem.errors ?? []].flat().map(describeCause),
    ...describeImporters(problem),
    compilerPath && `in the child compilation ${compilerPath}`,
  ];
  const where = problem.place ?? problem.file ?? (chunkName ? `chunk ${chunkName}` : problem.loc);
  return formatReport(
    {
      severity,
      code,
      where,
      frame,
      message: style.formatError(message),
      hint,
      notes: notes.filter(Boolean),
    },
    { error: style.red, warning: style.yellow, where: style.bold },
  );
}

function describeCause(cause: StatsError): string {
  return `caused by: ${cause.message}${cause.cause ? `\n${describeCause(cause.cause)}` : ""}`;
}

function describeImporters({ moduleTrace = [] }: StatsError): string[] {
  const lines = moduleTrace.map(({ originName = "", dependencies }) => {
    const line = /^\d+/.exec(dependencies?.[0]?.loc ?? "");
    return `imported by ${originName.replace(/^.*!/, "").replace(/^\.\//, "")}${line ? `:${line[0]}` : ""}`;
  });
  const hidden = lines.length - MAX_IMPORTERS;
  if (hidden > 1) lines.splice(MAX_IMPORTERS - 1, hidden, `… through ${hidden} more modules`);
  return lines;
}

export function printSummary(stats: StatsCompilation, style: PrinterContext): string | undefined {
  const { errorsCount, warningsCount, version, time, builtAt, hash } = stats;
  const faults = [
    errorsCount && style.red(count(errorsCount, "error")),
    warningsCount && style.yellow(count(warningsCount, "warning")),
  ].filter(Boolean);
  const isRoot = style.type === "compilation.summary!";
  if (faults.length === 0 && !(isRoot && (version || time !== undefined || builtAt || hash)))
    return undefined;
  const isClean = errorsCount === 0 && warningsCount === 0;
  const words = [
    builtAt && `${style.formatDateTime(builtAt)}:`,
    isRoot && stats.name ? style.bold(stats.name) : isRoot && "Bundler",
    isRoot && version && `(webpack ${version} API)`,
    "compiled",
    faults.length > 0 ? `with ${faults.join(" and ")}` : isClean && style.green("successfully"),
    time !== undefined && `in ${style.formatTime(time)}`,
    hash && `(${hash})`,
    stats.needAdditionalPass && style.yellow("and needs another pass"),
  ];
  return words.filter(Boolean).join(" ");
}

export function printLogs(logs: Record<string, StatsLogging>, style: Style): string {
  return Object.entries(logs)
    .map(([origin, { entries, filteredEntries, debug }]) => {
      const lines = [
        style.bold(`${debug ? "DEBUG " : ""}LOG from ${origin}`),
        ...entries.map((entry) => printLogEntry(entry, style)),
      ];
      if (filteredEntries > 0) lines.push(`+ ${count(filteredEntries, "hidden line")}`);
      return lines.join("\n");
    })
    .join("\n\n");
}

const LOG_MARKS: Record<string, [mark: string, color: "red" | "yellow" | "green" | "cyan" | "magenta"]> = {
  error: ["<e> ", "red"],
  warn: ["<w> ", "yellow"],
  info: ["<i> ", "green"],
  time: ["<t> ", "magenta"],
  status: ["<s> ", "magenta"],
  group: ["<-> ", "cyan"],
  groupCollapsed: ["<+> ", "cyan"],
};

function printLogEntry(
  { type, message = "", trace = [], children = [] }: StatsLoggingEntry,
  style: Style,
): string {
  const [mark, color] = LOG_MARKS[type] ?? ["    "];
  return [
    ...message.split("\n").map((line) => mark + (color ? style[color](line) : line)),
    ...trace.map((line) => `| ${line}`),
    ...children.map((child) => indent(printLogEntry(child, style))),
  ].join("\n");
}
