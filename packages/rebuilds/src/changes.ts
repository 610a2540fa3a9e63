import { statSync } from "node:fs";
import type { Module } from "@bundler/module-graph";
import type { Compiler } from "@bundler/compiler";
import { PathSet } from "@bundler/watcher";

/** The paths that a build read, or looked for and didn't find. */
export interface Inputs {
  files: Iterable<string>;
  folders: Iterable<string>;
  missing: Iterable<string>;
}

/** What has happened on the disk since the last build. */
export interface Changes {
  /** The modules that were made from a path that has changed. */
  modules: Set<Module>;
  /** A path whose change may give a request another answer: a file that came or went, or a manifest. */
  movedPath: string | undefined;
}

/** The modules that were made from each path. */
export class PathIndex {
  private readonly byPath = new Map<string, Module[]>();
  private readonly lists = [new PathSet(), new PathSet(), new PathSet(), new PathSet()] as const;

  constructor(modules: Iterable<Module>) {
    for (const module of modules) {
      module.addCacheDependencies(...this.lists);
      for (const path of pathsOf(module)) {
        const known = this.byPath.get(path);
        if (known) known.push(module);
        else this.byPath.set(path, [module]);
      }
    }
  }

  /** Does at once what each of the modules would. */
  addCacheDependencies(...sinks: Parameters<Module["addCacheDependencies"]>): void {
    sinks.forEach((sink, kind) => sink.addAll(this.lists[kind]));
  }

  paths(): Iterable<string> {
    return this.byPath.keys();
  }

  modulesOf(path: string): readonly Module[] {
    return this.byPath.get(path) ?? [];
  }
}

export function pathsOf(module: Module): PathSet {
  const paths = new PathSet();
  module.addCacheDependencies(paths, paths, paths, IGNORED);
  return paths;
}

const IGNORED = { add() {}, addAll() {} };

/** Asks the watcher, and where there is none or it may be behind, the disk. */
export function findChanges(compiler: Compiler, index: PathIndex, resolved: Inputs, since: number): Changes {
  const { modifiedFiles = [], removedFiles = [], watching } = compiler;
  const changed = new Set([...modifiedFiles, ...removedFiles]);
  if (!watching?.startedByChange) {
    for (const path of changedOnDisk(compiler, index, resolved, since)) changed.add(path);
  }
  const changes: Changes = { modules: new Set(), movedPath: undefined };
  for (const path of changed) {
    const modules = index.modulesOf(path);
    for (const module of modules) changes.modules.add(module);
    if (!mayMoveRequests(compiler, path, modules.length > 0, resolved)) continue;
    changes.movedPath ??= path;
  }
  return changes;
}

function mayMoveRequests(
  compiler: Compiler,
  path: string,
  isModuleInput: boolean,
  resolved: Inputs,
): boolean {
  // Resolving reads manifests, and a manifest may be a module too.
  if (isModuleInput && !MANIFEST.test(path) && stat(compiler, path)?.isFile()) return false;
  // Anything else may be a plugin's input, such as a page's template, and no concern of the modules.
  const { files, folders, missing } = resolved;
  return isModuleInput || [files, folders, missing].some((paths) => includes(paths, path));
}

const MANIFEST = /(?:package|[jt]sconfig[^\\/]*)\.json$/;

function includes(paths: Iterable<string>, wanted: string): boolean {
  for (const path of paths) if (path === wanted) return true;
  return false;
}

/** Whether a module's paths are all files that are older than a time. */
export function isUnchanged(compiler: Compiler, module: Module, since: number): boolean {
  return [...pathsOf(module)].every((path) => {
    const stats = stat(compiler, path);
    return stats?.isFile() && !isNewer(stats, since);
  });
}

/** A folder's time doesn't tell of a change deep in it, so one that a module lists always counts as changed. */
function* changedOnDisk(
  compiler: Compiler,
  index: PathIndex,
  resolved: Inputs,
  since: number,
): Iterable<string> {
  for (const path of new Set([...index.paths(), ...resolved.files, ...resolved.folders])) {
    const stats = stat(compiler, path);
    const isListed = stats?.isDirectory() && index.modulesOf(path).length > 0;
    if (!stats || isListed || isNewer(stats, since)) yield path;
  }
  for (const path of resolved.missing) {
    const stats = stat(compiler, path);
    if (stats && isNewer(stats, since)) yield path;
  }
}

interface FileStats {
  mtimeMs: number;
  ctimeMs?: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** The change time moves when a file is renamed into place or given an older modification time. */
function isNewer({ mtimeMs, ctimeMs = 0 }: FileStats, since: number): boolean {
  const time = Math.max(mtimeMs, ctimeMs);
  // A file system's clock lags by a tick, and some count in whole seconds. A time that is no number counts as new.
  return !(time < since - (time % 1000 === 0 ? 2000 : 20));
}

function stat({ files }: Compiler, path: string): FileStats | undefined {
  try {
    if (files.direct) return statSync(path, { throwIfNoEntry: false });
    return (files.fileSystem as { statSync?(path: string): FileStats | undefined }).statSync?.(path);
  } catch {
    return undefined;
  }
}
