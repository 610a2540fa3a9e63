import { Diagnostic } from "@bundler/diagnostics";
import { parseLoader, type LoaderItem, type RuleSet } from "@bundler/loaders";
import { escapeFolder } from "@bundler/module-graph";
import type { ResolveCallback, Resolution, Resolver } from "@bundler/resolver";
import type { ResolveData } from "./resolve-data";

type Callback = (error: Error | null, loaders: LoaderItem[]) => void;

/** Turns loader requests into paths. Each item of the result is new, since plugins change a module's loaders. */
export function resolveLoaders(
  items: readonly LoaderItem[],
  resolver: Resolver,
  directory: string,
  data: ResolveData,
  callback: Callback,
): void {
  const loaders: LoaderItem[] = [];
  const next = (): void => {
    if (loaders.length === items.length) return callback(null, loaders);
    const item = items[loaders.length];
    const request = escapeFolder(directory, item.loader);
    const take: ResolveCallback = (error, resource, resolution) => {
      if (error || !resource)
        return callback(missingLoader(item.loader, resolver, directory, error), loaders);
      const { loader, options } = parseLoader(resource);
      loaders.push({
        ...item,
        loader,
        options: item.options ?? options,
        type: moduleTypeOf(loader, resolution),
      });
      next();
    };
    const answer = resolver.resolveAtOnce(directory, request);
    if (!answer) return resolver.resolve(data.contextInfo, directory, request, data.pathSets(), take);
    // Thousands of requests share this trail, so it is kept as it is, and not spelled out for each.
    data.consult(answer.trail);
    take(null, answer.resource, answer.resolution);
  };
  next();
}

/** Replaces each `??ident` of an inline request by the options object that it stands for. */
export function restoreOptions(items: readonly LoaderItem[], ruleSet: RuleSet): LoaderItem[] {
  return items.map((item) => {
    if (typeof item.options !== "string" || !item.options.startsWith("?")) return item;
    const ident = item.options.slice(1);
    const options = ruleSet.references.get(ident);
    if (options) return { ...item, options, ident };
    throw new Diagnostic(`No rule has loader options with the ident "${ident}".`, { code: "unknown-ident" });
  });
}

function moduleTypeOf(path: string, resolution: Resolution | undefined): string | undefined {
  if (/\.mjs$/i.test(path)) return "module";
  if (/\.cjs$/i.test(path)) return "commonjs";
  return resolution?.descriptionFileData?.type as string | undefined;
}

function missingLoader(request: string, resolver: Resolver, directory: string, error: Error | null): Error {
  return (require("@bundler/resolver") as typeof import("@bundler/resolver")).missingLoader(
    request,
    resolver,
    directory,
    error,
  );
}
