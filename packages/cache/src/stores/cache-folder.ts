import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DIGEST_LENGTH = 64;
/** Only files with these names are ever removed, since the folder may be shared with other tools. */
const REMOVABLE = /^[\da-f]{64}\.pack$|^[\da-f-]{36}\.partial$/;
/** A younger file that no catalog lists may be one that another build is about to list. */
const ORPHAN_AGE = 10 * 60_000;

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A cache's files. Each is written whole or not at all, and is checked against its digest when it is read. */
export class CacheFolder {
  constructor(readonly path: string) {}

  /** `undefined` if there is no such file, and `null` if it is damaged. */
  readText(name: string): string | null | undefined {
    const bytes = this.read(name);
    if (!bytes) return undefined;
    const body = bytes.subarray(DIGEST_LENGTH);
    return sha256(body) === bytes.toString("latin1", 0, DIGEST_LENGTH) ? body.toString() : null;
  }

  writeText(name: string, text: string): void {
    this.write(name, sha256(text) + text);
  }

  readPack(digest: string): Buffer | undefined {
    const bytes = this.read(`${digest}.pack`);
    return bytes && sha256(bytes) === digest ? bytes : undefined;
  }

  writePack(digest: string, bytes: Buffer): void {
    this.write(`${digest}.pack`, bytes);
  }

  /** Removes the packs that were `dropped`, and what killed writers left behind. */
  sweep(kept: ReadonlySet<string>, dropped: ReadonlySet<string>): void {
    for (const name of readdirSync(this.path)) {
      const digest = name.slice(0, DIGEST_LENGTH);
      if (!REMOVABLE.test(name) || kept.has(digest)) continue;
      const path = join(this.path, name);
      const writtenAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (dropped.has(digest) || writtenAt < Date.now() - ORPHAN_AGE) rmSync(path, { force: true });
    }
  }

  private read(name: string): Buffer | undefined {
    try {
      return readFileSync(join(this.path, name));
    } catch {
      // Whatever the cause, the build can do without it.
      return undefined;
    }
  }

  private write(name: string, content: string | Buffer): void {
    mkdirSync(this.path, { recursive: true });
    const partial = join(this.path, `${randomUUID()}.partial`);
    try {
      writeFileSync(partial, content);
      renameSync(partial, join(this.path, name));
    } catch (error) {
      rmSync(partial, { force: true });
      throw error;
    }
  }
}
