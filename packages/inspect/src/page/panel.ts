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
const UNFOLDED_LINES = 8;

export function heading(title: string, ...notes: string[]): HTMLElement[] {
  return [element("h2", {}, title), ...notes.map((note) => element("p", { className: "soft" }, note))];
}

export function describeSizes({ source, output, gzip }: Sizes): string {
  return `${formatSize(source)} of source, ${formatSize(output)} in the output, ${formatSize(gzip)} gzipped`;
}

export function showWhy(answer: WhyAnswer): HTMLElement[] {
  const sections = outlineWhy(answer, (items) => items).filter(([, lines]) => lines.length > 0);
  return [
    ...heading(answer.subject, summarizeWhy(answer)),
    ...sections.flatMap(([title, lines]) => {
      const texts = lines.map((line) => element("p", {}, line.replace(/(?<=\S) {2,}/g, ": ")));
      if (title.includes("more importer")) return [fold(title, texts)];
      const rest = texts.splice(UNFOLDED_LINES);
      return [
        element("h3", {}, title),
        ...texts,
        ...(rest.length > 0 ? [fold(`${rest.length} more`, rest)] : []),
      ];
    }),
  ];
}

function fold(title: string, content: HTMLElement[]): HTMLElement {
  return element("details", {}, element("summary", {}, title), ...content);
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
