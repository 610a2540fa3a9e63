import * as fs from "node:fs";
import * as path from "node:path";
import { build, project } from "@bundler/testing";

// A case is a folder with index.js, what that prints in expected.txt, and perhaps a bundler.config.js.
const root = path.join(__dirname, "cases");
const cases = fs
  .readdirSync(root)
  .flatMap((area) => fs.readdirSync(path.join(root, area)).map((name) => `${area}/${name}`));

describe.each(cases)("%s", (name) => {
  const folder = path.join(root, name);
  const configFile = path.join(folder, "bundler.config.js");

  async function check(mode, plugins = []) {
    const exported = fs.existsSync(configFile) ? require(configFile) : {};
    const config = typeof exported === "function" ? exported({}, { mode }) : exported;
    const output = { ...config.output, path: project() };
    const result = await build(folder, {
      mode,
      ...config,
      output,
      plugins: [...(config.plugins ?? []), ...plugins],
    });
    const main = result.files.includes("main.mjs") ? "main.mjs" : "main.js";
    expect(result.run(main)).toBe(fs.readFileSync(path.join(folder, "expected.txt"), "utf8").trim());
  }

  test.each(["development", "production"])("%s", (mode) => check(mode));

  test("production, with meriyah and oxc-resolver", async () => {
    const parse = jest.fn(require("../examples/parts/meriyah"));
    const resolve = jest.fn(require("../examples/parts/oxc-resolver"));
    await check("production", [(compiler) => Object.assign(compiler.parts, { parse, resolve })]);
    expect(parse).toHaveBeenCalled();
    expect(resolve).toHaveBeenCalled();
  });
});
