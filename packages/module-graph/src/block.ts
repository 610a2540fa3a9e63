import { registerClass } from "@bundler/codec";
import type { Range, SourceLocation } from "@bundler/diagnostics";
import type { Dependency, DeserializerContext, SerializerContext } from "./dependency";

/** Dependencies that load together: those of a module, or those behind one of its split points. */
export class DependenciesBlock {
  static readonly transient: readonly string[] = ["parent"];

  dependencies: Dependency[] = [];
  blocks: AsyncDependenciesBlock[] = [];
  parent: DependenciesBlock | undefined = undefined;

  getRootBlock(): DependenciesBlock {
    return this.parent ? this.parent.getRootBlock() : this;
  }

  /** The lines and columns of a range, for a block that has a source. */
  locate(_range: Range): SourceLocation | undefined {
    return undefined;
  }

  addBlock(block: AsyncDependenciesBlock): void {
    this.blocks.push(block);
    block.parent = this;
  }

  addDependency(dependency: Dependency): void {
    this.dependencies.push(dependency);
    dependency.parentBlock = this;
  }

  removeDependency(dependency: Dependency): void {
    const index = this.dependencies.indexOf(dependency);
    if (index >= 0) this.dependencies.splice(index, 1);
  }

  clearDependenciesAndBlocks(): void {
    this.dependencies = [];
    this.blocks = [];
  }

  /** Hashes come from generated code. Subclasses written for webpack add what else tells them apart. */
  updateHash(_hash: unknown, _context: unknown): void {}

  serialize({ write }: SerializerContext): void {
    write(this.dependencies);
    write(this.blocks);
  }

  deserialize({ read }: DeserializerContext): void {
    this.dependencies = read() as Dependency[];
    this.blocks = read() as AsyncDependenciesBlock[];
  }
}

/** The options of an entry, or of a worker, which starts a runtime of its own. */
export interface BlockEntryOptions {
  name?: string;
  runtime?: string | false;
  [option: string]: unknown;
}

export interface BlockGroupOptions {
  name?: string | null;
  preloadOrder?: number;
  prefetchOrder?: number;
  fetchPriority?: "low" | "high" | "auto";
  entryOptions?: BlockEntryOptions;
  /** `false` lets a block reach itself without that counting as a cycle. */
  circular?: boolean;
}

/** A split point: dependencies that are loaded on demand. */
export class AsyncDependenciesBlock extends DependenciesBlock {
  groupOptions: BlockGroupOptions;
  request: string | null | undefined;
  /** Where the split point stands in its module's source. */
  range: Range | undefined;
  private givenLocation: SourceLocation | undefined;

  /** `place` is a range of offsets, or lines and columns. */
  constructor(
    groupOptions?: BlockGroupOptions | string | null,
    place?: Range | SourceLocation | null,
    request?: string | null,
  ) {
    super();
    this.groupOptions =
      typeof groupOptions === "string" ? { name: groupOptions } : (groupOptions ?? { name: undefined });
    this.request = request;
    this.range = Array.isArray(place) ? place : undefined;
    this.givenLocation = Array.isArray(place) ? undefined : (place ?? undefined);
  }

  get loc(): SourceLocation | undefined {
    return this.givenLocation ?? (this.range && this.getRootBlock().locate(this.range));
  }

  set loc(location: SourceLocation | undefined) {
    this.givenLocation = location;
  }

  get chunkName(): string | null | undefined {
    return this.groupOptions.name;
  }

  set chunkName(name: string | null | undefined) {
    this.groupOptions.name = name;
  }

  get circular(): boolean {
    return this.groupOptions.circular ?? true;
  }
}

registerClass(AsyncDependenciesBlock, "AsyncDependenciesBlock");

/** Visits the dependencies of a block, and then those of the blocks in it. */
export function forEachDependency(
  block: DependenciesBlock,
  visit: (dependency: Dependency, block: DependenciesBlock) => void,
): void {
  for (const dependency of block.dependencies) visit(dependency, block);
  for (const inner of block.blocks) forEachDependency(inner, visit);
}
