import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { project } from "@bundler/testing";

const ROOT = path.join(__dirname, "..");
const PACKAGES = path.join(ROOT, "packages");

/** Runs a script in a project that has only the packages that the script requires. Returns the lines that it printed. */
function runAlone(script: string) {
  const cwd = project({ "package.json": "{}", "example.js": script });
  for (const [, name] of script.matchAll(/require\("(?!node:|\.)([^"]+)"\)/g)) {
    const link = path.join(cwd, "node_modules", name);
    if (fs.existsSync(link)) continue;
    const ours = name.startsWith("@bundler/");
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(
      ours ? path.join(PACKAGES, path.basename(name)) : path.join(ROOT, "node_modules", name),
      link,
      "junction",
    );
  }
  const env = { ...process.env, FORCE_COLOR: "0" };
  const printed = execFileSync(process.execPath, ["example.js"], {
    cwd,
    env,
    stdio: "pipe",
    timeout: 30_000,
  });
  return printed.toString().replaceAll(cwd, "…").trimEnd().split("\n");
}

/** The paths in a value of `exports` or `bin`, under any condition. */
const targetsOf = (value: any): string[] =>
  typeof value === "string" ? [path.posix.normalize(value)] : Object.values(value ?? {}).flatMap(targetsOf);

/** Node prints the target of an export that it can't find, so a refused path leads to a sentence, not to a file. */
const isRefusal = (target: string) => target.includes("Bundler does not provide it");

function matches(target: string, file: string) {
  const [start, end] = target.split("*");
  return end === undefined ? file === target : file.startsWith(start) && file.endsWith(end);
}

let tarballs: { name: string; files: { path: string }[] }[];

beforeAll(() => {
  const pnpm = path.join(ROOT, "node_modules/.bin/pnpm");
  const listing = execSync(`"${pnpm}" --filter "./packages/*" pack --dry-run --json`, { cwd: ROOT });
  tarballs = JSON.parse(listing.toString());
});

describe.each(fs.readdirSync(PACKAGES))("%s", (folder) => {
  const read = (name: string) => fs.readFileSync(path.join(PACKAGES, folder, name), "utf8");
  const manifest = JSON.parse(read("package.json"));

  test("each example in the README prints what its `// →` comments say, and nothing else", () => {
    const examples = [...read("README.md").matchAll(/^```js\n(.*?)^```/gms)].map((match) => match[1]);
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const stated = [...example.matchAll(/\/\/ → ?(.*)/g)].map((match) => match[1]);
      expect(runAlone(example)).toEqual(stated);
    }
  });

  test("the tarball holds all that the manifest points to, and no sources or tests", () => {
    const packed = tarballs.find(({ name }) => name === manifest.name)!.files.map((file) => file.path);
    const targets = targetsOf([manifest.main, manifest.types, manifest.bin, manifest.exports, "README.md"]);
    const isPacked = (target: string) => packed.some((file) => matches(target, file));
    expect(targets.filter((target) => !isRefusal(target) && !isPacked(target))).toEqual([]);
    expect(manifest.files.filter((name: string) => !isPacked(name) && !isPacked(`${name}/*`))).toEqual([]);
    expect(packed.filter((file) => /^(src|test|\.cache)\//.test(file))).toEqual([]);
  });

  test("the entry point has its types beside it, for resolvers old and new", () => {
    expect(manifest.types).toBe(manifest.main.replace(/\.js$/, ".d.ts"));
    expect(Object.entries(manifest.exports["."])).toEqual([
      ["types", manifest.types],
      ["default", manifest.main],
    ]);
  });

  test("it can be published, with a version of its own", () => {
    const { fixed = [], linked = [], ignore = [] } = require("../.changeset/config.json");
    expect(manifest.name).toBe(`@bundler/${folder}`);
    expect(manifest.version).toMatch(/^\d+\.\d+\.\d+/);
    expect(manifest.private).toBeUndefined();
    expect([fixed, linked, ignore].flat(2)).not.toContain(manifest.name);
  });
});
