import { registerClass } from "@bundler/codec";
import {
  AsyncDependenciesBlock,
  type CodeGenerationContext,
  type CodeGenerationResult,
  contextify,
  JAVASCRIPT_TYPES,
  type LibIdentOptions,
  Module,
  parseResource,
  type PathSink,
  type RequestShortener,
} from "@bundler/module-graph";
import { type ContextElementDependency, describeUses } from "@bundler/parser";
import type { InputFiles } from "@bundler/resolver";
import { Template } from "@bundler/runtime-templates";
import { PathSet } from "@bundler/watcher";
import type { ContextModuleOptions, GenerationContext, ResolveDependencies } from "./types";

const OPTION_NAMES =
  `resource bareRequest resourceQuery resourceFragment addon mode recursive regExp include exclude namespaceObject chunkName
  groupOptions typePrefix category uses attributes glob globOrigin layer`.split(/\s+/);

/** A set of files, as a function from a request to a module's exports. */
export class ContextModule extends Module {
  static override readonly transient: readonly string[] = ["resolveDependencies"];

  options: ContextModuleOptions;

  constructor(
    public resolveDependencies: ResolveDependencies,
    given: ContextModuleOptions,
  ) {
    super("javascript/dynamic", [given.resource || []].flat().at(0), given.layer);
    // What the factory's hooks are given also holds things of one build.
    const entries = OPTION_NAMES.map((name) => [name, Reflect.get(given, name)]);
    this.options = Object.fromEntries(entries);
    this.resolveOptions = given.resolveOptions;
    if (typeof given.resource === "string" && given.resourceQuery === undefined && !given.glob) {
      const { path, query, fragment } = parseResource(given.resource);
      Object.assign(this.options, { resource: path, resourceQuery: query, resourceFragment: fragment });
      this.context = path;
    }
  }

  override identifier(): string {
    const { category, typePrefix, bareRequest } = this.options;
    const parts = this.describe("identifier", (path) => path);
    return [...parts, category, typePrefix, bareRequest, this.layer && `layer: ${this.layer}`]
      .filter(Boolean)
      .join("|");
  }

  override readableIdentifier(shortener: RequestShortener): string {
    return this.describe("name", (path) => shortener.shorten(path)).join(" ");
  }

  override libIdent({ context }: LibIdentOptions): string {
    const name = this.describe("id", (path) => contextify(context, path)).join(" ");
    return this.layer ? `(${this.layer})/${name}` : name;
  }

