import { spawnSync } from "node:child_process";
import * as path from "node:path";

test("a config, a plugin and a loader written against webpack's types compile", () => {
  const tsc = path.join(require.resolve("typescript/package.json"), "../bin/tsc");
  const { stdout, status } = spawnSync(
    process.execPath,
    [tsc, "-p", path.join(__dirname, "fixtures/typed")],
    { encoding: "utf8" },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
