import { build } from "@bundler/testing";

const SHOW =
  "console.log(process.env.WEBPACK_A, import.meta.env.WEBPACK_B, import.meta.env.MODE, import.meta.env.SECRET)";

test.each([
  ["development", "1 base development undefined"],
  ["production", "1 1-live production undefined"],
])("in %s, the files of the mode are read, and only prefixed names get out", async (mode, printed) => {
  const result = await build(
    {
      "index.js": SHOW,
      ".env": "WEBPACK_A=1\nWEBPACK_B=base\nSECRET=hidden",
      ".env.production": "WEBPACK_B=${WEBPACK_A}-live",
    },
    { mode },
  );
  expect(result.run()).toBe(printed);
  expect(result.read()).not.toContain("hidden");
});

test.each([
  ["a byte order mark", (text) => `\uFEFF${text}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("a file saved with %s and CRLF is read", async (_, save) => {
  const result = await build({ "index.js": SHOW, ".env": save(`WEBPACK_A=é\r\nWEBPACK_B="x\r\ny"\r\n`) });
  expect(result.run()).toBe("é x\ny development undefined");
});
