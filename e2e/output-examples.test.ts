import * as fs from "node:fs";
import * as path from "node:path";
import { build, launchBrowser, project, run, serve, write } from "@bundler/testing";
import { bundler } from "../packages/cli/test/bundler";

const EXAMPLES = path.join(__dirname, "../examples");

let browser;
beforeAll(async () => void (browser = await launchBrowser()), 120_000);
afterAll(() => browser.close());

function copyOf(example) {
  const [source, folder] = [path.join(EXAMPLES, example), project()];
  fs.cpSync(source, folder, {
    recursive: true,
    filter: (file) => !/^(?:node_modules|dist)$/.test(path.basename(file)),
  });
  if (fs.existsSync(`${source}/node_modules`))
    fs.symlinkSync(`${source}/node_modules`, `${folder}/node_modules`, "junction");
  return folder;
}

async function buildIn(folder, ...flags) {
  expect(await bundler(folder, ...flags)).toMatchObject({ code: 0 });
}

test("the library is imported and required in Node, and the next bundler shakes it", async () => {
  const folder = copyOf("library");
  await buildIn(folder);
  write(folder, {
    "node_modules/dayjs/index.js": `module.exports = (date) => ({ diff: (now) => date - now });`,
    "use.mjs": `import { daysUntil } from "./dist/countdown.mjs"; console.log(daysUntil(3, 2));`,
    "use.cjs": `console.log(require("./dist/countdown.js").daysUntil(5, 2));`,
    "index.js": `import { plural } from "./dist/countdown.mjs"; console.log(plural(2, "week"));`,
  });
  expect([run(`${folder}/use.mjs`), run(`${folder}/use.cjs`)]).toEqual(["1 day", "3 days"]);
  const user = await build(folder, { mode: "production" });
  expect(user.run()).toBe("2 weeks");
  expect(user.read()).not.toContain("day");
});

test("the worker counts primes", async () => {
  const folder = copyOf("worker");
  await buildIn(folder);
  const server = await serve(`${folder}/dist`);
  const page = await browser.newPage();
  await page.goto(server.url);
  await expect(page.getByText("78498").textContent()).resolves.toBe("78498");
  await server.close();
});

test("the host and the shop share one React, and the host runs while the shop is down", async () => {
  const folder = copyOf("federation");
  let isOpen = true;
  const shop = await serve(
    `${folder}/shop/dist`,
    (_request, response) => !isOpen && Boolean(response.writeHead(503).end()),
  );
  const host = await serve(`${folder}/host/dist`);
  await buildIn(folder, "--config", "shop/bundler.config.js");
  await buildIn(folder, "--config", "host/bundler.config.js", "--env", `shop=${shop.url}`);

  const page = await browser.newPage();
  const scripts = [];
  page.on("response", (response) => scripts.push(response.text()));
  await page.goto(host.url);
  // A hook throws unless the component's React is the one that renders it.
  await page.getByText("0 in the cart").click();
  await page.getByText("1 in the cart").waitFor();
  const copiesOfReact = (await Promise.all(scripts)).filter((text) => text.includes("React.Children.only"));
  expect(copiesOfReact).toHaveLength(1);

  page.removeAllListeners("response");
  isOpen = false;
  await page.reload();
  await expect(page.locator("main p").textContent()).resolves.toBe("The shop is closed.");
  await Promise.all([shop.close(), host.close()]);
});
