export const PATH_KINDS = ["files", "folders", "missing"] as const;
export type PathKind = (typeof PATH_KINDS)[number];

/** What something was made from: files that were read, folders that were listed, and paths that were looked for in vain. */
export type Inputs = Record<PathKind, Iterable<string>>;

interface Entry<Owner> {
  readonly path: string;
  readonly kind: PathKind;
  /** Most paths have one owner, and a set for each would cost more than the paths do. */
  first: Owner | undefined;
  others: Set<Owner> | undefined;
}

/** Which owners depend on each path. Adding or deleting an owner costs its own paths, however many there are in all. */
export class PathIndex<Owner extends object> {
  private readonly tables: Record<PathKind, Map<string, Entry<Owner>>> = {
    files: new Map(),
    folders: new Map(),
    missing: new Map(),
  };
  private readonly entries = new Map<Owner, Entry<Owner>[]>();

  /** Replaces the owner's paths. */
  set(owner: Owner, inputs: Inputs): void {
    this.delete(owner);
    const entries: Entry<Owner>[] = [];
    for (const kind of PATH_KINDS) {
      const table = this.tables[kind];
      for (const path of inputs[kind]) {
        let entry = table.get(path);
        if (!entry) table.set(path, (entry = { path, kind, first: owner, others: undefined }));
        else if (entry.first === owner || entry.others?.has(owner)) continue;
        else (entry.others ??= new Set()).add(owner);
        entries.push(entry);
      }
    }
    this.entries.set(owner, entries);
  }

  delete(owner: Owner): void {
    for (const entry of this.entries.get(owner) ?? []) {
      if (entry.first === owner) entry.first = undefined;
      else entry.others?.delete(owner);
      if (!entry.first && !entry.others?.size) this.tables[entry.kind].delete(entry.path);
    }
    this.entries.delete(owner);
  }

  inputsOf(owner: Owner): Inputs | undefined {
    const entries = this.entries.get(owner);
    if (!entries) return undefined;
    const inputs: Record<PathKind, string[]> = { files: [], folders: [], missing: [] };
    for (const { kind, path } of entries) inputs[kind].push(path);
    return inputs;
  }

  paths(kind: PathKind): IterableIterator<string> {
    return this.tables[kind].keys();
  }

  *ownersOf(path: string, kinds: readonly PathKind[] = PATH_KINDS): Iterable<Owner> {
    for (const kind of kinds) {
      const entry = this.tables[kind].get(path);
      if (entry?.first) yield entry.first;
      if (entry?.others) yield* entry.others;
    }
  }
}
