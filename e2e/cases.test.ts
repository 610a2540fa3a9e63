import * as fs from "node:fs";
import * as path from "node:path";
import { build, project } from "@bundler/testing";

// A case is a folder with index.js, what that prints in expected.txt, and perhaps a bundler.config.js.
const root = path.join(__dirname, "cases");
const cases = fs
  .readdirSync(root)
  .flatMap((area) => fs.readdirSync(path.join(root, area)).map((name) => `${area}/${name}`));

describe.each(cases)("%s", (name) => {
  const folder = path.join(root, name);
  const configFile = path.join(folder, "bundler.config.js");

  test.each(["development", "production"])("%s", async (mode) => {
    const exported = fs.existsSync(configFile) ? require(configFile) : {};
    const config = typeof exported === "function" ? exported({}, { mode }) : exported;
    const result = await build(folder, { mode, ...config, output: { ...config.output, path: project() } });
    const main = result.files.includes("main.mjs") ? "main.mjs" : "main.js";
    expect(result.run(main)).toBe(fs.readFileSync(path.join(folder, "expected.txt"), "utf8").trim());
  });
});
