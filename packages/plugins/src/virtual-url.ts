import { dirname, extname, resolve } from "node:path";
import { NormalModule, type Compiler, type LoaderContext } from "@bundler/compiler";
import { Diagnostic, didYouMean } from "@bundler/diagnostics";
import { parseResource } from "@bundler/module-graph";

type Content = string | Buffer;
type Source = (loaderContext: LoaderContext) => Content | Promise<Content>;

interface VirtualModule {
  source: Source;
  /** An extension for rules to match, such as `.json`. */
  type?: string;
  /** The folder that its imports are resolved from. `auto` takes the folder in its name. */
  context?: string;
  /** The module is built again when this changes, and always if it is `true`. */
  version?: string | true | (() => string);
}

const NAME = "VirtualUrlPlugin";

/** Serves requests such as `virtual:routes` from functions instead of files. */
export class VirtualUrlPlugin {
  static readonly DEFAULT_SCHEME = "virtual";

  readonly scheme: string;
  readonly context: string;
  private readonly modules = new Map<string, VirtualModule>();

  constructor(
    modules: Record<string, string | Source | VirtualModule>,
    options: string | { scheme?: string; context?: string } = {},
  ) {
    const { scheme = VirtualUrlPlugin.DEFAULT_SCHEME, context = "auto" } =
      typeof options === "string" ? { scheme: options } : options;
    this.scheme = scheme;
    this.context = context;
    for (const [name, module] of Object.entries(modules)) {
      if (typeof module === "object") this.modules.set(name, module);
      else this.modules.set(name, { source: typeof module === "string" ? () => module : module });
    }
  }

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.resolveForScheme.for(this.scheme).tap(NAME, (resource) => {
        const { path, query, fragment } = parseResource(resource.resource);
        const name = this.nameIn(path);
        const { type = "", context = this.context } = this.find(name);
        const typed = extname(path) === type ? path : path + type;
        const folder = resolve(compiler.context, context === "auto" ? dirname(name) : context);
        Object.assign(resource, { path: typed, query, fragment, context: folder });
        return true;
      });

      const versions = new Map<VirtualModule, VirtualModule["version"]>();
      const versionOf = (module: VirtualModule): VirtualModule["version"] => {
        const { version } = module;
        if (!versions.has(module)) versions.set(module, typeof version === "function" ? version() : version);
        return versions.get(module);
      };
      const hooks = NormalModule.getCompilationHooks(compilation);
      hooks.readResource.for(this.scheme).tapPromise(NAME, async (loaderContext) => {
        const module = this.find(this.nameIn(loaderContext.resource));
        if (module.version === true) loaderContext.cacheable(false);
        if (loaderContext._module) loaderContext._module.buildInfo.virtualVersion = versionOf(module);
        return module.source(loaderContext);
      });
      hooks.needBuild.tap(NAME, ({ resource, buildInfo }) => {
        if (!resource.startsWith(`${this.scheme}:`)) return undefined;
        return versionOf(this.find(this.nameIn(resource))) !== buildInfo.virtualVersion || undefined;
      });
    });
  }

  private nameIn(resource: string): string {
    return parseResource(resource).path.slice(this.scheme.length + 1);
  }

  private find(name: string): VirtualModule {
    const module = this.modules.get(name);
    if (module) return module;
    const nearest = didYouMean(name, this.modules.keys());
    throw new Diagnostic(`VirtualUrlPlugin has no module "${name}".`, {
      code: "missing-module",
      hint: nearest && `Did you mean "${this.scheme}:${nearest}"?`,
    });
  }
}
