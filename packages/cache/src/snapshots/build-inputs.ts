import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { parseManifest } from "./packages";

export interface BuildInputs {
  files: Set<string>;
  directories: Set<string>;
  missing: Set<string>;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SCRIPT_ENDINGS = [".ts", ".mts", ".cts", ".mjs", ".cjs", "/index.ts"];
const INSTALLED = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/.][^\\/]*(?=[\\/])/;
const REQUEST = /\b(?:from|import|(?:require|require\.resolve|import)\s*\()\s*["'`]([^"'`\n]+)["'`]/;
/** Passed over, since loaders hold the imports that they generate in strings. */
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
const TOKEN = new RegExp(`${REQUEST.source}|${COMMENT_OR_STRING.source}`, "g");

/**
 * The files that make up some of the build's own code, such as a config or a loader: it, and all that it imports. An
 * installed package is stood for by its manifest and those of its dependencies. A request that ends in a slash is a folder.
 */
export function findBuildInputs(context: string, requests: Iterable<string>): BuildInputs {
  const finder = new InputFinder();
  for (const request of requests) {
    const path = resolve(context, request);
    if (/[\\/]$/.test(request) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
      finder.addFolder(path);
    else if (!finder.addRequest(context, existsSync(path) ? path : request)) finder.inputs.missing.add(path);
  }
  return finder.finish();
}

class InputFinder {
  readonly inputs: BuildInputs = { files: new Set(), directories: new Set(), missing: new Set() };
  private readonly scripts = new Set<string>();
  private readonly packages = new Set<string>();

  addFolder(path: string): void {
    const installed = INSTALLED.exec(join(path, "/"))?.[0];
    if (installed && existsSync(join(installed, "package.json"))) this.packages.add(installed);
    else this.inputs.directories.add(path);
  }

  addRequest(folder: string, request: string): boolean {
    if (isBuiltin(request)) return true;
    const file = resolveScript(folder, request);
    if (file) this.addFile(file);
    const isBare = !/^\.\.?[\\/]/.test(request) && !isAbsolute(request);
    return (isBare && this.addPackage(folder, request)) || file !== undefined;
  }

  finish(): BuildInputs {
    for (const script of this.scripts) {
      for (const [, request] of readFileSync(script, "utf8").matchAll(TOKEN))
        if (request) this.addRequest(dirname(script), request);
      // These cover requests that are computed.
      for (const child of require.cache?.[script]?.children ?? [])
        if (existsSync(child.filename)) this.addFile(child.filename);
    }
    for (const folder of this.packages) {
      const file = join(folder, "package.json");
      this.inputs.files.add(file);
      const { dependencies, optionalDependencies, peerDependencies } = parseManifest(readFileSync(file));
      for (const name of Object.keys(Object.assign({}, dependencies, optionalDependencies, peerDependencies)))
        this.addPackage(folder, name);
    }
    return this.inputs;
  }

  private addFile(file: string): void {
    this.inputs.files.add(file);
    const installed = INSTALLED.exec(file)?.[0];
    if (installed && existsSync(join(installed, "package.json"))) this.packages.add(installed);
    else if (SCRIPT.test(file)) this.scripts.add(file);
  }

  private addPackage(from: string, request: string): boolean {
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? request;
    for (let folder = from; ; folder = dirname(folder)) {
      const candidate = join(folder, "node_modules", name);
      const manifest = join(candidate, "package.json");
      if (existsSync(manifest)) {
        // Through the link, which pnpm points at the new version while the old one stays where it was.
        this.inputs.files.add(manifest);
        this.packages.add(realpathSync(candidate));
        return true;
      }
      // A copy that is installed here later takes the place of the one further up.
      if (basename(folder) !== "node_modules") this.inputs.missing.add(manifest);
      if (folder === dirname(folder)) return false;
    }
  }
}

function resolveScript(folder: string, request: string): string | undefined {
  const { resolve: find } = createRequire(join(folder, "index.js"));
  const typed = request.startsWith(".")
    ? SCRIPT_ENDINGS.map((ending) => request.replace(/\.[cm]?js$/, "") + ending)
    : [];
  for (const candidate of [request, ...typed]) {
    try {
      return find(candidate);
    } catch {
      continue;
    }
  }
  return undefined;
}
