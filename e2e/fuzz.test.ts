import { spawnSync } from "node:child_process";
import * as path from "node:path";

// In a process of its own, since the programs must run unbundled by Node's module loader, not by jest's.
test("generated programs do the same bundled as unbundled", () => {
  const script = path.join(__dirname, "fuzz/run.js");
  const { stdout, stderr } = spawnSync(process.execPath, [script, "--count", "300"], { encoding: "utf8" });
  expect(stdout + stderr).toBe("300 programs from seed 1, 0 differed\n");
}, 300_000);
