import { SortableSet } from "../sortable-set";

/** The runtimes in which some code runs: one name, several, or `undefined` for all of them alike. */
export type RuntimeSpec = string | SortableSet<string> | undefined;

/** `true` for always and `false` for never; otherwise the runtimes in which something holds. */
export type RuntimeCondition = RuntimeSpec | boolean;

function namesOf(runtime: RuntimeSpec): Iterable<string> {
  return typeof runtime === "string" ? [runtime] : (runtime ?? []);
}

function includes(runtime: string | SortableSet<string>, name: string): boolean {
  return typeof runtime === "string" ? runtime === name : runtime.has(name);
}

function fromNames(names: readonly string[]): RuntimeSpec {
  return names.length <= 1 ? names[0] : new SortableSet(names);
}

const joinAsKey = (names: SortableSet<string>): string => [...names].sort().join("\n");

export function getRuntimeKey(runtime: RuntimeSpec): string {
  if (runtime === undefined) return "*";
  return typeof runtime === "string" ? runtime : runtime.getFromUnorderedCache(joinAsKey);
}

export function keyToRuntime(key: string): RuntimeSpec {
  return key === "*" ? undefined : fromNames(key.split("\n"));
}

export function runtimeToString(runtime: RuntimeSpec): string {
  return getRuntimeKey(runtime).replaceAll("\n", "+");
}

export function runtimeConditionToString(condition: RuntimeCondition): string {
  return typeof condition === "boolean" ? String(condition) : runtimeToString(condition);
}

export function runtimeEqual(a: RuntimeSpec, b: RuntimeSpec): boolean {
  return a === b || getRuntimeKey(a) === getRuntimeKey(b);
}

export function compareRuntime(a: RuntimeSpec, b: RuntimeSpec): -1 | 0 | 1 {
  if (runtimeEqual(a, b)) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  return getRuntimeKey(a) < getRuntimeKey(b) ? -1 : 1;
}

export function forEachRuntime(
  runtime: RuntimeSpec,
  visit: (name: string | undefined) => void,
  sorted = false,
): void {
  if (typeof runtime !== "object") return visit(runtime);
  for (const name of sorted ? runtime.sort() : runtime) visit(name);
}

/** The union. It may be one of the arguments, and changes neither. */
export function mergeRuntime(a: RuntimeSpec, b: RuntimeSpec): RuntimeSpec {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  const added = [...namesOf(b)].filter((name) => !includes(a, name));
  return added.length === 0 ? a : new SortableSet([...namesOf(a), ...added]);
}

/** The union, for a caller that owns `a`: a set in `a` grows in place, and a set in `b` is never shared. */
export function mergeRuntimeOwned(a: RuntimeSpec, b: RuntimeSpec): RuntimeSpec {
  if (b === undefined || a === b) return a;
  if (typeof a !== "object") return fromNames([...new Set([...namesOf(a), ...namesOf(b)])]);
  for (const name of namesOf(b)) a.add(name);
  return a;
}

export function intersectRuntime(a: RuntimeSpec, b: RuntimeSpec): RuntimeSpec {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  return fromNames([...namesOf(a)].filter((name) => includes(b, name)));
}

export function subtractRuntime(a: RuntimeSpec, b: RuntimeSpec): RuntimeSpec {
  if (a === undefined || b === undefined) return a;
  return fromNames([...namesOf(a)].filter((name) => !includes(b, name)));
}

/** The runtimes that pass `test`, as `true` if all do and `false` if none does. */
export function filterRuntime(
  runtime: RuntimeSpec,
  test: (name: string | undefined) => boolean,
): RuntimeCondition {
  if (typeof runtime !== "object") return test(runtime);
  const passed = [...runtime].filter((name) => test(name));
  if (passed.length === runtime.size) return true;
  return passed.length > 0 && fromNames(passed);
}

/** The condition "`a` or `b`", for code that runs in `runtime`. */
export function mergeRuntimeCondition(
  a: RuntimeCondition,
  b: RuntimeCondition,
  runtime: RuntimeSpec,
): RuntimeCondition {
  if (a === false || b === false) return a === false ? b : a;
  return mergeRuntimeConditionNonFalse(a, b, runtime);
}

export function mergeRuntimeConditionNonFalse(
  a: RuntimeSpec | true,
  b: RuntimeSpec | true,
  runtime: RuntimeSpec,
): RuntimeSpec | true {
  if (a === true || b === true) return true;
  const union = mergeRuntime(a, b);
  return (union !== undefined && runtimeEqual(union, runtime)) || union;
}

/** The condition "`a` but not `b`", for code that runs in `runtime`. */
export function subtractRuntimeCondition(
  a: RuntimeCondition,
  b: RuntimeCondition,
  runtime: RuntimeSpec,
): RuntimeCondition {
  if (b === false) return a;
  if (a === false || b === true) return false;
  return subtractRuntime(a === true ? runtime : a, b) ?? false;
}

interface RuntimeOptions {
  dependOn?: readonly string[];
  runtime?: string | false;
}

/** The runtime of an entry: its own, or those of the entries that it depends on. */
export function getEntryRuntime(
  compilation: { entries: ReadonlyMap<string, { options: RuntimeOptions }> },
  name: string,
  options?: RuntimeOptions,
): RuntimeSpec {
  let result: RuntimeSpec;
  const names = new Set([name]);
  for (const current of names) {
    const entry = (current === name && options) || compilation.entries.get(current)?.options;
    if (entry?.dependOn) for (const other of entry.dependOn) names.add(other);
    else if (entry) result = mergeRuntimeOwned(result, entry.runtime || current);
  }
  return result ?? name;
}
