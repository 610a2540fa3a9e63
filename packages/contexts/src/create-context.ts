import { relative, sep } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { parseInlineRequest, parseLoader, stringifyRequest } from "@bundler/loaders";
import {
  escapeFolder,
  type ModuleFactoryCreateData,
  type ModuleFactoryResult,
  parseResource,
} from "@bundler/module-graph";
import type { ContextDependency, GlobOptions } from "@bundler/parser";
import type { Resolution, ResolveOptions } from "@bundler/resolver";
import { PathSet } from "@bundler/watcher";
import { ContextModule } from "./context-module";
import type { ContextModuleFactory } from "./context-module-factory";
import type { BeforeContextResolveData, ContextModuleOptions } from "./types";

/** Fills in `result`, which holds the consulted paths even if this fails. */
export async function createContext(
  factory: ContextModuleFactory,
  { context, contextInfo, resolveOptions, dependencies }: ModuleFactoryCreateData,
  result: ModuleFactoryResult,
): Promise<void> {
  const paths = {
    fileDependencies: new PathSet(),
    missingDependencies: new PathSet(),
    contextDependencies: new PathSet(),
  };
  Object.assign(result, paths);
  const before = await factory.hooks.beforeResolve.promise({
    context,
    issuer: contextInfo.issuer,
    layer: contextInfo.issuerLayer,
    resolveOptions,
    dependencies: dependencies as ContextDependency[],
    ...paths,
    ...(dependencies[0] as ContextDependency).options,
  });
  if (!before) return;

  const { prefix, loaders, resource } = parseInlineRequest(escapeFolder(context, before.request));
  const folders = before.glob
    ? await resolveGlobFolder(factory, before, before.glob)
    : await resolveFolders(factory, before, resource, dependencies[0].category);
  const resolver = factory.resolverFactory.get("loader");
  for (const item of loaders) {
    item.loader = await new Promise((resolve, reject) => {
      resolver.resolve({}, before.context, escapeFolder(context, item.loader), paths, (error, path) =>
        path
          ? resolve(parseLoader(path).loader)
          : reject(error ?? new Error(`Can't resolve '${item.loader}' in '${before.context}'`)),
      );
    });
  }
  const after = await factory.hooks.afterResolve.promise({
    ...before,
    ...folders,
    bareRequest:
      loaders.length === 0 && !/^(?:[./\\]|\w:)/.test(resource)
        ? resource.replace(/(?<=.)[?#].*|\/$/, "")
        : undefined,
    addon: prefix + stringifyRequest(loaders, ""),
    resolveDependencies: factory.resolveDependencies.bind(factory),
  });
  if (after) result.module = new ContextModule(after.resolveDependencies, after);
}

async function resolveGlobFolder(
  factory: ContextModuleFactory,
  data: BeforeContextResolveData,
  glob: GlobOptions,
): Promise<Pick<ContextModuleOptions, "resource" | "globOrigin">> {
  const { globFolder } = require("./glob") as typeof import("./glob");
  const [root = data.context] = factory.resolverFactory.get("context").settings.roots ?? [];
  const globOrigin = { importer: data.context, root };
  const resource = globFolder(glob, globOrigin);
  // Keys are made from the paths as they are written, so this only checks that the folder exists.
  const request = `./${relative(data.context, resource).replaceAll(sep, "/")}`;
  await resolveFolders(factory, data, request.replace(/[?#]/g, "\0$&"), "esm");
  return { resource, globOrigin };
}

function resolveFolders(
  factory: ContextModuleFactory,
  data: BeforeContextResolveData,
  request: string,
  dependencyType: string,
): Promise<Pick<ContextModuleOptions, "resource" | "resourceQuery" | "resourceFragment">> {
  const { context, fileDependencies, missingDependencies, contextDependencies } = data;
  const options: ResolveOptions = { ...data.resolveOptions, dependencyType };
  const found: Resolution[] = [];
  const sinks = { fileDependencies, missingDependencies, contextDependencies };
  return new Promise((resolve, reject) => {
    const resolver = factory.resolverFactory.get("context", options);
    resolver.resolve({}, context, request, { ...sinks, yield: (folder) => found.push(folder) }, (error) => {
      if (found.length === 0) return reject(missingFolder(request, context, error));
      const folders = found.filter(({ path }) => path !== false);
      const paths = [...new Set(folders.map(({ path }) => path as string))];
      const { query = "", fragment = "" } = folders[0] ?? parseResource(request);
      resolve({
        resource: paths.length > 1 ? paths : (paths[0] ?? false),
        resourceQuery: query,
        resourceFragment: fragment,
      });
    });
  });
}

function missingFolder(
  request: string,
  directory: string,
  cause: (Error & { details?: string }) | null,
): Diagnostic {
  const reason = cause && !cause.message.startsWith("Can't resolve") ? `: ${cause.message}` : "";
  return new Diagnostic(`Can't resolve '${request}' in '${directory}'${reason}`, {
    code: "missing-module",
    hint: "The fixed start of a computed request, like the first argument of a context, must name a folder.",
    details: cause?.details,
  });
}
