import { createHash as createNodeHash } from "node:crypto";
import { createHash, decode, encode, registerClass } from "../src";
import { PackReader, writePack } from "../src/stores/pack";
import { ProjectPaths } from "../src/stores/project-paths";
import { seeded } from "./random";

class Point {
  static transient = ["cache"];
  cache = undefined;
  constructor(
    public x?,
    public y?,
  ) {}
}
registerClass(Point, "Point");

class Box {
  constructor(public content) {}
}
registerClass(Box, "Box", {
  serialize: (box, { write }) => void write(box.content),
  deserialize: ({ read }) => new Box(read()),
});

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 400);
const LEAVES = [
  [undefined, null, true, false, 0, -0, -1, 2 ** 26, -(2 ** 26), 2 ** 53, 0.1, NaN, -Infinity, 2n ** 70n],
  ["", "a", "__proto__", "Büro ☃", "\ud800", "\x010;", "/srv/app/a.js", "/srv/application", "x\n/srv/app"],
  [/a+/giu, new Date(5), Buffer.from([0, 255]), Buffer.from("/srv/app/é"), Float64Array.of(1.5)],
].flat();

function generate(random, made: unknown[] = [], depth = 0): any {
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

const paths = new ProjectPaths("/srv/app");
const throughPack = (value, compression?) =>
  decode<any>(
    new PackReader(writePack([encode("first"), encode(value)], paths, compression), paths).entry(1),
  );

test("random values come back equal from packs", () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const value = generate(seeded(seed));
    expect([seed, throughPack(value, [false, "gzip", "brotli"][seed % 3])]).toStrictEqual([seed, value]);
  }
});

test("shared and circular references are kept", () => {
  const point = new Point();
  point.x = [point, point];
  const copy = throughPack(point);
  expect(copy.x[0] === copy && copy.x[1] === copy).toBe(true);
});

test("an error keeps its message and data, and loses what can't be stored", () => {
  const copy = throughPack(Object.assign(new RangeError("far"), { code: 7, retry() {} }));
  expect([copy instanceof RangeError, copy.message, copy.code, copy.retry]).toEqual([
    true,
    "far",
    7,
    undefined,
  ]);
});

test("paths move with the project, and look-alikes don't", () => {
  const text = paths.stringify(["/srv/app/a.js", "/srv/lib/l.js!/srv/app", "./srv/app/a", "/srvshop/a"]);
  expect(new ProjectPaths("/home/me/Büro (alt)").parse(text)).toEqual([
    "/home/me/Büro (alt)/a.js",
    "/home/me/lib/l.js!/home/me/Büro (alt)",
    "./srv/app/a",
    "/srvshop/a",
  ]);
});

test.each([
  ["md4", "abc", "a448017aaf21d8525fc10ae87aa6729d"],
  ["md4", "1234567890".repeat(8), "e33b4ddc9c38f2199c3e7b164fcc0536"],
  ["xxhash64", "", "ef46db3751d8e999"],
  ["xxhash64", "abc", "44bc2cf5ad770999"],
  ["sha256", "abc", createNodeHash("sha256").update("abc").digest("hex")],
])("%s of %j is the published value, however it is cut up", (algorithm, text, digest) => {
  const hash = createHash(algorithm)
    .update(text.slice(0, 2))
    .update(Buffer.from(text.slice(2)));
  expect(hash.digest("hex")).toBe(digest);
});
