import { DECLINED } from "./folders";

const UNUSUAL_TARGET = /[?#%\\]|\/(?:\.{0,2}|node_modules)(?:\/|$)/i;

/** The file that a well-formed `exports` field gives for a subpath. Whatever may be an error is left to the full resolver. */
export function findExport(field: unknown, subpath: string, conditions: ReadonlySet<string>): string {
  const subpaths = asSubpaths(field);
  const [value, wildcard] = Object.hasOwn(subpaths, subpath)
    ? [subpaths[subpath]]
    : matchPattern(subpaths, subpath);
  let target = selectTarget(value, conditions);
  if (target === undefined || subpath.includes("*") || target.includes("*") !== (wildcard !== undefined))
    throw DECLINED;
  if (wildcard !== undefined) target = target.split("*").join(wildcard);
  if (!target.startsWith("./") || UNUSUAL_TARGET.test(target)) throw DECLINED;
  return target;
}

function asSubpaths(field: unknown): Record<string, unknown> {
  if (typeof field !== "object" || Array.isArray(field)) return { ".": field };
  const keys = Object.keys(field as object);
  if (keys.every((key) => key === "." || key.startsWith("./"))) return field as Record<string, unknown>;
  if (keys.some((key) => key.startsWith(".") || key.startsWith("/"))) throw DECLINED;
  return { ".": field };
}

/** The longest text before the star wins, and then the longest pattern. */
function matchPattern(
  subpaths: Record<string, unknown>,
  subpath: string,
): [value: unknown, wildcard: string] {
  let best: { key: string; star: number } | undefined;
  for (const key of Object.keys(subpaths)) {
    if (key.endsWith("/") && subpath.startsWith(key)) throw DECLINED;
    const star = key.indexOf("*");
    if (star < 0 || star !== key.lastIndexOf("*") || subpath.length < key.length) continue;
    if (!subpath.startsWith(key.slice(0, star)) || !subpath.endsWith(key.slice(star + 1))) continue;
    if (!best || star > best.star || (star === best.star && key.length > best.key.length))
      best = { key, star };
  }
  if (!best) throw DECLINED;
  const suffixLength = best.key.length - best.star - 1;
  return [subpaths[best.key], subpath.slice(best.star, subpath.length - suffixLength)];
}

function selectTarget(value: unknown, conditions: ReadonlySet<string>): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) throw DECLINED;
  if (Array.isArray(value)) {
    const first = selectTarget(value[0], conditions);
    if (first === undefined) throw DECLINED;
    return first;
  }
  for (const [condition, branch] of Object.entries(value)) {
    if (condition.startsWith(".")) throw DECLINED;
    const target =
      condition === "default" || conditions.has(condition) ? selectTarget(branch, conditions) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}
