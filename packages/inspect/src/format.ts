const UNITS = ["kB", "MB", "GB"];

export function formatSize(bytes: number): string {
  let size = Math.abs(bytes);
  let unit = "B";
  for (const next of UNITS) if (size >= 1000) [size, unit] = [size / 1000, next];
  return `${bytes < 0 ? "-" : ""}${unit === "B" ? Math.round(size) : size.toFixed(1)} ${unit}`;
}

export function extensionOf(name: string): string {
  return /\.\w+(?=\?|$)/.exec(name)?.[0] ?? "";
}

export function formatPlace(module: string, line?: number): string {
  return line ? `${module}:${line}` : module;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** The first few, and how many are left out. */
export function some(items: string[], limit: number): string[] {
  return items.length > limit + 1 ? [...items.slice(0, limit), `and ${items.length - limit} more`] : items;
}

/** A heading over indented lines, or nothing if there are none. */
export function section(heading: string, lines: string[]): string {
  return lines.length > 0 ? [heading, ...lines.map((line) => line.replace(/^(?=.)/gm, "  "))].join("\n") : "";
}

/** Names from a project must not reach a terminal as escape sequences. */
export function joinSections(sections: string[]): string {
  return sections
    .filter(Boolean)
    .join("\n\n")
    .replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** Pads cells to their column's width. The first `numeric` columns are aligned to the right. */
export function columns(rows: string[][], numeric = 0): string[] {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((width, row) => Math.max(width, row[at].length), 0),
  );
  const pad = (cell: string, at: number): string =>
    at < numeric ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
