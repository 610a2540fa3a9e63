import { posix, win32 } from "node:path";
import {
  absolutify,
  contextify,
  escapeFolder,
  makePathsAbsolute,
  makePathsRelative,
  parseResource,
} from "../src";

describe.each([
  ["POSIX", posix, "/home/me/app"],
  ["POSIX, in a folder with a request's syntax", posix, "/home/F# tools!/a|b/app"],
  ["Windows", win32, "C:\\Users\\me\\app"],
  ["Windows, in a folder with a request's syntax", win32, "C:\\Büro (alt)\\F# tools!\\app"],
  ["a Windows share", win32, "\\\\server\\share\\app"],
])("on %s", (_, path, context) => {
  const loader = path.join(context, "..", "tools", "loader.js");
  const file = path.join(context, "src", "a.js");

  test("requests become relative, with forward slashes, and absolute again", () => {
    const request = `${loader}?x=1!${file}?q`;
    expect(contextify(context, request)).toBe("../tools/loader.js?x=1!./src/a.js?q");
    expect(absolutify(context, contextify(context, request))).toBe(request);
  });

  test("so do identifiers", () => {
    const identifier = `json|${loader}!${file}|layer`;
    expect(makePathsRelative(context, identifier)).toBe("json|../tools/loader.js!./src/a.js|layer");
    expect(makePathsAbsolute(context, makePathsRelative(context, identifier))).toBe(identifier);
  });

  test("an escaped path keeps its query apart, and is relative as any other", () => {
    const resource = escapeFolder(context, `${file}?q#f`);
    expect(parseResource(resource)).toMatchObject({ path: file, query: "?q", fragment: "#f" });
    expect(contextify(context, resource)).toBe("./src/a.js?q#f");
  });
});

test("a path on another drive stays absolute", () => {
  expect(contextify("C:\\app", "D:\\lib\\a.js")).toBe("D:\\lib\\a.js");
});

test("the case of a drive letter doesn't count", () => {
  expect(contextify("C:\\app", "c:\\app\\a.js")).toBe("./a.js");
});
