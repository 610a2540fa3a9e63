import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { formatLocation } from "@bundler/diagnostics";
import { bundledModules, isInstalled, nameOf, sourcesOf, totalSize } from "./module-checks";

const labelOf = (chunk: Chunk): string => String(chunk.name ?? chunk.id);

export function prefetchedAndPreloaded({ chunkGroups, chunkGraph }: Compilation): string[] {
  return chunkGroups.flatMap((parent) =>
    parent.getChildren().flatMap((child) => {
      const orders = parent.getChildOrderOptions(child, chunkGraph);
      const isBoth = "prefetchOrder" in orders && "preloadOrder" in orders;
      return isBoth ? `${child.name ?? child.id}, by ${parent.name ?? parent.id}` : [];
    }),
  );
}

export function duplicateModules(compilation: Compilation): string[] {
  return [...compilation.modules].flatMap((module) => {
    const copies = module.nameForCondition() ? compilation.chunkGraph.getNumberOfModuleChunks(module) : 0;
    return copies > 1 ? `${nameOf(module, compilation)} (${copies} × ${totalSize([module])})` : [];
  });
}

export function redundantImports(compilation: Compilation): string[] {
  const { chunkGraph, moduleGraph } = compilation;
  return bundledModules(compilation).flatMap((importer) =>
    importer.blocks.flatMap((block) => {
      const [dependency] = block.dependencies;
      const target = dependency?.type === "import()" && moduleGraph.getResolvedModule(dependency);
      // A split point whose modules are all loaded gets no chunk.
      if (!target || chunkGraph.getBlockChunkGroup(block)?.chunks.length) return [];
      return `${nameOf(importer, compilation)}:${formatLocation(block.loc)} imports ${nameOf(target, compilation)}`;
    }),
  );
}

export function cappedSplits(compilation: Compilation): string[] {
  return bundledModules(compilation)
    .flatMap((module) => compilation.moduleGraph.getReasons(module))
    .filter(({ code }) => code === "split-capped")
    .map(({ cacheGroup, chunk }) => `${cacheGroup}, from ${labelOf(chunk as Chunk)}`);
}

export function unsplitVendors({ chunks, chunkGraph }: Compilation): string[] {
  return [...chunks].flatMap((chunk) => {
    const modules = chunk.canBeInitial() ? chunkGraph.getChunkModules(chunk).flatMap(sourcesOf) : [];
    const installed = modules.filter(isInstalled);
    const isMixed =
      installed.length > 0 && modules.some((module) => module.nameForCondition() && !isInstalled(module));
    return isMixed ? `${labelOf(chunk)} (${totalSize(installed)} from packages)` : [];
  });
}
