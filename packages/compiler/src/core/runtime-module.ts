import type { Chunk, ChunkGraph } from "@bundler/chunks";
import { type CodeGenerationResult, Module } from "@bundler/module-graph";
import { OriginalSource, RawSource, type Source } from "webpack-sources";
import type { Compilation } from "./compilation";

const RUNTIME_TYPES: ReadonlySet<string> = new Set(["runtime"]);

/** A piece of the runtime, generated for one chunk. */
export class RuntimeModule extends Module {
  /** Pieces that use no other. */
  static readonly STAGE_NORMAL = 0;
  /** Pieces that use those. */
  static readonly STAGE_BASIC = 5;
  /** Pieces that add handlers to others. */
  static readonly STAGE_ATTACH = 10;
  /** Pieces that start something. */
  static readonly STAGE_TRIGGER = 20;

  name: string;
  stage: number;
  // These three are set by `attach`, which the compilation calls before any other method.
  compilation!: Compilation;
  chunk!: Chunk;
  chunkGraph!: ChunkGraph;
  /** The code holds the hash of the whole build. */
  fullHash = false;
  /** The code holds the hashes of other chunks. */
  dependentHash = false;
  /** Plugins replace a piece's code by setting this, by this name. */
  _cachedGeneratedCode: string | null | undefined;

  constructor(name: string, stage = 0) {
    super("runtime");
    this.name = name;
    this.stage = stage;
  }

  attach(compilation: Compilation, chunk: Chunk, chunkGraph: ChunkGraph = compilation.chunkGraph): void {
    this.compilation = compilation;
    this.chunk = chunk;
    this.chunkGraph = chunkGraph;
  }

  generate(): string | null {
    throw new Error(`${this.constructor.name} must implement generate()`);
  }

  getGeneratedCode(): string | null {
    if (this._cachedGeneratedCode !== undefined) return this._cachedGeneratedCode;
    if (this.fullHash || this.dependentHash) return this.generate();
    return (this._cachedGeneratedCode = this.generate());
  }

  /** Whether the code needs a scope of its own. */
  shouldIsolate(): boolean {
    return true;
  }

  override identifier(): string {
    return `webpack/runtime/${this.name}`;
  }

  override readableIdentifier(): string {
    return this.identifier();
  }

  override needBuild(_context: unknown, callback: (error: null, needed: boolean) => void): void {
    callback(null, false);
  }

  override getSourceTypes(): ReadonlySet<string> {
    return RUNTIME_TYPES;
  }

  override size(): number {
    try {
      return this.getGeneratedCode()?.length ?? 0;
    } catch {
      // Generating the chunk has reported this already.
      return 0;
    }
  }

  override codeGeneration(): CodeGenerationResult {
    const code = this.getGeneratedCode();
    const sources = new Map<string, Source>();
    const mapped = this.useSourceMap || this.useSimpleSourceMap;
    if (code)
      sources.set("runtime", mapped ? new OriginalSource(code, this.identifier()) : new RawSource(code));
    return { sources, runtimeRequirements: null };
  }
}
