import fs = require("node:fs");
import * as path from "node:path";
import { replaceFile } from "@bundler/compiler";
import { project } from "@bundler/testing";

const NEW = [Buffer.from("n"), Buffer.from("ew")];
let at: (name: string) => string;
const read = (name: string) => fs.readFileSync(at(name), "utf8");

beforeEach(() => {
  const folder = project({ "served/old.js": "a longer text" });
  at = (name) => path.join(folder, "served", name);
});
afterEach(() => jest.restoreAllMocks());

test.each(["symlinkSync", "linkSync"] as const)("both names of %s get the new content", (link) => {
  fs[link](at("old.js"), at("link.js"));
  replaceFile(at("link.js"), NEW);
  expect([read("old.js"), read("link.js")]).toEqual(["new", "new"]);
});

test("a link to a file that is not there yet makes that file", () => {
  fs.symlinkSync(at("later.js"), at("link.js"));
  replaceFile(at("link.js"), NEW);
  expect(read("later.js")).toBe("new");
});

test("a reader of the old file never sees a part of the new one", () => {
  const descriptor = fs.openSync(at("old.js"), "r");
  replaceFile(at("old.js"), NEW);
  expect([fs.readFileSync(descriptor, "utf8"), read("old.js")]).toEqual(["a longer text", "new"]);
  fs.closeSync(descriptor);
});

const failRename = (code: string) =>
  jest.spyOn(fs, "renameSync").mockImplementation(() => {
    throw Object.assign(new Error(code), { code });
  });

test.each(["EPERM", "EBUSY"])("a rename that is refused with %s becomes a write in place", (code) => {
  failRename(code);
  replaceFile(at("old.js"), NEW);
  expect([read("old.js"), fs.readdirSync(at("."))]).toEqual(["new", ["old.js"]]);
});

test("a full disk leaves the old file", () => {
  failRename("ENOSPC");
  expect(() => replaceFile(at("old.js"), NEW)).toThrow("ENOSPC");
  expect([read("old.js"), fs.readdirSync(at("."))]).toEqual(["a longer text", ["old.js"]]);
});
