import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { allRows, publicRows } from "../src/table";

const webpack = require("@bundler/webpack");
const root = path.join(__dirname, "..");
const inNode = (code: string) =>
  execFileSync(process.execPath, ["-p", code], { cwd: root, encoding: "utf8" }).trim();

test("every path in the table gives a value", () => {
  const empty = allRows().filter((row) => require(`../lib/${row.path}`) === undefined);
  expect(empty.map((row) => row.path)).toEqual([]);
});

test("a name has one identity, on the export and under lib/", () => {
  for (const row of publicRows()) {
    expect(row.path.split("/").reduce((owner, key) => owner[key], webpack)).toBe(
      require(`../lib/${row.path}`),
    );
  }
});

test("a path resolves with or without its extension", () => {
  const same = 'require("@bundler/webpack/lib/Chunk") === require("@bundler/webpack/lib/Chunk.js")';
  expect(inNode(same)).toBe("true");
});

test("requiring the package loads no adapter and no optional feature", () => {
  const loaded = inNode('require("."); Object.keys(require.cache).join("\\n")').split("\n");
  expect(loaded.filter((file) => /webpack.dist.adapters|packages.(plugins|stats)/.test(file))).toEqual([]);
});
