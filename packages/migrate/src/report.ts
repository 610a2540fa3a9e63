import { relative, sep } from "node:path";
import { seconds } from "./advice";
import type { Copy } from "./copies";
import type { Origin } from "./origin";
import type { Change } from "./plan";
import type { Project } from "./project";
import type { Trial } from "./trial";

export function section(title: string, lines: readonly string[]): string {
  return lines.length === 0 ? "" : `\n${title}\n${lines.join("\n").replace(/^(?=.)/gm, "  ")}`;
}

export function describeProject({ manager, frameworks }: Project): string {
  const notes = frameworks.flatMap(({ name, note }) => (note ? `  ${name}: ${note}` : []));
  const names = frameworks.map(({ name }) => name).join(", ") || "no framework";
  return [`Found ${manager.name} and ${names}.`, ...notes].join("\n");
}

export function describeChanges(project: Project, changes: readonly Change[], { tarball }: Origin): string[] {
  if (changes.length === 0) return ["None are needed."];
  const lines = changes.map(({ file, keys, before, after }) => {
    const was = before === undefined ? "" : `${JSON.stringify(before)} → `;
    return `${shorten(project, file)}: ${keys.join(".")} ${was}${JSON.stringify(after)}`;
  });
  return tarball
    ? [...lines, `${shorten(project, tarball)}: Bundler itself, to commit with the project`]
    : lines;
}

export function describeCopies(project: Project, copies: readonly Copy[]): string[] {
  return copies.map(({ folder, version }) => {
    const warning =
      Number.parseInt(version) < 5 ? ". Bundler replaces webpack 5, so what needs this one may break." : "";
    return `${version} in ${shorten(project, folder)}${warning}`;
  });
}

export function describeTrials(trials: readonly Trial[]): string[] {
  const rows = [["", "time", "files", "gzipped", "errors", "warnings", ""], ...trials.map(rowOf)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 || column === widths.length - 1
      ? cell.padEnd(widths[column])
      : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function rowOf({ tool, passed, time, runs, files, gzipped }: Trial): string[] {
  if (runs.length === 0)
    return [tool, seconds(time), "-", "-", "-", "-", passed ? "the script ran without it" : "failed"];
  const total = (key: "errors" | "warnings"): string => String(runs.reduce((sum, run) => sum + run[key], 0));
  const size = `${(gzipped / 1000).toFixed(1)} kB`;
  return [
    tool,
    seconds(time),
    String(files),
    size,
    total("errors"),
    total("warnings"),
    passed ? "" : "failed",
  ];
}

export function describeWayBack(project: Project, changes: readonly Change[], { tarball }: Origin): string {
  const { manager, root } = project;
  const files = new Set([...changes.map(({ file }) => file), `${root}${sep}${manager.lockfile}`]);
  const names = [...files].map((file) => shorten(project, file)).join(", ");
  const removal = tarball ? `, delete ${shorten(project, tarball)}` : "";
  return `To go back, restore ${names} from version control${removal}, and run \`${manager.install}\`.`;
}

function shorten({ folder }: Project, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
