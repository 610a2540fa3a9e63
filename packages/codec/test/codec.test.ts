import { deserialize, serialize } from "node:v8";
import { decode, encode, registerClass } from "../src";
import { generate, Point, registerClasses, ROUNDS, seeded } from "./random-values";

registerClasses(registerClass);

const copyOf = (value) => decode<any>(structuredClone(encode(value)));

test("random values come back equal, also from another thread", () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const value = generate(seeded(seed));
    expect([seed, decode(encode(value))]).toStrictEqual([seed, value]);
    expect([seed, copyOf(value)]).toStrictEqual([seed, value]);
  }
});

test("plain data comes back as V8's serializer gives it, shared references included", () => {
  // V8 writes the classes of a value as plain objects, and an object that it meets again as a reference.
  const throughV8 = (value) => deserialize(serialize(value));
  for (let seed = 0; seed < ROUNDS; seed++) {
    const plain = throughV8(generate(seeded(seed)));
    expect([seed, outlineOf(decode(encode(plain)))]).toEqual([seed, outlineOf(throughV8(plain))]);
  }
});

/** A value as text and arrays, in which an object that has been met before is its number. */
function outlineOf(value, seen: unknown[] = []) {
  if (typeof value !== "object" || value === null) return value;
  if (seen.includes(value)) return `#${seen.indexOf(value)}`;
  seen.push(value);
  const parts = Symbol.iterator in value ? [...value] : Object.entries(value);
  const kind = Object.prototype.toString.call(value);
  return [kind, /Date|RegExp/.test(kind) && String(value), ...parts.map((part) => outlineOf(part, seen))];
}

test("a damaged tape gives a value or an error, and reaches no prototype", () => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  let refused = 0;
  for (let seed = 0; seed < ROUNDS * 5; seed++) {
    const random = seeded(seed);
    const { tape, values } = encode([generate(random), generate(random)]);
    for (let count = 1 + random(3); count > 0; count--) tape[random(tape.length)] ^= 1 << random(32);
    try {
      decode({ tape: tape.subarray(0, tape.length - random(2)), values });
    } catch {
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(ROUNDS);
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

test("shared and circular references are kept", () => {
  const point = new Point();
  point.x = [point, point];
  const copy = copyOf(point);
  expect(copy.x[0] === copy && copy.x[1] === copy).toBe(true);
});

test("transient fields are left out", () => {
  expect(copyOf(Object.assign(new Point(1, 2), { cache: () => {} }))).toStrictEqual(new Point(1, 2));
});

test("an error keeps its message and data, and loses what can't be stored", () => {
  const copy = copyOf(Object.assign(new RangeError("far"), { code: 7, retry() {} }));
  expect([copy instanceof RangeError, copy.message, copy.code, copy.retry]).toEqual([
    true,
    "far",
    7,
    undefined,
  ]);
});

test("what can't be encoded is named", () => {
  expect(() => encode({ a: new (class Socket {})() })).toThrow("instance of Socket");
  expect(() => encode([() => 1])).toThrow("Can't encode a function");
});
