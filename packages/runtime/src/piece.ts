import type { Chunk, ChunkGraph } from "@bundler/chunks";
import { type Compilation, RuntimeModule } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { classForPiece } from "./piece-classes";

/** Where a piece of the runtime has been put. */
export interface Site {
  compilation: Compilation;
  chunk: Chunk;
  chunkGraph: ChunkGraph;
  /** What the chunk and all that it can load require of the runtime. */
  requirements: ReadonlySet<string>;
}

export interface PieceOptions {
  stage?: number;
  /** What its class is named for, if not for the piece's name. */
  kind?: string;
  /** Whether the code declares variables, and so needs a function around it. */
  scoped?: boolean;
  /** Whether the code holds the hash of the whole build. */
  fullHash?: boolean;
  /** Whether the code holds the hashes of other chunks. */
  dependentHash?: boolean;
}

/** A piece of the runtime whose code is a function of its site. */
export class Piece extends RuntimeModule {
  private readonly write: (site: Site) => string;
  private readonly scoped: boolean;

  constructor(name: string, write: (site: Site) => string, options: PieceOptions = {}) {
    super(name, options.stage);
    if (new.target === Piece)
      Object.setPrototypeOf(this, classForPiece(Piece, options.kind ?? name).prototype);
    this.write = write;
    this.scoped = options.scoped ?? false;
    this.fullHash = options.fullHash ?? false;
    this.dependentHash = options.dependentHash ?? false;
  }

  override generate(): string {
    return this.write(siteOf(this));
  }

  override shouldIsolate(): boolean {
    return this.scoped;
  }
}

export function siteOf(module: RuntimeModule): Site {
  const { compilation, chunk } = module;
  if (!compilation || !chunk) throw new Error(`The runtime module "${module.name}" is in no chunk yet.`);
  const chunkGraph = module.chunkGraph ?? compilation.chunkGraph;
  return { compilation, chunk, chunkGraph, requirements: chunkGraph.getTreeRuntimeRequirements(chunk) };
}

/** How a runtime chunk loads others: as its entry says, or else as `output` does. */
export function chunkLoadingOf(compilation: Compilation, chunk: Chunk): string | false {
  return chunk.getEntryOptions()?.chunkLoading ?? compilation.outputOptions.chunkLoading ?? false;
}

/** The modules of one source type in the chunks that a runtime can have, each with its chunk. */
export function* reachableModules(
  { chunk: runtime, chunkGraph }: Site,
  type: string,
): Iterable<[Chunk, Module]> {
  for (const chunk of runtime.getAllReferencedChunks()) {
    for (const module of chunkGraph.getChunkModulesIterableBySourceType(chunk, type) ?? [])
      yield [chunk, module];
  }
}
