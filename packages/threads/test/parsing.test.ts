import { execFileSync } from "node:child_process";
import { project } from "@bundler/testing";

const KINDS = [
  (n: number) =>
    `import { base } from "./base.js"; export default class Part${n} { static size = base + ${n}; }`,
  (n: number) => `exports.default = { size: require("./base.js").base + ${n}, env: process.env.NODE_ENV };`,
  (n: number) =>
    `export { base as default } from "./base.js"; import(/* webpackChunkName: "c${n % 3}" */ "./lazy.js");`,
  (n: number) => `\uFEFFimport { absent } from "./base.js";\r\nexport default () => absent + "é${n}";`,
];
const NUMBERS = Array.from({ length: 60 }, (_, n) => n);
const folder = project({
  "index.js": NUMBERS.map((n) => `import p${n} from "./part${n}.js"; console.log(p${n});`).join("\n"),
  "base.js": "export const base = Date.now();",
  "lazy.js": "console.log('lazy');",
  ...Object.fromEntries(NUMBERS.map((n) => [`part${n}.js`, n === 7 ? "export default (" : KINDS[n % 4](n)])),
});

function build(threads: number, ...args: string[]) {
  const script = require.resolve("./fixtures/build-with-threads.js");
  const env = { ...process.env, BUNDLER_THREADS: String(threads) };
  const { reads, ...result } = JSON.parse(
    execFileSync(process.execPath, [script, folder, ...args], { env }).toString(),
  );
  return { reads, result };
}

test.each(["development", "production"])("threads change no byte and no message in %s", (mode) => {
  const alone = build(0, mode);
  const shared = build(2, mode);
  expect([alone.reads, shared.reads > 0]).toEqual([0, true]);
  expect(alone.result.problems.length).toBeGreaterThan(1);
  expect(shared.result).toEqual(alone.result);
});

test("the files of a worker that dies are parsed again", () => {
  const crashed = build(1, "development", "crash");
  expect(crashed.reads).toBe(1);
  expect(crashed.result).toEqual(build(0, "development").result);
});
