import type { ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Dependency, Module, ModuleGraph } from "@bundler/module-graph";

/** The sheets that a chunk group reaches, in the order in which unbundled code would load them. */
export interface ImportOrder {
  indices: Map<Module, number>;
  /** For each module on the way, the one that imported it first. */
  importers: Map<Module, Module | undefined>;
}

interface Known {
  /** For each module that leads to a sheet, those of its imports that do. */
  imports: Map<Module, Module[]>;
  orders: Map<ChunkGroup, ImportOrder>;
}

const KNOWN = {};

/**
 * The chunk graph's own order won't do. It follows connections that optimisers have dropped, or led around a file of
 * re-exports, and so differs between the modes.
 */
export function importOrderOf(compilation: Compilation, group: ChunkGroup): ImportOrder {
  const known = compilation.moduleGraph.getMeta<Known>(KNOWN);
  const imports = (known.imports ??= importsTowardsSheets(compilation));
  const orders = (known.orders ??= new Map());
  if (!orders.has(group)) orders.set(group, walk(rootsOf(compilation, group), imports));
  return orders.get(group);
}

function rootsOf({ moduleGraph, entries, globalEntry }: Compilation, group: ChunkGroup): Module[] {
  const entry = group.isInitial() ? entries.get(group.name ?? "") : undefined;
  const holders = entry ? [globalEntry, entry] : group.getBlocks();
  return targetsOf(
    holders.flatMap(({ dependencies }) => dependencies),
    moduleGraph,
  );
}

function targetsOf(
  dependencies: (Dependency & { sourceOrder?: number })[],
  moduleGraph: ModuleGraph,
): Module[] {
  const targets = dependencies
    .filter(({ weak }) => !weak)
    .sort((a, b) => (a.sourceOrder ?? Infinity) - (b.sourceOrder ?? Infinity) || 0)
    .flatMap((dependency) => moduleGraph.getConnection(dependency)?.resolvedModule ?? []);
  return [...new Set(targets)];
}

function importsTowardsSheets({ modules, moduleGraph }: Compilation): Known["imports"] {
  const imports = new Map<Module, Module[]>();
  const importers = new Map<Module, Module[]>();
  const leading = new Set<Module>();
  for (const listed of modules) {
    const module = (listed as { rootModule?: Module }).rootModule ?? listed;
    imports.set(module, targetsOf(module.dependencies, moduleGraph));
    if (/^css/.test(module.type) || (module as { externalType?: string }).externalType === "css-import")
      leading.add(module);
    for (const target of imports.get(module) ?? []) {
      if (!importers.get(target)?.push(module)) importers.set(target, [module]);
    }
  }
  for (const module of leading) for (const importer of importers.get(module) ?? []) leading.add(importer);
  return new Map(
    Array.from(leading, (module) => [
      module,
      imports.get(module)?.filter((target) => leading.has(target)) ?? [],
    ]),
  );
}

function walk(roots: Module[], imports: Known["imports"]): ImportOrder {
  const order: ImportOrder = { indices: new Map(), importers: new Map() };
  const stack: { module?: Module; targets: Module[]; next: number }[] = [{ targets: roots, next: 0 }];
  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    const target = frame.targets[frame.next++];
    if (!target) {
      stack.pop();
      if (frame.module) order.indices.set(frame.module, order.indices.size);
    } else if (!order.importers.has(target)) {
      order.importers.set(target, frame.module);
      stack.push({ module: target, targets: imports.get(target) ?? [], next: 0 });
    }
  }
  return order;
}
