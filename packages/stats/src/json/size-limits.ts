import type { ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";

export function isOversizeAsset(compilation: Compilation, name: string): boolean {
  const { performance } = compilation.options;
  return !!performance && countedSize(compilation, name) > (performance.maxAssetSize ?? Infinity);
}

export function isOversizeEntrypoint(compilation: Compilation, group: ChunkGroup): boolean {
  const { performance } = compilation.options;
  if (!performance || !group.isInitial()) return false;
  const size = group.getFiles().reduce((sum, name) => sum + countedSize(compilation, name), 0);
  return size > (performance.maxEntrypointSize ?? Infinity);
}

function countedSize(compilation: Compilation, name: string): number {
  const { performance } = compilation.options;
  const asset = compilation.getAsset(name);
  if (!asset || !performance) return 0;
  const counts = performance.assetFilter?.(name, asset.source, asset.info) ?? !asset.info.development;
  return counts ? asset.source.size() : 0;
}
