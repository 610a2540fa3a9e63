import { sep } from "node:path";
import { findOurs, joinRelative } from "./paths";
import type { Scripts } from "./scripts";
import { stampOf } from "./store";

/** The parts of Node's `Module` that its type declarations leave out. */
interface NodeModule extends NodeJS.Module {
  load(filename: string): void;
}

interface ModuleClass {
  new (id: string, parent: NodeJS.Module): NodeModule;
  prototype: NodeModule;
  createRequire(filename: string): NodeJS.Require;
  _nodeModulePaths(folder: string): string[];
}

/** Makes the same `Module` objects as Node, in the same `require.cache`, so a file runs once whoever asks for it. */
export class Loader {
  private readonly packageFiles = new Map<string, string>();
  private readonly searchPaths = new Map<string, string[]>();

  /** `packages` matches the names of those that are loaded here. Others are left to Node. */
  constructor(
    private readonly Module: ModuleClass,
    private readonly scripts: Scripts,
    private readonly packages: RegExp,
  ) {}

  /** From now on, what the module requires comes through this loader. */
  adopt(module: NodeJS.Module): void {
    // Features are required where they are used, so one request may come for each module of a build.
    const known = new Map<string, NodeJS.Module>();
    module.require = (request: string) => {
      const found = known.get(request) ?? this.find(request, module);
      if (found === undefined) return this.Module.prototype.require.call(module, request);
      known.set(request, found);
      return found.exports;
    };
  }

  private find(request: string, parent: NodeJS.Module): NodeJS.Module | undefined {
    if (!request.startsWith("./") && !request.startsWith("../")) {
      return this.packages.test(request)
        ? this.load(this.resolvePackage(request, parent), parent)
        : undefined;
    }
    const path = joinRelative(parent.path, request);
    if (/\.\w+$/.test(request)) return this.load(path, parent);
    const index = `${path}${sep}index.js`;
    return require.cache[index] ?? this.load(`${path}.js`, parent) ?? this.load(index, parent);
  }

  /** All the files of one package find the same copy of another. */
  private resolvePackage(request: string, { filename, path, paths }: NodeJS.Module): string {
    const key = `${request} ${path.replace(/(?<=[\\/]dist)[\\/](?!.*node_modules).*/, "")}`;
    let found = this.packageFiles.get(key);
    if (found !== undefined) return found;
    found = findOurs(request, paths) ?? this.Module.createRequire(filename).resolve(request);
    this.packageFiles.set(key, found);
    return found;
  }

  private load(filename: string, parent: NodeJS.Module): NodeJS.Module | undefined {
    const loaded = require.cache[filename];
    const stamp = loaded || !filename.endsWith(".js") ? undefined : stampOf(filename);
    if (stamp === undefined) return loaded;
    const script = this.scripts.compile(filename, stamp);
    const module = (require.cache[filename] = new this.Module(filename, parent));
    this.adopt(module);
    try {
      if (script === undefined) module.load(filename);
      else this.run(module, script.runInThisContext());
    } catch (error) {
      delete require.cache[filename];
      throw error;
    }
    return module;
  }

  private run(module: NodeJS.Module, body: (...parameters: unknown[]) => void): void {
    const filename = (module.filename = module.id);
    const folder = module.path;
    if (!this.searchPaths.has(folder)) this.searchPaths.set(folder, this.Module._nodeModulePaths(folder));
    module.paths = this.searchPaths.get(folder) as string[];
    const ownRequire = Object.assign((request: string) => module.require(request), {
      resolve: (request: string, options?: { paths?: string[] }) =>
        this.Module.createRequire(filename).resolve(request, options),
      cache: require.cache,
      main: require.main,
    });
    body.call(module.exports, module.exports, ownRequire, module, filename, folder);
    module.loaded = true;
  }
}
