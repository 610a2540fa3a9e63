import { statSync } from "node:fs";
import { type Compiler, NormalModule, type Plugin } from "@bundler/compiler";

const NAME = "LocalLoadersPlugin";
const INSTALLED = /[\\/]node_modules[\\/]/;

export function localLoaderPlugins(): Plugin[] {
  return [reloadLocalLoaders];
}

/** A loader of the project's own is a source like any other: what it has built depends on it, and an edit loads it anew. */
function reloadLocalLoaders(compiler: Compiler): void {
  /** For each loader: its files, with a stamp of each. */
  const loaders = new Map<string, Map<string, string>>();
  const stamped = new Set<string>();

  const filesOf = (loader: string, since: number): Iterable<string> => {
    const files = loaders.get(loader) ?? new Map<string, string>();
    loaders.set(loader, files);
    // A loader may load more of itself at any time, and one that has failed to load keeps the files that it had.
    for (const file of loadedWith(loader)) {
      if (!files.has(file) || !stamped.has(loader)) files.set(file, stampOf(file, since));
    }
    stamped.add(loader);
    return files.keys();
  };

  compiler.hooks.watchRun.tap(NAME, () => {
    for (const [loader, files] of loaders) {
      if ([...files].every(([file, stamp]) => stampOf(file) === stamp)) continue;
      for (const file of files.keys()) delete require.cache[file];
      stamped.delete(loader);
    }
  });
  compiler.hooks.compilation.tap(NAME, ({ hooks }) => {
    if (!compiler.watchMode) return;
    hooks.succeedModule.tap(NAME, (module) => {
      for (const { loader } of module instanceof NormalModule ? module.loaders : []) {
        if (INSTALLED.test(loader)) continue;
        for (const file of filesOf(loader, compiler.fsStartTime ?? Infinity))
          module.buildInfo.fileDependencies?.add(file);
      }
    });
  });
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
