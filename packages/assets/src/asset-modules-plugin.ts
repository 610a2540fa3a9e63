import type { Chunk } from "@bundler/chunks";
import {
  type Compilation,
  type Compiler,
  EmbeddedUrlDependency,
  fillUrls,
  type RenderManifestEntry,
} from "@bundler/compiler";
import { RuntimeGlobals, type CodeGenerationResult } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { AssetFile } from "./asset-file";
import type { AssetForm } from "./asset-parser";

const NAME = "AssetModulesPlugin";
const WEB_MANIFEST = "asset/webmanifest";

const webManifests = (): typeof import("./web-manifest") => require("./web-manifest");

/** `asset` chooses between a file and a data URL by size. */
const FORMS: Record<string, AssetForm | undefined> = {
  asset: undefined,
  "asset/resource": "file",
  "asset/inline": "url",
  "asset/source": "text",
  "asset/bytes": "bytes",
};

/** Modules that are not code: each becomes a file, a data URL, a string or an array of bytes. */
export class AssetModulesPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      const { hooks } = normalModuleFactory;
      for (const [type, form] of Object.entries(FORMS)) {
        hooks.createParser.for(type).tap(NAME, (options) => {
          const { AssetParser } = require("./asset-parser") as typeof import("./asset-parser");
          return new AssetParser(form, options);
        });
        hooks.createGenerator.for(type).tap(NAME, (options) => {
          const { AssetGenerator } = require("./asset-generator") as typeof import("./asset-generator");
          return new AssetGenerator(compilation.moduleGraph, form, options);
        });
      }
      compilation.dependencyFactories.set(EmbeddedUrlDependency, normalModuleFactory);
      hooks.createParser
        .for(WEB_MANIFEST)
        .tap(NAME, (options) => new (webManifests().WebManifestParser)("file", options));
      hooks.createGenerator
        .for(WEB_MANIFEST)
        .tap(
          NAME,
          (options) => new (webManifests().WebManifestGenerator)(compilation.moduleGraph, "file", options),
        );
      compilation.hooks.renderManifest.tap(NAME, (entries, { chunk }) => {
        entries.push(...filesOf(compilation, chunk));
        return entries;
      });
      compilation.hooks.prepareModuleExecution.tap(NAME, (prepared, context) => {
        const { codeGenerationResult } = prepared as { codeGenerationResult: CodeGenerationResult };
        const [file, source] = emittedBy(codeGenerationResult) ?? [];
        if (file)
          (context as { assets: Map<string, object> }).assets.set(file.outputName(""), {
            source,
            info: file.info,
          });
      });
      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.toBinary)
        .tap(NAME, (chunk, requirements) => {
          const { ToBinaryRuntimeModule } = require("./to-binary") as typeof import("./to-binary");
          requirements.add(RuntimeGlobals.requireScope);
          compilation.addRuntimeModule(chunk, new ToBinaryRuntimeModule());
          return true;
        });
    });
  }
}

function emittedBy({ sources, data }: CodeGenerationResult): [AssetFile, Source] | undefined {
  const source = sources.get("asset");
  return source && [data?.get("assetFile") as AssetFile, source];
}

function filesOf(compilation: Compilation, chunk: Chunk): RenderManifestEntry[] {
  const { chunkGraph, codeGenerationResults, hash = "" } = compilation;
  return [...(chunkGraph.getChunkModulesIterableBySourceType(chunk, "asset") ?? [])].flatMap((module) => {
    const [file, source] = emittedBy(codeGenerationResults.get(module, chunk.runtime)) ?? [];
    if (!source || !file) return [];
    const filename = file.outputName(hash);
    // The URLs in a manifest may hold the build's hash.
    const hasUrls = module.type === WEB_MANIFEST;
    return {
      render: () => (hasUrls ? fillUrls(source, compilation, filename) : source),
      filename,
      info: file.info,
      auxiliary: true,
      identifier: `assetModule${chunkGraph.getModuleId(module)}`,
      hash: hasUrls ? file.digest + hash : file.digest,
    };
  });
}
