import { resolve } from "node:path";
import { parseResourceWithoutFragment } from "@bundler/module-graph";
import { ContextElementDependency } from "@bundler/parser";
import type { Compiler } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";

/** The fields of a context's request that these plugins change. */
interface ContextData {
  request: string;
  resource?: string | string[] | false;
  resourceQuery?: string;
  recursive?: boolean;
  regExp?: RegExp | false | null;
  dependencies: { critical?: string | false }[];
  resolveDependencies?: unknown;
}

/** Requests as the code writes them, and what each stands for. */
type ContextMap = Record<string, string>;
type CreateMap = (fs: unknown, callback: (error: Error | null, map: ContextMap) => void) => void;

/** Keeps files whose paths match out of every context. */
export class ContextExclusionPlugin {
  constructor(readonly negativeMatcher: RegExp) {}

  apply(compiler: Compiler): void {
    compiler.hooks.contextModuleFactory.tap("ContextExclusionPlugin", ({ hooks }) => {
      hooks.contextModuleFiles.tap(repeatable("ContextExclusionPlugin"), (files) =>
        files.filter((file) => file.search(this.negativeMatcher) < 0),
      );
    });
  }
}

/** Changes the folder, depth or pattern of the contexts that match, or lists their modules outright. */
export class ContextReplacementPlugin {
  private readonly folder?: string;
  private readonly recursive?: boolean;
  private readonly pattern?: RegExp;
  private readonly edit?: (data: ContextData) => void;
  private readonly createMap?: CreateMap;

  /** The arguments after the first are told apart by their types. */
  constructor(
    readonly resourceRegExp: RegExp,
    ...changes: (
      | string
      | boolean
      | RegExp
      | ContextMap
      | ((data: ContextData) => void)
      | CreateMap
      | undefined
    )[]
  ) {
    for (const [index, change] of changes.entries()) {
      if (typeof change === "string") this.folder = change;
      else if (typeof change === "boolean") this.recursive = change;
      else if (typeof change === "function" && index === 0) this.edit = change as (data: ContextData) => void;
      else if (typeof change === "function") this.createMap = change as CreateMap;
      else if (typeof change?.test === "function") this.pattern = change as RegExp;
      else if (change) this.createMap = (_fs, callback) => callback(null, change as ContextMap);
    }
  }

  apply(compiler: Compiler): void {
    const { resourceRegExp, folder, createMap } = this;
    compiler.hooks.contextModuleFactory.tap("ContextReplacementPlugin", ({ hooks }) => {
      hooks.beforeResolve.tap(repeatable("ContextReplacementPlugin"), (result) => {
        const data = result as ContextData | false;
        if (!data || data.request.search(resourceRegExp) < 0) return result;
        if (folder !== undefined) data.request = folder;
        this.change(data);
        return result;
      });
      hooks.afterResolve.tap(repeatable("ContextReplacementPlugin"), (result) => {
        const data = result as ContextData | false;
        const originals = [(data && data.resource) || []].flat();
        if (!data || !originals.some((path) => path.search(resourceRegExp) >= 0)) return result;
        if (folder !== undefined) {
          const { path, query } = parseResourceWithoutFragment(folder);
          data.resource = path;
          if (query) data.resourceQuery = query;
        }
        if (createMap) data.resolveDependencies = listFrom(createMap);
        this.change(data);
        const changed = [data.resource || []].flat();
        const folders = new Set(
          changed.flatMap((path) => originals.map((original) => resolve(original, path))),
        );
        if (data.resource) data.resource = folders.size === 1 ? [...folders][0] : [...folders];
        return result;
      });
    });
  }

  private change(data: ContextData): void {
    data.recursive = this.recursive ?? data.recursive;
    data.regExp = this.pattern ?? data.regExp;
    if (this.edit) return this.edit(data);
    // The user has said what the context holds, which answers the warning about a request that is an expression.
    for (const dependency of data.dependencies) if (dependency.critical) dependency.critical = false;
  }
}

interface ListOptions {
  resourceQuery?: string;
  resourceFragment?: string;
  typePrefix?: string;
  category: string;
  referencedExports?: string[][] | null;
}

function listFrom(createMap: CreateMap) {
  return (
    fs: unknown,
    options: ListOptions,
    callback: (error: Error | null, dependencies?: unknown[]) => void,
  ) => {
    const { resourceQuery = "", resourceFragment = "", typePrefix, category, referencedExports } = options;
    createMap(fs, (error, map) => {
      if (error) return callback(error);
      const element = ([name, request]: [string, string]) =>
        new ContextElementDependency(
          request + resourceQuery + resourceFragment,
          name,
          typePrefix,
          category,
          referencedExports,
        );
      callback(null, Object.entries(map).map(element));
    });
  };
}
