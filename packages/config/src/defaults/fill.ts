import { Computed, isObject, type ObjectNode, type OptionNode, shapeOf } from "../schema/nodes";
import type { Facts } from "./facts";

type Holder = Record<string, unknown>;

/** Gives each option of `shape` that `holder` lacks its default, and puts the default in the place of a `"..."`. */
export function fillDefaults(shape: ObjectNode, holder: Holder, facts: Facts): void {
  if (shape.partial) return;
  for (const key in shape.options) {
    const option = shape.options[key];
    if (option.fallback !== undefined) fillOption(option, holder, key, facts);
    const value = holder[key];
    if (!isObject(value)) continue;
    const inner = shapeOf(option.schema, value);
    if (inner) fillDefaults(inner, value, facts);
  }
}

export function fillOption({ fallback }: OptionNode, holder: Holder, key: string, facts: Facts): void {
  const given = holder[key];
  const extended = Array.isArray(given) && given.includes("...");
  if (given !== undefined && !extended) return;
  const value = fallback instanceof Computed ? fallback.compute(facts, holder) : copyOf(fallback);
  if (!extended) holder[key] = value;
  else if (Array.isArray(value)) holder[key] = given.flatMap((item) => (item === "..." ? value : [item]));
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  return isObject(value) ? { ...value } : value;
}
