import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import enhanced from "enhanced-resolve";
import { InputFiles, ResolverFactory } from "../src";

const NAMES = ["a", "b", "index", "lib", "pkg", "a.js"];
const PACKAGES = ["pkg", "a", "@s/p", "b.js"];
const EXTENSIONS = ["", ".js", ".js", ".json", ".ts"];

/** mulberry32 */
function createRandom(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (list) => list[Math.floor(next() * list.length)];
  const maybe = (chance, make) => (next() < chance ? make() : undefined);
  const file = () => pick(NAMES) + pick(EXTENSIONS);
  const inner = () => pick(["", "", "", `${pick(NAMES)}/`]) + file();
  return { next, pick, maybe, file, inner };
}

function createManifest({ pick, maybe, inner }) {
  const target = (depth = 0) =>
    pick([
      () => `./${inner()}`,
      () => `./${inner()}`,
      () =>
        depth > 1 ? null : { [pick(["import", "require"])]: target(depth + 1), default: target(depth + 1) },
      () => (depth > 1 ? inner() : { node: { import: target(depth + 1) }, require: target(depth + 1) }),
      () => [target(2), target(2)],
    ])();
  const subpaths = () => ({
    ".": target(),
    [`./${pick(NAMES)}`]: target(),
    [pick(["./*", "./*.js", "./lib/*", "./lib/"])]: pick(["./*", "./*.js", "./lib/*", "./lib/", null]),
    [pick(["./a*", "./*"])]: { import: "./*.ts", default: "./*" },
  });
  return {
    name: pick(PACKAGES),
    type: maybe(0.3, () => "module"),
    main: maybe(0.6, () => pick(["", "./", "../"]) + pick([inner(), inner(), ".", "lib/"])),
    module: maybe(0.3, inner),
    browser: maybe(0.3, () =>
      pick([inner(), { [pick(["./", ""]) + inner()]: pick([false, `./${inner()}`]) }]),
    ),
    exports: maybe(0.4, pick([target, subpaths])),
  };
}

function createTree(random, folder, depth, folders) {
  const add = (name, make) => fs.existsSync(path.join(folder, name)) || make(path.join(folder, name));
  fs.mkdirSync(folder, { recursive: true });
  folders.push(folder);
  if (random.next() < 0.5)
    add("package.json", (file) => fs.writeFileSync(file, JSON.stringify(createManifest(random))));
  if (depth < 2) {
    const inner = [random.pick(NAMES), random.pick(NAMES)];
    if (depth === 0 || random.next() < 0.3) inner.push(...PACKAGES.map((name) => `node_modules/${name}`));
    for (const name of inner) add(name, (child) => createTree(random, child, depth + 1, folders));
  }
  for (let i = 0; i < 9; i++) add(random.file(), (file) => fs.writeFileSync(file, ""));
  const target = path.join(random.pick(folders), random.pick(["", random.file()]));
  if (fs.existsSync(target))
    add(random.file(), (link) => fs.symlinkSync(path.relative(folder, target) || ".", link));
}

function createOptions({ pick, maybe }, root) {
  return {
    extensions: pick([[".js", ".json"], [".ts", ".js"], [".js", ""], []]),
    mainFields: pick([["main"], ["browser", "module", "main"]]),
    mainFiles: pick([["index"], ["a", "index"]]),
    conditionNames: pick([["import"], ["require", "node"], ["node", "import"]]),
    aliasFields: pick([[], ["browser"]]),
    modules: pick([["node_modules"], ["node_modules"], [root, "node_modules", "lib"]]),
    alias: maybe(0.3, () => ({ b: pick([root, "pkg", "./lib", false]), a$: "a/lib" })),
    fallback: maybe(0.1, () => ({ lib: "pkg" })),
    extensionAlias: maybe(0.3, () => ({ ".js": pick([[".ts", ".js"], [".js", ".ts"], ".ts"]) })),
    roots: maybe(0.5, () => [root]),
    fullySpecified: maybe(0.25, () => true),
    preferRelative: maybe(0.2, () => true),
    preferAbsolute: maybe(0.2, () => true),
    symlinks: maybe(0.2, () => false),
    tsconfig: maybe(0.3, () => true),
  };
}

