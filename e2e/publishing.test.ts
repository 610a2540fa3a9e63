import { exec } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";
import { project, write } from "@bundler/testing";
import { startRegistry } from "./harness/registry";

const { listPackages } = require("../scripts/release");

const ROOT = path.join(__dirname, "..");
const shell = async (command: string, cwd: string) => (await promisify(exec)(command, { cwd })).stdout.trim();
const INSTALL = "npm install --prefer-offline --no-audit --no-fund";
const workspace = project();
let registry: Awaited<ReturnType<typeof startRegistry>>;

const publish = () =>
  shell(`node "${path.join(ROOT, "scripts/publish.js")}" --registry ${registry.url}`, workspace);
const application = (files = {}) => project({ "package.json": "{}", ".npmrc": registry.npmrc, ...files });

beforeAll(async () => {
  registry = await startRegistry();
  for (const { folder, manifest } of listPackages()) {
    const copy = path.join(workspace, path.relative(ROOT, folder));
    for (const name of ["package.json", ...manifest.files])
      fs.cpSync(path.join(folder, name), path.join(copy, name), { recursive: true });
  }
  fs.cpSync(path.join(ROOT, ".changeset"), path.join(workspace, ".changeset"), { recursive: true });
  write(workspace, {
    "package.json": '{ "name": "workspace", "private": true }',
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    ".npmrc": registry.npmrc,
  });
  await publish();
}, 400_000);

afterAll(() => registry.close());

test("the changesets are applied, and the facade stays a webpack 5", () => {
  expect(fs.readdirSync(path.join(workspace, ".changeset"))).toEqual(["config.json"]);
  expect(listPackages().filter(({ manifest }) => registry.versionsOf(manifest.name).length !== 1)).toEqual(
    [],
  );
  expect(registry.versionsOf("@bundler/webpack")).toEqual([expect.stringMatching(/^5\.\d+\.\d+$/)]);
});

test("the parser alone brings no cache and no compiler", async () => {
  const folder = application();
  await shell(`${INSTALL} @bundler/parser`, folder);
  expect(fs.readdirSync(path.join(folder, "node_modules/@bundler"))).toEqual([
    "codec",
    "diagnostics",
    "hooks",
    "module-graph",
    "parser",
  ]);
  expect(await shell(`node -p "typeof require('@bundler/parser').JavascriptParser"`, folder)).toBe(
    "function",
  );
}, 200_000);

test("an installed command uses a package that was released alone, and then a fork of it", async () => {
  const folder = application({ "src/index.js": "console.log(1);" });
  const build = () => shell("npx --no bundler -- --mode development --stats none", folder);
  await shell(`${INSTALL} @bundler/cli`, folder);
  expect(await build()).toBe("");

  const changed = path.join(workspace, "packages/chunk-graph");
  fs.appendFileSync(path.join(changed, "dist/index.js"), '\nconsole.log("newer");');
  write(workspace, {
    ".changeset/one.md": '---\n"@bundler/chunk-graph": patch\n---\n\nSays that it is newer.\n',
  });
  await publish();
  expect(["chunk-graph", "cli"].map((name) => registry.versionsOf(`@bundler/${name}`).length)).toEqual([
    2, 1,
  ]);
  await shell(`npm update --no-audit --no-fund --prefer-online @bundler/chunk-graph`, folder);
  expect(await build()).toBe("newer");

  // For one of its users only.
  const fork = path.join(folder, "node_modules/@bundler/chunks/node_modules/@bundler/chunk-graph");
  fs.cpSync(changed, fork, { recursive: true });
  fs.appendFileSync(path.join(fork, "dist/index.js"), '\nconsole.log("forked");');
  expect(await build()).toContain("forked");
}, 400_000);
