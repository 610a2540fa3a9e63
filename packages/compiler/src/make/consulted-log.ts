import type { ConsultedPaths } from "@bundler/module-graph";

export const PATH_KINDS = ["fileDependencies", "contextDependencies", "missingDependencies"] as const;
type PathKind = (typeof PATH_KINDS)[number];

/** The paths that resolving looked at. They are spelled out only if one of the views is read. */
export class ConsultedLog {
  readonly views: Record<PathKind, Iterable<string>> = {
    fileDependencies: this.view("fileDependencies"),
    contextDependencies: this.view("contextDependencies"),
    missingDependencies: this.view("missingDependencies"),
  };
  private readonly unread = new Set<ConsultedPaths>();
  private readonly paths: Record<PathKind, Set<string>> = {
    fileDependencies: new Set(),
    contextDependencies: new Set(),
    missingDependencies: new Set(),
  };

  add(consulted: ConsultedPaths): void {
    this.unread.add(consulted);
  }

  private view(kind: PathKind): Iterable<string> {
    return {
      [Symbol.iterator]: () => {
        for (const consulted of this.unread) consulted.addTo(this.paths);
        this.unread.clear();
        return this.paths[kind].values();
      },
    };
  }
}

/** For the result of a plugin's factory, which lists its paths outright. */
export function listedIn(lists: Partial<Record<PathKind, Iterable<string>>>): ConsultedPaths {
  return {
    addTo(sinks) {
      for (const kind of PATH_KINDS) for (const path of lists[kind] ?? []) sinks[kind]?.add(path);
    },
  };
}
