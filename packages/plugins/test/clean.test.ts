import * as fs from "node:fs";
import { build, project, watch } from "@bundler/testing";

const FILES = { "index.js": "", "dist/old.js": "", "dist/a/b/old.js": "", "dist/a/kept.txt": "" };
const listing = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .sort();

test.each([
  [true, ["main.js"]],
  [{ keep: /kept/ }, ["a", "a/kept.txt", "main.js"]],
  [{ keep: "a/b" }, ["a", "a/b", "a/b/old.js", "main.js"]],
  [{ keep: (name) => name === "old.js" }, ["main.js", "old.js"]],
  [{ dry: true }, ["a", "a/b", "a/b/old.js", "a/kept.txt", "main.js", "old.js"]],
])("clean: %o leaves what it should", async (clean, left) => {
  expect(listing((await build(FILES, { output: { clean } })).outputPath)).toEqual(left);
});

test("a link is removed, and what it leads to stays", async () => {
  const folder = project({ ...FILES, "outside/precious.txt": "" });
  fs.symlinkSync(`${folder}/outside`, `${folder}/dist/link`, "junction");
  await build(folder, { output: { clean: true } });
  expect([listing(`${folder}/dist`), listing(`${folder}/outside`)]).toEqual([["main.js"], ["precious.txt"]]);
});

test.each(["", "src", "link"])(
  "the folder %j, which holds sources, is refused and left whole",
  async (name) => {
    const folder = project({ "index.js": `import "./src/a.js";`, "src/a.js": "", "src/notes.txt": "" });
    fs.symlinkSync(`${folder}/src`, `${folder}/link`, "junction");
    await expect(build(folder, { output: { clean: true, path: `${folder}/${name}` } })).rejects.toThrow(
      /project's own files/,
    );
    expect(listing(`${folder}/src`)).toEqual(["a.js", "notes.txt"]);
  },
);

test("a rebuild removes the last build's files, and not those that others have added", async () => {
  const watcher = await watch(
    { "index.js": "console.log('one')" },
    { output: { clean: true, filename: "[contenthash].js" } },
  );
  watcher.edit({ "dist/added.txt": "", "index.js": "console.log('two')" });
  const { stats } = await watcher.holding("two");
  expect(listing(`${watcher.context}/dist`)).toEqual(
    [...Object.keys(stats.compilation.assets), "added.txt"].sort(),
  );
});
