import {
  buildChunkGraph,
  type ChunkGraphBuilder,
  type ChunkPlan,
  type Entry,
  type PlannedChunk,
} from "@bundler/chunk-graph";
import { Diagnostic } from "@bundler/diagnostics";
import { mergeRuntime, type Module, type ModuleGraph } from "@bundler/module-graph";
import type { Chunk } from "../chunk";
import { ChunkGroup } from "../chunk-group";
import { Entrypoint } from "../entrypoint";
import type { ChunkGroupOptions } from "../types";
import { type AsyncBlock, ModuleBlock, toRuntimeSpec } from "./blocks";
import { createEntrypoints, openEntrypoint } from "./entrypoints";
import type { ChunkingState } from "./state";

type Planned = PlannedChunk<Module, AsyncBlock>;

/** What the chunks were made from. For each planned chunk it has the group, and the chunk that was given the modules. */
export interface ChunkLayout {
  entries: Entry<Module>[];
  planned: readonly Planned[];
  groups: ChunkGroup[];
  chunks: Chunk[];
}

/**
 * The chunk phase: from `compilation.entries` to entry points, chunk groups and filled chunks. A rebuild passes `blocks`
 * from one call to the next, less the modules that have changed. That needs connections which hold in every runtime.
 */
export function createChunks(compilation: ChunkingState, blocks?: Map<Module, ModuleBlock>): ChunkLayout {
  const { moduleGraph } = compilation;
  const entries = createEntrypoints(compilation);
  const plan = planChunks(compilation, entries, blocks);
  const groups = new Map(plan.chunks.map((planned) => [planned, groupFor(planned, compilation)]));
  let index = 0;
  for (const [planned, group] of groups) {
    group.index = index++;
    fillGroup(group, planned, compilation);
    linkChildren(group, planned, groups);
  }
  for (const splitPoint of plan.nameClashes) compilation.errors.push(nameOfEntry(splitPoint));
  // Few builds ask for these.
  if (blocks) moduleGraph.deferOrder(orderAssigner(plan.chunks, entries, moduleGraph));
  else orderAssigner(plan.chunks, entries, moduleGraph)();
  const chunks = Array.from(groups.values(), (group) => group.chunks.at(-1) as Chunk);
  return { entries, planned: plan.chunks, groups: [...groups.values()], chunks };
}

export function planChunks(
  { compiler, moduleGraph }: ChunkingState,
  entries: Entry<Module>[],
  blocks?: Map<Module, ModuleBlock>,
): ChunkPlan<Module, AsyncBlock> {
  const build: ChunkGraphBuilder = compiler.parts.buildChunkGraph ?? buildChunkGraph;
  return build<Module, AsyncBlock>({
    entries,
    blockOf(module) {
      if (!blocks) return new ModuleBlock(module, module, moduleGraph);
      let block = blocks.get(module);
      if (!block) blocks.set(module, (block = new ModuleBlock(module, module, moduleGraph, true)));
      return block;
    },
  });
}

/** Gives the groups and the module graph the order of a new plan, which has the same groups. */
export function reorderChunks(
  layout: ChunkLayout,
  planned: readonly Planned[],
  moduleGraph: ModuleGraph,
): void {
  layout.planned = planned;
  planned.forEach(({ modules, postOrder }, index) =>
    layout.groups[index].setModuleOrders(modules, postOrder),
  );
  moduleGraph.deferOrder(orderAssigner(planned, layout.entries, moduleGraph));
}

function orderAssigner(chunks: readonly Planned[], entries: Entry<Module>[], graph: ModuleGraph): () => void {
  return () => {
    assignOrderIndices(chunks, graph);
    assignDepths(
      entries.flatMap((entry) => entry.modules),
      graph,
    );
  };
}

function groupFor({ kind, name, splitPoints }: Planned, compilation: ChunkingState): ChunkGroup {
  if (kind === "entry") return compilation.entrypoints.get(name as string) as Entrypoint;
  if (kind === "async-entry") {
    const entrypoint = new Entrypoint(
      Object.assign({}, ...splitPoints.map((point) => point.entryOptions).reverse(), { name }),
      false,
    );
    const chunk = openEntrypoint(entrypoint, compilation);
    entrypoint.setRuntimeChunk(chunk);
    compilation.asyncEntrypoints.push(entrypoint);
    for (const module of splitPoints.flatMap((splitPoint) => splitPoint.imports)) {
      compilation.chunkGraph.connectChunkAndEntryModule(chunk, module, entrypoint);
    }
    return entrypoint;
  }
  const group = new ChunkGroup({ name });
  for (const { block } of splitPoints) {
    group.addOptions((block.groupOptions ?? {}) as ChunkGroupOptions);
  }
  const chunk = compilation.addChunk(name);
  group.pushChunk(chunk);
  chunk.addGroup(group);
  compilation.chunkGroups.push(group);
  if (name) compilation.namedChunkGroups.set(name, group);
  return group;
}

function fillGroup(group: ChunkGroup, planned: Planned, { chunkGraph }: ChunkingState): void {
  const runtime = toRuntimeSpec(planned.runtime);
  for (const chunk of group.chunks) chunk.runtime = mergeRuntime(chunk.runtime, runtime);
  // An entry's separate runtime chunk comes first.
  const chunk = group.chunks.at(-1) as Chunk;
  for (const module of planned.modules) chunkGraph.connectChunkAndModule(chunk, module);
  group.setModuleOrders(planned.modules, planned.postOrder);
  for (const { block, owner } of planned.splitPoints) {
    chunkGraph.connectBlockAndChunkGroup(block, group);
    group.origins.push({
      module: owner,
      block,
      request: block.request ?? "",
      // Lines and columns cost a pass over the source, and only stats want them.
      get loc() {
        return this.block?.loc ?? { name: "" };
      },
    });
  }
}

function linkChildren(group: ChunkGroup, planned: Planned, groups: Map<Planned, ChunkGroup>): void {
  for (const plannedChild of planned.children) {
    const child = groups.get(plannedChild) as ChunkGroup;
    if (child instanceof Entrypoint) {
      group.addAsyncEntrypoint(child);
    } else {
      group.addChild(child);
      child.addParent(group);
    }
  }
}

function assignOrderIndices(chunks: readonly Planned[], graph: ModuleGraph): void {
  let entered = 0;
  let left = 0;
  for (const { modules, postOrder } of chunks) {
    for (const module of modules) if (graph.setPreOrderIndexIfUnset(module, entered)) entered++;
    for (const module of postOrder) if (graph.setPostOrderIndexIfUnset(module, left)) left++;
  }
}

function assignDepths(entryModules: Module[], graph: ModuleGraph): void {
  let level = entryModules.filter((module) => graph.setDepthIfLower(module, 0));
  for (let depth = 1; level.length > 0; depth++) {
    const next: Module[] = [];
    for (const origin of level) {
      for (const { module } of graph.getOutgoingConnections(origin)) {
        if (module && graph.setDepthIfLower(module, depth)) next.push(module);
      }
    }
    level = next;
  }
}

function nameOfEntry({ name, owner, block }: AsyncBlock): Diagnostic {
  return new Diagnostic(`The chunk name "${name}" belongs to an entry, which can't load on demand.`, {
    code: "lazy-entry-name",
    hint: "Give this chunk another name.",
    module: owner,
    loc: block.loc ?? undefined,
  });
}
