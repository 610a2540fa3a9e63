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

async function open(data) {
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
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
