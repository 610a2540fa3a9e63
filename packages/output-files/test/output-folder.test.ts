import * as fs from "node:fs";
import * as path from "node:path";
import { project } from "@bundler/testing";
import { diskFileSystem, OutputFolder } from "../src";

test("a file is written with its folders, and known by its bytes", async () => {
  const file = path.join(project(), "a/b/c.txt");
  const folder = new OutputFolder(diskFileSystem);
  await folder.write(file, [Buffer.from("one "), Buffer.from("two")]);
  expect(fs.readdirSync(path.dirname(file))).toEqual(["c.txt"]);
  expect([await folder.holds(file, "one two"), await folder.holds(file, "two one")]).toEqual([true, false]);
});

test("a file in the way of a folder is named, and stays", async () => {
  const root = project({ a: "kept" });
  await expect(new OutputFolder(diskFileSystem).write(path.join(root, "a/b/c.txt"), "")).rejects.toThrow(
    path.join(root, "a"),
  );
  expect(fs.readFileSync(path.join(root, "a"), "utf8")).toBe("kept");
});
