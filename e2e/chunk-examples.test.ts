import { execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { build, project, run } from "@bundler/testing";

const examples = path.join(__dirname, "../examples");

test("the chunk graph's example runs with that package alone installed", () => {
  const folder = project({ "package.json": "{}" });
  const npm = (command: string) =>
    execSync(`npm ${command} --silent`, { cwd: folder, encoding: "utf8" }).trim();
  const tarball = npm(`pack --ignore-scripts "${path.join(__dirname, "../packages/chunk-graph")}"`);
  npm(`install --offline --no-audit --no-fund ./${tarball}`);
  fs.copyFileSync(path.join(examples, "chunk-graph/index.js"), path.join(folder, "index.js"));

  expect(fs.readdirSync(path.join(folder, "node_modules/@bundler"))).toEqual(["chunk-graph"]);
  expect(run(path.join(folder, "index.js")).split("\n")).toEqual([
    "menu: menu font",
    "forest: forest hero trees",
    "cave: cave hero rocks",
    "boss: boss trees dragon",
  ]);
}, 60_000);

test.each(["development", "production"])(
  "a builder of the user's own decides the chunks in %s",
  async (mode) => {
    const folder = path.join(examples, "custom-chunks");
    const config = require(path.join(folder, "bundler.config.js"));
    const output = { path: project(), chunkFilename: "[name].js" };
    const result = await build(folder, { ...config, mode, entry: "./src/index.js", output });
    expect(result.files).toEqual(["lazy.js", "main.js"]);
    expect(result.run()).toBe("Home\nHelp");
  },
);
