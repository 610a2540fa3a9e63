import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project, run, write } from "@bundler/testing";

const { copyPackages, listPackages } = require("../scripts/release");

const ROOT = path.join(__dirname, "..");
const APPLICATION = {
  "src/index.ts":
    'import { twice } from "./twice"; import("./lazy").then(({ base }) => console.log(twice(base)));',
  "src/twice.ts": "export const twice = (value: number): number => 2 * value;",
  "src/lazy.ts": "export const base = 21;",
};
const BUILD = ["--mode", "production", "--target", "node", "--entry", "./src/index.ts"];

function bundler(command: string, cwd: string, ...args: string[]) {
  return execFileSync(process.execPath, [command, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

describe("from tarballs", () => {
  const folder = project({ "package.json": "{}", ...APPLICATION });
  const installed = path.join(folder, "node_modules/@bundler/cli/bin/bundler.js");

  beforeAll(() => {
    const tarballs = project();
    const pnpm = path.join(ROOT, "node_modules/.bin/pnpm");
    execSync(`"${pnpm}" --filter "./packages/*" pack --pack-destination "${tarballs}"`, {
      cwd: ROOT,
      stdio: "pipe",
    });
    const files = fs.readdirSync(tarballs).map((name) => `"${path.join(tarballs, name)}"`);
    execSync(`npm install --prefer-offline --no-audit --no-fund ${files.join(" ")}`, {
      cwd: folder,
      stdio: "pipe",
    });
  }, 400_000);

  test("the command builds an application", () => {
    execSync(`npx --no bundler -- ${BUILD.join(" ")}`, { cwd: folder, stdio: "pipe" });
    expect(run(path.join(folder, "dist/main.js"))).toBe("42");
    expect(fs.existsSync(path.join(folder, "node_modules/webpack"))).toBe(false);
  });

  describe("the command, bundled by itself", () => {
    const bundled = path.join(folder, "dist/bundler.js");

    beforeAll(() => {
      fs.cpSync(path.join(ROOT, "examples/bundled-cli"), folder, { recursive: true });
      expect(bundler(installed, folder, "--stats", "errors-warnings")).not.toMatch(/warning/i);
    }, 120_000);

    function outputOf(command: string, example: string) {
      const output = project();
      bundler(command, path.join(ROOT, "examples", example), "--output-path", output);
      const files = fs
        .readdirSync(output, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile());
      return files
        .map((entry) => path.join(entry.parentPath, entry.name))
        .sort()
        .map((file) => [path.relative(output, file), fs.readFileSync(file, "latin1")]);
    }

    test("holds the compiler", () => {
      expect(fs.readFileSync(bundled, "utf8")).toContain("class Compilation ");
    });

    const isBuilt = (name: string) =>
      name !== "bundled-cli" &&
      fs.readdirSync(path.join(ROOT, "examples", name)).some((file) => /\.config\.|^index\.html$/.test(file));

    test.each(fs.readdirSync(path.join(ROOT, "examples")).filter(isBuilt))(
      "builds %s to the same bytes",
      (example) => {
        const expected = outputOf(installed, example);
        expect(expected.length).toBeGreaterThan(0);
        expect(outputOf(bundled, example)).toEqual(expected);
      },
    );
  });
});

describe("from a git URL", () => {
  test("the root's dependencies are the third-party ones of all the packages", () => {
    const wanted = listPackages()
      .flatMap(({ manifest }: any) => Object.entries(manifest.dependencies ?? {}))
      .filter(([name]: string[]) => !name.startsWith("@bundler/"));
    expect(require("../package.json").dependencies).toEqual(Object.fromEntries(wanted));
  });

  test("the root's command runs from the release folder and the root's dependencies alone", () => {
    const folder = project(APPLICATION);
    write(folder, { "scripts/bundler.js": fs.readFileSync(path.join(ROOT, "scripts/bundler.js")) });
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
    copyPackages(listPackages(), path.join(folder, "release"));
    bundler("scripts/bundler.js", folder, ...BUILD);
    expect(run(path.join(folder, "dist/main.js"))).toBe("42");
  });
});
