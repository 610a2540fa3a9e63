import type { Compiler } from "@bundler/compiler";
import { matchPart } from "@bundler/module-graph";
import { checkOptions } from "./check-options";

type Paths = Iterable<string>;
type Times = Map<string, unknown>;
type OnChange = (error: Error | null, files?: Times, folders?: Times, ...rest: unknown[]) => void;

interface Watcher {
  getInfo?(): { fileTimeInfoEntries: Times; contextTimeInfoEntries: Times };
}

interface WatchFileSystem {
  watch(
    files: Paths,
    folders: Paths,
    missing: Paths,
    since: number,
    options: object,
    onChange: OnChange,
    ...rest: unknown[]
  ): Watcher;
}

/** Keeps changes to some paths from starting a rebuild. A string matches the start of a path. */
export class WatchIgnorePlugin {
  readonly paths: (string | RegExp)[];

  constructor(options: { paths: (string | RegExp)[] }) {
    checkOptions("WatchIgnorePlugin", options, { paths: "array!" });
    this.paths = options.paths;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.afterEnvironment.tap("WatchIgnorePlugin", () => {
      const wfs = compiler.watchFileSystem as WatchFileSystem;
      Object.assign(compiler, { watchFileSystem: new IgnoringWatchFileSystem(wfs, this.paths) });
    });
  }
}

class IgnoringWatchFileSystem implements WatchFileSystem {
  constructor(
    /** Plugins that need the real watcher look for it under this name. */
    readonly wfs: WatchFileSystem,
    readonly paths: (string | RegExp)[],
  ) {}

  watch(
    files: Paths,
    folders: Paths,
    missing: Paths,
    since: number,
    options: object,
    onChange: OnChange,
    ...rest: unknown[]
  ): Watcher {
    const [watchedFiles, ignoredFiles] = this.divide(files);
    const [watchedFolders, ignoredFolders] = this.divide(folders);
    const markIgnored = (fileTimes?: Times, folderTimes?: Times) => {
      for (const path of ignoredFiles) fileTimes?.set(path, "ignore");
      for (const path of ignoredFolders) folderTimes?.set(path, "ignore");
    };
    const report: OnChange = (error, fileTimes, folderTimes, ...changes) => {
      markIgnored(fileTimes, folderTimes);
      onChange(error, fileTimes, folderTimes, ...changes);
    };
    const watcher = this.wfs.watch(
      watchedFiles,
      watchedFolders,
      this.divide(missing)[0],
      since,
      options,
      report,
      ...rest,
    );
    const getInfo = watcher.getInfo?.bind(watcher);
    if (!getInfo) return watcher;
    watcher.getInfo = () => {
      const info = getInfo();
      markIgnored(info.fileTimeInfoEntries, info.contextTimeInfoEntries);
      return info;
    };
    return watcher;
  }

  private divide(paths: Paths): [watched: string[], ignored: string[]] {
    const parts: [string[], string[]] = [[], []];
    for (const path of paths) parts[Number(matchPart(path, this.paths))].push(path);
    return parts;
  }
}
