type Paths = Iterable<string> | null | undefined;

/** Changed and removed paths, gathered over several reports. The latest word on a path holds. */
export class PathChanges {
  readonly changes = new Set<string>();
  readonly removals = new Set<string>();

  get isEmpty(): boolean {
    return this.changes.size + this.removals.size === 0;
  }

  add(changes: Paths, removals: Paths): this {
    for (const path of changes ?? []) {
      this.changes.add(path);
      this.removals.delete(path);
    }
    for (const path of removals ?? []) {
      this.removals.add(path);
      this.changes.delete(path);
    }
    return this;
  }
}
