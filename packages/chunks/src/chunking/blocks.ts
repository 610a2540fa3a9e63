import type { Activity, Block, SplitPoint } from "@bundler/chunk-graph";
import {
  type AsyncDependenciesBlock,
  type DependenciesBlock,
  mergeRuntime,
  type Module,
  type ModuleGraph,
  ModuleGraphConnection,
  type RuntimeSpec,
} from "@bundler/module-graph";
import type { EntryOptions } from "../types";

const runtimeSpecs = new WeakMap<readonly string[], RuntimeSpec>();

export function toRuntimeSpec(names: readonly string[]): RuntimeSpec {
  if (names.length === 1) return names[0];
  if (!runtimeSpecs.has(names)) {
    runtimeSpecs.set(
      names,
      names.reduce<RuntimeSpec>((all, name) => mergeRuntime(all, name), undefined),
    );
  }
  return runtimeSpecs.get(names);
}

/** A module or one of its blocks, as the chunk graph builder sees it. */
export class ModuleBlock implements Block<Module, AsyncBlock> {
  readonly imports: Module[];
  readonly splitPoints: AsyncBlock[] | undefined;
  /** None, where every import counts. */
  readonly activity: ((index: number, runtime: readonly string[]) => Activity) | undefined;

  /** `isSettled` says that no connection depends on the runtime, so that each is asked once, and repeats are dropped. */
  constructor(block: DependenciesBlock, owner: Module, graph: ModuleGraph, isSettled = false) {
    const all = strongConnections(block, graph);
    const connections = isSettled ? distinctActive(all) : all;
    this.imports = connections.map((connection) => connection.module);
    this.activity =
      isSettled && connections.every((connection) => activityOf(connection, undefined) === true)
        ? undefined
        : activityIn(connections);
    this.splitPoints =
      block.blocks.length > 0
        ? block.blocks.map((inner) => new AsyncBlock(inner, owner, graph, isSettled))
        : undefined;
  }
}

function activityIn(connections: ModuleGraphConnection[]): ModuleBlock["activity"] {
  return (index, runtime) => activityOf(connections[index], toRuntimeSpec(runtime));
}

function activityOf(connection: ModuleGraphConnection, runtime: RuntimeSpec): Activity {
  const state = connection.getActiveState(runtime);
  return state === ModuleGraphConnection.TRANSITIVE_ONLY ? "transitive" : state !== false;
}

function distinctActive(connections: ModuleGraphConnection[]): ModuleGraphConnection[] {
  const taken = new Set<Module>();
  return connections.filter((connection) => {
    const activity = !taken.has(connection.module) && activityOf(connection, undefined);
    if (activity === true) taken.add(connection.module);
    return activity !== false;
  });
}

export class AsyncBlock extends ModuleBlock implements SplitPoint<Module> {
  readonly block: AsyncDependenciesBlock;
  readonly owner: Module;
  readonly name: string | undefined;
  readonly entryOptions: EntryOptions | undefined;
  readonly entry: SplitPoint<Module>["entry"];

  constructor(block: AsyncDependenciesBlock, owner: Module, graph: ModuleGraph, isSettled: boolean) {
    // A worker starts from all that it names.
    super(block, owner, graph, isSettled && !block.groupOptions?.entryOptions);
    const options = block.groupOptions?.entryOptions as EntryOptions | undefined;
    this.block = block;
    this.owner = owner;
    this.name = options?.name || block.chunkName || undefined;
    this.entryOptions = options;
    this.entry = options && {
      runtime: options.runtime || undefined,
      lazyChunks: allowsLazyChunks(options),
    };
  }
}

type LazyChunkOptions = Pick<EntryOptions, "asyncChunks" | "chunkLoading">;

/** What an entry's options say, with `output` filling the gaps. `undefined` if neither says. */
export function allowsLazyChunks(
  entry: LazyChunkOptions,
  output: LazyChunkOptions = {},
): boolean | undefined {
  const asyncChunks = entry.asyncChunks ?? output.asyncChunks;
  const chunkLoading = entry.chunkLoading ?? output.chunkLoading;
  if (asyncChunks === undefined && chunkLoading === undefined) return undefined;
  return asyncChunks !== false && chunkLoading !== false;
}

/** The connections that put a module in a chunk, in the order in which their targets run. */
function strongConnections(block: DependenciesBlock, graph: ModuleGraph): ModuleGraphConnection[] {
  const connections: ModuleGraphConnection[] = [];
  let inOrder = true;
  let latest = 0;
  for (const dependency of block.dependencies) {
    const connection = graph.getConnection(dependency);
    if (!connection?.module || connection.weak) continue;
    // Where a connection is always active, an earlier one to its module has settled the order.
    if (connection.conditional) {
      const order = sourceOrder(connection);
      if (order < latest) inOrder = false;
      latest = order;
    }
    connections.push(connection);
  }
  return inOrder ? connections : connections.sort((a, b) => sourceOrder(a) - sourceOrder(b));
}

/** The uses of a binding are listed where they occur, but its module runs where it is imported. */
function sourceOrder({ dependency }: ModuleGraphConnection): number {
  return (dependency as { sourceOrder?: number } | null)?.sourceOrder ?? Number.MAX_SAFE_INTEGER;
}
