import { ChunkGraph, CodeGenerationResults } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { interpose, onUse, type Question, Reads } from "@bundler/delta";
import {
  type DependenciesBlock,
  Dependency,
  forEachDependency,
  getRuntimeKey,
  Module,
  ModuleGraph,
} from "@bundler/module-graph";
import {
  describeData,
  describeExport,
  describeExports,
  describeKind,
  isPlainScript,
  isReexport,
  shorten,
} from "./describe";
import { exportsViews } from "./exports-view";
import { sourceTypesOf } from "./outlines";
import { isSelfContained } from "./repeatable";
import { collectionsOf } from "./taps";

/** Stands for the compilation as a whole. */
export const WHOLE = new Module("whole");

type Method = (this: object, ...args: unknown[]) => unknown;
/** Notes what a call of a method depends on, given its arguments. */
// oxlint-disable-next-line typescript/no-explicit-any -- each method has its own
type Noter = (first: any, second: any) => void;

/**
 * Records what generating a module reads from the graphs. It stands between the templates and every method of the graphs.
 * A method that it knows notes the part that it gives. Any other makes the module's code last for one build only, so a
 * template can read what it likes, and at worst be slower.
 */
export class GraphReads extends Reads<Module, Module> {
  /** The modules that hold a plugin's state, which may change with no edit. */
  readonly selfHashing = new Set<Module>();
  private compilation!: Compilation;
  private builds = 0;
  private chunkings = 0;
  private readonly summaries = new WeakMap<object, Question<Module>>();
  /** The module whose connections were noted last. A template reads those of its own many times. */
  private noted: Module | undefined;

  // The questions.
  private readonly build = (): number => this.builds;
  private readonly chunking = (): number => this.chunkings;
  /** Never changes. Its readers are generated again whenever the subject is. */
  readonly code = (): undefined => undefined;
  private readonly content = (module: Module): unknown[] => [module.buildInfo, sourceTypesOf(module)];
  /** Linking a module again replaces the object. */
  private readonly linking = (module: Module): unknown => this.compilation.moduleGraph.getExportsInfo(module);
  private readonly exports = (module: Module): string =>
    describeExports(module, this.compilation.moduleGraph);
  private readonly oneExport = (module: Module, name = ""): string => {
    const exports = this.compilation.moduleGraph.getExportsInfo(module);
    return `${exports.otherExportsInfo.provided} ${describeExport(exports.getReadOnlyExportInfo(name), exports)}`;
  };
  private readonly importers = (module: Module): unknown[] => [
    ...this.compilation.moduleGraph.getIncomingConnections(module),
  ];

  private readonly kind = (module: Module): string => {
    const { moduleGraph } = this.compilation;
    const behind = module.standsFor(moduleGraph)?.debugId;
    return `${describeKind(module)} ${moduleGraph.isAsync(module)} ${moduleGraph.orderedModules.has(module)} ${moduleGraph.getCycleStart(module)} ${behind}`;
  };

  private readonly place = (module: Module): unknown[] => {
    const { chunkGraph } = this.compilation;
    return [
      chunkGraph.getModuleId(module),
      chunkGraph.isModuleInAnyChunk(module),
      chunkGraph.isEntryModule(module),
    ];
  };

  private readonly runtimes = (module: Module): string => {
    const { chunkGraph } = this.compilation;
    const runtimes = Array.from(chunkGraph.getModuleRuntimes(module), getRuntimeKey).sort();
    return `${runtimes.join(" ")} ${[...chunkGraph.getModuleSourceTypes(module)]}`;
  };

  private readonly connections = (module: Module): unknown[] => {
    const { moduleGraph } = this.compilation;
    let text = "";
    forEachDependency(module, (dependency) => {
      const connection = moduleGraph.getConnection(dependency);
      if (!connection) text += moduleGraph.isUnread(dependency) ? "?" : "-";
      else {
        const { module: target, resolvedModule } = connection;
        text += `${target.debugId} ${resolvedModule.debugId}${String(connection.getActiveState(undefined))}`;
      }
      text += describeData(moduleGraph.getMetaIfExisting(dependency));
    });
    return [
      module.buildInfo,
      module.originalSource(),
      module.presentationalDependencies?.length,
      shorten(text),
    ];
  };

  private readonly splitPoints = (block: DependenciesBlock): string => {
    let text = "";
    for (const inner of block.blocks) {
      const group = this.compilation.chunkGraph.getBlockChunkGroup(inner);
      text += `(${describeData(group?.options)}`;
      for (const chunk of group?.chunks ?? [])
        text += ` ${typeof chunk.id} ${chunk.id} ${chunk.name} ${chunk.hasRuntime()} ${chunk.filenameTemplate}`;
      text += `${this.splitPoints(inner)})`;
    }
    return text;
  };

