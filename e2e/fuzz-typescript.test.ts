import { spawnSync } from "node:child_process";
import * as path from "node:path";

test("generated TypeScript programs do the same bundled as compiled by tsc", () => {
  const script = path.join(__dirname, "fuzz/typescript.js");
  const { stdout, stderr } = spawnSync(process.execPath, [script, "--batches", "5"], { encoding: "utf8" });
  expect(stdout + stderr).toBe("200 programs from batch 1, 0 differed\n");
}, 300_000);
