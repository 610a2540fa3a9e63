import { folderOf, schemeOf } from "../src/modules/resource";

test.each([
  ["C:\\app\\a.js?x=/y", "C:\\app"],
  ["C:\\a.js", "C:\\"],
  ["\\\\server\\share\\a.js", "\\\\server\\share"],
  ["/a.js", "/"],
  ["/F\0# tools/a.js#b/c", "/F# tools"],
])("the folder of %j is %j", (resource, folder) => {
  expect(folderOf(resource)).toBe(folder);
});

test("a drive letter is no scheme", () => {
  expect(["C:\\a.js", "c:/a.js", "DATA:,1", "./a:b"].map(schemeOf)).toEqual([
    undefined,
    undefined,
    "data",
    undefined,
  ]);
});
