import { statSync } from "node:fs";

const INSTALLED = /[\\/]node_modules[\\/]/;

/** The loaders that are a project's own, as one thread has loaded them. */
export class LocalLoaders {
  /** For each loader: its files, with a stamp of each. */
  private readonly loaders = new Map<string, Map<string, string>>();
  private readonly stamped = new Set<string>();

  /** Nothing, for an installed loader. `since` is when the build began. */
  filesOf(loader: string, since: number): Iterable<string> {
    if (INSTALLED.test(loader)) return [];
    const files = this.loaders.get(loader) ?? new Map<string, string>();
    this.loaders.set(loader, files);
    // A loader may load more of itself at any time, and one that has failed to load keeps the files that it had.
    for (const file of loadedWith(loader)) {
      if (!files.has(file) || !this.stamped.has(loader)) files.set(file, stampOf(file, since));
    }
    this.stamped.add(loader);
    return files.keys();
  }

  /** Has each loader with an edited file loaded anew. */
  forgetEdited(): void {
    for (const [loader, files] of this.loaders) {
      if ([...files].every(([file, stamp]) => stampOf(file) === stamp)) continue;
      for (const file of files.keys()) delete require.cache[file];
      this.stamped.delete(loader);
    }
  }
}

/** The loader, and the project's files that it was the first to require. */
function loadedWith(loader: string): Set<string> {
  const files = new Set([loader]);
  for (const file of files) {
    const module = require.cache[file];
    for (const child of module?.children ?? [])
      if (child.parent === module && !INSTALLED.test(child.filename)) files.add(child.filename);
  }
  return files;
}

/** A file that has changed since a time may have been loaded as it was before, and gets a stamp that matches nothing. */
function stampOf(file: string, since = Infinity): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats && stats.ctimeMs > since ? "unsure" : `${stats?.ino} ${stats?.ctimeMs} ${stats?.size}`;
}
