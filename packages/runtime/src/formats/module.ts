import type { Chunk } from "@bundler/chunks";
import { type Compilation, getJavascriptHooks, RuntimeModule, scriptEntryModules } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { literal, Template } from "@bundler/runtime-templates";
import { ConcatSource } from "webpack-sources";
import { Piece } from "../piece";
import { asUrlPath } from "../pieces/chunk-filename";
import { type ChunkFormat, renderStartup, runtimeChunkOf, scriptsBeforeStartup } from "./chunk-format";
import { addInstaller, fileIdentity, relativeRequest } from "./file-links";

const NAME = "ModuleChunkFormatPlugin";
const IDS = "__webpack_esm_ids__";
const MODULES = "__webpack_esm_modules__";
const RUNTIME = "__webpack_esm_runtime__";

/** A chunk is an ES module that exports its ids and factories. An entry imports what it needs before it starts. */
export const moduleFormat: ChunkFormat = {
  name: NAME,
  entryRequirements: () => [RuntimeGlobals.externalInstallChunk],

  identity(chunk, compilation) {
    const imported = [
      runtimeChunkOf(chunk, compilation) ?? chunk,
      ...scriptsBeforeStartup(chunk, compilation),
    ];
    const names = imported
      .filter((other) => other !== chunk)
      .map((other) => fileIdentity(compilation, other));
    return `${names.join()} ${chunk.hasRuntime() && isSharedRuntime(chunk, compilation)}`;
  },

  render(table, context, compilation) {
    const { chunk, chunkGraph, runtimeTemplate } = context;
    const startup = renderStartup(context, compilation, undefined);
    const runtimeChunk = runtimeChunkOf(chunk, compilation);
    const pieces = chunkGraph.getChunkRuntimeModulesInOrder(chunk);
    // An entry installs itself, and its exports are those of its library.
    const declare = `${startup ? "" : "export "}${runtimeTemplate.renderConst()}`;
    const file = new ConcatSource(
      `${declare} ${IDS} = ${literal(chunk.ids)};\n${declare} ${MODULES} = `,
      table,
      ";\n",
    );
    if (pieces.length > 0) {
      file.add(
        new ConcatSource(
          `${declare} ${RUNTIME} = `,
          Template.renderChunkRuntimeModules(pieces, context),
          ";\n",
        ),
      );
    }
    if (!startup || !runtimeChunk) return file;

    const needed = scriptsBeforeStartup(chunk, compilation);
    const own = [IDS, MODULES, ...(pieces.length > 0 ? [RUNTIME] : [])].map((name) => `${name}: ${name}`);
    return new ConcatSource(
      `import { __webpack_require__ } from ${specifier(compilation, chunk, runtimeChunk)};\n`,
      importStatements(compilation, chunk, needed),
      file,
      installStatements(needed),
      `__webpack_require__.C({ ${own.join(", ")} });\n`,
      startup,
    );
  },

  setUp(compilation) {
    addInstaller(compilation, "module");
    compilation.hooks.additionalTreeRuntimeRequirements.tap(NAME, (chunk, requirements, { chunkGraph }) => {
      const needed = scriptsBeforeStartup(chunk, compilation);
      if (needed.length === 0) return;
      requirements.add(RuntimeGlobals.externalInstallChunk);
      const options = { stage: RuntimeModule.STAGE_TRIGGER };
      const piece = new Piece("install imported chunks", () => installStatements(needed), options);
      compilation.addRuntimeModule(chunk, piece, chunkGraph);
    });
    getJavascriptHooks(compilation).renderMain.tap(NAME, (source, { chunk }) => {
      const imports = importStatements(compilation, chunk, scriptsBeforeStartup(chunk, compilation));
      const exported = isSharedRuntime(chunk, compilation) ? "export { __webpack_require__ };\n" : "";
      return imports || exported ? new ConcatSource(imports, source, exported) : source;
    });
  },
};

function isSharedRuntime(chunk: Chunk, compilation: Compilation): boolean {
  return [...chunk.getAllInitialChunks()].some(
    (other) =>
      other !== chunk &&
      scriptEntryModules(other, compilation.chunkGraph).length > 0 &&
      runtimeChunkOf(other, compilation) === chunk,
  );
}

function specifier(compilation: Compilation, from: Chunk, to: Chunk): string {
  return literal(asUrlPath(relativeRequest(compilation, from, to)));
}

function importStatements(compilation: Compilation, from: Chunk, chunks: readonly Chunk[]): string {
  return chunks
    .map((to, index) => `import * as __webpack_chunk_${index}__ from ${specifier(compilation, from, to)};\n`)
    .join("");
}

function installStatements(chunks: readonly Chunk[]): string {
  return chunks.map((_chunk, index) => `__webpack_require__.C(__webpack_chunk_${index}__);\n`).join("");
}
