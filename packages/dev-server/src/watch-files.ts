import type { DevServerOptions } from "@bundler/config";
import type { FSWatcher, WatchOptions } from "chokidar";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { staticFoldersOf } from "./static-folders";

export type WatchSettings = WatchOptions & { poll?: boolean | number };

/** The static folders and `watchFiles`. */
export function watchedPathsOf(options: DevServerOptions): [string | string[], WatchSettings][] {
  const targets: [string | string[], WatchSettings][] = [];
  for (const { directory, watch = true } of staticFoldersOf(options)) {
    const ignored = (file: string) => /(^|[\\/])(node_modules|\.[^.\\/])/.test(relative(directory, file));
    if (watch && existsSync(directory))
      targets.push([directory, { ignored, disableGlobbing: true, ...(watch !== true && watch) }]);
  }
  for (const item of [options.watchFiles ?? []].flat())
    targets.push(typeof item === "string" ? [item, {}] : [item.paths ?? [], item.options ?? {}]);
  return targets;
}

export function watchPaths(
  paths: string | string[],
  { poll, ...settings }: WatchSettings,
  onChange: (file: string) => void,
): FSWatcher {
  const interval = settings.interval ?? (typeof poll === "number" ? poll : undefined);
  const watcher = (require("chokidar") as typeof import("chokidar")).watch(paths, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ...(poll && { usePolling: true }),
    ...(interval && { interval, binaryInterval: interval }),
    ...settings,
  });
  return watcher.on("add", onChange).on("change", onChange).on("unlink", onChange);
}

/** Resolves once no change can be missed. */
export function whenWatching(watcher: FSWatcher): Promise<unknown> {
  return new Promise((resolve) => watcher.once("ready", resolve).on("error", resolve));
}
