import { createHash } from "node:crypto";
import type { Compilation } from "@bundler/compiler";
import {
  type BuildInfo,
  type CodeGenerationResult,
  getRuntimeKey,
  type Module,
  type RuntimeSpec,
} from "@bundler/module-graph";
import { type Asset, contentOf, type RenderManifestEntry } from "@bundler/output-files";
import { CachedSource, type Source } from "webpack-sources";
import { codeSignatures, type SignatureOf } from "./signature";

interface KeptCode {
  signature: string;
  result: CodeGenerationResult;
}

/** The generated code, rendered files and written files of the last build. */
export class OutputMemory {
  /** By `buildInfo`, which each build of a module replaces, and then by runtime. */
  private readonly code = new WeakMap<BuildInfo, Map<string, KeptCode>>();
  private readonly files = new Generations<{ hash: string; source: Source }>();
  private readonly written = new Generations<Source>();
  /** The digest of each file that is named for its content. It may leave the build and come back. */
  private readonly immutable = new Map<string, string>();
  private signatureOf: SignatureOf | undefined;

  beginBuild(): void {
    this.signatureOf = undefined;
    this.files.advance();
  }

  /** The code that was generated before if it still holds, or else what `generate` gives. */
  generated(
    compilation: Compilation,
    module: Module,
    runtime: RuntimeSpec,
    generate: () => CodeGenerationResult,
  ): CodeGenerationResult {
    const text = (this.signatureOf ??= codeSignatures(compilation))(module, runtime);
    if (text === undefined) return generate();
    const signature = createHash("md5").update(text).digest("base64");
    const key = getRuntimeKey(runtime);
    let byRuntime = this.code.get(module.buildInfo);
    const kept = byRuntime?.get(key);
    if (kept?.signature === signature) return kept.result;
    const errorCount = compilation.errors.length;
    const result = generate();
    if (compilation.errors.length > errorCount) return result;
    if (!byRuntime) this.code.set(module.buildInfo, (byRuntime = new Map()));
    byRuntime.set(key, { signature, result });
    return result;
  }

  /** The file that was rendered under this name if its hash is the same, or else what `render` gives. */
  rendered(name: string, { hash }: RenderManifestEntry, render: () => Source): Source {
    if (hash === undefined) return render();
    const kept = this.files.get(name);
    const file = kept?.hash === hash ? kept : { hash, source: render() };
    this.files.set(name, file);
    return file.source;
  }

  beginEmit(): void {
    this.written.advance();
  }

  /** Whether an earlier build has put this asset in the file. */
  wrote(path: string, { source, info }: Asset): boolean {
    return (
      this.written.get(path) === source ||
      (Boolean(info.immutable) && this.immutable.get(path) === digestOf(source))
    );
  }

  /** Whether the last build put other bytes in the file, as far as that is quick to see. It spares reading the file. */
  wroteOther(path: string, pieces: readonly Buffer[]): boolean {
    const source = this.written.get(path);
    const old = source instanceof CachedSource ? source.buffers() : [];
    for (const [index, piece] of pieces.entries()) {
      if (old[index]?.length !== piece.length) return false;
      if (old[index] !== piece && !old[index].equals(piece)) return true;
    }
    return false;
  }

  noteWritten(path: string, { source, info }: Asset): void {
    if (info.immutable) this.immutable.set(path, digestOf(source));
    this.written.set(path, source);
  }
}

const digests = new WeakMap<Source, string>();

function digestOf(source: Source): string {
  let digest = digests.get(source);
  if (!digest) digests.set(source, (digest = createHash("md5").update(contentOf(source)).digest("base64")));
  return digest;
}

/** A map that answers from the last round, and keeps for the next only what is set again. */
class Generations<T> {
  private last = new Map<string, T>();
  private current = new Map<string, T>();

  advance(): void {
    this.last = this.current;
    this.current = new Map();
  }

  get(key: string): T | undefined {
    return this.last.get(key);
  }

  set(key: string, value: T): void {
    this.current.set(key, value);
  }
}
