import { digestOf, type DiskStore } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import { type Compilation, type KeptOutput, NormalModule } from "@bundler/compiler";
import {
  type CodeGenerationResult,
  type DependenciesBlock,
  Dependency,
  type Module,
} from "@bundler/module-graph";
import type { RenderManifestEntry } from "@bundler/output-files";
import { codeFollowsFromGraph, interfaceOf, isPlainScript, withReexporters } from "@bundler/rebuilds";
import { RawSource, Source } from "webpack-sources";
import { fingerprintOf } from "./fingerprint";

/** What the phases after generating need of each module's code, by the module's place in the compilation. */
interface CodeSummary {
  hashes: (string | undefined)[];
  /** Equal lists are one object. */
  requirements: (Set<string> | undefined)[];
  /** What the code was generated from: which build of each module, what that showed its importers, and where it led. */
  builds: (string | undefined)[];
  interfaces: string[];
  targets: string[];
}

/**
 * Spares a build generating and rendering what it did last time. While the graph has the same shape, the code of
 * each module that no edit concerns is stood for by its hash, and is generated only if something reads it.
 * A chunk whose modules and hash are the same is
 * read as a finished file.
 */
export class StoredOutput implements KeptOutput {
  private readonly places = new Map<Module, number>();
  /** Modules whose code may depend on what only a plugin knows. */
  private readonly volatile = new Set<Module>();
  private readonly graphEtag: string | undefined;
  private readonly summary: CodeSummary | undefined;
  /** By place: the places that each module's dependencies lead to. */
  private readonly targets: string[] = [];
  private readonly outdated: Set<Module>;
  private readonly fresh = new Map<Module, CodeGenerationResult>();

  /** A source map needs the code of every module anyway. */
  static suits(compilation: Compilation): boolean {
    const { devtool, optimization } = compilation.options;
    if (
      optimization.minimize ||
      optimization.concatenateModules ||
      (devtool && !String(devtool).includes("eval"))
    )
      return false;
    return !compilation.compiler.root.watchMode && codeFollowsFromGraph(compilation);
  }

  /** `builds` tells each stored build of a module from every other. */
  constructor(
    private readonly store: DiskStore,
    private readonly compilation: Compilation,
    private readonly builds: ReadonlyMap<Module, string>,
    private readonly naming: string,
  ) {
    for (const module of compilation.modules) this.places.set(module, this.places.size);
    this.graphEtag = this.describeGraph();
    this.summary = this.graphEtag ? store.get(this.keyOf("code"), this.graphEtag) : undefined;
    this.outdated = this.summary ? this.findOutdated(this.summary) : new Set();
  }

  /** The modules that were built since, and those whose code may say something of them. */
  private findOutdated({ builds, interfaces, targets }: CodeSummary): Set<Module> {
    const { moduleGraph } = this.compilation;
    const edited: Module[] = [];
    const altered = new Set<Module>();
    for (const [module, place] of this.places) {
      if (builds[place] === this.builds.get(module) && targets[place] === this.targets[place]) continue;
      edited.push(module);
      if (!isPlainScript(module) || interfaces[place] !== this.interfaceOf(module)) altered.add(module);
    }
    const outdated = new Set(edited);
    for (const source of withReexporters(altered, moduleGraph, () => true).keys()) {
      outdated.add(source);
      for (const { resolvedOriginModule: importer } of moduleGraph.getIncomingConnections(source))
        if (importer) outdated.add(importer);
    }
    // Whether a namespace is sealed depends on how its importers use it.
    for (const module of [...outdated]) {
      for (const { module: target } of moduleGraph.getOutgoingConnections(module))
        if (target.buildMeta?.strictHarmonyModule) outdated.add(target);
    }
    return outdated;
  }

  private interfaceOf(module: Module): string {
    const { whole, names, reexports } = interfaceOf(module, this.compilation.moduleGraph, (other) =>
      this.places.get(other),
    );
    return whole + names + reexports;
  }

  generated(module: Module, generate: () => CodeGenerationResult): CodeGenerationResult {
    if (!this.graphEtag || !isPlainScript(module) || this.volatile.has(module)) return generate();
    const place = this.places.get(module) ?? -1;
    const hash = this.outdated.has(module) ? undefined : this.summary?.hashes[place];
    if (hash) return new DeferredCode(hash, this.summary?.requirements[place] ?? null, generate);
    const [result, isClean] = this.watching(generate);
    if (isClean && !result.data) this.fresh.set(module, result);
    return result;
  }

  rendered(chunk: Chunk, name: string, entry: RenderManifestEntry, render: () => Source): Source {
    const builds = this.describeBuilds(this.compilation.chunkGraph.getChunkModulesIterable(chunk));
    if (entry.auxiliary || entry.hash === undefined || builds === undefined) return render();
    const [key, etag] = [this.keyOf(`file|${name}`), digestOf(`${entry.hash} ${this.naming} ${builds}`)];
    const bytes = this.store.get<Buffer>(key, etag);
    if (bytes) return new StoredFile(bytes, render);
    const [source, isClean] = this.watching(render);
    if (isClean) this.store.set(key, etag, source.buffer());
    return source;
  }

