import { createHash, type HashFunction } from "@bundler/cache";
import { RuntimeGlobals } from "@bundler/module-graph";
import type { FileNaming, PathData, PathTemplate } from "./asset-types";

/** The name of a file that a module emits. Code is generated before the build's hash is known, so that is left open. */
export class EmittedPath {
  private constructor(
    /** Text at the even indices, and the length that is wanted of the build's hash, if any, at the odd ones. */
    readonly parts: readonly (string | undefined)[],
    readonly info: Record<string, unknown>,
  ) {}

  static from(compilation: FileNaming, template: PathTemplate, data: PathData): EmittedPath {
    const given = {};
    const text = typeof template === "function" ? template(data, given) : template;
    const open = String(text).replace(/\[fullhash(?::(\d+))?]/g, "\uE000$1\uE001");
    const { path, info } = compilation.getAssetPathWithInfo(open, data);
    return new EmittedPath(path.split(/\uE000(\d+)?\uE001/), { ...info, ...given });
  }

  /** A server decodes the path of a URL. A query is taken to be encoded already. */
  asUrl(): EmittedPath {
    const text = this.parts.map((part, index) => (index % 2 ? "\uE000" : part)).join("");
    const encoded = text.replace(/^[^?#]*/, (path) => path.replaceAll("%", "%25")).split("\uE000");
    return new EmittedPath(
      this.parts.map((part, index) => (index % 2 ? part : encoded[index / 2])),
      this.info,
    );
  }

  withHash(fullHash: string): string {
    return this.parts
      .map((part, index) => (index % 2 ? fullHash.slice(0, Number(part ?? Infinity)) : part))
      .join("");
  }

  /** An expression that gives the name at run time. */
  toCode(runtimeRequirements: Set<string>): string {
    if (this.parts.length > 1) runtimeRequirements.add(RuntimeGlobals.getFullHash);
    const hash = (length?: string): string =>
      `${RuntimeGlobals.getFullHash}()${length ? `.slice(0, ${length})` : ""}`;
    return this.parts.map((part, index) => (index % 2 ? hash(part) : JSON.stringify(part))).join(" + ");
  }
}

/** The digest of a file's bytes in full, and as `[contenthash]` shows it. */
export function hashContent(compilation: FileNaming, content: Buffer): { full: string; short: string } {
  const { hashFunction, hashSalt, hashDigest, hashDigestLength } = compilation.outputOptions;
  const hash = createHash(hashFunction as HashFunction);
  if (hashSalt) hash.update(hashSalt);
  const full = hash.update(content).digest(hashDigest) as string;
  return { full, short: full.slice(0, hashDigestLength) };
}
