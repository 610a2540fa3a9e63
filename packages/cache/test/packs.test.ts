import { createHash as createNodeHash } from "node:crypto";
import { generate, Point, registerClasses, ROUNDS, seeded } from "../../codec/test/random-values";
import { createHash, decode, encode, registerClass } from "../src";
import { PackReader, writePack } from "../src/stores/pack";
import { ProjectPaths } from "../src/stores/project-paths";

registerClasses(registerClass);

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
