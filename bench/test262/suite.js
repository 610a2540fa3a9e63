"use strict";

const fs = require("node:fs");
const path = require("node:path");

const FOLDERS = ["module-code", "import", "expressions/dynamic-import"];

/** Node refuses the syntax of these, which would count as passing every test that expects a syntax error. */
const PROPOSALS = /^(?:import-defer|import-bytes|import-text|source-phase-imports)/;

/** Copies the tests about modules into `work`, where Node takes `.js` files for ES modules, and describes them. */
function loadSuite(checkout, work) {
  fs.writeFileSync(path.join(work, "package.json"), '{ "type": "module" }');
  return FOLDERS.flatMap((folder) => {
    fs.cpSync(path.join(checkout, "test/language", folder), path.join(work, folder), { recursive: true });
    return fs
      .readdirSync(path.join(work, folder), { recursive: true })
      .filter((name) => name.endsWith(".js") && !name.includes("_FIXTURE"))
      .sort()
      .map((name) => describe(checkout, work, path.join(folder, name)))
      .filter(({ features }) => !features.some((feature) => PROPOSALS.test(feature)));
  });
}

function describe(checkout, work, name) {
  const file = path.join(work, name);
  const header = /\/\*---([^]*?)---\*\//.exec(fs.readFileSync(file, "utf8"))?.[1] ?? "";
  const list = (key) => new RegExp(`^${key}: \\[(.*)\\]`, "m").exec(header)?.[1].split(/,\s*/) ?? [];
  const flags = list("flags");
  const isAsync = flags.includes("async");
  const helpers = ["assert.js", "sta.js", ...(isAsync ? ["doneprintHandle.js"] : []), ...list("includes")];
  const [, phase, type] = /^negative:\s+phase: (\w+)\s+type: (\w+)/m.exec(header) ?? [];
  if (flags.includes("onlyStrict")) fs.writeFileSync(file, `"use strict";${fs.readFileSync(file, "utf8")}`);
  return {
    name,
    file,
    features: list("features"),
    isModule: flags.includes("module"),
    isAsync,
    harness: helpers
      .map((helper) => fs.readFileSync(path.join(checkout, "harness", helper), "utf8"))
      .join("\n"),
    negative: phase && { phase, type },
  };
}

/** Gives `global` the suite's helpers, and resolves to why the test failed, if it did. */
async function judge(test, global, start) {
  let timer;
  const reported = new Promise((resolve, reject) => {
    global.print = (text) => (text === "Test262:AsyncTestComplete" ? resolve() : reject(new Error(text)));
  });
  const late = new Promise((_, reject) => (timer = setTimeout(reject, 2000, new Error("Never finished"))));
  try {
    await Promise.race([Promise.all([(async () => start())(), test.isAsync && reported]), late]);
    return test.negative ? `Expected a ${test.negative.type}` : undefined;
  } catch (error) {
    const expected = test.negative && error?.constructor?.name === test.negative.type;
    return expected ? undefined : String(error?.message ?? error).split("\n")[0];
  } finally {
    clearTimeout(timer);
  }
}

module.exports = { judge, loadSuite };
