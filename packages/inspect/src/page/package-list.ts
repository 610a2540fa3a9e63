import { isDownload, totalOf } from "../answers/download";
import type { Graph } from "../answers/graph";
import { packagesOf } from "../answers/why";
import { append, formatSize } from "../format";
import type { Sizes } from "../report";
import { element, rove } from "./elements";
import type { Measure } from "./tree";

/** One copy of a package that is in the output. */
export interface PackageRow extends Sizes {
  name: string;
  version: string;
  folder: string;
  modules: number;
  copies: number;
}

export interface PackageView {
  rows: PackageRow[];
  measure: Measure;
  /** Of the whole download. */
  total: number;
  sort: string;
  selected?: string;
  onSort(sort: string): void;
  onPick(folder: string): void;
}

const COLUMNS = { name: "Package", copies: "Copies", modules: "Modules", size: "Size", share: "Share" };

export function packageRows(graph: Graph): PackageRow[] {
  const { files, modules } = graph.build;
  const parts = new Map<number, Sizes[]>();
  for (const part of files.filter(isDownload).flatMap((file) => file.parts)) append(parts, part.module, part);
  const byName = new Map<string, Omit<PackageRow, "copies">[]>();
  for (const copy of packagesOf(graph).values()) {
    const { name, version = "", folder } = copy.package;
    const bundled = copy.modules.filter((module) => parts.has(module) || modules[module].chunks.length > 0);
    const sizes = totalOf(bundled.flatMap((module) => parts.get(module) ?? []));
    if (bundled.length > 0)
      append(byName, name, { name, version, folder, modules: bundled.length, ...sizes });
  }
  return [...byName.values()].flatMap((copies) => copies.map((copy) => ({ ...copy, copies: copies.length })));
}

export function drawPackageList(host: HTMLElement, view: PackageView): void {
  const { rows, measure, total, sort, selected, onSort, onPick } = view;
  if (rows.length === 0)
    return host.replaceChildren(element("p", { className: "soft" }, "No package is in the output."));
  const [column, sign] = sort.startsWith("-") ? [sort.slice(1), -1] : [sort, 1];
  const valueOf = (row: PackageRow): number =>
    column === "copies" || column === "modules" ? row[column] : row[measure];
  const sorted = rows.toSorted(
    (a, b) =>
      sign * (column === "name" ? a.name.localeCompare(b.name) : valueOf(a) - valueOf(b)) ||
      a.name.localeCompare(b.name),
  );
  const headings = Object.entries(COLUMNS).map(([key, title]) => {
    const falls = key === column ? sign > 0 : key !== "name";
    const button = element("button", { onclick: () => onSort(falls ? `-${key}` : key) }, title);
    const ariaSort = key !== column ? "none" : sign > 0 ? "ascending" : "descending";
    return element("th", { className: key, scope: "col", ariaSort }, button);
  });
  const buttons = sorted.map(({ name, version, folder }) =>
    element(
      "button",
      { title: folder, onclick: () => onPick(folder) },
      `${name} `,
      element("span", { className: "soft" }, version),
    ),
  );
  rove(buttons);
  const lines = sorted.map((row, at) => {
    const share = (100 * row[measure]) / (total || 1);
    const line = element(
      "tr",
      { className: row.folder === selected ? "current" : "" },
      element("td", { className: "name" }, buttons[at]),
      element("td", { className: row.copies > 1 ? "warning" : "soft" }, String(row.copies)),
      element("td", { className: "modules" }, String(row.modules)),
      element("td", {}, formatSize(row[measure])),
      element("td", { className: "share" }, `${share.toFixed(1)}%`),
    );
    line.style.setProperty("--share", `${share}%`);
    return line;
  });
  host.replaceChildren(
    element(
      "table",
      {},
      element("thead", {}, element("tr", {}, ...headings)),
      element("tbody", {}, ...lines),
    ),
  );
}
