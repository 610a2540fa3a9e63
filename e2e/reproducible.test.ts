import * as fs from "node:fs";
import * as path from "node:path";
import { build, project } from "@bundler/testing";

const { generateProgram } = require("./fuzz/program");
const { createRandom } = require("./fuzz/random");

function filesOf(seed: number) {
  const files = generateProgram(seed);
  return {
    ...files,
    "index.js":
      'import * as all from "./m0.js"; import * as names from "./page.module.css"; console.log(all, names, new URL("./icon.svg", import.meta.url), import("./lazy.ts"));',
    "lazy.ts": 'import data from "./data.json"; export const size: number = data.size;',
    "data.json": '{ "size": 1 }',
    "page.module.css": ".box { background: url(./icon.svg); }",
    "icon.svg": "<svg/>",
  };
}

/** Makes each read, and each look at the disk, end after a random wait. */
function shuffleReads(seed: number) {
  const random = createRandom(seed);
  const slowed =
    (name: string) =>
    (...args: any[]) =>
      setTimeout(() => (fs as any)[name](...args), random.between(0, 4));
  return (compiler: any) => {
    const methods = ["readFile", "readdir", "stat", "lstat", "readlink", "realpath"];
    compiler.inputFileSystem = Object.fromEntries(methods.map((name) => [name, slowed(name)]));
  };
}

async function bytesOf(folder: string, mode: string, plugins: unknown[] = []) {
  const result = await build(folder, {
    mode,
    plugins,
    target: "web",
    devtool: "source-map",
    entry: { main: "./index.js", other: "./other.js" },
    output: { filename: "[name].[contenthash].js" },
    optimization: { splitChunks: { chunks: "all", minSize: 0 } },
  });
  expect(result.errors).toEqual([]);
  return Object.fromEntries(result.files.map((name) => [name, result.read(name)]));
}

describe.each(["development", "production"])("%s output", (mode) => {
  test.each([1, 2, 3])(
    "is the same from another folder, and with reads in any order (program %i)",
    async (seed) => {
      const files = filesOf(seed);
      const expected = await bytesOf(project(files), mode);
      const deeper = Object.entries(files).map(([name, text]) => [`Büro (alt)/deeper/${name}`, text]);
      const elsewhere = path.join(project(Object.fromEntries(deeper)), "Büro (alt)/deeper");
      expect(await bytesOf(elsewhere, mode)).toEqual(expected);
      for (const order of [1, 2])
        expect(await bytesOf(elsewhere, mode, [shuffleReads(order)])).toEqual(expected);
    },
  );
});
