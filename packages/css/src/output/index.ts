import type { Chunk } from "@bundler/chunks";
import type { ChunkFilenameTemplate, Compilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { chunkHasCss, CssFile, cssFilenameTemplate } from "./files";
import { CssLoadingRuntimeModule } from "./loading";
import { INJECT_STYLE } from "../generate/script";
import { StyleElementsRuntimeModule } from "./style-elements";

const NAME = "CssModulesPlugin";

export interface OutputSettings {
  isHot: boolean;
  /** Makes the piece of the runtime that knows the file name of each chunk's sheet. */
  createFilenames(
    templateOf: (chunk: Chunk) => ChunkFilenameTemplate | false,
    allChunks: boolean,
  ): RuntimeModule;
}

/** Writes a style sheet for each chunk that has one, and loads it with the chunk. */
export function addCssOutput(compilation: Compilation, settings: OutputSettings): void {
  const { hooks } = compilation;
  const files = new Map<Chunk, CssFile>();
  // Before any runtime is generated, since that of an entry may hold the hash of the entry's own sheet.
  hooks.beforeHash.tap(NAME, () => {
    for (const chunk of compilation.chunks) {
      if (!chunkHasCss(chunk, compilation.chunkGraph)) continue;
      const file = new CssFile(compilation, chunk);
      files.set(chunk, file);
      chunk.contentHash.css = file.hash;
    }
  });
  hooks.chunkHash.tap(NAME, (chunk, hash) => void hash.update(files.get(chunk)?.hash ?? ""));
  hooks.renderManifest.tap(NAME, (entries, { chunk, hash }) => {
    const file = files.get(chunk);
    if (file) entries.push(file.manifestEntry(hash));
    return entries;
  });
  addRuntime(compilation, settings);
}

function addRuntime(compilation: Compilation, { isHot, createFilenames }: OutputSettings): void {
  const { hooks, outputOptions } = compilation;
  hooks.additionalTreeRuntimeRequirements.tap(NAME, (chunk, requirements, { chunkGraph }) => {
    const hasCss = (other: Chunk): boolean => chunkHasCss(other, chunkGraph);
    const loadsCss =
      requirements.has(RuntimeGlobals.ensureChunk) && [...chunk.getAllAsyncChunks()].some(hasCss);
    const isWorker = chunk.getEntryOptions()?.worker || outputOptions.environment.document === false;
    if (isWorker || !(loadsCss || isHot) || !compilation.chunks.has(chunk)) return;
    requirements.add(RuntimeGlobals.publicPath).add(RuntimeGlobals.getChunkCssFilename);
    if (loadsCss) requirements.add(RuntimeGlobals.ensureChunkHandlers);
    if (isHot) requirements.add(RuntimeGlobals.moduleCache);
    compilation.addRuntimeModule(chunk, new CssLoadingRuntimeModule(isHot), chunkGraph);
  });
  hooks.runtimeRequirementInTree
    .for(RuntimeGlobals.getChunkCssFilename)
    .tap(NAME, (chunk, requirements, { chunkGraph }) => {
      const { cssFilename, cssChunkFilename } = outputOptions;
      if (/\[(?:full)?hash/.test(`${cssFilename}${cssChunkFilename}`))
        requirements.add(RuntimeGlobals.getFullHash);
      const templateOf = (other: Chunk) =>
        chunkHasCss(other, chunkGraph) && cssFilenameTemplate(other, outputOptions);
      compilation.addRuntimeModule(chunk, createFilenames(templateOf, isHot), chunkGraph);
    });
  hooks.runtimeRequirementInTree.for(INJECT_STYLE).tap(NAME, (chunk, requirements, { chunkGraph }) => {
    requirements.add(RuntimeGlobals.requireScope);
    compilation.addRuntimeModule(chunk, new StyleElementsRuntimeModule(), chunkGraph);
  });
}
