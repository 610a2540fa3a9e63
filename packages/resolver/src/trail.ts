import type { Folder } from "./folders";
import type { ResolveContext } from "./types";

/** What a search looked at. Most builds never ask, so paths are put together only in `addTo`. */
export class Trail {
  /** Pairs of a folder and a name in it. */
  private readonly probes: (Folder | string)[] = [];

  probe(folder: Folder, name: string): void {
    this.probes.push(folder, name);
  }

  /** The search used the nearest file of this name, in `folder` or above. */
  climb(folder: Folder, name: "package.json" | "tsconfig.json"): void {
    this.probes.push(folder, `/${name}`);
  }

  addTo({ fileDependencies, missingDependencies }: ResolveContext): void {
    if (!fileDependencies && !missingDependencies) return;
    for (let i = 0; i < this.probes.length; i += 2) {
      const probe = this.probes[i + 1] as string;
      const climbs = probe.startsWith("/");
      const name = climbs ? probe.slice(1) : probe;
      for (let folder = this.probes[i] as Folder | undefined; folder; folder = folder.parent) {
        const kind = folder.kindOf(name);
        if (kind === "file") fileDependencies?.add(folder.prefix + name);
        else if (kind === undefined) missingDependencies?.add(folder.prefix + name);
        if (kind || !climbs) break;
      }
    }
  }
}
