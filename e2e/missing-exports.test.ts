import { build } from "@bundler/testing";

async function reported(index: string, files = {}) {
  const { warnings } = await build({ "index.js": index, "lib.js": "export const price = 1;", ...files });
  return warnings.map(({ range }) => range[0]);
}

test("a missing export is reported at its import, and then at each further reference", async () => {
  const index = 'import { prize } from "./lib.js"; prize; prize();';
  expect(await reported(index)).toEqual([index.indexOf("prize"), index.indexOf("prize()")]);
});

test("a reference is not reported where `in` has tested for it", async () => {
  const index = `import * as lib from "./lib.js";
    if ("tax" in lib) lib.tax(); "tax" in lib && lib.tax; if (!("tax" in lib)) console.log(lib.tax); else lib.tax;`;
  expect(await reported(index)).toEqual([index.indexOf("lib.tax);")]);
});

test("a name is looked for through nested namespaces, and in CommonJS", async () => {
  const index = 'import * as all from "./all.js"; all.old.known; all.old.unknown;';
  const files = { "all.js": 'export * as old from "./old.js";', "old.js": "exports.known = 1;" };
  expect(await reported(index, files)).toEqual([index.indexOf("all.old.unknown")]);
});

test("where Node's rules hold, even an unused import must exist", async () => {
  const files = {
    "index.mjs": 'import { price, prize } from "./lib.mjs";',
    "lib.mjs": "export const price = 1;",
  };
  const { errors } = await build(files, { entry: "./index.mjs" });
  expect(errors).toMatchObject([{ code: "missing-export", hint: 'Did you mean "price"?' }]);
});

test("of a re-exported JSON namespace, only a key that is missing is reported", async () => {
  const index = 'import { data } from "./all.js"; data.known; data.unknown;';
  const files = { "all.js": 'export * as data from "./data.json";', "data.json": '{ "known": 1 }' };
  expect(await reported(index, files)).toEqual([index.indexOf("data.unknown")]);
});
