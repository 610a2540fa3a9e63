/** How an import counts: `"transitive"` leaves the module out, but takes what it imports. */
export type Activity = boolean | "transitive";

/** A module's body, or the part of it behind a split point. */
export interface Block<M, S = SplitPoint<M>> {
  /** The modules that must be there for this block to run, in the order in which they run. */
  readonly imports: readonly M[];
  readonly splitPoints?: readonly S[];
  /** How `imports[index]` counts in code that serves these runtimes. Without this, all count. */
  activity?(index: number, runtime: readonly string[]): Activity;
}

/** A place where more code is loaded on demand. Its identity matters, so pass the same object. */
export interface SplitPoint<M> {
  readonly imports: readonly M[];
  /** Split points with one name share one chunk. */
  readonly name?: string;
  /** Set for code that starts a program of its own, such as a worker. */
  readonly entry?: { readonly runtime?: string; readonly lazyChunks?: boolean };
}

export interface Entry<M> {
  readonly name: string;
  readonly modules: readonly M[];
  /** Entries that are always loaded before this one, and whose runtime it uses. */
  readonly dependOn?: readonly string[];
  /** The name of its runtime. The default is the entry's own name. */
  readonly runtime?: string;
  /** With `false`, the code behind its split points stays in the entry's chunk. */
  readonly lazyChunks?: boolean;
}

export interface ChunkInput<M, S extends SplitPoint<M> & Block<M, S> = NestedSplitPoint<M>> {
  readonly entries: readonly Entry<M>[];
  /** Called at most once for each module. */
  blockOf(module: M): Block<M, S>;
}

export interface NestedSplitPoint<M> extends SplitPoint<M>, Block<M, NestedSplitPoint<M>> {}

export interface PlannedChunk<M, S> {
  readonly kind: "entry" | "lazy" | "async-entry";
  readonly name: string | undefined;
  /** The sorted names of the runtimes that can load it. */
  readonly runtime: readonly string[];
  /** Its modules, each before what it imports. */
  readonly modules: readonly M[];
  /** The same modules, in the order in which they finish running. */
  readonly postOrder: readonly M[];
  /** The split points that load it. */
  readonly splitPoints: readonly S[];
  /** The lazy chunks and asynchronous entries that its split points load. */
  readonly children: readonly PlannedChunk<M, S>[];
}

export interface ChunkPlan<M, S> {
  /** The entries in the order given, then the others in the order of discovery. */
  readonly chunks: readonly PlannedChunk<M, S>[];
  /** Split points that ask for an entry's name. Their code stays in the chunk that holds them. */
  readonly nameClashes: readonly S[];
}

/** The type of a replacement for `buildChunkGraph`. */
export type ChunkGraphBuilder = <M, S extends SplitPoint<M> & Block<M, S>>(
  input: ChunkInput<M, S>,
) => ChunkPlan<M, S>;
