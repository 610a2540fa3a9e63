import type { Compiler, Parts, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { type Minifier, MinifyPlugin, type MinifySettings } from "@bundler/minify";
import type { SizeLimitOptions, SplitChunksOptions } from "@bundler/optimizer";
import * as optimizer from "@bundler/optimizer";

const MODULE_IDS = {
  natural: () => new optimizer.NaturalModuleIdsPlugin(),
  named: () => new optimizer.NamedModuleIdsPlugin(),
  deterministic: () => new optimizer.DeterministicModuleIdsPlugin(),
  size: () => new optimizer.OccurrenceModuleIdsPlugin({ prioritiseInitial: true }),
  hashed: ({ output }: Options) => new optimizer.HashedModuleIdsPlugin({ hashFunction: output.hashFunction }),
};

const CHUNK_IDS = {
  natural: () => new optimizer.NaturalChunkIdsPlugin(),
  named: () => new optimizer.NamedChunkIdsPlugin(),
  deterministic: () => new optimizer.DeterministicChunkIdsPlugin(),
  size: () => new optimizer.OccurrenceChunkIdsPlugin({ prioritiseInitial: true }),
  "total-size": () => new optimizer.OccurrenceChunkIdsPlugin({ prioritiseInitial: false }),
};

/** Arranging and naming chunks, and what is done to their files. */
export function chunksPlugins(options: Options, parts: Parts): Plugin[] {
  const { optimization, performance } = options;
  const { splitChunks, runtimeChunk, moduleIds, chunkIds } = optimization;
  const keepsRecords = options.recordsInputPath || options.recordsOutputPath;
  return [
    new optimizer.EnsureChunkConditionsPlugin(),
    optimization.removeAvailableModules && new optimizer.RemoveParentModulesPlugin(),
    optimization.removeEmptyChunks && new optimizer.RemoveEmptyChunksPlugin(),
    optimization.mergeDuplicateChunks && new optimizer.MergeDuplicateChunksPlugin(),
    optimization.flagIncludedChunks && new optimizer.FlagIncludedChunksPlugin(),
    splitChunks && new optimizer.SplitChunksPlugin(splitChunks as SplitChunksOptions),
    runtimeChunk && new optimizer.RuntimeChunkPlugin(runtimeChunk),
    moduleIds && MODULE_IDS[moduleIds](options),
    moduleIds === "hashed" && warnOfHashedIds,
    chunkIds && CHUNK_IDS[chunkIds](),
    keepsRecords && new optimizer.RecordIdsPlugin({ portableIds: optimization.portableRecords }),
    ...minimizers(options, parts),
    optimization.realContentHash && new optimizer.RealContentHashPlugin(),
    performance && new optimizer.SizeLimitsPlugin(performance as SizeLimitOptions),
    performance && new optimizer.PerformanceChecksPlugin({ ...(performance as SizeLimitOptions) }),
  ].filter(Boolean) as Plugin[];
}

function warnOfHashedIds(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap("Bundler", ({ warnings }) => {
    const hint = 'Use "deterministic", whose ids are as stable and shorter.';
    warnings.push(
      new Diagnostic('optimization.moduleIds: "hashed" is deprecated.', { code: "deprecated-option", hint }),
    );
  });
}

function minimizers({ optimization }: Options, parts: Parts): unknown[] {
  if (!optimization.minimize) return [];
  const settings = (optimization.minimizeOptions.javascript ?? {}) as false | MinifySettings;
  const minify = parts.minify as Minifier | undefined;
  return (optimization.minimizer ?? ["..."]).map((minimizer) =>
    minimizer === "..." ? settings && new MinifyPlugin({ ...settings, minify }) : minimizer,
  );
}