  private readonly pluginState = (module: Module): string => {
    const { chunkGraph, runtimeTemplate } = this.compilation;
    let text = "";
    const hash = { update: (data: unknown) => ((text += String(data)), hash) };
    for (const runtime of chunkGraph.getModuleRuntimes(module))
      for (const part of selfHashingParts(module))
        part.updateHash(hash, { chunkGraph, runtime, runtimeTemplate });
    return shorten(text);
  };

  private readonly viewOf = exportsViews((module, name) => this.noteExport(module, name));

  private readonly prototypes = {
    moduleGraph: this.standIn(ModuleGraph.prototype, this.moduleGraphNoters()),
    chunkGraph: this.standIn(ChunkGraph.prototype, this.chunkGraphNoters()),
    codeGenerationResults: this.standIn(
      CodeGenerationResults.prototype,
      forEach("add has get getSource getRuntimeRequirements getData getHash", (module: Module) => {
        if (module !== this.current) this.note(module, this.code);
      }),
    ),
  };

  begin(compilation: Compilation, hasNewChunks: boolean): void {
    this.compilation = compilation;
    this.builds++;
    if (hasNewChunks) this.chunkings++;
  }

  /** Stands between the graphs and their readers while `work` runs. */
  watching(work: () => void): void {
    const { compilation, prototypes } = this;
    const stops = [
      ...(Object.keys(prototypes) as (keyof typeof prototypes)[]).map((name) =>
        interpose(compilation[name], prototypes[name]),
      ),
      ...collectionsOf(compilation).map((collection) =>
        onUse(collection, () => this.note(WHOLE, this.chunking)),
      ),
    ];
    try {
      work();
    } finally {
      for (const stop of stops) stop();
    }
  }

  /** Records what `generate` reads, beside what the code of any module depends on. */
  recordModule(module: Module, generate: () => void): void {
    const { errors, warnings } = this.compilation;
    this.record(module, () => {
      const problems = errors.length + warnings.length;
      this.note(module, this.place);
      this.note(module, this.runtimes);
      this.noted = undefined;
      this.noteConnections(module);
      // What a re-export becomes depends on all that lies behind it, and a change to that links the module again.
      if (module.dependencies.some(isReexport)) this.note(module, this.linking);
      if (selfHashingParts(module).length > 0) {
        this.selfHashing.add(module);
        this.note(module, this.pluginState);
      }
      generate();
      // A problem has to be found again to be reported again.
      if (errors.length + warnings.length > problems) this.note(WHOLE, this.build);
    });
  }

  override forget(module: Module): void {
    super.forget(module);
    this.selfHashing.delete(module);
  }

  /** A connection hands out its module, whose fields are read with no call that could be recorded. */
  private noteConnections(origin: Module): void {
    if (origin === this.noted) return;
    this.noted = origin;
    const isPlain = isPlainScript(this.current as Module) && !origin.codeGenerationDependencies;
    const noteTarget = (target: Module): void => {
      this.note(target, this.kind);
      if (!isPlain || !isPlainScript(target)) this.note(target, this.content);
    };
    this.note(origin, this.connections);
    this.note(origin, this.kind);
    let last: Module | undefined;
    for (const connection of this.unrecorded(() =>
      this.compilation.moduleGraph.getOutgoingConnections(origin),
    )) {
      if (connection.module !== last) noteTarget((last = connection.module));
    }
  }

  private noteExport(module: Module, name: unknown): void {
    if (typeof name === "string") this.note(module, this.oneExport, name);
    else this.note(module, this.exports);
  }

  private noteDependency({ parentBlock }: Dependency): void {
    const origin = parentBlock?.getRootBlock();
    if (origin === this.current) return;
    if (origin instanceof Module) this.noteConnections(origin);
    else this.note(WHOLE, this.chunking);
  }

