import { isAbsolute, join, sep } from "node:path";
import type { ContextElementDependency } from "@bundler/parser";
import type { InputFileSystem, ResolveOptions } from "@bundler/resolver";
import type { ContextModuleFactory } from "./context-module-factory";
import { createElement } from "./element";
import type { ContextModuleOptions } from "./types";
import { walkFolder } from "./walk-folder";

/** One dependency for each request that names a file of the context and matches its pattern. */
export async function listElements(
  factory: ContextModuleFactory,
  fileSystem: InputFileSystem,
  options: ContextModuleOptions,
): Promise<ContextElementDependency[]> {
  const { regExp, resource, recursive, include, exclude } = options;
  if (options.glob && options.globOrigin) {
    const { listGlob } = require("./glob") as typeof import("./glob");
    return listGlob(fileSystem, options, options.glob, options.globOrigin);
  }
  if (!regExp || !resource) return [];
  const { hooks } = factory;
  const dependencyType = options.category ?? "commonjs";
  const { settings } = factory.resolverFactory.get("normal", { ...options.resolveOptions, dependencyType });
  const elements: ContextElementDependency[] = [];
  for (const folder of [resource].flat()) {
    const files = await walkFolder(fileSystem, folder, {
      names: (all) => hooks.contextModuleFiles.call(all).filter((name) => !name.startsWith(".")),
      admits: (path, _, isFolder) =>
        !(exclude && path.search(exclude) >= 0) &&
        (isFolder ? recursive : !include || path.search(include) >= 0),
    });
    for (const file of files) {
      let requests = spellings(folder, file, settings).map((request) => ({ context: folder, request }));
      if (hooks.alternativeRequests.isUsed())
        requests = await hooks.alternativeRequests.promise(requests, options);
      if (hooks.alternatives.isUsed()) requests = await hooks.alternatives.promise(requests);
      for (const item of requests) if (regExp.test(item.request)) elements.push(createElement(item, options));
    }
  }
  return elements;
}

/** The requests that lead to a file: `./a/index.js` is also `./a/index`, `./a/` and `./a`. */
function spellings(folder: string, file: string, settings: ResolveOptions): string[] {
  const { extensions = [], mainFiles = [], modules = [], fullySpecified, enforceExtension } = settings;
  const requests = enforceExtension && !fullySpecified ? [] : [file];
  if (!fullySpecified) {
    for (const extension of extensions)
      if (file.endsWith(extension)) requests.unshift(file.slice(0, file.length - extension.length));
    for (const request of requests.slice()) {
      const main = mainFiles.find((name) => request.endsWith(`/${name}`));
      if (main) requests.push(request.slice(0, -main.length), request.slice(0, -main.length - 1));
    }
  }
  return requests.flatMap((request) => {
    const own = modules.find((name) => request.startsWith(`./${name}/`));
    const path = join(folder, request);
    const roots = modules.filter((root) => isAbsolute(root) && path.startsWith(root + sep));
    const bare = roots.map((root) => path.slice(root.length + 1).replaceAll(sep, "/"));
    return [own ? request.slice(own.length + 3) : request, ...bare].filter(Boolean);
  });
}
