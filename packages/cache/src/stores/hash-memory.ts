import type { KnownHashes } from "../snapshots/file-states";

/** Like git's index: the hash that each file had under its stamp. It belongs to one checkout, and is never shared. */
export class HashMemory implements KnownHashes {
  changed = false;
  private readonly places = new Map<string, number>();
  private readonly used: boolean[];

  /** `rows` has a path, a stamp and a hash for each file. */
  constructor(private readonly rows: string[] = []) {
    for (let at = 0; at < rows.length; at += 3) this.places.set(rows[at], at);
    this.used = Array.from<boolean>({ length: rows.length / 3 });
  }

  get(path: string, stamp: string): string | undefined {
    const at = this.places.get(path);
    if (at === undefined || this.rows[at + 1] !== stamp) return undefined;
    this.used[at / 3] = true;
    return this.rows[at + 2];
  }

  set(path: string, stamp: string, hash: string): void {
    const at = this.places.get(path) ?? this.rows.length;
    if (this.rows[at + 1] !== stamp) this.changed = true;
    this.places.set(path, at);
    this.rows.splice(at, 3, path, stamp, hash);
    this.used[at / 3] = true;
  }

  /** The rows of the files that were asked about. */
  toJSON(): string[] {
    return this.rows.filter((_, at) => this.used[Math.floor(at / 3)]);
  }
}
