import { createHash, digestOf, type Hash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import { type Compilation, getJavascriptHooks, type RenderBootstrapContext } from "@bundler/compiler";
import { planBootstrap } from "./bootstrap";
import { scriptModules } from "./module-factory";
import { planEntries } from "./entry-plan";

/** Adds what a script holds besides its modules: the bootstrap, and whatever plugins wrap around it. */
export function hashChunk(compilation: Compilation, chunk: Chunk, hash: Hash): void {
  const context = hashContext(compilation, chunk);
  getJavascriptHooks(compilation).chunkHash.call(chunk, hash, context);
  const entries = planEntries(compilation, context);
  for (const { module, inlined } of entries) {
    hash.update(inlined ? compilation.codeGenerationResults.getHash(module, chunk.runtime) : "required");
  }
  if (chunk.hasRuntime()) hash.update(Object.values(planBootstrap(compilation, context, entries)).join("\n"));
}

/** The `[contenthash]` of a chunk's script. */
export function hashScript(compilation: Compilation, chunk: Chunk): string {
  const { chunkGraph, codeGenerationResults, outputOptions } = compilation;
  const { hashFunction, hashSalt, hashDigest, hashDigestLength } = outputOptions;
  const hash = createHash(hashFunction);
  let text = `${hashSalt ?? ""} ${chunk.ids?.join()} ${outputOptions.pathinfo} ${outputOptions.iife}`;
  text += compilation.fromModulesOf(chunk, "script digest", () => digestModules(compilation, chunk));
  for (const module of chunkGraph.getChunkRuntimeModulesInOrder(chunk)) {
    text += ` ${codeGenerationResults.getHash(module, chunk.runtime)}`;
  }
  hash.update(text);
  hashChunk(compilation, chunk, hash);
  return notAllDigits(hash.digest(hashDigest).slice(0, hashDigestLength));
}

function digestModules(compilation: Compilation, chunk: Chunk): string {
  const { chunkGraph, codeGenerationResults, outputOptions, requestShortener } = compilation;
  let text = "";
  for (const module of scriptModules(chunk, chunkGraph)) {
    text += ` ${chunkGraph.getModuleId(module)} ${codeGenerationResults.getHash(module, chunk.runtime)}`;
    // A renamed module may keep its id and its code, but not the comment before it.
    if (outputOptions.pathinfo) text += module.readableIdentifier(requestShortener);
  }
  return digestOf(text);
}

/** Tools that read a name of digits alone as a number would lose its leading zeros. */
function notAllDigits(digest: string): string {
  return /^\d+$/.test(digest) ? "abcdef"[Number(digest[0]) % 6] + digest.slice(1) : digest;
}

function hashContext(compilation: Compilation, chunk: Chunk): RenderBootstrapContext {
  const { chunkGraph, moduleGraph, runtimeTemplate, codeGenerationResults } = compilation;
  return { chunk, chunkGraph, moduleGraph, runtimeTemplate, codeGenerationResults, hash: "XXXX" };
}
