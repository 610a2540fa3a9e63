import { asReport, checkBudget, diffReports, formatDiff } from "@bundler/inspect";
import { reportOf, SHOP } from "./shop";

let before;
beforeAll(async () => (before = await reportOf(SHOP)));

const diffTo = async (changes) => diffReports(before, await reportOf({ ...SHOP, ...changes }));
const causes = ({ renames }) => renames.map(({ cause }) => cause).sort();

test("the same project in another folder has no difference", async () => {
  expect(await diffTo({})).toMatchObject({ files: [], contents: [], renames: [] });
});

test("an edit in a lazy chunk is what grew, and the first cause of both new names", async () => {
  const diff = await diffTo({ "label.js": SHOP["label.js"].replace("long", `long${"!".repeat(500)}`) });
  expect(diff.output.after - diff.output.before).toBe(500);
  expect(diff.contents.map((row) => [row.name, row.after! - row.before!])).toEqual([["./label.js", 500]]);
  expect(causes(diff)).toEqual([
    "./label.js was edited",
    expect.stringMatching(/^it holds the name of .+, where \.\/label\.js was edited$/),
  ]);
  expect(formatDiff(diff)).toMatch(/\+500 B {2}\.\/label\.js/);
});

test("a file whose modules were not edited is renamed by a new use of an export", async () => {
  const diff = await diffTo({
    "cart.js": SHOP["cart.js"].replace("{ price }", "{ price, tax }").replace("price(2)", "price(tax())"),
  });
  expect(causes(diff)).toEqual(["./cart.js was edited", "./shop/money.js has other exports in use"]);
});

test("a budget is a size or a share of the gzipped total", () => {
  const diff: any = { gzip: { before: 100_000, after: 103_000 } };
  expect(["3kB", "3%", "2999", "2.5%"].map((budget) => Boolean(checkBudget(diff, budget)))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(() => checkBudget(diff, "big")).toThrow('"big" is not a budget');
});

test("a report of format 1 opens, and other JSON is refused by name", () => {
  const saved = (output) => ({
    format: 1,
    builds: [
      {
        name: "",
        mode: "production",
        modules: [],
        chunks: [],
        files: [{ name: "a.txt", hash: "x", source: 1, output, gzip: 1, parts: [] }],
      },
    ],
  });
  expect(diffReports(asReport(saved(1), "a"), asReport(saved(3), "b")).files).toEqual([
    { name: "a.txt", before: 1, after: 3 },
  ]);
  expect(() => asReport({ format: 2 }, "new.json")).toThrow("new.json is a report of format 2");
  for (const data of [null, { assets: [] }, { format: 1, builds: [{}] }])
    expect(() => asReport(data, "x.json")).toThrow("x.json is not a report");
});

test("a report from before routes and remainders were recorded differs from today's only by the edit", async () => {
  const old = asReport(require("./fixtures/format-1.json"), "format-1.json");
  const now = await reportOf(
    {
      "index.js": 'import logo from "./logo.svg"; console.log(logo); import("./route.js");\n',
      "route.js": `/*! @license MIT */ import "./a.css"; console.log(2, "${"!".repeat(900)}");\n`,
      "a.css": "p{top:0}\n",
      "logo.svg": "<svg/>\n",
    },
    { target: "web", output: { filename: "[name].js" } },
  );
  const { files, contents } = diffReports(old, now);
  expect(files.filter((row) => row.before === undefined || row.after === undefined)).toEqual([]);
  expect(contents[0].name).toBe("./route.js");
  expect(contents.map(({ name }) => name).join()).not.toMatch(/\(|logo/);
});

test("what grew outside the modules is named, a licence file is no download, and errors are told", async () => {
  const diff = await diffTo({ "label.js": `/*! @license ${"x".repeat(5000)} */${SHOP["label.js"]}` });
  expect(diff.contents.map(({ name }) => name)).toEqual(["(runtime and wrappers)"]);
  expect(diff.output.after - diff.output.before).toBeLessThan(100);
  expect(formatDiff(await diffTo({ "label.js": "(" }))).toMatch(/^The build after had 1 error/);
});
