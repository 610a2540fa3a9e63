import * as fs from "node:fs";
import { isBuiltin } from "node:module";
import * as path from "node:path";
import { transformSync } from "@swc/core";

const root = path.join(__dirname, "../packages");
const manifests = new Map<string, any>(
  fs
    .readdirSync(root)
    .map((folder) => [folder, JSON.parse(fs.readFileSync(path.join(root, folder, "package.json"), "utf8"))]),
);
const floors = new Map([...manifests.values()].map(({ name, bundler }) => [name, bundler.floor]));

/** A process must hold one copy of each of these. */
const SHARED = "chunks codec compiler dependency-templates diagnostics hooks module-graph parser rendering"
  .split(" ")
  .map((name) => `@bundler/${name}`);
const HOSTS = ["cli", "webpack"];

// Code that is generated for a bundle holds requests too, so these match only where a statement or a cast has one.
const FORMS = [
  /^(?:import|export|\})[^"'`\n]*(?:from |import |require\()"([^"\n]+)"/,
  /\btypeof import\("([^"\n]+)"\)/,
  /^import "([^"\n]+)"/,
  /": \(\) => require\("([^"\n]+)"\),$/,
  /(?<![`"'].*)\brequire(?:\.resolve)?\("([^"\n$]+)"\)(?!.*`)/,
];
const REQUEST = new RegExp(FORMS.map((form) => form.source).join("|"), "gm");

function requestsOf(folder: string, part = "src") {
  const source = path.join(root, folder, part);
  const files = fs
    .readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"));
  return files.flatMap((name) => {
    const file = path.join(source, name);
    const code = fs.readFileSync(file, "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
    return [...code.matchAll(REQUEST)].map((match) => ({ file, request: match.slice(1).find(Boolean)! }));
  });
}

/** The relative imports that a file runs, lazy ones included. Only its compiled form shows which those are. */
function importsAtRunTime(folder: string, file: string) {
  const source = path.join(root, folder, "src");
  const { code } = transformSync(fs.readFileSync(path.join(source, file), "utf8"), {
    jsc: { target: "es2023", parser: { syntax: "typescript" }, minify: { format: { comments: false } } },
    module: { type: "commonjs" },
  });
  return [...code.matchAll(/\brequire\("(\.[^"]*)"\)/g)].flatMap(([, request]) => {
    const target = path.join(file, "..", request);
    return (
      [`${target}.ts`, path.join(target, "index.ts")].find((name) =>
        fs.existsSync(path.join(source, name)),
      ) ?? []
    );
  });
}

/** An import counts between the two neighbours, files or folders, at which the paths of its ends part. */
function importsAmongNeighbours(folder: string) {
  const graph = new Map<string, Set<string>>();
  const files = fs.readdirSync(path.join(root, folder, "src"), { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => /(?<!\.d)\.ts$/.test(name))) {
    for (const target of importsAtRunTime(folder, file)) {
      const ends = [file.split(path.sep), target.split(path.sep)];
      const depth = ends[0].findIndex((name, index) => name !== ends[1][index]) + 1;
      const [from, to] = ends.map((names) => names.slice(0, depth).join("/"));
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

/** The shortest circle through each node that is on one. */
function circlesIn(graph: Map<string, Set<string>>) {
  return [...graph.keys()].flatMap((start) => {
    const ways = new Map([[start, start]]);
    for (const [node, way] of ways) {
      for (const next of graph.get(node) ?? []) {
        if (next === start) return `${way} → ${start}`;
        if (!ways.has(next)) ways.set(next, `${way} → ${next}`);
      }
    }
    return [];
  });
}

test("a circle is found, and a diamond is none", () => {
  const imports = { a: "bc", b: "d", c: "d", e: "f", f: "ae" };
  const graph = new Map(Object.entries(imports).map(([name, targets]) => [name, new Set(targets)]));
  expect(circlesIn(graph)).toEqual(["e → f → e", "f → e → f"]);
});

const packageOf = (request: string) => /^(@[^/]+\/)?[^/]+/.exec(request)![0];

describe.each([...manifests])("%s", (folder, manifest) => {
  const requests = requestsOf(folder);
  const bare = requests
    .map(({ request }) => request)
    .filter((request) => !request.startsWith(".") && !isBuiltin(request));
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

  test("declares the packages that it imports, and no others", () => {
    const used = new Set(bare.map(packageOf));
    const typed = (name: string) => name.replace(/^@types\//, "");
    expect([...used].filter((name) => !declared.map(typed).includes(name))).toEqual([]);
    expect(declared.filter((name) => !used.has(typed(name)))).toEqual([]);
  });

  test("imports from lower floors only, and through their entry points", () => {
    // An export that has moved to a higher floor is reached through an optional peer.
    const ours = bare
      .filter((request) => request.startsWith("@bundler/") && !request.endsWith("/package.json"))
      .filter((request) => !manifest.peerDependenciesMeta?.[request]?.optional);
    expect(ours.filter((request) => !(floors.get(request) < manifest.bundler.floor))).toEqual([]);
  });

  test("names as peers the packages whose classes it shares, unless it is their host", () => {
    const shared = Object.keys(manifest.dependencies ?? {}).filter((name) => SHARED.includes(name));
    const peers = Object.keys(manifest.peerDependencies ?? {}).filter((name) => SHARED.includes(name));
    expect(peers).toEqual(HOSTS.includes(folder) ? [] : shared);
  });

  test("says where its source is", () => {
    expect(manifest.repository).toEqual({
      ...require("../package.json").repository,
      directory: `packages/${folder}`,
    });
  });

  test("keeps relative imports inside itself", () => {
    const inside = path.join(root, folder, path.sep);
    const outside = requests.filter(
      ({ file, request }) => request.startsWith(".") && !path.resolve(file, "..", request).startsWith(inside),
    );
    expect(outside).toEqual([]);
  });

  test("has no circle of imports among its files or folders", () => {
    expect(circlesIn(importsAmongNeighbours(folder))).toEqual([]);
  });

  test("can be tested alone, and tells turbo the truth about what its tests use", () => {
    expect(manifest.scripts.test).toBe("node ../../scripts/test.js");
    if (!fs.existsSync(path.join(root, folder, "turbo.json"))) return;
    const used = requestsOf(folder, "test").map(({ request }) => request);
    const allowed = [manifest.name, ...declared];
    expect(used.filter((request) => request.startsWith("@bundler/") && !allowed.includes(request))).toEqual(
      [],
    );
  });
});
