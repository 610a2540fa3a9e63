import type { Compilation } from "@bundler/compiler";

/** The keys of a rule, or of a condition, whose values are matched against paths or hold others that are. */
const PATH_KEYS = [
  "rules",
  "oneOf",
  "test",
  "include",
  "exclude",
  "resource",
  "realResource",
  "issuer",
  "and",
  "or",
];

export function osDependentRules({ options }: Compilation): string[] {
  return [...findIn(options.module.rules, "module.rules")];
}

function* findIn(value: unknown, place: string): Iterable<string> {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* findIn(item, `${place}[${index}]`);
  } else if (Object.prototype.toString.call(value) === "[object RegExp]") {
    const { source } = value as RegExp;
    if (source.includes("/") !== source.includes("\\\\")) yield `${place}: ${String(value)}`;
  } else if (value && typeof value === "object") {
    for (const key of PATH_KEYS) yield* findIn(Reflect.get(value, key), `${place}.${key}`);
  }
}
