import type { DevServerOptions } from "@bundler/config";
import type { FSWatcher, WatchOptions } from "chokidar";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { staticFoldersOf } from "./static-folders";

/** Watches the static folders and `watchFiles`. Resolves once no change can be missed. */
export async function watchOtherFiles(
  options: DevServerOptions,
  onChange: (file: string) => void,
): Promise<FSWatcher[]> {
  const targets: [string | string[], WatchOptions][] = [];
  for (const { directory, watch = true } of staticFoldersOf(options)) {
    const ignored = (file: string) => /(^|[\\/])(node_modules|\.[^.\\/])/.test(relative(directory, file));
    if (watch && existsSync(directory))
      targets.push([directory, { ignored, disableGlobbing: true, ...(watch !== true && watch) }]);
  }
  for (const item of [options.watchFiles ?? []].flat())
    targets.push(typeof item === "string" ? [item, {}] : [item.paths ?? [], item.options ?? {}]);

  const watchers = targets.map(([paths, settings]) => {
    const watcher = (require("chokidar") as typeof import("chokidar")).watch(paths, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ...settings,
    });
    return watcher.on("add", onChange).on("change", onChange).on("unlink", onChange);
  });
  await Promise.all(
    watchers.map((watcher) => new Promise((resolve) => watcher.once("ready", resolve).on("error", resolve))),
  );
  return watchers;
}
