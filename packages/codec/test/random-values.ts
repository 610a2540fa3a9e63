export class Point {
  static transient = ["cache"];
  cache = undefined;
  constructor(
    public x?,
    public y?,
  ) {}
}

class Box {
  constructor(public content) {}
}

/** Into the registry of the codec under test, which may be its source or its build. */
export function registerClasses(registerClass) {
  registerClass(Point, "Point");
  registerClass(Box, "Box", {
    serialize: (box, { write }) => void write(box.content),
    deserialize: ({ read }) => new Box(read()),
  });
}

export const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 400);
const LEAVES = [
  [undefined, null, true, false, 0, -0, -1, 2 ** 26, -(2 ** 26), 2 ** 53, 0.1, NaN, -Infinity, 2n ** 70n],
  ["", "a", "__proto__", "Büro ☃", "\ud800", "\x010;", "/srv/app/a.js", "/srv/application", "x\n/srv/app"],
  [/a+/giu, new Date(5), Buffer.from([0, 255]), Buffer.from("/srv/app/é"), Float64Array.of(1.5)],
].flat();

export function generate(random, made: unknown[] = [], depth = 0): any {
  const kind = random(depth > 4 ? 2 : 9);
  if (kind === 0) return LEAVES[random(LEAVES.length)];
  if (kind === 1) return made[random(made.length + 1)];
  const items = Array.from({ length: random(5) }, () => generate(random, made, depth + 1));
  const fields = Object.fromEntries(
    items.map((item) => [["a", "b", "1", "__proto__", 'x"y'][random(5)], item]),
  );
  const value = [
    items,
    fields,
    Object.setPrototypeOf({ ...fields }, null),
    new Map(items.map((item, index) => [index, item])),
    new Set(items.map((_, index) => index)),
    new Point(items[0], items[1]),
    new Box(items[0]),
  ][kind - 2];
  made.push(value);
  return value;
}

/** A seeded source of whole numbers below a limit. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (limit: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}
