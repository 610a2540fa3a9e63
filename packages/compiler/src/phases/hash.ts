import { createHash, type Hash } from "@bundler/cache";
import type { Chunk, ModuleHashes } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import { kindOf, Module, type RuntimeSpec } from "@bundler/module-graph";
import { RawSource } from "webpack-sources";
import type { Compilation } from "../core/compilation";
import { generateModule } from "./generate";

/**
 * The hash phase. Runtime modules are generated here, since they hold the hashes of other chunks, and those
 * that hold the hash of the whole build are generated a second time once that is known.
 */
export function hashCompilation(compilation: Compilation): void {
  const { chunkGraph, hooks } = compilation;
  const full = newHash(compilation);
  for (const child of compilation.children) full.update(child.hash ?? "");
  // A message may name the project's folder, on which the hash must not depend.
  for (const problem of [...compilation.warnings, ...compilation.errors])
    full.update(String(problem.message).replaceAll(compilation.compiler.context, ""));

  const chunks = inHashOrder(compilation);
  for (const chunk of chunks) {
    generateRuntime(
      compilation,
      chunk,
      chunkGraph.getChunkRuntimeModulesIterable(chunk),
      postponed(compilation, chunk),
    );
    hashChunk(compilation, chunk);
    full.update(chunk.hash ?? "");
  }
  hooks.fullHash.call(full);
  ({ hash: compilation.fullHash, renderedHash: compilation.hash } = digest(compilation, full));

  for (const chunk of chunks) {
    if (chunkGraph.getNumberOfChunkFullHashModules(chunk) === 0) continue;
    generateRuntime(
      compilation,
      chunk,
      chunkGraph.getChunkFullHashModulesIterable(chunk) ?? [],
      postponed(compilation, chunk),
    );
    Object.assign(
      chunk,
      digest(compilation, newHash(compilation).update(`${chunk.hash} ${compilation.hash}`)),
    );
    hooks.contentHash.call(chunk);
  }
  for (const chunk of chunks) generateRuntime(compilation, chunk, postponed(compilation, chunk));
}

/** The runtime modules that name files whose hashes wait for the full hash. Until then, that hash stands for them. */
function postponed({ chunkGraph }: Compilation, chunk: Chunk): Module[] {
  if (chunkGraph.getNumberOfChunkFullHashModules(chunk) === 0) return [];
  return [...(chunkGraph.getChunkFullHashModulesIterable(chunk) ?? [])].filter(
    (module) => module.dependentHash,
  );
}

/** Answers `chunkGraph.getModuleHash`. */
export function moduleHasher(
  compilation: Compilation,
): (module: Module, runtime: RuntimeSpec) => ModuleHashes {
  return (module, runtime) =>
    digest(compilation, newHash(compilation).update(describeModule(compilation, module, runtime)));
}

/** A chunk comes after those whose file names it holds. */
function inHashOrder({ chunks, chunkGraph }: Compilation): Chunk[] {
  const sorted = [...chunks].sort((a, b) => (String(a.id) < String(b.id) ? -1 : 1));
  const ordered = new Set(
    sorted.filter((chunk) => !chunk.hasRuntime() && chunkGraph.getNumberOfEntryModules(chunk) === 0),
  );
  const open = new Set<Chunk>();
  const visit = (chunk: Chunk): void => {
    if (ordered.has(chunk)) return;
    open.add(chunk);
    for (const entry of chunk.getAllReferencedAsyncEntrypoints()) {
      const worker = entry.getEntrypointChunk();
      // Workers that start each other can't each hold the other's hash, so they and their parents wait for the full hash.
      const isCircle = open.has(worker);
      if (!isCircle) visit(worker);
      if (isCircle || chunkGraph.getNumberOfChunkFullHashModules(worker) > 0)
        chunkGraph.upgradeDependentToFullHashModules(chunk);
    }
    open.delete(chunk);
    ordered.add(chunk);
  };
  for (const chunk of sorted) if (chunk.hasRuntime()) visit(chunk);
  return [...new Set([...ordered, ...sorted])];
}

function generateRuntime(
  compilation: Compilation,
  chunk: Chunk,
  modules: Iterable<Module>,
  later: Module[] = [],
): void {
  for (const module of modules) {
    const result = later.includes(module)
      ? { sources: new Map([["runtime", new RawSource(compilation.hash ?? "")]]), runtimeRequirements: null }
      : generateModule(compilation, module, chunk.runtime);
    compilation.codeGenerationResults.add(module, chunk.runtime, result);
  }
}

function hashChunk(compilation: Compilation, chunk: Chunk): void {
  const { chunkGraph, moduleGraph, runtimeTemplate, codeGenerationResults, hooks } = compilation;
  try {
    const hash = newHash(compilation);
    chunk.updateHash(hash, chunkGraph);
    const modules = chunkGraph.getChunkModulesIterable(chunk);
    hash.update(
      compilation.fromModulesOf(chunk, "digest", () =>
        digestModules(compilation, chunk, modules, (module) => kindOf(module) !== "runtime"),
      ),
    );
    if (chunkGraph.getNumberOfRuntimeModules(chunk) > 0)
      hash.update(digestModules(compilation, chunk, chunkGraph.getChunkRuntimeModulesIterable(chunk)));
    hooks.chunkHash.call(chunk, hash, { chunkGraph, moduleGraph, runtimeTemplate, codeGenerationResults });
    // A chunk that a patch has adopted keeps its content hashes for as long as its own hash holds.
    const before = chunk.hash;
    Object.assign(chunk, digest(compilation, hash));
    if (chunkGraph.getNumberOfChunkFullHashModules(chunk) === 0 && chunk.hash !== before)
      hooks.contentHash.call(chunk);
  } catch (cause) {
    compilation.errors.push(chunkError(chunk, cause));
  }
}

function digestModules(
  compilation: Compilation,
  chunk: Chunk,
  modules: Iterable<Module>,
  counts: (module: Module) => boolean = () => true,
): string {
  const lines = [...modules]
    .filter(counts)
    .map((module) => describeModule(compilation, module, chunk.runtime));
  return createHash("sha256").update(lines.sort().join("\n")).digest("base64url");
}

/** Text that changes whenever the module's part of a file does. */
function describeModule(compilation: Compilation, module: Module, runtime: RuntimeSpec): string {
  const { chunkGraph, runtimeTemplate, codeGenerationResults: results } = compilation;
  const code = results.has(module, runtime) ? results.getHash(module, runtime) : module.buildInfo?.hash;
  const text = `${chunkGraph.getModuleId(module)} ${code}`;
  if (module.updateHash === Module.prototype.updateHash) return text;
  // A plugin's module may render itself into a file with no generated code, as extracted CSS does.
  const hash = createHash("sha256");
  module.updateHash(hash, { chunkGraph, runtime, runtimeTemplate });
  return `${text} ${hash.digest("base64url")}`;
}

function newHash({ outputOptions }: Compilation): Hash {
  const hash = createHash(outputOptions.hashFunction);
  if (outputOptions.hashSalt) hash.update(outputOptions.hashSalt);
  return hash;
}

function digest({ outputOptions }: Compilation, hash: Hash): ModuleHashes {
  const text = hash.digest(outputOptions.hashDigest);
  return { hash: text, renderedHash: text.slice(0, outputOptions.hashDigestLength) };
}

export function chunkError(chunk: Chunk, cause: unknown, file?: string): Diagnostic {
  const { message, stack, hint, module } = cause as Diagnostic;
  const fields = { code: "render-failed", hint, module, file, details: stack, cause };
  return Object.assign(new Diagnostic(message ?? String(cause), fields), { chunk });
}
