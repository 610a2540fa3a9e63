// Builds one small application with each framework, and uses it in Chromium. It installs the frameworks, so it is not
// part of `npm test`. Run it with `npm run test:frameworks`, and one framework with `-- -t <name>`.
import * as fs from "node:fs";
import * as path from "node:path";
import { launchBrowser, serve } from "@bundler/testing";
import { install, pack } from "./install";
import { runScript, startScript } from "./scripts";

/** `output` is the folder to serve, unless the project has a `start` script. `edit` holds the heading, for `dev`. */
const FRAMEWORKS: Record<string, { output?: string; edit?: string }> = {
  angular: { output: "dist", edit: "src/main.ts" },
  docusaurus: { output: "build", edit: "src/App.jsx" },
  encore: { output: "public" },
  gatsby: { output: "public" },
  "laravel-mix": { output: "public" },
  next: { edit: "app/App.jsx" },
  nuxt: {},
  "vue-cli": { output: "dist", edit: "src/App.vue" },
};

jest.setTimeout(900_000);

const tarballs = pack();

/** Opens the application, sees that its sheet applies and its lazy chunk loads, and goes on with `use`. */
async function visit(server: { url: string; close(): unknown }, use?: (page: any) => Promise<void>) {
  let browser;
  try {
    browser = await launchBrowser();
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.setDefaultTimeout(60_000);
    await page.goto(server.url);
    await page.click("#ask");
    await page.locator("output", { hasText: "42" }).waitFor();
    expect(await page.$eval("h1", (heading) => getComputedStyle(heading).color)).toBe("rgb(0, 100, 0)");
    await use?.(page);
    expect(errors).toEqual([]);
  } finally {
    await browser?.close();
    await server.close();
  }
}

describe.each(Object.entries(FRAMEWORKS))("%s", (name, { output, edit }) => {
  let folder: string;
  beforeAll(() => void (folder = install(name, tarballs)));

  test("builds an application that works", async () => {
    const NODE_OPTIONS = `--require ${JSON.stringify(path.join(__dirname, "note-loaded.js"))}`;
    await runScript(folder, "build", { BUNDLER_PROJECT: folder, NODE_OPTIONS });
    expect(fs.existsSync(path.join(folder, "loaded"))).toBe(true);
    await visit(await (output ? serve(path.join(folder, output)) : startScript(folder, "start")));
  });

  if (edit) {
    test("shows an edit under its development server", async () => {
      await visit(await startScript(folder, "dev"), async (page) => {
        const file = path.join(folder, edit);
        fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(">Question<", ">Edited<"));
        await page.locator("h1", { hasText: "Edited" }).waitFor();
      });
    });
  }
});
