import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { renderPage } from "@bundler/inspect";
import { launchBrowser, project } from "@bundler/testing";
import { reportOf, SHOP } from "./shop";

let browser;
let report;
beforeAll(async () => {
  [browser, report] = await Promise.all([launchBrowser(), reportOf(SHOP)]);
});
afterAll(() => browser.close());

async function open(data, viewport = { width: 1300, height: 800 }) {
  const page = await browser.newPage({ viewport });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
  await page.goto(pathToFileURL(path.join(project({ "page.html": renderPage(data) }), "page.html")).href);
  return { page, faults, details: () => page.locator("aside").innerText() };
}

test("a click on a module gives the why answer, at each measure, and the chunk graph opens", async () => {
  const { page, faults, details } = await open(report);
  const label = page.locator('.cell[aria-label^="label.js"]');
  const minified = await label.getAttribute("aria-label");
  await label.click();
  expect(await details()).toMatch(/\.\/cart\.js:2[^]*hoisted into the scope of \.\/cart\.js/);
  await page.getByRole("button", { name: "Gzipped" }).click();
  expect([minified, await label.getAttribute("aria-label")]).toEqual([
    "label.js, 1.0 kB",
    expect.stringMatching(/, \d\d B$/),
  ]);

  await page.getByRole("button", { name: "Chunks" }).click();
  await page.locator(".chunk", { hasText: "cart.js" }).click();
  expect(await details()).toContain("Made by the split point at ./index.js:5.");
  expect(await page.locator("path.near").count()).toBe(1);
  expect(faults).toEqual([]);
});

test("the keyboard alone zooms in and out, and searches", async () => {
  const { page, details } = await open(report);
  const zoom = () => page.locator("nav button").count();
  await page.locator("nav button").focus();
  for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  expect(await zoom()).toBe(2);
  await page.keyboard.press("Escape");
  expect(await zoom()).toBe(1);
  await page.keyboard.type("/money");
  expect(await details()).toContain("1 module found");
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  expect(await details()).toContain("globalThis.loaded = true;");
});

test("names stay text, and 10,000 modules make a page of bounded size", async () => {
  const markup = '</script><img src=x onerror="document.title=1">';
  const [build] = structuredClone(report).builds;
  for (let index = 0; index < 10_000; index++) {
    const module =
      build.modules.push({
        ...build.modules[0],
        name: `./many/${index % 100}/${index === 7 ? markup : index}.js`,
      }) - 1;
    build.files[0].parts.push({ module, source: 100, output: 100, gzip: 10 });
  }
  Object.assign(build.files[0], { name: markup, source: 1.1e6, output: 1.1e6, gzip: 1.1e5 });
  const { page, faults, details } = await open({ ...report, builds: [build] });
  expect(await page.locator(".cell").count()).toBeLessThan(6000);
  await page.getByRole("searchbox").fill("onerror");
  expect(await details()).toContain(markup);
  expect([await page.locator("img").count(), await page.title(), faults]).toEqual([0, "Bundle analysis", []]);
});

const heading = (page) => page.locator("aside h2").innerText();

test("the packages are sorted by a column, with their copies and their shares", async () => {
  const { page, faults } = await open(report);
  await page.getByRole("button", { name: "Packages" }).click();
  const rows = async () => (await page.locator("tbody tr").allInnerTexts()).map((text) => text.split(/\s+/));
  await page.locator("th").getByText("Package").click();
  expect((await rows()).map((cells) => cells.slice(0, 3).join(" "))).toEqual([
    "left 2.0.0 2",
    "left 1.0.0 2",
    "tool 1.0.0 1",
  ]);
  await page.locator("th").getByText("Package").click();
  const [[name, , , , size, , share]] = await rows();
  const total = report.builds[0].files.reduce((sum, file) => sum + file.output, 0);
  expect([name, share]).toEqual(["tool", `${((100 * size) / total).toFixed(1)}%`]);
  await page.getByRole("button", { name: "left 1.0.0" }).click();
  expect([await heading(page), faults]).toEqual(["left@1.0.0 in ./node_modules/tool/node_modules/left", []]);
});

test("a search finds an output file, the URL opens it again, and Escape returns to where one was", async () => {
  const { page, details } = await open(report);
  const { name } = report.builds[0].files.find((file) => file.name.startsWith("main"));
  await page.getByRole("searchbox").fill(name);
  expect(await heading(page)).toBe("1 file found");
  await page.locator(".row").click();
  const link = page.url();

  await page.getByRole("searchbox").fill("index.js");
  const [crumbs, row] = [
    await page.locator("nav").innerText(),
    page.locator(".row", { hasText: "tool/index.js" }),
  ];
  await row.click();
  expect(await page.locator("nav").innerText()).not.toBe(crumbs);
  await page.keyboard.press("Escape");
  expect([await page.locator("nav").innerText(), await details()]).toEqual([
    crumbs,
    expect.stringContaining("modules found"),
  ]);
  expect(await row.evaluate((node) => node === document.activeElement)).toBe(true);

  const other = await browser.newPage();
  await other.goto(link);
  expect(await heading(other)).toBe(name);
});

test("at 400 px, what is found or opened is in view", async () => {
  const { page } = await open(report, { width: 400, height: 700 });
  const isInView = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { top, bottom, right } = node.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight && right <= innerWidth;
      });
  await page.locator('.cell[aria-label^="label.js"]').click();
  expect([await heading(page), await isInView("aside h2")]).toEqual(["./label.js", true]);
  await page.getByRole("searchbox").fill("money");
  expect(await isInView(".row")).toBe(true);
});

test("further importers open, a route lists what it fetches, and errors get a notice", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const files = {
    "index.js": 'import("./route.js"); import("./absent.js");',
    "route.js": `import "big"; ${names.map((name) => `import "./${name}.js";`).join("")}`,
    "node_modules/big/index.js": `console.log("${"x".repeat(30_000)}");`,
    "shared.js": "console.log(1);",
    ...Object.fromEntries(names.map((name) => [`${name}.js`, 'import "./shared.js";'])),
  };
  const { page, details } = await open(
    await reportOf(files, { optimization: { splitChunks: { minSize: 0 } } }),
  );
  await page.getByRole("alert").getByText("This build has 1 error").click();
  expect(await page.getByRole("alert").innerText()).toContain("./absent.js");
  await page.getByRole("button", { name: "Chunks" }).click();
  const route = page.locator(".chunk", { hasText: "route.js" });
  expect(await route.innerText()).toMatch(/fetches 30\.\d kB in 2 files/);
  await route.click();
  await page.locator(".row", { hasText: "./shared.js" }).click();
  expect(await details()).not.toContain("./e.js");
  await page.getByText("2 more importers").click();
  expect(await details()).toContain("./e.js:1");
});

test("an older report opens in each view, without its licence file", async () => {
  const { page, faults, details } = await open(require("./fixtures/format-1.json"));
  expect(await details()).toContain("main.js");
  expect(await details()).not.toContain("LICENSE");
  for (const name of ["Packages", "Chunks"]) await page.getByRole("button", { name }).click();
  await page.locator(".chunk", { hasText: "lazy" }).click();
  expect([await details(), await page.getByRole("alert").count(), faults]).toEqual([
    expect.stringContaining("./route.js"),
    0,
    [],
  ]);
});
