import type { Json } from "./factory";

/** One way to gather a list's items. */
export interface Grouper {
  /** The fields of the group that an item belongs in, `type` among them. Items with equal fields go together. */
  groupOf(item: Json, siblings: readonly Json[]): Json | undefined | false;
  /** Its items are only counted, never listed. */
  hides?: boolean;
  /** It can divide its own groups further, as folders do. */
  nests?: boolean;
}

/** A grouping that a plugin adds through the `groupResults` hook. */
export interface GroupConfig {
  getKeys(item: Json): string[] | undefined;
  createGroup(key: string, children: Json[], items: Json[]): Json;
}

interface Group extends Json {
  children?: Json[];
  filteredChildren?: number;
}

/** How many items each group stands for, at any depth. */
const counts = new WeakMap<Json, number>();
const countOf = (items: readonly Json[]) => items.reduce((sum, item) => sum + (counts.get(item) ?? 1), 0);

/** Gathers items into groups, and then folds groups and drops items until the list fits in `space` lines. */
export function summarize(
  items: Json[],
  groupers: readonly (Grouper | false)[],
  space: number,
): { shown: Json[]; filtered: number } {
  if (!Array.isArray(items)) return { shown: items, filtered: 0 };
  return fit(
    gather(
      items,
      groupers.filter((grouper) => grouper !== false),
    ),
    space,
  );
}

function gather(items: Json[], groupers: readonly Grouper[]): Json[] {
  if (groupers.length === 0 || items.length === 0) return items;
  const [grouper, ...others] = groupers;
  const buckets = bucket(items, (item) => {
    const fields = grouper.groupOf(item, items);
    return fields ? JSON.stringify(fields) : undefined;
  });
  const groups: Json[] = [];
  const grouped = new Set<Json>();
  for (const [key, members] of buckets) {
    if (!grouper.hides && (members.length < 2 || members.length === items.length)) continue;
    const content = grouper.hides
      ? { filteredChildren: members.length }
      : { children: gather(members, grouper.nests ? groupers : others) };
    const group = { ...JSON.parse(key), ...content, ...totalSizes(members) };
    counts.set(group, members.length);
    groups.push(group);
    for (const member of members) grouped.add(member);
  }
  const rest = gather(
    items.filter((item) => !grouped.has(item)),
    others,
  );
  return grouper.hides ? [...rest, ...groups] : [...groups, ...rest];
}

function bucket(items: Json[], keyOf: (item: Json) => string | undefined): Map<string, Json[]> {
  const buckets = new Map<string, Json[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !buckets.get(key)?.push(item)) buckets.set(key, [item]);
  }
  return buckets;
}

function totalSizes(items: readonly Json[]): Json {
  if (items[0].size === undefined) return {};
  let size = 0;
  const sizes: Record<string, number> = {};
  for (const item of items) {
    size += item.size as number;
    for (const [type, bytes] of Object.entries(item.sizes ?? {})) sizes[type] = (sizes[type] ?? 0) + bytes;
  }
  return items[0].sizes ? { size, sizes } : { size };
}

function fit(items: Json[], space: number): { shown: Json[]; filtered: number } {
  if (space === Infinity) return { shown: items, filtered: 0 };
  // When some are dropped, one line goes to saying so.
  const shown = items.length <= space ? items : items.slice(0, Math.max(0, space - 1));
  const groups = shown.filter((item): item is Group => counts.has(item) && item.children !== undefined);
  let spare = Math.max(0, space - items.length);
  // The shortest go first, so that what they leave is shared among the rest.
  groups.sort((a, b) => linesOf(a) - linesOf(b));
  groups.forEach((group, index) => {
    const inner = fit(group.children ?? [], Math.floor(spare / (groups.length - index)));
    group.children = inner.shown.length > 0 ? inner.shown : undefined;
    if (inner.filtered > 0) group.filteredChildren = inner.filtered;
    spare -= linesOf(group) - 1;
  });
  return { shown, filtered: countOf(items.slice(shown.length)) };
}

function linesOf(item: Group): number {
  if (!counts.has(item) || !item.children) return 1;
  return item.children.reduce((sum, child) => sum + linesOf(child), item.filteredChildren ? 2 : 1);
}

export function groupByConfigs(items: Json[], [config, ...others]: readonly GroupConfig[]): Json[] {
  if (!config) return items;
  const buckets = bucket(items, (item) => config.getKeys(item)?.[0]);
  const grouped = new Set([...buckets.values()].flat());
  const groups = [...buckets].map(([key, members]) =>
    config.createGroup(key, groupByConfigs(members, others), members),
  );
  return [
    ...groups,
    ...groupByConfigs(
      items.filter((item) => !grouped.has(item)),
      others,
    ),
  ];
}

const pathOf = (item: Json) => String(item.name ?? "").replace(/^.*!|[?#].*$| \+ \d+ modules?$/g, "");

/** Groups by the first folder in which the items' paths differ. */
export function byPath(type: string): Grouper {
  const sharedLengths = new WeakMap<readonly Json[], number>();
  return {
    nests: true,
    groupOf(item, siblings) {
      if (!sharedLengths.has(siblings))
        sharedLengths.set(siblings, sharedFolder(siblings.map(pathOf)).length);
      const path = pathOf(item);
      const end = path.indexOf("/", sharedLengths.get(siblings));
      return end >= 0 && { type, name: path.slice(0, end + 1) };
    },
  };
}

function sharedFolder(paths: string[]): string {
  let folder = paths[0].slice(0, paths[0].lastIndexOf("/") + 1);
  for (const path of paths) {
    while (!path.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, "");
  }
  return folder;
}

export function byExtension(type: string): Grouper {
  return {
    groupOf(item) {
      const extension = /\.[^./]+$/.exec(pathOf(item));
      return extension !== null && { type, name: `*${extension[0]}` };
    },
  };
}

/** Sorts by a field of the JSON, or in reverse if its name starts with `!`. */
export function sortByField(items: Json[], order: string | false): Json[] {
  if (!order || !Array.isArray(items)) return items;
  const field = order.replace(/^!/, "");
  const sign = field === order ? 1 : -1;
  return items.sort((a, b) => {
    const x = (a[field] ?? Infinity) as number;
    const y = (b[field] ?? Infinity) as number;
    return x < y ? -sign : x > y ? sign : 0;
  });
}
