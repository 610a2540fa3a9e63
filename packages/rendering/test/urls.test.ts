import { RawSource } from "webpack-sources";
import { fillUrls, PUBLIC_PATH_MARK, requestOfUrl, textWithUrlsCode } from "../src";

test.each([
  ["a%20b.png", "a b.png"],
  ["100%.png", "100%.png"],
  ["data:,x", "data:,x"],
  ["https://example.com/a.png", undefined],
  ["//example.com/a.png", undefined],
  ["#shape", undefined],
  [" ", undefined],
])("the URL %j requests %j", (url, request) => {
  expect(requestOfUrl(url)).toBe(request);
});

const text = `url(${PUBLIC_PATH_MARK}a.__BUNDLER_HASH4__.png)`;

test("marks in a file become the way to the output folder, and the hash", () => {
  const build: any = { hash: "abcdef", outputOptions: { publicPath: "auto", path: "/out" } };
  expect(fillUrls(new RawSource(text), build, "css/main.css").source()).toBe("url(../a.abcd.png)");
});

test("marks in a script are filled at run time", () => {
  const read = new Function("__webpack_require__", `return ${textWithUrlsCode(text, new Set())}`);
  expect(read({ p: "/static/", h: () => "abcdef" })).toBe("url(/static/a.abcd.png)");
});