  /** Called once the modules have been hashed. */
  keep(): void {
    if (this.fresh.size + this.outdated.size === 0 || !this.graphEtag) return;
    const lists = new Map<string, Set<string>>();
    const summary: CodeSummary = {
      hashes: [],
      requirements: [],
      builds: [],
      interfaces: [],
      targets: this.targets,
    };
    for (const [module, place] of this.places) {
      const old = this.outdated.has(module) ? undefined : this.summary;
      const result = this.fresh.get(module);
      const names = [...(result?.runtimeRequirements ?? old?.requirements[place] ?? [])];
      if (!lists.has(names.join())) lists.set(names.join(), new Set(names));
      summary.hashes.push(result ? result.hash : old?.hashes[place]);
      summary.requirements.push(lists.get(names.join()));
      summary.builds.push(this.builds.get(module));
      summary.interfaces.push(old?.interfaces[place] ?? this.interfaceOf(module));
    }
    this.outdated.clear();
    this.store.set(this.keyOf("code"), this.graphEtag, summary);
    this.fresh.clear();
  }

  private keyOf(name: string): string {
    return `${this.compilation.compilerPath}output|${name}`;
  }

  /** Work that reports a problem has to run again, to report it again. */
  private watching<T>(work: () => T): [result: T, isClean: boolean] {
    const { errors, warnings } = this.compilation;
    const before = errors.length + warnings.length;
    return [work(), errors.length + warnings.length === before];
  }

  /** Nothing, if one of the modules is built anew each time. */
  private describeBuilds(modules: Iterable<Module>): string | undefined {
    const builds = [];
    for (const module of modules) {
      const build = this.builds.get(module);
      if (build) builds.push(build);
      else if (module instanceof NormalModule) return undefined;
    }
    return builds.sort().join();
  }

  /** Equal digests mean the same modules, importing the same modules, and chunked alike. Their code may differ. */
  private describeGraph(): string | undefined {
    const { moduleGraph, chunkGraph, chunks, entries } = this.compilation;
    const words: unknown[] = [this.naming];
    let targets: number[] = [];
    const describeBlock = (module: Module, block: DependenciesBlock): void => {
      for (const dependency of block.dependencies) {
        const target = moduleGraph.getModule(dependency);
        targets.push(target ? (this.places.get(target) ?? -1) : -2);
        if (hashesItself(dependency)) this.volatile.add(module);
      }
      for (const inner of block.blocks) {
        const group = chunkGraph.getBlockChunkGroup(inner);
        words.push(JSON.stringify([group?.options, group?.chunks.map(({ id }) => id)]));
        describeBlock(module, inner);
      }
    };
    for (const module of this.places.keys()) {
      const build = this.builds.get(module);
      if (!build && module instanceof NormalModule) return undefined;
      words.push(
        build ? module.identifier() : this.describeOther(module),
        chunkGraph.getModuleId(module),
        module.factoryMeta?.sideEffectFree,
        moduleGraph.isAsync(module),
        moduleGraph.orderedModules.has(module),
        moduleGraph.getCycleStart(module) === Infinity,
      );
      if (module.codeGenerationDependencies || module.presentationalDependencies?.some(hashesItself))
        this.volatile.add(module);
      targets = [];
      describeBlock(module, module);
      this.targets.push(targets.join());
      words.push([...new Set(targets)].filter((place) => place >= 0).join());
    }
    for (const chunk of chunks) {
      words.push(chunk.id, chunk.name, chunk.hasRuntime());
      for (const module of chunkGraph.getChunkEntryModulesIterable(chunk))
        words.push(this.places.get(module));
    }
    words.push(
      this.store.paths.stringify(fingerprintOf([...entries.values()].map(({ options }) => options))),
    );
    return digestOf(this.store.paths.stringify(words.join("|")));
  }

  /** What importers know of a module that is not stored, such as an external. */
  private describeOther(module: Module): string {
    const exports = this.compilation.moduleGraph.getProvidedExports(module);
    return this.store.paths.stringify([
      module.identifier(),
      module.type,
      fingerprintOf(module.buildMeta),
      exports,
    ]);
  }
}

function hashesItself(dependency: Dependency): boolean {
  return dependency.updateHash !== Dependency.prototype.updateHash;
}

class DeferredCode implements CodeGenerationResult {
  private generated: CodeGenerationResult | undefined = undefined;

  constructor(
    readonly hash: string,
    readonly runtimeRequirements: ReadonlySet<string> | null,
    private readonly generate: () => CodeGenerationResult,
  ) {}

  get sources(): Map<string, Source> {
    return (this.generated ??= this.generate()).sources;
  }
}

/** A file's bytes. It is rendered after all if a plugin asks for its map. */
class StoredFile extends Source {
  private readonly content: RawSource;
  private real: Source | undefined;

  constructor(
    bytes: Buffer,
    private readonly render: () => Source,
  ) {
    super();
    this.content = new RawSource(bytes, true);
  }

  override source(): string | Buffer {
    return this.content.source();
  }

  override buffer(): Buffer {
    return this.content.buffer();
  }

  override map(...options: Parameters<Source["map"]>): ReturnType<Source["map"]> {
    return (this.real ??= this.render()).map(...options);
  }

  override updateHash(...hash: Parameters<Source["updateHash"]>): void {
    this.content.updateHash(...hash);
  }
}
