import { execFileSync, execSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project, run, write } from "@bundler/testing";

const { listPackages, thirdParty, writeTarball } = require("../scripts/release");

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

describe("from the separate packages", () => {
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

describe("from the release's tarball", () => {
  const PROJECT = {
    ...APPLICATION,
    "src/index.ts": `import "./where.txt"; ${APPLICATION["src/index.ts"]}`,
    "src/where.txt": "",
    "loader.js": `module.exports = () => {
      const same = require("webpack/lib/NormalModule") === require("webpack").NormalModule;
      return "console.log(" + [require("node:worker_threads").isMainThread, same] + ")";
    };`,
    "webpack.config.mjs": `import webpack from "webpack";
      import Banner from "webpack/lib/BannerPlugin.js";
      export default {
        mode: "production", target: "node", entry: "./src/index.ts",
        module: { rules: [{ test: /txt$/, type: "javascript/auto", use: { loader: "./loader.js", parallel: true } }] },
        plugins: [new Banner("same: " + (Banner === webpack.BannerPlugin))],
      };`,
    "api.js": `if (require("framework") !== require("webpack")) throw new Error("Two copies");
      import("./webpack.config.mjs").then((config) =>
        require("webpack")(config.default, (error, stats) => console.log(error ?? stats.toString("errors-only"))));`,
  };
  const tools = project({
    "package.json": "{}",
    "framework/index.js": 'module.exports = require("webpack");',
  });
  const registry = execSync("npm config get registry", { encoding: "utf8" }).trim();
  let tarball: string;

  /** Without the variables of the `npm` that runs the tests, and with a folder of commands first on the path. */
  function shell(command: string, cwd: string, commands = path.join(ROOT, "node_modules/.bin")) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|path$)/i.test(name));
    const env = {
      ...Object.fromEntries(inherited),
      PATH: commands + path.delimiter + process.env.PATH,
      BUNDLER_THREADS: "1",
      npm_config_prefer_offline: "true",
      npm_config_registry: registry,
    };
    const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
    if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  /** It depends on a package that asks for a webpack of its own. */
  function application(files = {}, fields = {}) {
    const manifest = {
      scripts: { api: "node api.js", "by-webpack": "webpack", "by-bundler": "bundler" },
      dependencies: { framework: "file:./framework.tgz" },
      ...fields,
    };
    return project({
      ...PROJECT,
      "package.json": JSON.stringify(manifest),
      "framework.tgz": fs.readFileSync(path.join(tools, "framework-1.0.0.tgz")),
      ...files,
    });
  }

  function expectBuilds(folder: string, manager: string, commands?: string) {
    for (const script of ["api", "by-webpack", "by-bundler"]) {
      fs.rmSync(path.join(folder, "dist"), { recursive: true, force: true });
      shell(`${manager} run ${script}`, folder, commands);
      expect(run(path.join(folder, "dist/main.js"))).toBe("false true\n42");
      const texts = fs
        .readdirSync(path.join(folder, "dist"))
        .map((name) => fs.readFileSync(path.join(folder, "dist", name)));
      expect(texts.join()).toContain("same: true");
    }
  }

  function installYarn(name: string) {
    const folder = project({ "package.json": "{}" });
    shell(`npm install --ignore-scripts ${name}`, folder);
    return path.join(folder, "node_modules/.bin");
  }

  let installed: string;

  beforeAll(() => {
    tarball = writeTarball(tools);
    const framework = { name: "framework", version: "1.0.0", dependencies: { webpack: "5.90.0" } };
    write(tools, { "framework/package.json": JSON.stringify(framework) });
    shell("npm pack ./framework", tools);
    installed = application(
      { "bundler.tgz": fs.readFileSync(tarball) },
      { devDependencies: { webpack: "file:./bundler.tgz" }, overrides: { webpack: "$webpack" } },
    );
    shell("npm install", installed);
  }, 400_000);

  test("npm installs it from one line and the override, and it keeps a code cache", () => {
    expectBuilds(installed, "npm");
    expect(
      fs.readdirSync(path.join(installed, "node_modules/webpack/packages/code-cache/.cache")),
    ).toHaveLength(1);
  });

  test.each([
    ["pnpm", "pnpm", undefined, { "pnpm-workspace.yaml": "" }],
    ["Yarn 1", "yarn", "yarn@1", { "yarn.lock": "", ".yarnrc": `registry "${registry}"` }],
    [
      "Yarn 4, with Plug'n'Play,",
      "yarn",
      "@yarnpkg/cli-dist@4",
      { "yarn.lock": "", ".yarnrc.yml": `npmRegistryServer: "${registry}"\nenableTelemetry: false` },
    ],
  ])(
    "%s installs the copy that `bundler migrate` packs",
    (_, manager, yarn, files) => {
      const folder = application(files);
      const commands = yarn && installYarn(yarn);
      const command = path.join(installed, "node_modules/webpack/bin/bundler.js");
      expect(shell(`node "${command}" migrate --write`, folder, commands)).toContain("is now Bundler");
      expectBuilds(folder, manager, commands);
    },
    400_000,
  );
});

describe("from a git URL", () => {
  const root = require("../package.json");

  test("the root's manifest, which npm reads before any build, asks for what the release does", () => {
    expect(root).toMatchObject(thirdParty(listPackages()));
    expect(root.dependencies).toEqual(thirdParty(listPackages()).dependencies);
    expect(root.version).toBe(require("@bundler/webpack").version);
  });

  test("the script that turns npm's clone into the release leaves any other clone alone", () => {
    const scripts = ["scripts/prepare.js", "scripts/release.js"];
    const clone = project(
      Object.fromEntries(scripts.map((name) => [name, fs.readFileSync(path.join(ROOT, name))])),
    );
    execFileSync(process.execPath, [scripts[0]], {
      cwd: clone,
      env: { ...process.env, _PACOTE_NO_PREPARE_: "git" },
    });
    expect(fs.readdirSync(clone)).toEqual(["scripts"]);
  });
});
