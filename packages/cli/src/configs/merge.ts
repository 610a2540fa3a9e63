/** Objects are merged, lists are joined, and otherwise the later value wins. Neither argument is changed. */
export function merge<T>(earlier: T, later: T): T {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later] as T;
  if (!isPlain(earlier) || !isPlain(later)) return later === undefined ? earlier : later;
  // A map and `fromEntries` keep a key named `__proto__` as data.
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged) as T;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
