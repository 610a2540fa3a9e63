import * as fs from "node:fs";
import * as path from "node:path";
import { findCopies, planChanges, readProject } from "@bundler/migrate";
import { project } from "@bundler/testing";

const json = JSON.stringify;

function changesIn(root: string, member = ".", spec = "file:./b.tgz") {
  return planChanges(readProject(path.join(root, member)), spec).map(
    ({ file, keys, after }) =>
      `${path.relative(root, file).replaceAll("\\", "/")} ${keys.join(".")} ${after}`,
  );
}

test.each([
  ["npm", { "package-lock.json": "{}" }, {}, "package.json overrides.webpack $webpack"],
  ["npm", {}, {}, "package.json overrides.webpack $webpack"],
  ["pnpm", {}, { packageManager: "pnpm@12.0.0" }, "pnpm-workspace.yaml overrides.webpack file:./b.tgz"],
  ["pnpm", {}, { packageManager: "pnpm@9.15.0" }, "package.json pnpm.overrides.webpack file:./b.tgz"],
  ["Yarn 1", { "yarn.lock": "# yarn lockfile v1" }, {}, "package.json resolutions.webpack file:./b.tgz"],
  ["Yarn", { "yarn.lock": "__metadata:\n" }, {}, "package.json resolutions.webpack file:./b.tgz"],
])("%s with %j and %j gets its own kind of override", (name, files, manifest, override) => {
  const root = project({ "package.json": json(manifest), ...files });
  expect(readProject(root).manager.name).toBe(name);
  expect(changesIn(root)).toEqual(["package.json devDependencies.webpack file:./b.tgz", override]);
});

test("a workspace has the override at its top, and a member keeps its own line", () => {
  const root = project({
    "package.json": json({ workspaces: ["apps/*"] }),
    "apps/shop/package.json": json({ dependencies: { webpack: "^5", "react-scripts": "5" } }),
  });
  expect(readProject(path.join(root, "apps/shop")).frameworks[0].name).toBe("Create React App");
  expect(changesIn(root, "apps/shop")).toEqual([
    "package.json devDependencies.webpack file:./b.tgz",
    "apps/shop/package.json dependencies.webpack file:../../b.tgz",
    "package.json overrides.webpack $webpack",
  ]);
});

test("a project that has moved needs no change", () => {
  const manifest = { devDependencies: { webpack: "file:b.tgz" }, overrides: { webpack: "$webpack" } };
  expect(changesIn(project({ "package.json": json(manifest) }))).toEqual([]);
});

test("from a registry, the command is a package of its own", () => {
  expect(changesIn(project({ "package.json": "{}" }), ".", "npm:@bundler/webpack@^5")).toContain(
    "package.json devDependencies.@bundler/cli *",
  );
});

test.each([
  [{}, "There is no package.json"],
  [{ "package.json": "{ nope" }, "package.json is not valid JSON"],
  [{ "package.json": "{}", "bun.lock": "" }, "is installed with bun"],
  [
    { "package.json": '{ "packageManager": "pnpm@12.0.0" }', "pnpm-workspace.yaml": "a: [" },
    "is not valid YAML",
  ],
])("%j is refused", (files, message) => {
  expect(() => changesIn(project(files))).toThrow(message);
});

test("copies are found however deep they lie and through links, but not where nothing leads to them", () => {
  const store = "node_modules/.pnpm";
  const root = project({
    "package.json": "{}",
    "node_modules/webpack/package.json": json({ version: "5.109.2", bundler: {} }),
    "node_modules/@nest/cli/node_modules/webpack/package.json": json({ version: "5.1.0" }),
    [`${store}/tool@1/node_modules/tool/package.json`]: "{}",
    [`${store}/tool@1/node_modules/webpack/package.json`]: json({ version: "4.2.0" }),
    [`${store}/webpack@5.3.0/node_modules/webpack/package.json`]: json({ version: "5.3.0" }),
  });
  fs.symlinkSync(
    path.join(root, store, "tool@1/node_modules/tool"),
    path.join(root, "node_modules/tool"),
    "junction",
  );
  expect(findCopies(readProject(root)).map(({ version, isBundler }) => [version, isBundler])).toEqual([
    ["5.109.2", true],
    ["5.1.0", false],
    ["4.2.0", false],
  ]);
});
