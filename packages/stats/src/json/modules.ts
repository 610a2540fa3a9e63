import { type Chunk, compareIds, compareModulesByPreOrderIndexOrIdentifier } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { formatLocation } from "@bundler/diagnostics";
import {
  kindOf,
  type Module,
  type ModuleDependency,
  type ModuleGraphConnection,
} from "@bundler/module-graph";
import type { NormalizedStatsOptions } from "../options";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { byExtension, byPath, type Grouper, sortByField, summarize } from "./grouping";

/** The options that govern each place where modules are listed. */
const LISTS = {
  module: { sort: "modulesSort", space: "modulesSpace" },
  chunk: { sort: "chunkModulesSort", space: "chunkModulesSpace" },
  nested: { sort: "nestedModulesSort", space: "nestedModulesSpace" },
} as const;

/** A chain of issuers can be as long as the project is large, and each module repeats its own. */
const MAX_ISSUER_PATH = 200;

export function listModules(
  place: keyof typeof LISTS,
  modules: Iterable<Module>,
  context: FactoryContext,
  factory: StatsFactory,
): Json {
  const { options } = factory;
  const { moduleGraph } = context.compilation;
  const ordered = [...modules];
  if (place !== "nested") ordered.sort(compareModulesByPreOrderIndexOrIdentifier(moduleGraph));
  const order = options[LISTS[place].sort];
  // Depth is the default order even where it isn't shown.
  if (order === "depth")
    ordered.sort((a, b) => (moduleGraph.getDepth(a) ?? 1e9) - (moduleGraph.getDepth(b) ?? 1e9));
  const items = sortByField(factory.list("modules", ordered, context), order);
  const { shown, filtered } = summarize(items, moduleGroupers(options, place), options[LISTS[place].space]);
  return { modules: shown, filteredModules: filtered || undefined };
}

export function extractModule(module: Module, context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const { compilation } = context;
  const { moduleGraph, chunkGraph } = compilation;
  const json = describeModule(module, context, options);
  const issuer = moduleGraph.getIssuer(module);
  json.issuer = issuer && issuer.identifier();
  json.issuerName = issuer && issuer.readableIdentifier(options.requestShortener);
  if (!options.forToString)
    json.issuerPath = issuer && factory.list("issuerPath", issuersOf(module, compilation), context);
  if (options.ids) {
    json.id = idOf(module, compilation);
    json.issuerId = issuer && idOf(issuer, compilation);
    json.chunks = (chunkGraph?.getModuleChunks(module) ?? []).map((chunk) => chunk.id).sort(compareIds);
  }
  if (options.moduleAssets) json.assets = Object.keys(module.buildInfo?.assets ?? {});
  if (options.reasons) Object.assign(json, listReasons(module, context, factory));
  if (options.usedExports) {
    const used = moduleGraph.getUsedExports(module, (context.chunk as Chunk | undefined)?.runtime);
    json.usedExports = used === null || typeof used === "boolean" ? used : [...used];
  }
  if (options.providedExports) {
    const provided = moduleGraph.getProvidedExports(module);
    json.providedExports = Array.isArray(provided) ? provided : null;
  }
  if (options.optimizationBailout) {
    json.optimizationBailout = moduleGraph
      .getOptimizationBailout(module)
      .map((bailout) => (typeof bailout === "function" ? bailout(options.requestShortener) : bailout));
  }
  if (options.depth) json.depth = moduleGraph.getDepth(module);
  const { modules } = module as { modules?: Iterable<Module> };
  if (options.nestedModules && modules)
    Object.assign(json, listModules("nested", modules, { ...context, nested: true }, factory));
  if (options.source) json.source = module.originalSource()?.source();
  return json;
}

function describeModule(module: Module, context: FactoryContext, options: NormalizedStatsOptions): Json {
  const { compilation } = context;
  const { moduleGraph, chunkGraph } = compilation;
  const sizes = Object.fromEntries([...module.getSourceTypes()].map((type) => [type, module.size(type)]));
  const built = compilation.builtModules.has((module as { rootModule?: Module }).rootModule ?? module);
  const codeGenerated = compilation.codeGeneratedModules.has(module);
  const preOrderIndex = moduleGraph.getPreOrderIndex(module);
  const postOrderIndex = moduleGraph.getPostOrderIndex(module);
  const roots = context.rootModules as Set<Module> | undefined;
  return {
    type: "module",
    moduleType: module.type,
    layer: module.layer,
    size: module.size(),
    sizes,
    built,
    codeGenerated,
    buildTimeExecuted: compilation.buildTimeExecutedModules.has(module),
    cached: !built && !codeGenerated,
    identifier: module.identifier(),
    name: module.readableIdentifier(options.requestShortener),
    nameForCondition: module.nameForCondition(),
    index: preOrderIndex,
    preOrderIndex,
    index2: postOrderIndex,
    postOrderIndex,
    cacheable: module.buildInfo?.cacheable,
    optional: module.isOptional(moduleGraph),
    orphan: !context.nested && chunkGraph?.getNumberOfModuleChunks(module) === 0,
    dependent: roots && !context.nested && kindOf(module) !== "runtime" ? !roots.has(module) : undefined,
    failed: module.getNumberOfErrors() > 0,
    errors: module.getNumberOfErrors(),
    warnings: module.getNumberOfWarnings(),
    profile: moduleGraph.getProfile(module),
  };
}

