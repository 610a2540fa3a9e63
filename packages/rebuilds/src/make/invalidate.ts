import type { Compilation } from "@bundler/compiler";
import { awaited } from "@bundler/hooks";
import type { ModuleFactoryResult } from "@bundler/module-graph";
import type { DeltaMaker } from "./delta-maker";
import type { ModuleTable } from "./module-table";
import { loadedBy, type ModuleNode, type RequestEdge } from "./nodes";

/**
 * What a loader has asked for is part of its module's build. So that module is stale if one of those is, or if a request
 * on the way to them now leads elsewhere.
 */
export async function invalidateLoaderRequests(
  compilation: Compilation,
  table: ModuleTable,
  maker: DeltaMaker,
  haveValuesChanged: boolean,
): Promise<void> {
  if (haveValuesChanged) {
    const loaded = new Set([...table.withLoaderRequests].flatMap(loadedBy));
    const needy = new Set(await maker.builds.needing(Array.from(loaded, ({ module }) => module)));
    for (const node of loaded) node.isStale ||= needy.has(node.module);
  }

  const moved = new Set<ModuleNode>();
  const check = async (node: ModuleNode, edges: RequestEdge[] | undefined): Promise<void> => {
    for (const edge of edges ?? []) {
      if (edge.isOutdated && !moved.has(node) && !(await leadsAsBefore(compilation, maker, node, edge)))
        moved.add(node);
    }
  };
  for (const node of table.withLoaderRequests) {
    if (node.isStale) continue;
    if (node.loaderEdges?.some(isOutdated)) await check(node, node.loaderEdges);
    for (const other of node.executed ?? [])
      if (other.edges?.some(isOutdated)) await check(other, other.edges);
  }

  const hasChanged = (other: ModuleNode | undefined): boolean =>
    other !== undefined && (other.isStale || !other.isLive || moved.has(other));
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (const node of table.withLoaderRequests) {
      if (node.isStale) continue;
      node.isStale =
        moved.has(node) ||
        Boolean(
          node.executed?.some(hasChanged) || node.loaderEdges?.some(({ target }) => hasChanged(target)),
        );
      isGrowing ||= node.isStale;
    }
  }
}

function isOutdated(edge: RequestEdge): boolean {
  return edge.isOutdated;
}

/** Asking is far cheaper than running the loaders, which a new line in package.json would otherwise do for every sheet. */
async function leadsAsBefore(
  { dependencyFactories, params }: Compilation,
  maker: DeltaMaker,
  { module: originModule }: ModuleNode,
  edge: RequestEdge,
): Promise<boolean> {
  const { dependencies, answer, creation } = edge;
  maker.attacher.declareLoaders(originModule);
  const factory = dependencyFactories.get(dependencies[0].constructor) ?? params.normalModuleFactory;
  const request = { context: dependencies[0].getContext(), ...creation, factory, dependencies, originModule };
  const result = await awaited<ModuleFactoryResult>((done) => maker.factorize(request, done)).catch(
    () => undefined,
  );
  edge.resolution = undefined;
  const fresh = result?.module;
  if (!answer || fresh?.identifier() !== answer.identifier()) return false;
  if (fresh.factoryMeta?.sideEffectFree !== answer.factoryMeta?.sideEffectFree) return false;
  maker.answers.keep(edge, factory, undefined, result);
  edge.answer = answer;
  return true;
}
