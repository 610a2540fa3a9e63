import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import * as path from "node:path";
import { promisify } from "node:util";
import { launchBrowser, project, serve } from "@bundler/testing";

const app = path.join(__dirname, "ecosystem");

// In a process of its own, where loaders and plugins find "webpack" as they do for a user.
const BUILD = `
  const [mode, path] = process.argv.slice(1);
  const config = require("./webpack.config.js")(mode);
  config.output.path = path;
  require("webpack")(config, (error, stats) => console.log(error ?? stats.toString("errors-warnings")));
`;

test("the plugins' webpack is ours, and no other is installed", () => {
  const facade = path.join(__dirname, "../packages/webpack/dist/index.js");
  const plugin = fs.realpathSync(path.join(app, "node_modules/html-webpack-plugin/index.js"));
  expect(createRequire(plugin).resolve("webpack")).toBe(facade);
  expect(fs.readFileSync(path.join(__dirname, "../pnpm-lock.yaml"), "utf8")).not.toMatch(/^ {2}webpack@/m);
});

test.each(["development", "production"])(
  "an application with published loaders and plugins runs in %s",
  async (mode) => {
    const output = project();
    const { stdout } = await promisify(execFile)(process.execPath, ["-e", BUILD, mode, output], { cwd: app });
    expect(stdout.trim()).toBe("");
    const files = fs.readdirSync(output);
    expect(files.filter((file) => file.endsWith(".css"))).toHaveLength(mode === "production" ? 2 : 0);
    const scripts = files
      .filter((file) => file.endsWith(".js"))
      .map((file) => fs.readFileSync(path.join(output, file), "utf8"));
    const lazy = scripts.find((code) => code.includes("often"));
    if (mode === "development") expect(lazy).toContain("=== void 0");

    const [server, browser] = await Promise.all([serve(output), launchBrowser()]);
    try {
      const page = await browser.newPage();
      const style = (selector: string, name: string) =>
        page.$eval(
          selector,
          (element: any, property) => element.computedStyleMap().get(property).toString(),
          name,
        );
      await page.goto(server.url);
      expect(await page.title()).toBe("Counter");
      await page.click("button");
      expect(await page.textContent("p")).toBe("once");
      expect(await page.textContent("button")).toBe("Clicked 1");
      expect(await style("button", "color")).toBe("rgb(1, 2, 3)");
      expect(await style("p", "color")).toBe("rgb(4, 5, 6)");
      expect(await style("body", "background-image")).toContain(
        server.url + files.find((file) => file.endsWith(".svg")),
      );
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  },
  120_000,
);