/** There is no chunk graph until the modules are built, and stats may be asked for sooner. */
export function idOf(module: Module | null, { chunkGraph }: Compilation): unknown {
  return module && (chunkGraph?.getModuleId(module) ?? null);
}

/** From the entry down to the module's own issuer. */
export function issuersOf(module: Module, { moduleGraph }: Compilation): Module[] {
  const issuers = new Set<Module>();
  let issuer = moduleGraph.getIssuer(module);
  while (issuer && !issuers.has(issuer) && issuers.size < MAX_ISSUER_PATH) {
    issuers.add(issuer);
    issuer = moduleGraph.getIssuer(issuer);
  }
  return [...issuers].reverse();
}

export function extractIssuer(
  module: Module,
  { compilation }: FactoryContext,
  { options }: StatsFactory,
): Json {
  const json: Json = {
    identifier: module.identifier(),
    name: module.readableIdentifier(options.requestShortener),
  };
  if (options.ids) json.id = idOf(module, compilation);
  json.profile = compilation.moduleGraph.getProfile(module);
  return json;
}

function listReasons(module: Module, context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const reasons = factory.list(
    "reasons",
    context.compilation.moduleGraph.getIncomingConnections(module),
    context,
  );
  const byOrigin: Grouper = {
    groupOf: ({ module, moduleName }) => module !== null && { type: "from origin", module, moduleName },
  };
  const { shown, filtered } = summarize(
    reasons,
    [options.groupReasonsByOrigin && byOrigin],
    options.reasonsSpace,
  );
  return { reasons: shown, filteredReasons: filtered || undefined };
}

export function extractReason(
  connection: ModuleGraphConnection,
  context: FactoryContext,
  { options }: StatsFactory,
): Json {
  const { originModule, resolvedOriginModule, dependency } = connection;
  const name = originModule?.readableIdentifier(options.requestShortener) ?? null;
  const json: Json = {
    moduleIdentifier: originModule?.identifier() ?? null,
    module: name,
    moduleName: name,
    resolvedModuleIdentifier: resolvedOriginModule?.identifier() ?? null,
    resolvedModule: resolvedOriginModule?.readableIdentifier(options.requestShortener) ?? null,
    type: dependency?.type ?? null,
    active: connection.isActive((context.chunk as Chunk | undefined)?.runtime),
    explanation: connection.explanation,
    userRequest: (dependency as ModuleDependency | null)?.userRequest ?? null,
    loc: formatLocation(dependency?.loc) || undefined,
  };
  if (options.ids) {
    json.moduleId = idOf(originModule, context.compilation);
    json.resolvedModuleId = idOf(resolvedOriginModule, context.compilation);
  }
  return json;
}

function moduleGroupers(options: NormalizedStatsOptions, place: string): (Grouper | false)[] {
  const byFlag = (flag: string, type: string, hides = false): Grouper => ({
    hides,
    groupOf: (module) => module[flag] === true && { type, [flag]: true },
  });
  const isExcluded = (module: Json) =>
    options.excludeModules.some((filter) => filter(module.name as string, module, place));
  const runtime: Grouper = {
    hides: !options.runtimeModules,
    groupOf: ({ moduleType }) => moduleType === "runtime" && { type: "runtime modules" },
  };
  return [
    options.excludeModules.length > 0 && {
      hides: true,
      groupOf: (module) => isExcluded(module) && { type: "hidden modules" },
    },
    (!options.runtimeModules || options.groupModulesByType) && runtime,
    !options.cachedModules && byFlag("cached", "cached modules", true),
    !options.orphanModules && byFlag("orphan", "orphan modules", true),
    !options.dependentModules && byFlag("dependent", "dependent modules", true),
    options.groupModulesByLayer && {
      groupOf: ({ layer }) => layer !== null && { type: "modules by layer", layer },
    },
    options.groupModulesByPath && byPath("modules by path"),
    options.groupModulesByType && {
      groupOf: ({ moduleType }) => ({ type: `${String(moduleType).split("/")[0]} modules` }),
    },
    options.groupModulesByExtension && byExtension("modules by path"),
    options.groupModulesByCacheStatus && byFlag("built", "built modules"),
    options.groupModulesByAttributes && byFlag("failed", "modules with errors"),
    options.groupModulesByAttributes && byFlag("optional", "optional modules"),
  ];
}
