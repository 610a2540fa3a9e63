type PlainObject = Record<string, unknown>;

const merged = new WeakMap<object, WeakMap<object, object>>();

/**
 * Lays `override` over `base`: plain objects merge deeply, `"..."` in an array stands for the base's items, and
 * `byDependency` of the base yields to the plain values of the override. The same two objects give the same result.
 */
export function mergeOptions<T extends object>(base: T | undefined, override: T | undefined): T {
  if (!base || !override) return base ?? override ?? ({} as T);
  let results = merged.get(base);
  if (!results) merged.set(base, (results = new WeakMap()));
  let result = results.get(override);
  if (!result) results.set(override, (result = mergeObjects(base as PlainObject, override as PlainObject)));
  return result as T;
}

/** The options that hold for one kind of dependency. */
export function selectByDependency<T extends object>(options: T, dependencyType: string | undefined): T {
  const { byDependency: _, ...plain } = options as PlainObject;
  return mergeObjects(plain, branchOf(options as PlainObject, String(dependencyType))) as T;
}

function mergeObjects(base: PlainObject, override: PlainObject): PlainObject {
  const result = { ...base };
  for (const key of Object.keys(override)) {
    if (key !== "byDependency" && key !== "__proto__") result[key] = mergeValues(base[key], override[key]);
  }
  if (base.byDependency || override.byDependency) result.byDependency = mergeBranches(base, override);
  return result;
}

function mergeValues(base: unknown, override: unknown): unknown {
  if (override === undefined) return base;
  if (Array.isArray(override)) {
    if (base === undefined || !override.includes("...")) return override;
    return override.flatMap((item) => (item === "..." ? (Array.isArray(base) ? base : []) : [item]));
  }
  return isPlain(base) && isPlain(override) ? mergeObjects(base, override) : override;
}

function mergeBranches(base: PlainObject, override: PlainObject): PlainObject {
  const branches: PlainObject = {};
  for (const type of Object.keys({
    ...(base.byDependency as PlainObject),
    ...(override.byDependency as PlainObject),
  })) {
    const [low, high] = [branchOf(base, type), branchOf(override, type)];
    const branch: PlainObject = {};
    for (const key of Object.keys({ ...low, ...high })) {
      branch[key] = [base[key], low[key], override[key], high[key]].reduce(mergeValues);
    }
    branches[type] = branch;
  }
  return branches;
}

function branchOf(options: PlainObject, type: string): PlainObject {
  const branches = options.byDependency as Record<string, PlainObject> | undefined;
  return branches?.[type] ?? branches?.default ?? {};
}

/** Configs are often made in another realm, so `Object.prototype` can't be compared by identity. */
export function isPlain(value: unknown): value is PlainObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
