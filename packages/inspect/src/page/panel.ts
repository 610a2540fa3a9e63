import { outlineWhy, summarizeWhy, type WhyAnswer } from "../answers/why";
import { formatSize } from "../format";
import type { Sizes } from "../report";
import { element, rove } from "./elements";

export interface Row {
  label: string;
  size: number;
  onPick(): void;
}

const MAX_ROWS = 200;

export function heading(title: string, ...notes: string[]): HTMLElement[] {
  return [element("h2", {}, title), ...notes.map((note) => element("p", { className: "soft" }, note))];
}

export function describeSizes({ source, output, gzip }: Sizes): string {
  return `${formatSize(source)} of source, ${formatSize(output)} in the output, ${formatSize(gzip)} gzipped`;
}

export function showWhy(answer: WhyAnswer): HTMLElement[] {
  const sections = outlineWhy(answer).filter(([, lines]) => lines.length > 0);
  return [
    ...heading(answer.subject, summarizeWhy(answer)),
    ...sections.flatMap(([title, lines]) => [
      element("h3", {}, title),
      ...lines.map((line) => element("p", {}, line.replace(/(?<=\S) {2,}/g, ": "))),
    ]),
  ];
}

export function showRows(title: string, unsorted: Row[]): HTMLElement[] {
  if (unsorted.length === 0) return [];
  const rows = unsorted.toSorted((a, b) => b.size - a.size);
  const buttons = rows.slice(0, MAX_ROWS).map(({ label, size, onPick }) => {
    const button = element(
      "button",
      { className: "row", onclick: onPick },
      element("span", {}, label),
      element("span", { className: "soft" }, formatSize(size)),
    );
    button.style.setProperty("--share", `${(100 * size) / (rows[0].size || 1)}%`);
    return button;
  });
  rove(buttons);
  const rest =
    rows.length > MAX_ROWS
      ? [element("p", { className: "soft" }, `and ${rows.length - MAX_ROWS} smaller ones; search finds them`)]
      : [];
  return [element("h3", {}, title), ...buttons, ...rest];
}
