"use strict";

// usage: node scripts/release.js [folder]
// Writes the built packages as one tarball, which installs under the name `webpack` and brings the `bundler` command.

const { execSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const FACADE = "@bundler/webpack";

/** A request for one of our packages, in code or in declarations. */
const REQUEST =
  /(?<=(?:\b(?:require|require\.resolve|import)\(|\b(?:from|import|module) )")(@bundler\/[\w-]+)(\/[^"]+)?(?=")/g;

const COMMAND = '#!/usr/bin/env node\n"use strict";\n\nrequire("../packages/cli/bin/bundler.js");\n';

/** Lowest floor first, which is an order to build them in. */
function listPackages() {
  return fs
    .readdirSync(path.join(ROOT, "packages"))
    .map((name) => path.join(ROOT, "packages", name))
    .filter((folder) => fs.existsSync(path.join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: require(path.join(folder, "package.json")) }))
    .sort((a, b) => a.manifest.bundler.floor - b.manifest.bundler.floor);
}

/** Returns the tarball's path. */
function writeTarball(destination) {
  const staged = fs.mkdtempSync(path.join(os.tmpdir(), "bundler-release-"));
  try {
    const { name, version } = writeRelease(staged);
    execSync("npm pack --loglevel error", { cwd: staged, stdio: ["ignore", "ignore", "inherit"] });
    const tarball = path.resolve(destination, `bundler-${version}.tgz`);
    fs.mkdirSync(destination, { recursive: true });
    fs.copyFileSync(path.join(staged, `${name}-${version}.tgz`), tarball);
    return tarball;
  } finally {
    fs.rmSync(staged, { recursive: true, force: true });
  }
}

/**
 * The facade lies at the top, where tools look for `lib/` and `hot/`, and the others in `packages/`. They stay files,
 * since threads and child processes start from a path. They require each other by relative paths: Yarn has no bundled
 * dependencies, and under Plug'n'Play it refuses a name that the manifest doesn't list. Returns the manifest.
 */
function writeRelease(target) {
  const packages = listPackages();
  const files = new Map(packages.flatMap((each) => filesOf(each, packages)));
  files.set("bin/webpack.js", COMMAND).set("bin/bundler.js", COMMAND);
  for (const name of ["LICENSE", "README.md"]) files.set(name, fs.readFileSync(path.join(ROOT, name)));

  // The disk cache tells releases apart by the packages' versions, and those don't change with each commit.
  const hash = createHash("sha256");
  for (const [name, content] of files) hash.update(name).update(content);
  const release = hash.digest("hex").slice(0, 8);
  for (const { manifest } of packages) {
    const { name, version, type, sideEffects, main } = manifest;
    const inner = { name, version: `${version}+${release}`, type, sideEffects, main };
    files.set(path.posix.join(placeOf(name), "package.json"), asJson(inner));
  }
  const manifest = releaseManifest(packages, release);
  files.set("package.json", asJson(manifest));

  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(target, name)), { recursive: true });
    fs.writeFileSync(path.join(target, name), content, { mode: name.startsWith("bin/") ? 0o755 : 0o644 });
  }
  return manifest;
}

/** Pairs of a path in the release and its content. */
function filesOf({ folder, manifest }, packages) {
  return manifest.files
    .flatMap((name) => listFiles(folder, name))
    .map((name) => {
      const file = path.posix.join(placeOf(manifest.name), name);
      const content = fs.readFileSync(path.join(folder, name));
      return [
        file,
        /\.[cm]?[jt]s$/.test(name) ? withRelativeRequests(`${content}`, file, packages) : content,
      ];
    });
}

function listFiles(folder, name) {
  if (fs.statSync(path.join(folder, name)).isFile()) return [name];
  const entries = fs.readdirSync(path.join(folder, name)).sort();
  return entries.flatMap((entry) => listFiles(folder, `${name}/${entry}`));
}

function withRelativeRequests(code, file, packages) {
  return code.replace(REQUEST, (_, name, inside) => {
    const { manifest } = packages.find((each) => each.manifest.name === name);
    const target = path.posix.join("/", placeOf(name), inside ?? manifest.main);
    return path.posix.relative(path.posix.dirname(`/${file}`), target).replace(/^(?!\.\.\/)/, "./");
  });
}

function placeOf(name) {
  return name === FACADE ? "." : name.replace("@bundler", "packages");
}

function releaseManifest(packages, release) {
  const facade = packages.find(({ manifest }) => manifest.name === FACADE).manifest;
  const { version, license, repository, main, types, exports, engines } = facade;
  return {
    name: "webpack",
    version,
    description: "Bundler, a replacement for webpack 5",
    // The name on a registry is webpack's own.
    private: true,
    license,
    repository,
    bin: require("../package.json").bin,
    // `bundler migrate` packs an installed copy again, and must leave its code cache out.
    files: [...facade.files, "packages", "!packages/*/.cache"],
    main,
    types,
    exports,
    ...thirdParty(packages),
    engines,
    // Threads and child processes can't start from inside Yarn's archives.
    preferUnplugged: true,
    bundler: { release },
  };
}

/** What the packages need from a registry, as fields of a manifest. A peer that is also a dependency is just that. */
function thirdParty(packages) {
  const merged = (field, except = {}) =>
    Object.fromEntries(
      packages
        .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !name.startsWith("@bundler/") && !(name in except))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  const dependencies = merged("dependencies");
  const others = ["optionalDependencies", "peerDependencies", "peerDependenciesMeta"]
    .map((field) => [field, merged(field, dependencies)])
    .filter(([, entries]) => Object.keys(entries).length > 0);
  return { dependencies, ...Object.fromEntries(others) };
}

function asJson(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}

module.exports = { listPackages, thirdParty, writeRelease, writeTarball };

if (require.main === module) console.log(writeTarball(process.argv[2] ?? path.join(ROOT, "release")));
