import type { HashFunction } from "@bundler/cache";
import { type Adjust, adjustable, type ChunkAdjustment } from "@bundler/chunks";
import type { Compilation, Compiler } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";

const named = () => require("./named") as typeof import("./named");
const numbered = () => require("./numbered") as typeof import("./numbered");

interface ContextOption {
  /** The folder that names are made relative to. The default is the compiler's. */
  context?: string;
}

export interface DeterministicIdOptions extends ContextOption {
  /** The number of digits to start from. */
  maxLength?: number;
  /** Never add a digit, however many ids there are. */
  fixedLength?: boolean;
  salt?: number;
  failOnConflict?: boolean;
  test?: (module: Module) => boolean;
}

export interface HashedIdOptions extends ContextOption {
  hashFunction?: HashFunction;
  hashDigest?: string;
  hashDigestLength?: number;
}

export interface IdRangeOptions {
  /** The chunk whose modules are numbered. */
  name: string;
  order?: "index" | "index2" | "preOrderIndex" | "postOrderIndex";
  start?: number;
  end?: number;
}

export interface SyncIdOptions extends ContextOption {
  path: string;
  test?: (module: Module) => boolean;
  mode?: "read" | "create" | "merge" | "update";
}

abstract class IdsPlugin<Options extends object> {
  protected abstract readonly hook: "moduleIds" | "chunkIds";
  /** Ids that follow the number of references to a module can change with any edit. */
  protected readonly countsReferences: boolean = false;

  constructor(readonly options: Options = {} as Options) {}

  apply(compiler: Compiler): void {
    const { name } = this.constructor;
    const context = (this.options as ContextOption).context ?? compiler.context;
    compiler.hooks.compilation.tap(name, (compilation) => {
      const options = adjustable(name, 0, (adjustment) => this.adjust(compilation, context, adjustment));
      compilation.hooks[this.hook].tap(this.countsReferences ? name : options, () =>
        this.assign(compilation, context),
      );
    });
  }

  protected abstract assign(compilation: Compilation, context: string): void;

  protected adjust(
    _compilation: Compilation,
    _context: string,
    _adjustment: ChunkAdjustment,
  ): ReturnType<Adjust> {
    return false;
  }
}

export class NamedModuleIdsPlugin extends IdsPlugin<ContextOption> {
  protected readonly hook = "moduleIds";
  /** By compiler: the names that its modules wanted when they were last named. */
  private readonly wanted = new WeakMap<Compiler, Map<string, number>>();

  protected assign(compilation: Compilation, context: string): void {
    this.wanted.set(compilation.compiler, named().nameModules(compilation, context));
  }

  protected override adjust(
    compilation: Compilation,
    context: string,
    adjustment: ChunkAdjustment,
  ): ReturnType<Adjust> {
    const wanted = this.wanted.get(compilation.compiler);
    return wanted !== undefined && named().adjustModuleNames(compilation, context, wanted, adjustment);
  }
}

export class NamedChunkIdsPlugin extends IdsPlugin<ContextOption & { delimiter?: string }> {
  protected readonly hook = "chunkIds";

  protected assign(compilation: Compilation, context: string): void {
    named().nameChunks(compilation, context, this.options.delimiter ?? "-");
  }

  /** A rebuild adjusts a chunk only while its roots stay the same. */
  protected override adjust(): boolean {
    return true;
  }
}

export class HashedModuleIdsPlugin extends IdsPlugin<HashedIdOptions> {
  protected readonly hook = "moduleIds";

  protected assign(compilation: Compilation, context: string): void {
    named().hashModuleNames(compilation, context, this.options);
  }
}

export class DeterministicModuleIdsPlugin extends IdsPlugin<DeterministicIdOptions> {
  protected readonly hook = "moduleIds";

  protected assign(compilation: Compilation, context: string): void {
    numbered().numberModulesByName(compilation, context, this.options);
  }
}

export class DeterministicChunkIdsPlugin extends IdsPlugin<ContextOption & { maxLength?: number }> {
  protected readonly hook = "chunkIds";

  protected assign(compilation: Compilation, context: string): void {
    numbered().numberChunksByName(compilation, context, this.options);
  }
}

export class NaturalModuleIdsPlugin extends IdsPlugin<object> {
  protected readonly hook = "moduleIds";

  protected assign(compilation: Compilation): void {
    numbered().numberModulesInOrder(compilation);
  }
}

export class NaturalChunkIdsPlugin extends IdsPlugin<object> {
  protected readonly hook = "chunkIds";

  protected assign(compilation: Compilation): void {
    numbered().numberChunksInOrder(compilation);
  }
}

export class OccurrenceModuleIdsPlugin extends IdsPlugin<{ prioritiseInitial?: boolean }> {
  protected readonly hook = "moduleIds";
  protected override readonly countsReferences = true;

  protected assign(compilation: Compilation): void {
    numbered().numberModulesByUse(compilation, this.options.prioritiseInitial ?? false);
  }
}

export class OccurrenceChunkIdsPlugin extends IdsPlugin<{ prioritiseInitial?: boolean }> {
  protected readonly hook = "chunkIds";

  protected assign(compilation: Compilation): void {
    numbered().numberChunksByUse(compilation, this.options.prioritiseInitial ?? false);
  }
}

export class ChunkModuleIdRangePlugin extends IdsPlugin<IdRangeOptions> {
  protected readonly hook = "moduleIds";

  protected assign(compilation: Compilation): void {
    numbered().numberChunkModules(compilation, this.options);
  }
}

/** Keeps numeric ids from build to build, through `compiler.records`. */
export class RecordIdsPlugin {
  constructor(readonly options: { portableIds?: boolean } = {}) {}

  apply(compiler: Compiler): void {
    const { recordIds } = require("./records") as typeof import("./records");
    compiler.hooks.compilation.tap("RecordIdsPlugin", (compilation) =>
      recordIds(compilation, this.options.portableIds ?? false),
    );
  }
}

/** Shares module ids between builds, through a JSON file from names to ids. */
export class SyncModuleIdsPlugin {
  constructor(readonly options: SyncIdOptions) {}

  apply(compiler: Compiler): void {
    (require("./sync") as typeof import("./sync")).syncModuleIds(compiler, this.options);
  }
}
