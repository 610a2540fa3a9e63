import { execFileSync } from "node:child_process";
import * as path from "node:path";

test("the parser's example prints a module tree, with that package as its only dependency", () => {
  const cwd = path.join(__dirname, "../examples/parser");
  expect(Object.keys(require(`${cwd}/package.json`).dependencies)).toEqual(["@bundler/parser"]);
  expect(execFileSync(process.execPath, ["tree.js", "src/index.js"], { cwd, encoding: "utf8" })).toBe(
    `src/index.js: exports nothing
  ./format.js (line 1): exports format
    node:util (line 1)
  ./report.js (line 4, lazy): exports default
    ./format.js (line 1) (see above)
`,
  );
});
