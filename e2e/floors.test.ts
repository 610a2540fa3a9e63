import * as fs from "node:fs";
import { isBuiltin } from "node:module";
import * as path from "node:path";

const root = path.join(__dirname, "../packages");
const manifests = new Map<string, any>(
  fs
    .readdirSync(root)
    .map((folder) => [folder, JSON.parse(fs.readFileSync(path.join(root, folder, "package.json"), "utf8"))]),
);
const floors = new Map([...manifests.values()].map(({ name, bundler }) => [name, bundler.floor]));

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

  test("keeps relative imports inside itself", () => {
    const inside = path.join(root, folder, path.sep);
    const outside = requests.filter(
      ({ file, request }) => request.startsWith(".") && !path.resolve(file, "..", request).startsWith(inside),
    );
    expect(outside).toEqual([]);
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
