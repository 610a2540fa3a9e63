import { types } from "node:util";

/** Text that differs if a config does. A plugin counts by its class and fields, and a function by its source. */
export function describeValue(root: unknown): string {
  const seen = new Map<unknown, number>();
  const words: string[] = [];
  const open = [root];
  for (const value of open) {
    if (Object(value) !== value) words.push(`${typeof value} ${String(value)}`);
    else if (seen.has(value)) words.push(`again ${seen.get(value)}`);
    else {
      seen.set(value, seen.size);
      const fields = fieldsOf(value as object);
      words.push(`${textOf(value as object)} ${fields.length}`);
      for (const field of fields) open.push(field);
    }
  }
  return JSON.stringify(words);
}

function textOf(value: object): string {
  if (typeof value === "function") return Function.prototype.toString.call(value);
  if (types.isRegExp(value) || value instanceof URL) return String(value);
  if (types.isDate(value)) return String(value.getTime());
  return Buffer.isBuffer(value) ? value.toString("latin1") : String(value.constructor?.name);
}

/** Getters are not run. `process.env` is compared apart, without the variables that change from command to command. */
function fieldsOf(value: object): unknown[] {
  if (typeof value === "function" || Buffer.isBuffer(value) || value === process.env) return [];
  if (types.isMap(value) || types.isSet(value)) return [...value];
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, field]) => [
    key,
    field.value,
  ]);
}
