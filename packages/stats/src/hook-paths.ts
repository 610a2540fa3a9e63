import type { HookMap } from "@bundler/hooks";

const suffixCache = new Map<string, string[]>();

/** A value's type is its path, such as `compilation.assets[].asset`. Plugins tap that path or any end of it. */
export function suffixesOf(type: string): string[] {
  let suffixes = suffixCache.get(type);
  if (!suffixes) {
    suffixes = type.split(".").map((_, index, parts) => parts.slice(index).join("."));
    suffixCache.set(type, suffixes);
  }
  return suffixes;
}

/** The hooks of a map that apply to a type, the most specific first. */
export function hooksFor<H>(map: Pick<HookMap<H>, "get">, type: string): H[] {
  const hooks = [];
  for (const suffix of suffixesOf(type)) {
    const hook = map.get(suffix);
    if (hook) hooks.push(hook);
  }
  return hooks;
}

/** The first answer that a tap gives. */
export function ask<A extends unknown[], R>(
  map: Pick<HookMap<{ call(...args: A): R }>, "get">,
  type: string,
  ...args: A
): R | undefined {
  for (const hook of hooksFor(map, type)) {
    const answer = hook.call(...args);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** The row of a table that applies to a type. */
export function lookUp<T>(table: Readonly<Record<string, T>>, type: string): T | undefined {
  const key = suffixesOf(type).find((suffix) => Object.hasOwn(table, suffix));
  return key === undefined ? undefined : table[key];
}
