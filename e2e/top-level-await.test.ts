import * as path from "node:path";
import { build, run } from "@bundler/testing";

/** Every module imports every other, and a few of them wait. */
function denseCycle(size: number) {
  const indices = Array.from({ length: size }, (_, index) => index);
  const imports = indices.map((index) => `import "./m${index}.mjs";`).join("\n");
  const files = { "index.mjs": 'import "./m0.mjs"; console.log(globalThis.order.join());' };
  for (const index of indices) {
    files[`m${index}.mjs`] =
      `${imports}\n${index % 7 === 3 ? "await 0;" : ""} (globalThis.order ??= []).push(${index});`;
  }
  return files;
}

// A walk that followed each path, and not each edge, would never end on 60 such modules.
test.each(["development", "production"])("a dense cycle runs in Node's order in %s", async (mode) => {
  const result = await build(denseCycle(60), { mode, entry: "./index.mjs" });
  expect(result.run()).toBe(run(path.join(result.context, "index.mjs")));
});

describe("for a target without async functions", () => {
  const target = ["node", "es2016"];

  test("await is written with a generator", async () => {
    const files = {
      "index.js": 'import { sum } from "./sum.js"; console.log(sum);',
      "sum.js": `export let sum = await 1 + await\n2
        await Promise.reject(4).catch((value) => (sum += value))
        try { await Promise.reject(8) } catch (value) { sum += value }`,
    };
    const result = await build(files, { target });
    expect([result.run(), result.warnings]).toEqual(["15", []]);
    expect(result.read().replace(/\/\/.*|".*"|\/\*.*\*\//g, "")).not.toMatch(/\b(?:await|async)\b/);
  });

  test("a loop that awaits gets a warning", async () => {
    const { warnings } = await build({ "index.js": "for await (const item of []);" }, { target });
    expect(warnings).toMatchObject([{ code: "async-unsupported" }]);
  });
});
