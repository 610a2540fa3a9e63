import { allocatorFor, requireClass, transientFields, type Registration } from "./classes";
import type { ShapeDescription } from "./format";

/** Past these, plain objects are taken for dictionaries, whose keys are data and would fill the tables below. */
const MAX_PLAIN_FIELDS = 24;
const MAX_PLAIN_NODES = 20_000;
/** A shape that is met this often repays a compiled function. */
const COMPILE_AFTER = 32;

export interface WrittenShape {
  readonly text: string;
  readonly stored: readonly string[];
}

interface TrieNode {
  next: Map<string, TrieNode>;
  shape?: WrittenShape;
}

const roots = new Map<Registration | undefined, TrieNode>();
let plainNodes = 0;

/** The shape of an object with these keys, or nothing if it is better written as a dictionary. */
export function shapeToWrite(
  registration: Registration | undefined,
  keys: string[],
): WrittenShape | undefined {
  if (!registration && keys.length > MAX_PLAIN_FIELDS) return undefined;
  let node = roots.get(registration);
  if (!node) roots.set(registration, (node = { next: new Map() }));
  for (const key of keys) {
    let next: TrieNode | undefined = node.next.get(key);
    if (!next) {
      if (!registration && (key === "__proto__" || plainNodes++ > MAX_PLAIN_NODES)) return undefined;
      node.next.set(key, (next = { next: new Map() }));
    }
    node = next;
  }
  return (node.shape ??= describe(registration, keys));
}

function describe(registration: Registration | undefined, keys: string[]): WrittenShape {
  const transient = registration ? transientFields(registration.Class) : new Set();
  const fields = keys.map((key): string | [string] => (transient.has(key) ? [key] : key));
  const description: ShapeDescription = [registration?.name ?? "", ...fields];
  return { text: JSON.stringify(description), stored: keys.filter((key) => !transient.has(key)) };
}

type Fields = Record<string, unknown>;

interface Reader {
  read(): unknown;
}

export interface ReadShape {
  allocate(): object;
  fill(object: Fields, reader: Reader): void;
}

const readShapes = new Map<string, ReadShape>();

export function shapeToRead(text: string): ReadShape {
  let shape = readShapes.get(text);
  if (!shape) readShapes.set(text, (shape = createReadShape(JSON.parse(text))));
  return shape;
}

function createReadShape([className, ...allFields]: ShapeDescription): ReadShape {
  if (allFields.flat().includes("__proto__")) throw new Error('Can\'t decode a field named "__proto__".');
  const allocate = className ? allocatorFor(requireClass(className).Class) : () => ({});
  const blank = allocate();
  // A transient field keeps what the constructor gave it. Otherwise it is set, to keep the fields' order.
  const fields = allFields.filter((field) => typeof field === "string" || !(field[0] in blank));
  const isCollection = blank instanceof Map || blank instanceof Set;
  let uses = 0;
  const shape: ReadShape = {
    allocate,
    fill(object, reader) {
      for (const field of fields) {
        if (typeof field === "string") object[field] = reader.read();
        else object[field[0]] = undefined;
      }
      if (isCollection) fillCollection(object, reader.read() as unknown[]);
      else if (++uses === COMPILE_AFTER) shape.fill = compileFill(fields) ?? shape.fill;
    },
  };
  return shape;
}

function fillCollection(collection: object, items: unknown[]): void {
  if (collection instanceof Set) for (const item of items) collection.add(item);
  if (collection instanceof Map) for (const [key, value] of items as unknown[][]) collection.set(key, value);
}

/** Stores by constant name are several times as fast as those by a variable key. */
function compileFill(fields: (string | [string])[]): ReadShape["fill"] | undefined {
  const stores = fields.map((field) =>
    typeof field === "string"
      ? `object[${JSON.stringify(field)}] = reader.read();`
      : `object[${JSON.stringify(String(field[0]))}] = undefined;`,
  );
  try {
    return new Function("object", "reader", `"use strict";${stores.join("")}`) as ReadShape["fill"];
  } catch {
    // Node was started with code generation turned off.
    return undefined;
  }
}
