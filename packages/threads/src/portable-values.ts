// Options as text. Equal options give equal text, so each is sent once, and keeps its identity in the thread: Babel and
// PostCSS cache by that.
import { createRequire } from "node:module";

const TAG = "\0";
/** Deeper than any options, and an end to circles. */
const MAX_DEPTH = 16;

type Tagged =
  | { [TAG]: "undefined" }
  | { [TAG]: "number"; text: string }
  | { [TAG]: "regexp"; source: string; flags: string }
  | { [TAG]: "export"; file: string; isDefault: boolean }
  | { [TAG]: "absent"; type: string; className: string | undefined };

class NotPortable extends Error {}

/** Nothing, if the value holds more than data and the exports of installed packages. */
export function packStrictly(value: unknown): string | undefined {
  try {
    return JSON.stringify(pack(value, true, []));
  } catch (error) {
    if (error instanceof NotPortable) return undefined;
    throw error;
  }
}

/** What is not data is marked as absent. */
export function packLoosely(value: unknown): string {
  return JSON.stringify(pack(value, false, []));
}

/** `standIn` gives what takes the place of an absent value. */
export function unpack(text: string, standIn: (type: string, className?: string) => unknown): unknown {
  const revive = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(revive);
    const tagged = value as Tagged;
    switch (tagged[TAG]) {
      case "undefined":
        return undefined;
      case "number":
        return Number(tagged.text);
      case "regexp":
        return new RegExp(tagged.source, tagged.flags);
      case "export": {
        const exported = createRequire(__filename)(tagged.file);
        return tagged.isDefault ? exported.default : exported;
      }
      case "absent":
        return standIn(tagged.type, tagged.className);
      default:
        return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, revive(member)]));
    }
  };
  return revive(JSON.parse(text));
}

function pack(value: unknown, isStrict: boolean, parents: object[]): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value === undefined) return { [TAG]: "undefined" };
  if (typeof value === "number")
    return Number.isFinite(value) ? value : { [TAG]: "number", text: `${value}` };
  if (isRegExp(value)) return { [TAG]: "regexp", source: value.source, flags: value.flags };
  if (isPlain(value) && parents.length < MAX_DEPTH && !parents.includes(value)) {
    const inner = (member: unknown): unknown => pack(member, isStrict, [...parents, value]);
    try {
      if (Array.isArray(value)) return Array.from(value, inner);
      return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(member)]));
    } catch (error) {
      if (!(error instanceof NotPortable)) throw error;
    }
  }
  if (!isStrict) return { [TAG]: "absent", type: typeof value, className: value.constructor?.name };
  const found = Object(value) === value && exportOf(value);
  if (!found) throw new NotPortable();
  return found;
}

// These two also know the objects of another realm, such as a config that was run in a `vm` context.

function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

const exportsFound = new WeakMap<object, Tagged | undefined>();

/** For options such as `implementation: require("sass")`. A file of the project may hold state that a thread would lack. */
function exportOf(value: object): Tagged | undefined {
  if (exportsFound.has(value)) return exportsFound.get(value);
  let found: Tagged | undefined;
  for (const file in require.cache) {
    const exported = Object(require.cache[file]?.exports);
    const isDefault = Object.getOwnPropertyDescriptor(exported, "default")?.value === value;
    if (!(exported === value || isDefault) || !/[\\/]node_modules[\\/]/.test(file)) continue;
    found = { [TAG]: "export", file, isDefault: exported !== value };
    break;
  }
  exportsFound.set(value, found);
  return found;
}
