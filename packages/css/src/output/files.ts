import { createHash } from "@bundler/cache";
import { type Chunk, type ChunkGraph, compareModulesByIdentifier } from "@bundler/chunks";
import {
  type ChunkFilenameTemplate,
  type Compilation,
  fillUrls,
  holdsBuildHash,
  publicPathFrom,
  type RenderManifestEntry,
} from "@bundler/compiler";
import type { OutputOptions } from "@bundler/config";
import { getUndoPath, type Module } from "@bundler/module-graph";
import { ConcatSource, RawSource, type Source } from "webpack-sources";
import { withRepeatedImports } from "../generate/imports";
import { preambleOf } from "../generate/sheet-text";
import { conflictWarning } from "./conflicts";
import { cssHooksOf } from "./hooks";
import { orderSheets } from "./order";

const SOURCE_TYPES = ["css-import", "css"];

export function chunkHasCss(chunk: Chunk, chunkGraph: ChunkGraph): boolean {
  return SOURCE_TYPES.some((type) => chunkGraph.getChunkModulesIterableBySourceType(chunk, type));
}

export function cssFilenameTemplate(chunk: Chunk, output: OutputOptions): ChunkFilenameTemplate {
  return (
    chunk.cssFilenameTemplate ??
    ((chunk.canBeInitial() ? output.cssFilename : output.cssChunkFilename) as ChunkFilenameTemplate)
  );
}

/** The style sheet of one chunk. */
export class CssFile {
  private readonly modules: Module[];
  readonly hash: string;

  constructor(
    private readonly compilation: Compilation,
    private readonly chunk: Chunk,
  ) {
    this.modules = this.order();
    const { codeGenerationResults: results, outputOptions } = compilation;
    const hash = createHash(outputOptions.hashFunction);
    hash.update(`${outputOptions.hashSalt} ${outputOptions.publicPath} ${this.preamble()}`);
    for (const module of this.modules)
      hash.update(this.headerOf(module) + results.getHash(module, chunk.runtime));
    const { chunkGraph, moduleGraph, runtimeTemplate } = compilation;
    const context = { chunkGraph, moduleGraph, runtimeTemplate, codeGenerationResults: results };
    cssHooksOf(compilation).chunkHash.call(chunk, hash, context);
    this.hash = hash.digest(outputOptions.hashDigest).slice(0, outputOptions.hashDigestLength);
  }

  manifestEntry(hash: string): RenderManifestEntry {
    const { compilation, chunk } = this;
    const template = cssFilenameTemplate(chunk, compilation.outputOptions) as string;
    const data = { hash, runtime: chunk.runtime, chunk, contentHashType: "css" };
    const { path: filename, info } = compilation.getPathWithInfo(template, data);
    const render = (): Source => this.render(filename);
    const holdsHash = this.modules.some((module) => holdsBuildHash(this.sourceOf(module, "css")));
    const version = `${this.hash} ${publicPathFrom(compilation, filename)} ${holdsHash && hash}`;
    return { render, filename, info, identifier: `css${chunk.id}`, hash: version };
  }

  private order(): Module[] {
    const { compilation, chunk } = this;
    const modules = SOURCE_TYPES.flatMap((type) => [
      ...(compilation.chunkGraph.getChunkModulesIterableBySourceType(chunk, type) ?? []),
    ]).sort(compareModulesByIdentifier);
    const chosen = cssHooksOf(compilation).orderModules.call(chunk, modules, compilation);
    if (chosen) return chosen;
    const { ordered, conflicts } = orderSheets(compilation, chunk, modules);
    for (const conflict of conflicts)
      compilation.warnings.push(conflictWarning(compilation, chunk, conflict));
    return withRepeatedImports(ordered, compilation.moduleGraph);
  }

  private render(filename: string): Source {
    const { compilation, chunk } = this;
    const { runtimeTemplate, chunkGraph, codeGenerationResults, hash, outputOptions } = compilation;
    const undoPath = getUndoPath(filename, outputOptions.path, false);
    const context = { chunk, chunkGraph, runtimeTemplate, codeGenerationResults, hash, undoPath };
    const file = new ConcatSource(fillUrls(new RawSource(this.preamble()), compilation, filename));
    for (const module of this.modules) {
      const source = this.sourceOf(module, "css");
      if (!source) continue;
      file.add(this.headerOf(module));
      const filled = fillUrls(source, compilation, filename);
      file.add(cssHooksOf(compilation).renderModulePackage.call(filled, module, context));
      file.add("\n");
    }
    return file;
  }

  private preamble(): string {
    return preambleOf(
      this.modules,
      (external) => this.sourceOf(external, "css-import")?.source().toString(),
      true,
    );
  }

  private headerOf(module: Module): string {
    const { outputOptions, requestShortener } = this.compilation;
    return outputOptions.pathinfo
      ? `/* ${module.readableIdentifier(requestShortener).replaceAll("*/", "*_/")} */\n`
      : "";
  }

  private sourceOf(module: Module, type: string): Source | undefined {
    return this.compilation.codeGenerationResults.getSource(module, this.chunk.runtime, type);
  }
}
