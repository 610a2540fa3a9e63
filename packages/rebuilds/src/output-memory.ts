import { createHash } from "node:crypto";
import type { Compilation } from "@bundler/compiler";
import { type Asset, contentOf, type RenderManifestEntry } from "@bundler/output-files";
import { CachedSource, type Source } from "webpack-sources";

/** The rendered files and written files of the last build. */
export class OutputMemory {
  private readonly files = new Generations<{ hash: string; source: Source }>();
  private readonly written = new Generations<Source>();
  /** The digest of each file that is named for its content. It may leave the build and come back. */
  private readonly immutable = new Map<string, string>();

  beginBuild(): void {
    this.files.advance();
  }

  /** The file that was rendered under this name if its hash is the same, or else what `render` gives. */
  rendered(
    { errors, warnings }: Compilation,
    name: string,
    { hash }: RenderManifestEntry,
    render: () => Source,
  ): Source {
    if (hash === undefined) return render();
    const kept = this.files.get(name);
    const problems = errors.length + warnings.length;
    const file = kept?.hash === hash ? kept : { hash, source: render() };
    // A problem has to be found again to be reported again.
    if (errors.length + warnings.length === problems) this.files.set(name, file);
    return file.source;
  }

  forgetRendered(): void {
    this.files.advance();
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
    // A hot update never comes back, and there is one for each edit.
    if (info.immutable && !info.hotModuleReplacement) this.immutable.set(path, digestOf(source));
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
