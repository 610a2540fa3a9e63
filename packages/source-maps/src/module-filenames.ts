import type { HashFunction } from "@bundler/cache";
import { createHash } from "@bundler/cache";
import type { ChunkGraph } from "@bundler/chunks";
import { makePathsRelative, type Module, type RequestShortener } from "@bundler/module-graph";

export { type Matcher, matchObject, type MatchOptions, matchPart } from "@bundler/module-graph";

/** What a template can use, as `[resource-path]` in a string or `resourcePath` in a function. */
export interface ModuleFilenameContext {
  identifier: string;
  shortIdentifier: string;
  resource: string;
  resourcePath: string;
  absoluteResourcePath: string;
  loaders: string;
  allLoaders: string;
  query: string;
  moduleId: string;
  hash: string;
  namespace: string;
}

export type ModuleFilenameTemplate = string | ((context: ModuleFilenameContext) => string);

export interface NamingContext {
  requestShortener: RequestShortener;
  chunkGraph: ChunkGraph;
  hashFunction?: HashFunction;
}

export const ALL_LOADERS_RESOURCE = "[all-loaders][resource]";
export const LOADERS_RESOURCE = "[loaders][resource]";
export const RESOURCE = "[resource]";
export const ABSOLUTE_RESOURCE_PATH = "[absolute-resource-path]";
export const RESOURCE_PATH = "[resource-path]";
export const ALL_LOADERS = "[all-loaders]";
export const LOADERS = "[loaders]";
export const QUERY = "[query]";
export const ID = "[id]";
export const HASH = "[hash]";
export const NAMESPACE = "[namespace]";

/** Placeholders ignore case and dashes. */
const PLACEHOLDERS = new Map<string, keyof ModuleFilenameContext>([
  ["identifier", "identifier"],
  ["shortidentifier", "shortIdentifier"],
  ["resource", "resource"],
  ["resourcepath", "resourcePath"],
  ["absoluteresourcepath", "absoluteResourcePath"],
  ["absresourcepath", "absoluteResourcePath"],
  ["loaders", "loaders"],
  ["allloaders", "allLoaders"],
  ["query", "query"],
  ["id", "moduleId"],
  ["moduleid", "moduleId"],
  ["hash", "hash"],
  ["namespace", "namespace"],
]);

/** The name that a debugger shows for a module, or for a source that is no module. */
export function createFilename(
  module: Module | string,
  options: ModuleFilenameTemplate | { moduleFilenameTemplate?: ModuleFilenameTemplate; namespace?: string },
  naming: NamingContext,
): string {
  const { moduleFilenameTemplate: template = "", namespace = "" } =
    typeof options === "object" ? options : { moduleFilenameTemplate: options };
  const context = new Naming(module ?? "", namespace, naming);
  if (typeof template === "function") {
    const fields = [...PLACEHOLDERS.values()].map((field) => [field, context[field]]);
    return template(Object.fromEntries(fields));
  }
  return template
    .replace(/\[all-?loaders\]\[resource\]/gi, "[identifier]")
    .replace(/\[loaders\]\[resource\]/gi, "[short-identifier]")
    .replace(/\[(\\?)([\w-]+)\1\]/g, (whole, escape: string, word: string) => {
      if (escape) return `[${word}]`;
      const field = PLACEHOLDERS.get(word.replaceAll("-", "").toLowerCase());
      return field ? context[field] : whole;
    });
}

/** A style sheet's readable name also tells how it was imported, which is no part of its file's name. */
function shortNameOf(module: Module & { userRequest?: string }, shortener: RequestShortener): string {
  const isSheet = /^css(?:\/(?:auto|module|global))?$/.test(module.type);
  return (isSheet && shortener.shorten(module.userRequest)) || module.readableIdentifier(shortener);
}

/** Getters, since a template uses few of the fields and there is one name to make for every module. */
class Naming implements ModuleFilenameContext {
  readonly shortIdentifier: string;
  readonly resource: string;

  constructor(
    private readonly module: Module | string,
    readonly namespace: string,
    private readonly naming: NamingContext,
  ) {
    this.shortIdentifier =
      typeof module === "string" ? this.identifier : shortNameOf(module, naming.requestShortener);
    this.resource = afterLoaders(this.shortIdentifier);
  }

  private get fullIdentifier(): string {
    return typeof this.module === "string" ? this.module : this.module.identifier();
  }

  get identifier(): string {
    return this.naming.requestShortener.shorten(this.fullIdentifier) ?? "";
  }

  get resourcePath(): string {
    return this.resource.split("?", 1)[0];
  }

  get query(): string {
    return this.resource.slice(this.resourcePath.length);
  }

  get absoluteResourcePath(): string {
    return (this.module as { resource?: string }).resource ?? afterLoaders(this.fullIdentifier);
  }

  get loaders(): string {
    return beforeResource(this.shortIdentifier);
  }

  get allLoaders(): string {
    return beforeResource(this.identifier);
  }

  get moduleId(): string {
    return typeof this.module === "string"
      ? ""
      : String(this.naming.chunkGraph.getModuleId(this.module) ?? "");
  }

  get hash(): string {
    // A path behind a type, as in `javascript/esm|/app/a.mjs`, is still absolute in the identifier.
    const portable = makePathsRelative(this.naming.requestShortener.context, this.identifier);
    return createHash(this.naming.hashFunction).update(portable).digest("hex").slice(0, 4);
  }
}

function afterLoaders(request: string): string {
  return request.slice(request.lastIndexOf("!") + 1);
}

function beforeResource(request: string): string {
  return request.slice(0, Math.max(request.lastIndexOf("!"), 0));
}

/** Passes each item that occurs more than once through `rename`, with its place among its equals. */
export function replaceDuplicates<T>(
  items: T[],
  rename: (item: T, index: number, occurrence: number) => T,
  compare?: (firstIndex: number, secondIndex: number) => number,
): T[] {
  const places = new Map<T, number[]>();
  items.forEach((item, index) => places.set(item, [...(places.get(item) ?? []), index]));
  return items.map((item, index) => {
    const equals = places.get(item) as number[];
    if (equals.length === 1) return item;
    const occurrence = (compare ? equals.sort(compare) : equals).indexOf(index);
    return compare && occurrence === 0 ? item : rename(item, index, occurrence);
  });
}
