import type { Folder, FolderTree } from "./folders";
import type { ResolveContext } from "./types";

/** What a search looked at. Most builds never ask, so paths are put together only in `addTo`. */
export class Trail {
  /** Pairs of a folder and a name in it. */
  private readonly probes: (Folder | string)[] = [];

  probe(folder: Folder, name: string): void {
    this.probes.push(folder, name);
  }

  /** The search used the nearest file of this name, in `folder` or above. */
  probeUpwards(folder: Folder, name: "package.json" | "tsconfig.json"): void {
    this.probes.push(folder, `/${name}`);
  }

  /** The search followed every link in an existing path, and in the targets of those. */
  followLinks(tree: FolderTree, path: string): void {
    for (let entry = tree.at(path); entry.parent; entry = entry.parent) {
      if (!entry.parent.isLink(entry.name)) continue;
      this.probe(entry.parent, entry.name);
      this.followLinks(tree, entry.linkTarget);
    }
  }

  addTo({ fileDependencies, missingDependencies }: ResolveContext): void {
    if (!fileDependencies && !missingDependencies) return;
    for (let i = 0; i < this.probes.length; i += 2) {
      const probe = this.probes[i + 1] as string;
      const goesUpwards = probe.startsWith("/");
      const name = goesUpwards ? probe.slice(1) : probe;
      for (let folder = this.probes[i] as Folder | undefined; folder; folder = folder.parent) {
        const kind = folder.kindOf(name);
        if (kind === "file" || (kind && folder.isLink(name))) fileDependencies?.add(folder.prefix + name);
        else if (kind === undefined) missingDependencies?.add(folder.prefix + name);
        if (kind || !goesUpwards) break;
      }
    }
  }
}
