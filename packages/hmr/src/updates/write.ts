import { type Chunk, HotUpdateChunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { RawSource } from "webpack-sources";
import { transportOf, WHOLE } from "../runtime/transports";
import type { ChunkUpdate, Difference, Manifest } from "./compare";
import type { Id } from "./state";

const INFO = { hotModuleReplacement: true };

/** The files are named after the build that they start from, since that is the hash which a runtime knows. */
export function writeDifference(
  compilation: Compilation,
  { manifests, updates, wholes }: Difference,
  hash: string,
): void {
  const runtimeChunks = new Map<unknown, Chunk>();
  for (const chunk of compilation.chunks) {
    const id = chunk.id as Id;
    const update = updates.get(id);
    if (update) writeUpdate(compilation, chunk, id, hash, update);
    if (wholes.has(id)) writeUpdate(compilation, chunk, id + WHOLE, hash);
    if (chunk.hasRuntime()) runtimeChunks.set(chunk.runtime, chunk);
  }

  const { hotUpdateMainFilename } = compilation.outputOptions;
  const files = new Map<string, { manifest: Manifest; info: object; chunk?: Chunk }>();
  for (const [runtime, manifest] of manifests) {
    const { path, info } = compilation.getPathWithInfo(hotUpdateMainFilename, { hash, runtime });
    const rival = files.get(path);
    if (rival) rival.manifest = mergeManifests(compilation, rival.manifest, manifest);
    else files.set(path, { manifest, info, chunk: runtimeChunks.get(runtime) });
  }
  for (const [path, { manifest, info, chunk }] of files) {
    const json = JSON.stringify(manifest);
    const text = transportOf(compilation, chunk) === "import" ? `export default ${json};` : json;
    compilation.emitAsset(path, new RawSource(text), { ...info, ...INFO });
  }
}

/** Without `update`, all of the chunk's modules are written. */
function writeUpdate(
  compilation: Compilation,
  chunk: Chunk,
  id: Id,
  hash: string,
  update?: ChunkUpdate,
): void {
  const {
    chunkGraph,
    moduleGraph,
    outputOptions,
    codeGenerationResults,
    dependencyTemplates,
    runtimeTemplate,
  } = compilation;
  const part = Object.assign(new HotUpdateChunk(), { id, ids: [id], runtime: chunk.runtime });
  if (update) part.name = chunk.name;
  const modules = chunkGraph.getChunkModules(chunk);
  const pieces = chunkGraph.getChunkRuntimeModulesInOrder(chunk);
  chunkGraph.attachModules(
    part,
    update ? modules.filter((module) => update.modules.has(String(chunkGraph.getModuleId(module)))) : modules,
  );
  chunkGraph.attachRuntimeModules(
    part,
    update ? pieces.filter((piece) => update.runtimeModules.has(piece.identifier())) : pieces,
  );

  const graphs = { chunkGraph, moduleGraph, codeGenerationResults, dependencyTemplates, runtimeTemplate };
  for (const entry of compilation.getRenderManifest({
    ...graphs,
    chunk: part,
    hash,
    fullHash: hash,
    outputOptions,
  })) {
    const source = entry.render();
    // Each runtime that shares the chunk looks for it under its own name.
    const names = typeof chunk.runtime === "object" ? [...chunk.runtime] : [chunk.runtime];
    const files = names.map((runtime) =>
      entry.filename === undefined
        ? compilation.getPathWithInfo(entry.filenameTemplate ?? "", { ...entry.pathOptions, runtime })
        : { path: entry.filename, info: {} },
    );
    for (const [path, info] of new Map(files.map((file) => [file.path, file.info]))) {
      compilation.emitAsset(path, source, { ...info, ...entry.info, ...INFO });
      compilation.hooks.chunkAsset.call(chunk, path);
    }
  }
  chunkGraph.forgetChunk(part);
}

function mergeManifests(compilation: Compilation, a: Manifest, b: Manifest): Manifest {
  if (JSON.stringify(a) === JSON.stringify(b)) return a;
  if (!compilation.warnings.some((warning) => (warning as Diagnostic).code === "hot-update-name")) {
    const message = "output.hotUpdateMainFilename gives several runtimes one file, and their updates differ.";
    const hint = "They were merged, which may dispose of modules that are in use. Put [runtime] in the name.";
    compilation.warnings.push(new Diagnostic(message, { code: "hot-update-name", hint }));
  }
  const union = (first: Id[], second: Id[]) => [...new Set([...first, ...second])];
  const c = union(a.c, b.c);
  return { c, r: union(a.r, b.r), m: union(a.m, b.m), w: [...(a.w ?? []), ...(b.w ?? [])] };
}
