import { execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { migrate } from "@bundler/migrate";
import { project, write } from "@bundler/testing";

const json = JSON.stringify;

function reportOf(folder: string, options = {}) {
  const lines: string[] = [];
  const succeeded = migrate({ folder, from: "b.tgz", print: (text) => lines.push(text), ...options });
  return { succeeded, report: lines.join("\n") };
}

describe("comparing builds", () => {
  /** As much of a webpack as a comparison looks at. */
  const OLD_WEBPACK = {
    "node_modules/webpack/package.json": json({ name: "webpack", version: "5.1.0", main: "lib/index.js" }),
    "node_modules/webpack/lib/index.js": `const Compiler = require("./Compiler");
      module.exports = (options, callback) => new Compiler(options).run(callback);`,
    "node_modules/webpack/lib/Compiler.js": `const fs = require("node:fs");
      module.exports = class {
        hooks = { done: { tap: (_, listener) => (this.onDone = listener) } };
        constructor(options) { this.options = options; this.outputPath = options.output.path; }
        run() {
          fs.mkdirSync(this.outputPath, { recursive: true });
          fs.writeFileSync(this.outputPath + "/old.js", "old");
          const compilation = { getPath: (path) => path, getAssets: () => [{ name: "old.js" }, { name: "gone.js" }] };
          this.onDone({ compilation, toJson: () => ({ errorsCount: 0, warningsCount: 7 }) });
        }
      };`,
  };

  function application(output: string, files = {}) {
    return project({
      ...OLD_WEBPACK,
      "package.json": json({ scripts: { build: "node build.js", postbuild: "exit 1" } }),
      "b.tgz": "",
      "build.js": `require("node:fs").writeFileSync("src/generated.js", "");
        const config = { mode: "production", output: { path: ${output} }, module: { rules: [{ test: /lazy/, loader: "./slow.js" }] } };
        require("webpack")(config, (error, stats) => {
          if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
        });`,
      "slow.js":
        "module.exports = function (text) { setTimeout(this.async(), 100 + process.uptime() * 300, null, text); };",
      "src/index.js": 'import("./lazy.js");',
      "src/lazy.js": "console.log(1);",
      ...files,
    });
  }

  test("each tool gets a row, the slow loader is named, and nothing is written, not even by an absolute path", () => {
    const elsewhere = project();
    const folder = application(json(elsewhere));
    const before = fs.readdirSync(folder, { recursive: true });
    const { succeeded, report } = reportOf(folder);
    expect(report).toContain("5.1.0 in node_modules/webpack");
    expect(report).toMatch(/^ {2}webpack +[\d.]+ s +1 +0\.0 kB +0 +7$/m);
    expect(report).toMatch(/^ {2}Bundler +[\d.]+ s +2 +[\d.]+ kB +0 +0$/m);
    expect(report).toMatch(/^ {2}Bundler, native +[\d.]+ s +2 +[\d.]+ kB +0 +0$/m);
    expect(report).toMatch(/slow\.js takes [\d.]+ s/);
    expect([succeeded, fs.readdirSync(folder, { recursive: true }), fs.readdirSync(elsewhere)]).toEqual([
      true,
      before,
      [],
    ]);
  });

  test("a build that fails with Bundler shows its output", () => {
    const { succeeded, report } = reportOf(
      application('__dirname + "/dist"', { "src/index.js": 'import "./absent";' }),
    );
    expect(report).toMatch(/^ {2}Bundler .* 1 +0 +failed$/m);
    expect(report).toMatch(/The build failed with Bundler\n.*\.\/absent/s);
    expect(succeeded).toBe(false);
  });

  test("a script or a tarball that isn't there is refused", () => {
    const folder = application("''");
    expect(() => reportOf(folder, { script: "dist" })).toThrow('package.json has no script "dist"');
    expect(() => reportOf(folder, { from: "c.tgz" })).toThrow("There is no file");
  });
});

describe("writing", () => {
  const MANIFEST =
    '{\n\t"files": ["a", "b"],\n\t"dependencies": {\n\t\t"tool": "file:./tool-1.0.0.tgz"\n\t}\n}\n';
  let folder: string;

  beforeAll(() => {
    const sources = project({
      "old/package.json": json({ name: "webpack", version: "5.1.0" }),
      "new/package.json": json({ name: "webpack", version: "5.109.2", bundler: {} }),
    });
    folder = project({ "package.json": MANIFEST });
    const old = `file:${path.join(folder, "webpack-5.1.0.tgz")}`;
    write(sources, {
      "tool/package.json": json({ name: "tool", version: "1.0.0", dependencies: { webpack: old } }),
    });
    execSync(`npm pack ./old ./new ./tool --pack-destination "${folder}"`, { cwd: sources, stdio: "pipe" });
    execSync("npm install --install-strategy nested --no-audit", { cwd: folder, stdio: "pipe" });
  }, 120_000);

  const read = (name: string) => fs.readFileSync(path.join(folder, name), "utf8");

  test("a failed install leaves the manifest and the lockfile as they were", () => {
    const lockfile = read("package-lock.json");
    write(folder, { "b.tgz": "no archive" });
    expect(() => reportOf(folder, { write: true })).toThrow(
      "`npm install` failed, so the changes were taken back",
    );
    expect([read("package.json"), read("package-lock.json")]).toEqual([MANIFEST, lockfile]);
  });

  test("a nested webpack that npm has locked is replaced", () => {
    const { succeeded, report } = reportOf(folder, { write: true, from: "webpack-5.109.2.tgz" });
    expect(report).toContain("5.1.0 in node_modules/tool/node_modules/webpack");
    expect(report).toContain("To go back, restore package.json, package-lock.json");
    expect(read("package.json")).toContain('\n\t"overrides": {\n\t\t"webpack": "$webpack"\n\t}');
    expect(read("package-lock.json")).not.toContain('"version": "5.1.0"');
    expect(fs.existsSync(path.join(folder, "node_modules/tool/node_modules/webpack"))).toBe(false);
    expect(succeeded).toBe(true);
  });
});
