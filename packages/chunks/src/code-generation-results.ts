import { createHash, digestOf } from "@bundler/cache";
import {
  type CodeGenerationResult,
  type Module,
  type RuntimeSpec,
  RuntimeSpecMap,
  runtimeToString,
} from "@bundler/module-graph";
import { CachedSource, ConcatSource, RawSource, type Source } from "webpack-sources";

/** The generated code of each module, in each runtime that holds it. */
export class CodeGenerationResults {
  readonly map = new Map<Module, RuntimeSpecMap<CodeGenerationResult>>();

  add(module: Module, runtime: RuntimeSpec, result: CodeGenerationResult): void {
    let results = this.map.get(module);
    if (!results) this.map.set(module, (results = new RuntimeSpecMap()));
    results.set(runtime, result);
  }

  has(module: Module, runtime: RuntimeSpec): boolean {
    return this.find(module, runtime) !== undefined;
  }

  get(module: Module, runtime: RuntimeSpec): CodeGenerationResult {
    const result = this.find(module, runtime);
    if (result) return result;
    throw new Error(
      `No code was generated for ${module.identifier()} in the runtime ${runtimeToString(runtime)}`,
    );
  }

  getSource(module: Module, runtime: RuntimeSpec, sourceType: string): Source | undefined {
    return this.get(module, runtime).sources.get(sourceType);
  }

  getRuntimeRequirements(module: Module, runtime: RuntimeSpec): ReadonlySet<string> | null {
    return this.get(module, runtime).runtimeRequirements;
  }

  getData(module: Module, runtime: RuntimeSpec, key: string): unknown {
    return this.get(module, runtime).data?.get(key);
  }

  /** A digest of the generated code. It is only ever fed to other hashes, so `output.hashFunction` has no say. */
  getHash(module: Module, runtime: RuntimeSpec): string {
    const result = this.get(module, runtime);
    return (result.hash ??= digestResult(module, result));
  }

  private find(module: Module, runtime: RuntimeSpec): CodeGenerationResult | undefined {
    const results = this.map.get(module);
    const result = results?.get(runtime);
    if (result || !results || runtime !== undefined) return result;
    // No runtime is named: that has an answer if they all agree.
    const distinct = new Set(results.values());
    return distinct.size === 1 ? [...distinct][0] : undefined;
  }
}

function digestResult(module: Module, { sources, runtimeRequirements }: CodeGenerationResult): string {
  // These decide the factory function around the code, and the source map beside it.
  let text = `${module.buildInfo?.strict} ${module.useSourceMap || module.useSimpleSourceMap ? digestOriginals(module) : ""}`;
  for (const requirement of runtimeRequirements ?? []) text += ` ${requirement}`;
  for (const source of sources.values()) text += digestSource(source);
  return digestOf(text);
}

/** An edit to a comment or a type leaves the code as it was, and still changes its map. */
function digestOriginals(module: Module): string {
  const hash = createHash("sha256").update(module.buildInfo?.hash ?? "");
  for (const source of module.mappedSources()) source.updateHash(hash);
  return hash.digest("base64url");
}

/** Past this many parts, as in a hoisted scope, joining them would only make a large string to throw away. */
const MANY_PARTS = 50;

function digestSource(source: Source): string {
  if (source instanceof RawSource) return digestOf(source.buffer());
  const inner = source instanceof CachedSource ? source.original() : source;
  const parts = inner instanceof ConcatSource ? inner.getChildren() : [];
  if (parts.length < MANY_PARTS) return digestOf(source.source());
  let text = "";
  for (const part of parts) {
    const code = part.source();
    text += code.length < 200 ? code : digestOf(code);
  }
  return digestOf(text);
}
