/** Bytes by kind of source, such as `javascript` and `css`. */
export type Sizes = Record<string, number>;

export interface SizedItem {
  /** Items with like keys are kept together. A path makes a good key. */
  readonly key: string;
  readonly sizes: Sizes;
}

/**
 * Cuts items into parts of at most `maxSize`, as far as `minSize` allows. Cuts fall where neighbouring
 * keys differ most, so they depend on names more than on sizes, and an edit seldom moves one.
 */
export function partitionBySize<T extends SizedItem>(
  items: readonly T[],
  minSize: Sizes,
  maxSize: Sizes,
): T[][] {
  const sorted = items.toSorted(byKey);
  const standsAlone = ({ sizes }: T): boolean => exceeds(sizes, maxSize) && !fallsShort(sizes, minSize);
  const parts = sorted.filter(standsAlone).map((item) => [item]);
  const rest = sorted.filter((item) => !standsAlone(item));
  if (rest.length > 0 && parts.length > 0 && isBelowMinSize(total(rest), minSize)) {
    const smallest = parts.reduce((a, b) => (bytes(b[0].sizes) < bytes(a[0].sizes) ? b : a));
    smallest.push(...rest.splice(0));
  }
  const pending = rest.length > 0 ? [rest] : [];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const cut = exceeds(total(part), maxSize) ? bestCut(part, minSize) : undefined;
    if (cut === undefined) parts.push(part);
    else pending.push(part.slice(0, cut), part.slice(cut));
  }
  return parts.sort((a, b) => byKey(a[0], b[0]));
}

/** A 31-bit hash that is the same on every machine (FNV-1a). */
export function stableHash(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash & 0x7fffffff;
}

function bestCut(items: readonly SizedItem[], minSize: Sizes): number | undefined {
  const right = total(items);
  // A kind that is too small even as a whole would forbid every cut.
  const limits = Object.fromEntries(Object.entries(minSize).filter(([kind, min]) => right[kind] >= min));
  const left: Sizes = {};
  let best: number | undefined;
  let bestScore = Infinity;
  for (let cut = 1; cut < items.length; cut++) {
    add(left, items[cut - 1].sizes, 1);
    add(right, items[cut - 1].sizes, -1);
    if (fallsShort(left, limits) || fallsShort(right, limits)) continue;
    const { key } = items[cut];
    const score = commonPrefixLength(items[cut - 1].key, key) + stableHash(key) / 2 ** 31;
    if (score < bestScore) [best, bestScore] = [cut, score];
  }
  return best;
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function byKey(a: SizedItem, b: SizedItem): number {
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

function exceeds(sizes: Sizes, maxSize: Sizes): boolean {
  for (const kind in maxSize) if (sizes[kind] > maxSize[kind]) return true;
  return false;
}

/** Sizes may be fractions, so a kind that has been subtracted away is only nearly zero. */
function fallsShort(sizes: Sizes, minSize: Sizes): boolean {
  for (const kind in minSize) if (sizes[kind] > 1e-6 && sizes[kind] < minSize[kind]) return true;
  return false;
}

function isBelowMinSize(sizes: Sizes, minSize: Sizes): boolean {
  return Object.entries(sizes).every(([kind, size]) => size < (minSize[kind] ?? 0));
}

function total(items: readonly SizedItem[]): Sizes {
  const sum: Sizes = {};
  for (const { sizes } of items) add(sum, sizes, 1);
  return sum;
}

function add(sum: Sizes, sizes: Sizes, sign: number): void {
  for (const kind in sizes) sum[kind] = (sum[kind] ?? 0) + sign * sizes[kind];
}

function bytes(sizes: Sizes): number {
  return Object.values(sizes).reduce((a, b) => a + b, 0);
}
