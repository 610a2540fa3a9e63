import type { Place } from "./place";

/** A diagnostic with everything looked up, ready to print. */
export interface Report {
  severity: "error" | "warning";
  code?: string;
  /** Where it is, such as `src/cart.js:3:10`. */
  where?: string;
  frame?: string;
  message: string;
  hint?: string;
  /** Further lines, such as the chain of importers. */
  notes?: readonly string[];
}

type Paint = (text: string) => string;

export type ReportStyle = Partial<Record<"error" | "warning" | "where" | "note", Paint>>;

const FRAME_WIDTH = 120;

export function formatReport(report: Report, style: ReportStyle = {}): string {
  const paint = (kind: keyof ReportStyle, text: string) => style[kind]?.(text) ?? text;
  const label = paint(report.severity, report.code ? `${report.severity}[${report.code}]` : report.severity);
  const body = [
    report.frame?.replace(/\^+$/, (marker) => paint(report.severity, marker)),
    withHint(report.message.trimEnd(), report.hint),
    ...(report.notes ?? []).map((note) => paint("note", note)),
  ];
  const heading = report.where ? `${label} ${paint("where", report.where)}` : label;
  return `${heading}\n${body
    .filter(Boolean)
    .join("\n")
    .replace(/^(?=.)/gm, "  ")}`;
}

function withHint(message: string, hint: string | undefined): string {
  if (!hint) return message;
  const fitsOnTheLine =
    !message.includes("\n") && /[.?]$/.test(message) && message.length + hint.length < FRAME_WIDTH;
  return `${message}${fitsOnTheLine ? " " : "\n"}${hint}`;
}

export function codeFrame({ line, column, length, lineText }: Place): string {
  if (lineText === undefined) return "";
  // Of a minified line, only the part around the place is shown.
  const from = lineText.length > FRAME_WIDTH ? Math.max(0, column - FRAME_WIDTH / 2) : 0;
  const lead = from > 0 ? "…" : "";
  const shown = lineText.slice(from, from + FRAME_WIDTH).replace(/[^\t\P{Control}]/gu, "\ufffd");
  const text = lead + shown + (from + FRAME_WIDTH < lineText.length ? "…" : "");
  const indent = (lead + shown.slice(0, column - from)).replace(/[^\t]/g, " ");
  const marker = "^".repeat(Math.max(1, Math.min(length, shown.length - (column - from))));
  return `${line} | ${text}\n${" ".repeat(String(line).length)} | ${indent}${marker}`;
}
