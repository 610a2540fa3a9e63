import * as fs from "node:fs";
import * as path from "node:path";
import { launchBrowser, project, serve } from "@bundler/testing";
import { bundler, start } from "../packages/cli/test/bundler";

const EXAMPLE = path.join(__dirname, "../examples/react");

let browser;
beforeAll(async () => void (browser = await launchBrowser()), 120_000);
afterAll(() => browser.close());

function copyOfExample() {
  const folder = project();
  const isSource = (file) => !/^(?:node_modules|dist)$/.test(path.basename(file));
  fs.cpSync(EXAMPLE, folder, { recursive: true, filter: isSource });
  fs.symlinkSync(path.join(EXAMPLE, "node_modules"), path.join(folder, "node_modules"), "junction");
  return folder;
}

async function open(url) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  const hasStyle = (selector, property, value) =>
    page.waitForFunction(
      ([selector, property, value]) => {
        const element = document.querySelector(selector);
        return element && getComputedStyle(element)[property] === value;
      },
      [selector, property, value],
    );
  const connected = page
    .waitForEvent("console", (message) => /Connected/.test(message.text()))
    .catch(() => {});
  await page.goto(url);
  return { page, faults, hasStyle, connected };
}

test("the production build runs, and loads the lazy route with its styles", async () => {
  const folder = copyOfExample();
  expect(await bundler(folder)).toMatchObject({ code: 0 });
  const server = await serve(path.join(folder, "dist"));
  try {
    const { page, faults, hasStyle } = await open(server.url);
    await page.getByRole("button").click();
    await page.getByText("Counted 1").waitFor();
    await hasStyle("button", "backgroundColor", "rgb(11, 110, 79)");
    await hasStyle("button", "borderRadius", "10px");
    await page.waitForFunction(() => document.querySelector("img").naturalWidth === 48);
    expect(await page.textContent("h1")).toBe("Tally");
    expect(await page.locator("link[rel=stylesheet]").count()).toBe(1);

    await page.getByRole("link", { name: "About" }).click();
    await page.getByText("This route").waitFor();
    const padding = await page
      .getByText("This route")
      .evaluate((element) => getComputedStyle(element).paddingLeft);
    expect([padding, await page.locator("link[rel=stylesheet]").count(), faults]).toEqual(["80px", 2, []]);
  } finally {
    await server.close();
  }
}, 120_000);

test("editing a component or a style keeps the page's state", async () => {
  const folder = copyOfExample();
  const edit = (name, before, after) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(before, after));
  };
  const { child, until, ended } = start(folder, ["serve", "--port", "auto"]);
  try {
    const [url] = await until(/http:\/\/[\w.]+:\d+\//);
    const { page, faults, hasStyle, connected } = await open(url);
    await connected;
    await page.getByRole("button").click();

    edit("src/Counter.tsx", "Counted", "Clicked");
    await page.getByText("Clicked 1").waitFor();
    edit("src/Counter.module.css", "color: white", "color: rgb(1, 2, 3)");
    await hasStyle("button", "color", "rgb(1, 2, 3)");
    edit("src/base.css", "#0b6e4f", "rgb(4, 5, 6)");
    await hasStyle("button", "backgroundColor", "rgb(4, 5, 6)");
    edit(
      "src/Counter.module.css",
      'composes: card from "./card.module.css";',
      "composes: wide; } .wide { width: 300px;",
    );
    await hasStyle("button", "width", "300px");
    expect([await page.textContent("button"), faults]).toEqual(["Clicked 1", []]);

    edit("index.html", "<title>Tally", "<title>Renamed");
    await page.waitForFunction(() => document.title === "Renamed");
  } finally {
    child.kill();
    await ended;
  }
}, 120_000);

test("a misspelt import shows once in the overlay, at its line and with a suggestion", async () => {
  const folder = copyOfExample();
  const file = path.join(folder, "src/App.tsx");
  const source = fs.readFileSync(file, "utf8");
  const { child, until, ended } = start(folder, ["serve", "--port", "auto"]);
  try {
    const [url] = await until(/http:\/\/[\w.]+:\d+\//);
    const { page, connected } = await open(url);
    await connected;
    const thrown = page.waitForEvent("pageerror");
    fs.writeFileSync(file, source.replaceAll("useRoute", "useRout"));
    await thrown;
    const overlay = page.getByRole("alertdialog");
    await overlay.getByText('Did you mean "useRoute"?').first().waitFor();
    expect(await overlay.locator("section").allInnerTexts()).toEqual([
      expect.stringMatching(/'useRout'.* was not found[^]*src\/App\.tsx:5:10\s+5 \| import \{ useRout \}/),
    ]);
    fs.writeFileSync(file, source);
    await overlay.waitFor({ state: "detached" });
    await page.getByText("Counted 0").waitFor();
  } finally {
    child.kill();
    await ended;
  }
}, 120_000);