  /** All that tells this context from another. `name` writes a path. */
  private describe(form: "identifier" | "name" | "id", name: (path: string) => string): string[] {
    const { resource, resourceQuery, resourceFragment, mode, recursive, addon, regExp, ...rest } =
      this.options;
    const {
      include,
      exclude,
      uses,
      chunkName,
      groupOptions = {},
      namespaceObject,
      attributes,
      glob,
      globOrigin,
    } = rest;
    const used = describeUses(uses);
    const source = (pattern: RegExp) =>
      escapeSeparators(form === "identifier" || pattern.flags ? String(pattern) : pattern.source);
    return [
      ...(resource ? [resource].flat().map((path) => name(path) + (form === "name" ? "/" : "")) : ["false"]),
      resourceQuery,
      resourceFragment,
      mode,
      form === "id" ? recursive && "recursive" : !recursive && "nonrecursive",
      addon && name(addon),
      regExp && source(regExp),
      include && `include: ${source(include)}`,
      exclude && `exclude: ${source(exclude)}`,
      glob && `glob: ${glob.patterns.map(escapeSeparators).join(",")}`,
      globOrigin && "from:",
      globOrigin && name(globOrigin.importer),
      glob?.base && `base: ${glob.base}`,
      glob?.query,
      glob?.importName && `import: ${glob.importName}`,
      glob?.exhaustive && "exhaustive",
      glob?.caseSensitive === false && "case-insensitive",
      used && `referencedExports: ${used}`,
      chunkName && `chunkName: ${chunkName}`,
      ...Object.entries(groupOptions).map(([key, value]) => value !== undefined && `${key}: ${value}`),
      attributes && `with: ${JSON.stringify(attributes)}`,
      namespaceObject && (namespaceObject === "strict" ? "strict namespace object" : "namespace object"),
    ].filter((part): part is string => Boolean(part));
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  /** The elements, in the order of their keys. */
  get elements(): ContextElementDependency[] {
    const all = [...this.dependencies, ...this.blocks.flatMap((block) => block.dependencies)];
    return all as ContextElementDependency[];
  }

  override size(): number {
    return this.elements.reduce((size, { userRequest }) => size + userRequest.length + 5, 160);
  }

  /** Its folders are among its paths, which whoever reuses it has checked. */
  override needBuild(_context: unknown, callback: (error: null, needed: boolean) => void): void {
    callback(null, !this.buildInfo.cacheable);
  }

  override build(
    _options: unknown,
    compilation: { compiler: { files: InputFiles } },
    _resolver: unknown,
    _fileSystem: unknown,
    callback: (error?: Error | null) => void,
  ): void {
    const folders = new PathSet();
    for (const folder of [this.options.resource || []].flat()) folders.add(folder);
    this.clearDependenciesAndBlocks();
    this.clearWarningsAndErrors();
    this.buildMeta = {};
    this.buildInfo = { cacheable: true, contextDependencies: folders };
    const options = { ...this.options, resolveOptions: this.resolveOptions };
    this.resolveDependencies(compilation.compiler.files.fileSystem, options, (error, elements = []) => {
      if (!error) this.addElements(elements);
      callback(error);
    });
  }

  private addElements(found: ContextElementDependency[]): void {
    const { mode, addon = "", namespaceObject, uses, chunkName, groupOptions, bareRequest } = this.options;
    const byKey = new Map(found.toReversed().map((element) => [element.userRequest, element]));
    const elements = [...byKey.values()].sort((a, b) => (a.userRequest < b.userRequest ? -1 : 1));
    const splitPoint = (name: string | null | undefined, key?: string): AsyncDependenciesBlock => {
      const block = new AsyncDependenciesBlock({ ...groupOptions, name }, { name: key ?? "" }, key);
      this.addBlock(block);
      return block;
    };
    const shared = mode === "lazy-once" && elements.length > 0 ? splitPoint(chunkName) : this;
    for (const [index, element] of elements.entries()) {
      const key = element.userRequest;
      Object.assign(element, { request: addon + element.request, namespaceObject, uses });
      if (bareRequest && key.startsWith("./")) element.originalRequest = bareRequest + key.slice(1);
      element.loc = { name: key };
      element.weak = mode === "weak" || mode === "async-weak";
      const block = mode === "lazy" ? splitPoint(chunkName && fillName(chunkName, index, key), key) : shared;
      block.addDependency(element);
    }
  }

  override addCacheDependencies(_files: PathSink, contexts: PathSink): void {
    contexts.addAll(this.buildInfo.contextDependencies ?? []);
  }

  override updateCacheModule(fresh: Module): void {
    super.updateCacheModule(fresh);
    const { options, resolveDependencies } = fresh as ContextModule;
    Object.assign(this, { options, resolveDependencies });
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { generateContext } = require("./generate-context") as typeof import("./generate-context");
    return generateContext(this, context as GenerationContext);
  }
}

/** In an identifier, these two would separate a loader or a part. */
function escapeSeparators(text: string): string {
  return text.replaceAll("!", "%21").replaceAll("|", "%7C");
}

function fillName(template: string, index: number, key: string): string {
  const name = /\[(?:index|request)]/.test(template) ? template : `${template}[index]`;
  return name.replaceAll("[index]", String(index)).replaceAll("[request]", () => Template.toPath(key));
}

registerClass(ContextModule, "ContextModule");