  private moduleGraphNoters(): Record<string, Noter> {
    return {
      ...forEach(
        `getConnection getModule getResolvedModule getOrigin getResolvedOrigin isUnread getParentModule getParentBlock
        getParentBlockIndex`,
        (dependency: Dependency) => this.noteDependency(dependency),
      ),
      ...forEach(
        "getExportInfo getReadOnlyExportInfo isExportProvided",
        (module: Module, path: string | string[]) =>
          this.noteExport(module, Array.isArray(path) ? path[0] : path),
      ),
      ...forEach("getProvidedExports getUsedExports", (module: Module) => this.note(module, this.exports)),
      ...forEach("isAsync getCycleStart", (module: Module) => this.note(module, this.kind)),
      ...forEach("getOutgoingConnections getOutgoingConnectionsByModule", (module: Module) =>
        this.noteConnections(module),
      ),
      ...forEach("getIncomingConnections getIncomingConnectionsByOriginModule", (module: Module) => {
        this.note(module, this.importers);
        // The reader may go on to ask which chunks the importers are in.
        this.note(WHOLE, this.chunking);
      }),
      ...forEach("getMeta getMetaIfExisting", (thing: object) => {
        if (thing instanceof Dependency) this.noteDependency(thing);
        else if (!(thing instanceof Module)) this.note(WHOLE, this.chunking);
        else if (thing !== this.current) this.note(thing, this.linking);
      }),
      summarizeImporters: (
        module: Module,
        summarize: (module: Module, moduleGraph: ModuleGraph) => unknown,
      ) => {
        let question = this.summaries.get(summarize);
        if (!question)
          this.summaries.set(summarize, (question = (one) => summarize(one, this.compilation.moduleGraph)));
        this.note(module, question);
      },
    };
  }

  private chunkGraphNoters(): Record<string, Noter> {
    const noteChunking = (): void => this.note(WHOLE, this.chunking);
    return {
      ...forEach("getModuleId isModuleInAnyChunk isEntryModule", (module: Module) =>
        this.note(module, this.place),
      ),
      ...forEach("getModuleRuntimes getModuleSourceTypes", (module: Module) =>
        this.note(module, this.runtimes),
      ),
      ...forEach(
        `getModuleChunks getModuleChunksIterable getNumberOfModuleChunks isModuleInChunk getChunkModules getRuntimeId
        getChunkModulesIterable getChunkModulesIterableBySourceType getChunkEntryModulesIterable getNumberOfEntryModules`,
        noteChunking,
      ),
      // A script names the chunks of its own split points. Others may walk on from the group.
      getBlockChunkGroup: (block: DependenciesBlock) => {
        const owner = block.getRootBlock() as Module;
        if (owner === this.current && isPlainScript(owner)) this.note(owner, this.splitPoints);
        else noteChunking();
      },
    };
  }

  /** A prototype with each method of `original`, which notes the call first. What the method asks in its turn is its own affair. */
  private standIn(original: object, noters: Record<string, Noter>): object {
    const standIn = Object.create(original);
    const noteBuild = (): void => this.note(WHOLE, this.build);
    const around = (method: Method, note: Noter, self: object, args: unknown[]): unknown => {
      if (this.current === undefined) return method.apply(self, args);
      note(args[0], args[1]);
      return this.unrecorded(() => method.apply(self, args));
    };
    for (const [name, method] of methodsOf(original)) {
      const note = noters[name] ?? noteBuild;
      standIn[name] = function (this: object, ...args: unknown[]): unknown {
        return around(method, note, this, args);
      };
    }
    if (original !== ModuleGraph.prototype) return standIn;
    // An answer that is remembered would hide what it was worked out from.
    standIn.cached = function (this: ModuleGraph, compute: Method, ...args: unknown[]): unknown {
      return compute.call(this, this, ...args);
    };
    delete standIn.dependencyCacheProvide;
    standIn.getExportsInfo = (module: Module): unknown => {
      const exports = this.unrecorded(() => this.compilation.moduleGraph.nodeOf(module).exports);
      return this.current === undefined ? exports : this.viewOf(module, exports);
    };
    return standIn;
  }
}

function forEach(names: string, noter: Noter): Record<string, Noter> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, noter]));
}

function methodsOf(prototype: object): Map<string, Method> {
  const methods = new Map<string, Method>();
  for (let level = prototype; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (typeof value === "function" && name !== "constructor" && !methods.has(name))
        methods.set(name, value);
  }
  return methods;
}

const NO_PARTS: readonly never[] = [];

/** Classes that are written for webpack say through `updateHash` what else their code depends on. */
function selfHashingParts(module: Module): readonly (Module | Dependency)[] {
  let parts: (Module | Dependency)[] | undefined;
  const consider = (dependency: Dependency): void => {
    if (dependency.updateHash !== Dependency.prototype.updateHash) (parts ??= []).push(dependency);
  };
  if (module.updateHash !== Module.prototype.updateHash && !isSelfContained(module)) parts = [module];
  forEachDependency(module, consider);
  module.presentationalDependencies?.forEach(consider);
  return parts ?? NO_PARTS;
}
