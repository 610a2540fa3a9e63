import { spawnSync } from "node:child_process";
import * as path from "node:path";

// Older compilers can't check the declarations of Node or of webpack-sources, but a syntax error is never skipped.
test.each([
  ["typescript", []],
  ["typescript-oldest", ["--skipLibCheck"]],
])("with %s, a config, a plugin and a loader written against webpack's types compile", (name, flags) => {
  const tsc = path.join(require.resolve(`${name}/package.json`), "../bin/tsc");
  const { stdout, status } = spawnSync(
    process.execPath,
    [tsc, "-p", path.join(__dirname, "fixtures/typed"), ...flags],
    { encoding: "utf8" },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
