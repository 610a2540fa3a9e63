import * as path from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { type Asset, contentOf, OutputFolder, sizeOfAll } from "@bundler/output-files";
import type { Compilation } from "../core/compilation";

/** The emit phase: writes each asset whose file doesn't hold it already. */
export async function emit(compilation: Compilation): Promise<void> {
  const { compiler } = compilation;
  await compiler.hooks.emit.promise(compilation);
  const outputPath = compilation.getPath(compiler.outputPath);
  const folder = new OutputFolder(compiler.outputFileSystem);
  const files = planFiles(compilation, outputPath);
  await folder.make(outputPath);
  // Between two runs, anything may have happened to the folder.
  const memory = compiler.watchMode ? compilation.rebuild?.output : undefined;
  memory?.beginEmit();

  for (const [targetPath, asset] of files) {
    const { name, source, info } = asset;
    // The size tells of a file that something else has removed or replaced.
    if (memory?.wrote(targetPath, asset) && (await folder.sizeOf(targetPath)) === source.size()) {
      memory.noteWritten(targetPath, asset);
      compilation.assetsInfo.set(name, { ...info, size: source.size() });
      continue;
    }
    const pieces = source.buffers?.() ?? [contentOf(source)];
    compilation.assetsInfo.set(name, { ...info, size: sizeOfAll(pieces) });
    const isRenewed =
      !compiler.watchMode &&
      noteSource(compiler, targetPath, source) &&
      !info.immutable &&
      !(compilation.options.cache && isOfChunk(compilation, name));
    const mayBeSame =
      compilation.outputOptions.compareBeforeEmit && !isRenewed && !memory?.wroteOther(targetPath, pieces);
    if (mayBeSame && (await folder.holds(targetPath, pieces))) {
      compilation.comparedForEmitAssets.add(name);
      memory?.noteWritten(targetPath, asset);
      continue;
    }
    await folder.write(targetPath, pieces);
    compilation.emittedAssets.add(name);
    memory?.noteWritten(targetPath, asset);
    if (!compiler.hooks.assetEmitted.isUsed()) continue;
    const content = contentOf(source);
    await compiler.hooks.assetEmitted.promise(name, { content, source, compilation, outputPath, targetPath });
  }
  await compiler.hooks.afterEmit.promise(compilation);
}

/** With a cache, such a file counts as the same for as long as its bytes are. */
function isOfChunk({ chunks }: Compilation, name: string): boolean {
  return [...chunks].some((chunk) => chunk.files.has(name) || chunk.auxiliaryFiles.has(name));
}

const lastSources = new WeakMap<object, Map<string, WeakRef<object>>>();

/** Returns whether an earlier run had another source for the file. Plugins then expect `assetEmitted`, whatever its bytes. */
function noteSource(compiler: object, file: string, source: object): boolean {
  let sources = lastSources.get(compiler);
  if (!sources) lastSources.set(compiler, (sources = new Map()));
  const last = sources.get(file);
  sources.set(file, new WeakRef(source));
  return last !== undefined && last.deref() !== source;
}

/** The file that an asset is written to: its name without a query or fragment. */
export function fileOfAsset(name: string): string {
  return name.replace(/[?#].*/s, "");
}

/** Finds a clash before anything is written. */
function planFiles(compilation: Compilation, outputPath: string): Map<string, Asset> {
  const files = new Map<string, Asset>();
  const byFoldedPath = new Map<string, Asset>();
  for (const asset of compilation.getAssets()) {
    const file = fileOfAsset(asset.name);
    const target = /^[a-z]:[\\/]/i.test(file) ? file : path.join(outputPath, file);
    const rival = byFoldedPath.get(target.toLowerCase());
    if (rival && !contentOf(rival.source).equals(contentOf(asset.source))) {
      throw new Diagnostic(
        `The assets ${rival.name} and ${asset.name} differ, and would be one file: their names differ only in case, query or fragment.`,
        { code: "asset-conflict", hint: "Rename one of them, or put [contenthash] before the query." },
      );
    }
    byFoldedPath.set(target.toLowerCase(), asset);
    files.set(target, asset);
  }
  return files;
}
