import { join } from "node:path";
import { type Compilation, type Compiler, NormalModule } from "@bundler/compiler";
import type { FetchPolicy, RemoteFiles } from "./remote-files";

export interface HttpUriPluginOptions extends FetchPolicy {
  lockfileLocation?: string;
  cacheLocation?: string | false;
}

const NAME = "HttpUriPlugin";

/** Lets a request be an `http:` or `https:` URL, whose content is bundled and pinned in a lockfile. */
export class HttpUriPlugin {
  constructor(private readonly options: HttpUriPluginOptions) {}

  apply(compiler: Compiler): void {
    // Child compilations share their parent's.
    let files: RemoteFiles | undefined;
    compiler.hooks.thisCompilation.tap(NAME, () => void (files = undefined));
    compiler.hooks.afterCompile.tap(NAME, () => files?.lockfile.save());
    compiler.hooks.compilation.tap(NAME, (compilation) =>
      tapSchemes(compilation, () => (files ??= this.open(compiler))),
    );
  }

  private open({ name, context }: Compiler): RemoteFiles {
    const { Lockfile } = require("./lockfile") as typeof import("./lockfile");
    const remote = require("./remote-files") as typeof import("./remote-files");
    const prefix = name ? `${name.replace(/[^\w.-]+/g, "_")}.` : "";
    const { lockfileLocation = join(context, `${prefix}webpack.lock`) } = this.options;
    const { cacheLocation = `${lockfileLocation}.data` } = this.options;
    return new remote.RemoteFiles(new Lockfile(lockfileLocation, cacheLocation), this.options);
  }
}

function tapSchemes(compilation: Compilation, files: () => RemoteFiles): void {
  const { hooks } = compilation.params.normalModuleFactory;
  const resolve = async (found: { data: object }, url: URL): Promise<true> => {
    const file = await files().get(url.href);
    Object.assign(found, {
      resource: url.href,
      path: url.origin + url.pathname,
      query: url.search,
      fragment: url.hash,
      context: new URL(".", file.url).href.slice(0, -1),
    });
    Object.assign(found.data, { mimetype: file.contentType.split(";")[0].trim() || undefined });
    return true;
  };
  for (const scheme of ["http", "https"]) {
    hooks.resolveForScheme
      .for(scheme)
      .tapPromise(NAME, async (found) => resolve(found, new URL(found.resource)));
    hooks.resolveInScheme.for(scheme).tapPromise(NAME, async (found, { context, dependencyType }) => {
      // A bare name is a package of the project's.
      const isRelative = dependencyType === "url" || /^\.{0,2}\//.test(found.resource);
      return isRelative ? resolve(found, new URL(found.resource, `${context}/`)) : undefined;
    });
    NormalModule.getCompilationHooks(compilation)
      .readResource.for(scheme)
      .tapPromise(NAME, async (context) => {
        // No file of the module's says when the lockfile or the server has changed.
        context.cacheable(false);
        return (await files().get(context._module.resource)).content;
      });
  }
}
