import { isObject } from "../schema/nodes";
import type { FlagProblem, Flags, FlagTarget, FlagValue } from "./flag";
import { expectedBy, readValue } from "./read-value";

type Holder = Record<string | number, unknown>;
type Fault = Pick<FlagProblem, "type" | "path" | "expected">;

/** For each list that flags add to, the length that it had before. The n-th values of all flags share an item. */
type ListStarts = Map<unknown[], number>;

const PROTOTYPE_KEYS = new Set(["__proto__", "constructor", "prototype"]);

/** Writes the values of flags into a config. Returns what was wrong, or `null`. */
export function applyFlags(
  flags: Flags,
  config: object,
  values: Record<string, FlagValue | FlagValue[] | undefined>,
): FlagProblem[] | null {
  const problems: FlagProblem[] = [];
  const starts: ListStarts = new Map();
  const resetsFirst = Object.keys(values).sort(
    (a, b) => Number(b.endsWith("-reset")) - Number(a.endsWith("-reset")),
  );
  for (const argument of resetsFirst) {
    const given = values[argument];
    if (!Object.hasOwn(flags, argument)) {
      problems.push({ type: "unknown-argument", path: "", argument });
      continue;
    }
    for (const [at, value] of [given ?? []].flat().entries()) {
      const index = Array.isArray(given) ? at : undefined;
      const faults = applyValue(flags[argument].configs, config as Holder, value, index, starts);
      problems.push(...faults.map((fault) => ({ ...fault, argument, value, index })));
    }
  }
  return problems.length > 0 ? problems : null;
}

function applyValue(
  targets: readonly FlagTarget[],
  config: Holder,
  given: FlagValue,
  index: number | undefined,
  starts: ListStarts,
): Fault[] {
  const faults: Fault[] = [];
  for (const target of targets) {
    const { path } = target;
    const value = readValue(target, given);
    let fault: Fault | undefined;
    if (index !== undefined && !target.multiple) fault = { type: "multiple-values-unexpected", path };
    else if (value === undefined) fault = { type: "invalid-value", path, expected: expectedBy(target) };
    else fault = assign(config, path, value, index ?? 0, starts);
    if (!fault) return [];
    faults.push(fault);
  }
  return faults;
}

function assign(
  config: Holder,
  path: string,
  value: unknown,
  index: number,
  starts: ListStarts,
): Fault | undefined {
  const steps = path.split(".");
  let holder = config;
  for (const [depth, step] of steps.entries()) {
    const reached = steps.slice(0, depth + 1).join(".");
    let key: string | number = step.replace(/\[\]$/, "");
    if (PROTOTYPE_KEYS.has(key)) return { type: "prototype-pollution-in-path", path: reached };
    if (key !== step) {
      const list = listAt(holder, key, starts);
      if (!list) return { type: "unexpected-non-array-in-path", path: reached };
      holder = list as unknown as Holder;
      key = Math.min(list.length, (starts.get(list) ?? 0) + index);
    }
    if (depth === steps.length - 1) {
      holder[key] = value;
      break;
    }
    const inner = Object.hasOwn(holder, key) ? holder[key] : undefined;
    // A switch gives way to the options behind it.
    if (inner === undefined || typeof inner === "boolean") holder = holder[key] = {};
    // Configs of an array often share sections, so each gets a copy to change.
    else if (isObject(inner)) holder = holder[key] = { ...inner };
    else return { type: "unexpected-non-object-in-path", path: reached };
  }
  return undefined;
}

function listAt(holder: Holder, key: string, starts: ListStarts): unknown[] | undefined {
  const present = Object.hasOwn(holder, key) ? holder[key] : undefined;
  if (Array.isArray(present) && starts.has(present)) return present;
  if (isObject(present) || typeof present === "function") return undefined;
  const list = present === undefined || typeof present === "boolean" ? [] : [present].flat();
  starts.set(list, list.length);
  holder[key] = list;
  return list;
}
