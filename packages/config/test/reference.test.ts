import * as fs from "node:fs";
import * as path from "node:path";
import { referencePage } from "../src/reference";

test("docs/configuration.md is current: pnpm --filter @bundler/config reference", () => {
  expect(fs.readFileSync(path.join(__dirname, "../../../docs/configuration.md"), "utf8")).toBe(
    referencePage(),
  );
});
