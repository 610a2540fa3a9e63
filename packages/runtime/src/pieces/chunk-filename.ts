import { type Chunk, compareChunksById } from "@bundler/chunks";
import {
  type ChunkFilenameTemplate,
  chunkHasJs,
  chunksBeforeStartup,
  getChunkFilenameTemplate,
  RuntimeModule,
} from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, literal, type NameGroup, type NamePiece, templates } from "@bundler/runtime-templates";
import { chunkLoadingOf, Piece, type Site, siteOf } from "../piece";
import type { Demand } from "../providers";

const PLACEHOLDER = /(\[\w+(?::\w+)*\])/;
const FULL_HASH = /\[(?:full)?hash(?::(\d+))?\]/;
const ENCODED_FULL_HASH = /\[(?:full)?hash:[a-z]/i;
const LOADS_FILES = new Set<unknown>(["require", "async-node"]);

/** Defines a function from a chunk's id to the name of its file of one type. */
export class GetChunkFilenameRuntimeModule extends RuntimeModule {
  constructor(
    public contentType: string,
    name: string,
    public global: string,
    public getFilenameForChunk: (chunk: Chunk) => ChunkFilenameTemplate | false | undefined,
    /** Whether it also knows the chunks that are never loaded on demand. */
    public allChunks: boolean,
    usesFullHashDigest = false,
  ) {
    super(`get ${name} chunk filename`);
    this.dependentHash = true;
    this.fullHash = usesFullHashDigest;
  }

  override shouldIsolate(): boolean {
    return false;
  }

  override generate(): string {
    const site = siteOf(this);
    const chunksByTemplate = new Map<string, Chunk[]>();
    for (const chunk of namedChunks(site, this.allChunks)) {
      const template = this.getFilenameForChunk(chunk);
      if (!template) continue;
      const text = templateText(template, chunk, this.contentType);
      const chunks = chunksByTemplate.get(text);
      if (chunks) chunks.push(chunk);
      else chunksByTemplate.set(text, [chunk]);
    }
    const groups = Array.from(chunksByTemplate, ([text, chunks]) =>
      nameGroup(site, text, chunks, this.contentType),
    );
    return templates.chunkFilename.chunkFilename(this.global, groups);
  }
}

export function provideScriptFilename(demand: Demand): RuntimeModule {
  const { compilation, chunkGraph } = demand;
  const templateOf = (chunk: Chunk): ChunkFilenameTemplate | false =>
    (chunk.hasRuntime() || chunkHasJs(chunk, chunkGraph)) &&
    getChunkFilenameTemplate(chunk, compilation.outputOptions);
  const texts = namedChunks(demand, false).map((chunk) => earlyTemplateText(templateOf(chunk), chunk));
  if (texts.some((text) => FULL_HASH.test(text))) demand.need(RuntimeGlobals.getFullHash);
  const encodesFullHash = texts.some((text) => ENCODED_FULL_HASH.test(text));
  const target = RuntimeGlobals.getChunkScriptFilename;
  return new GetChunkFilenameRuntimeModule(
    "javascript",
    "javascript",
    target,
    templateOf,
    false,
    encodesFullHash,
  );
}

export function provideUpdateFilename({ compilation, need }: Demand): RuntimeModule {
  const template = compilation.outputOptions.hotUpdateChunkFilename as string;
  if (FULL_HASH.test(template)) need(RuntimeGlobals.getFullHash);
  const target = RuntimeGlobals.getChunkUpdateScriptFilename;
  return new GetChunkFilenameRuntimeModule("javascript", "javascript update", target, () => template, true);
}

export function provideUpdateManifestFilename({ compilation, need }: Demand): RuntimeModule {
  const template = compilation.outputOptions.hotUpdateMainFilename as string;
  if (FULL_HASH.test(template)) need(RuntimeGlobals.getFullHash);
  return new Piece("get update manifest filename", (site) => {
    const { pieces } = nameGroup(site, template, [site.chunk], "javascript");
    const operands = pieces.map((piece) =>
      "code" in piece ? piece.code : literal("text" in piece ? piece.text : piece.texts[0]),
    );
    return `${RuntimeGlobals.getUpdateManifestFilename} = function() { return ${operands.join(" + ")}; };`;
  });
}

/** The chunks whose file names a runtime may ask for. */
function namedChunks({ chunk, chunkGraph, requirements }: Site, all: boolean): Chunk[] {
  const chunks = all ? chunk.getAllReferencedChunks() : chunk.getAllAsyncChunks();
  if (requirements.has(RuntimeGlobals.ensureChunkIncludeEntries)) {
    for (const initial of new Set([chunk, ...chunk.getAllInitialChunks()])) {
      for (const needed of chunksBeforeStartup(initial, chunkGraph)) chunks.add(needed);
    }
  }
  for (const worker of chunk.getAllReferencedAsyncEntrypoints()) chunks.add(worker.getEntrypointChunk());
  return [...chunks].sort(compareChunksById);
}

/** A function gives a template in turn. It is shown a placeholder for the build's hash, which isn't known yet. */
function templateText(template: ChunkFilenameTemplate, chunk: Chunk, contentHashType: string): string {
  if (typeof template === "string") return template;
  const data = {
    chunk,
    runtime: chunk.runtime,
    contentHashType,
    hash: "[fullhash]",
    hashWithLength: (length: number) => `[fullhash:${length}]`,
  };
  return template(data);
}

function earlyTemplateText(template: ChunkFilenameTemplate | false, chunk: Chunk): string {
  try {
    return template ? templateText(template, chunk, "javascript") : "";
  } catch {
    // The function reads the chunk's own hashes. It is called again once they exist, and may fail then.
    return "";
  }
}

/** Fills in the template for each chunk, one placeholder at a time, so that what all have in common is written once. */
function nameGroup(site: Site, template: string, chunks: Chunk[], contentHashType: string): NameGroup {
  const { compilation, requirements } = site;
  const isUrl = !LOADS_FILES.has(chunkLoadingOf(compilation, site.chunk));
  const hash = compilation.hash ?? "XXXX";
  const pieces = template.split(PLACEHOLDER).map((text): NamePiece => {
    if (!text.includes("[")) return { text };
    const fullHash = FULL_HASH.exec(text);
    if (fullHash && requirements.has(RuntimeGlobals.getFullHash)) {
      return { code: `${RuntimeGlobals.getFullHash}()${fullHash[1] ? `.slice(0, ${fullHash[1]})` : ""}` };
    }
    const texts = chunks.map((chunk) =>
      compilation.getPath(text, { chunk, runtime: chunk.runtime, contentHashType, hash }),
    );
    return { texts: isUrl ? texts.map(asUrlPath) : texts };
  });
  return { chunkIds: chunks.map((chunk) => chunk.id as Id), pieces };
}

/** A server decodes the path, and a browser reads a backslash as a slash. */
export function asUrlPath(name: string): string {
  return name.replace(/[%\\\t\r\n]/g, encodeURIComponent);
}