function createRequest({ pick, inner }, root) {
  const start = pick([
    "./",
    "./",
    "../",
    "",
    "/",
    `${root}/`,
    "./lib/../",
    `${pick(PACKAGES)}/`,
    `${pick(PACKAGES)}/`,
  ]);
  return (
    pick([start + inner(), start + inner(), start + pick(NAMES), pick(PACKAGES), ".", ".."]) +
    pick([..."      /", "?q"]).trim()
  );
}

const FIELDS = ["path", "query", "fragment", "descriptionFilePath", "descriptionFileRoot"];
const summary = (resource, resolution) =>
  [resource, ...FIELDS.map((field) => resolution?.[field])].join(" | ");

/** Runs `read` while a path that exists is gone, or one that doesn't is a file. */
function withToggled(file, read) {
  const exists = fs.lstatSync(file, { throwIfNoEntry: false });
  if (exists) fs.renameSync(file, `${file}~`);
  else fs.writeFileSync(file, '{ "main": "./a", "browser": { "./index.js": false } }');
  try {
    return read();
  } finally {
    if (exists) fs.renameSync(`${file}~`, file);
    else fs.rmSync(file);
  }
}

/** The paths in the project that enhanced-resolve reports and the fast path doesn't. A folder can't go without its files. */
function unreported(reference, answer, folder, request, root) {
  const [theirs, ours] = [new Set<string>(), new Set<string>()];
  reference.resolve({}, folder, request, { fileDependencies: theirs, missingDependencies: theirs }, () => {});
  answer.trail.addTo({ fileDependencies: ours, missingDependencies: ours });
  const isFolder = (file) => fs.existsSync(file) && fs.lstatSync(file).isDirectory();
  // One entry has several paths where a folder above it is a link.
  const entriesOf = (files) =>
    [...files]
      .filter((file) => fs.existsSync(path.dirname(file)) && fs.statSync(path.dirname(file)).isDirectory())
      .map((file) => path.join(fs.realpathSync(path.dirname(file)), path.basename(file)));
  const reported = entriesOf(ours);
  return entriesOf(theirs).filter(
    (file) => !reported.includes(file) && file.startsWith(root) && !isFolder(file),
  );
}

const seeds = Array.from({ length: Number(process.env.RESOLVER_SEEDS ?? 6) }, (_, seed) => seed);

test.each(seeds)(
  "the fast path gives enhanced-resolve's answer, and each path that can change it (seed %i)",
  (seed) => {
    const random = createRandom(seed);
    const base = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "resolver-")));
    const root = path.join(base, "project");
    const folders = [];
    let answered = 0;
    try {
      createTree(random, root, 0, folders);
      const factory = new ResolverFactory(new InputFiles());
      const fileSystem = new enhanced.CachedInputFileSystem(fs, 60_000);
      for (let round = 0; round < 12; round++) {
        const options = createOptions(random, root);
        const reference = enhanced.ResolverFactory.createResolver({
          ...options,
          fileSystem,
          useSyncFileSystemCalls: true,
        });
        const uncached = enhanced.ResolverFactory.createResolver({
          ...options,
          fileSystem: fs,
          useSyncFileSystemCalls: true,
        });
        for (let i = 0; i < 100; i++) {
          const [folder, request] = [random.pick(folders), createRequest(random, root)];
          const answer = factory.get("normal", options).resolveAtOnce(folder, request);
          if (!answer) continue;
          answered++;
          let expected;
          reference.resolve(
            {},
            folder,
            request,
            {},
            (error, ...found) => (expected = error?.message ?? summary(...found)),
          );
          const actual = summary(answer.resource, answer.resolution);
          // enhanced-resolve fails on a `null` in an array of targets, which Node allows.
          if (actual !== expected && !expected.includes("weak map key"))
            throw new Error(
              `${JSON.stringify({ folder, request, options })}\nfast: ${actual}\nfull: ${expected}`,
            );
          if (actual !== expected) continue;
          for (const file of unreported(reference, answer, folder, request, root)) {
            let after;
            withToggled(file, () =>
              uncached.resolve({}, folder, request, {}, (error, found) => (after = error?.message ?? found)),
            );
            if (after !== answer.resource)
              throw new Error(
                `${JSON.stringify({ folder, request, options })}\n${file} is not reported, and turns ${answer.resource} into ${after}`,
              );
          }
        }
      }
    } finally {
      fs.rmSync(base, { recursive: true });
    }
    expect(answered).toBeGreaterThan(50);
  },
);
