import { decode, encode } from "@bundler/codec";
import { performOnDisk } from "../snapshots/file-calls";
import type { PathClasses } from "../snapshots/packages";
import type { Mark } from "../snapshots/snapshot";
import { type Comparison, Versions } from "../snapshots/versions";
import { CacheFolder, sha256 } from "./cache-folder";
import { type Catalog, compareSettings, FORMAT, type Label, type Miss, type PackRecord } from "./catalog";
import { HashMemory } from "./hash-memory";
import type { Etag } from "./memory-store";
import { isTiedToFolder } from "./pack";
import { ProjectPaths } from "./project-paths";
import type { RemoteCache, RemoteOptions } from "./remote-cache";
import { type Entry, PackIndex, type ShelfOptions, type Slot } from "./pack-index";
import "./sources";

export interface DiskStoreOptions extends ShelfOptions {
  /** The folder for the cache's files. */
  location: string;
  /** The project's folder. Paths are stored relative to it. */
  root: string;
  /** What every entry depends on. If one differs from what was stored, the cache starts empty. */
  settings?: Record<string, unknown>;
  readonly?: boolean;
  remote?: RemoteOptions;
  snapshot?: PathClasses & { buildDependencies?: Comparison };
  /** When the build's own code was loaded. A file of it that changed later can't be vouched for. */
  loadedAt?: number;
  /** Hears of faults. None is thrown, since a build can always do without its cache. */
  warn?(message: string): void;
  /** Hears of a value that can't be encoded, and is left out. */
  onSkipped?(key: string, reason: string): void;
}

/** One stored version of a key. Whoever finds it still good calls `use`. */
export type Candidate<T> = { value: T; use(): void; miss?: undefined } | { miss: Miss };

const CATALOG = "catalog";
const HASHES = "hashes";
/** A build that changes nothing writes nothing, except to say now and then that its entries are still in use. */
const REFRESH_AFTER = 24 * 60 * 60_000;

/** A cache on disk, which may be filled from, and copied to, a shared one. */
export class DiskStore {
  readonly paths: ProjectPaths;
  readonly hashes: HashMemory;
  private readonly folder: CacheFolder;
  private readonly packIndex: PackIndex;
  private readonly settings: Record<string, string>;
  private readonly pending = new Map<string, { etag: Etag | null; value: unknown }>();
  private readonly requests = new Set<string>();
  private readonly newRequests = new Set<string>();
  private readonly inputs = new Map<string, Mark>();
  private shared = new Set<string>();
  private remote: RemoteOptions | undefined;
  /** Why nothing was found when the cache was opened. */
  private emptiness: Miss | undefined;
  private changed = false;
  /** Whether this cache has something that the shared one lacks. */
  private isAhead = false;
  private saving = Promise.resolve();

  static async open(options: DiskStoreOptions): Promise<DiskStore> {
    const store = new DiskStore(options);
    await store.exchange((remote) => store.download(remote));
    return store;
  }

  private constructor(private readonly options: DiskStoreOptions) {
    this.paths = new ProjectPaths(options.root);
    this.folder = new CacheFolder(options.location);
    this.packIndex = new PackIndex(this.folder, this.paths, options);
    this.remote = options.remote;
    this.settings = Object.fromEntries(
      Object.entries(options.settings ?? {}).map(([name, value]) => [
        name,
        sha256(this.paths.stringify(value)),
      ]),
    );
    const hashes = this.folder.readText(HASHES);
    this.hashes = new HashMemory(hashes ? this.paths.parse(hashes) : []);
    const catalog = this.accept(this.folder.readText(CATALOG));
    if ("code" in catalog) {
      this.emptiness = catalog;
      return;
    }
    for (const record of catalog.packs) this.packIndex.add(record);
    this.shared = new Set(catalog.shared);
  }

  /** The stored versions of a key, decoded one by one. It gives at least one, which may be a miss. */
  *candidates<T>(key: string, etag: Etag | null): Generator<Candidate<T>, void> {
    const unsaved = this.pending.get(key);
    if (unsaved) {
      const isSame = spell(unsaved.etag) === spell(etag);
      return yield isSame ? { value: unsaved.value as T, use() {} } : { miss: { code: "etag-changed" } };
    }
    let slot = this.packIndex.find(key);
    if (!slot) yield { miss: this.emptiness ?? { code: "not-stored" } };
    for (; slot; slot = slot.next) yield this.read(slot, etag);
  }

  get<T>(key: string, etag: Etag | null = null): T | undefined {
    for (const candidate of this.candidates<T>(key, etag)) {
      if (candidate.miss) continue;
      candidate.use();
      return candidate.value;
    }
    return undefined;
  }

  /** The value is encoded when the store is saved. */
  set(key: string, etag: Etag | null, value: unknown): void {
    this.packIndex.remove(key);
    if (!this.options.readonly) this.pending.set(key, { etag, value });
  }

  /** Adds files or folders of the build's own code. A change to one, or to what it imports, empties the cache. */
  dependOn(requests: Iterable<string>): void {
    for (const request of requests) if (!this.requests.has(request)) this.newRequests.add(request);
  }

  get unsavedCount(): number {
    return this.pending.size;
  }

  /** Frees the memory of what was read. */
  release(): void {
    this.packIndex.release();
  }

  /** Writes what has changed, and then sends it to the shared cache. It never rejects. */
  save(): Promise<void> {
    return (this.saving = this.saving.then(async () => {
      if (this.options.readonly) return;
      try {
        this.write();
      } catch (error) {
        const { message } = error as Error;
        return this.options.warn?.(`The cache could not be written to ${this.folder.path}: ${message}`);
      }
      if (!this.remote?.readonly) await this.exchange((remote) => this.upload(remote));
    }));
  }

  private read<T>(slot: Slot, etag: Etag | null): Candidate<T> {
    const [, storedEtag, home] = slot.label;
    if (home && home !== this.paths.home) return { miss: { code: "other-folder" } };
    if (storedEtag !== spell(etag)) return { miss: { code: "etag-changed" } };
    try {
      const data = this.packIndex.read(slot);
      return data
        ? { value: decode<T>(data), use: () => this.packIndex.use(slot) }
        : { miss: { code: "damaged" } };
    } catch (error) {
      return { miss: { code: "unreadable", subject: (error as Error).message } };
    }
  }

  /** A catalog whose settings and code are those of this build. Its inputs become this cache's. */
  private accept(text: string | null | undefined): Catalog | Miss {
    if (typeof text !== "string") return { code: text === null ? "damaged" : "no-cache" };
    try {
      const catalog = this.paths.parse<Catalog>(text);
      const mismatch = compareSettings(catalog, this.settings);
      if (mismatch) return mismatch;
      const change = performOnDisk(this.versions().findChange(catalog.inputs));
      if (change) return { code: "build-dependency-changed", subject: change[1] };
      if (!catalog.packs.every(isPackRecord)) return { code: "damaged" };
      this.addInputs(catalog.requests, catalog.inputs);
      return catalog;
    } catch {
      return { code: "damaged" };
    }
  }

  private versions(): Versions {
    return new Versions(this.options.snapshot, this.hashes);
  }

  /** An earlier mark stays, since entries were made with the code as it was then. */
  private addInputs(requests: Iterable<string>, marks: Mark[]): void {
    for (const request of requests) this.requests.add(request);
    for (const mark of marks) if (!this.inputs.has(mark[1])) this.inputs.set(mark[1], mark);
  }

  private write(): void {
    const now = Date.now();
    const refreshAfter = Math.min(REFRESH_AFTER, (this.options.maxAge ?? Infinity) / 2);
    const before = new Set(this.packIndex.packs.map(({ record }) => record.digest));
    this.changed ||= this.packIndex.packs.some(
      ({ record, used }) => used.size > 0 && record.usedAt < now - refreshAfter,
    );
    this.markNewRequests();
    const entries = this.encodePending();
    this.isAhead ||= entries.length > 0;
    if (this.changed || entries.length > 0) {
      this.packIndex.store(entries, now);
      const records = this.packIndex.packs.map(({ record }) => record);
      this.folder.writeText(CATALOG, this.describe(records, [...this.shared]));
      this.folder.sweep(new Set(records.map(({ digest }) => digest)), before);
      this.changed = false;
      this.emptiness = undefined;
    }
    if (this.hashes.changed) this.folder.writeText(HASHES, this.paths.stringify(this.hashes));
    this.hashes.changed = false;
  }

  private markNewRequests(): void {
    if (this.newRequests.size === 0) return;
    const { findBuildInputs } =
      require("../snapshots/build-inputs") as typeof import("../snapshots/build-inputs");
    const { root, loadedAt = Infinity, snapshot } = this.options;
    const { files, directories: folders, missing } = findBuildInputs(root, this.newRequests);
    const comparison = snapshot?.buildDependencies ?? { timestamp: true, hash: true };
    const marks = performOnDisk(this.versions().mark({ files, folders, missing }, loadedAt, comparison));
    this.addInputs(this.newRequests, marks);
    this.newRequests.clear();
    this.changed = true;
  }

  private encodePending(): Entry[] {
    const entries: Entry[] = [];
    for (const [key, { etag, value }] of this.pending) {
      try {
        const data = encode(value);
        const label: Label = [key, spell(etag)];
        if (isTiedToFolder(data, this.paths)) label.push(this.paths.home);
        entries.push([label, data]);
      } catch (error) {
        this.options.onSkipped?.(key, (error as Error).message);
      }
    }
    this.pending.clear();
    return entries;
  }

  private describe(packs: PackRecord[], shared: string[]): string {
    const { settings } = this;
    const [requests, inputs] = [[...this.requests], [...this.inputs.values()]];
    return this.paths.stringify({
      format: FORMAT,
      settings,
      requests,
      inputs,
      packs,
      shared,
    } satisfies Catalog);
  }

  /** After one fault the shared cache is left alone, so that it costs one warning and one wait. */
  private async exchange(work: (remote: RemoteCache) => Promise<void>): Promise<void> {
    if (!this.remote) return;
    const { RemoteCache } = require("./remote-cache") as typeof import("./remote-cache");
    try {
      await work(new RemoteCache(this.remote, sha256(JSON.stringify([FORMAT, this.settings]))));
    } catch (error) {
      this.remote = undefined;
      this.options.warn?.(`${(error as Error).message} Going on without it.`);
    }
  }

  /** Fetches the packs that are new since the last look. Their entries stand beside the local ones until one is used. */
  private async download(remote: RemoteCache): Promise<void> {
    const text = await remote.getCatalog();
    if (text === null)
      this.options.warn?.("The shared cache's entry is damaged or has a wrong signature, and is ignored.");
    const catalog = this.accept(text);
    const seen = this.shared;
    this.shared = new Set();
    if ("code" in catalog) {
      this.isAhead = true;
      if (this.emptiness?.code === "no-cache") this.emptiness = catalog;
      return;
    }
    const held = new Set(this.packIndex.packs.map(({ record }) => record.digest));
    const isNew = ({ digest }: PackRecord): boolean => !seen.has(digest) && !held.has(digest);
    const contents = await Promise.all(
      catalog.packs.map((record) => isNew(record) && remote.getPack(record.digest)),
    );
    for (const [index, record] of catalog.packs.entries()) {
      const bytes = contents[index];
      // A pack that the server has lost is sent again.
      if (bytes === undefined) this.isAhead = true;
      else this.shared.add(record.digest);
      if (!bytes) continue;
      this.packIndex.add(record, bytes);
      this.changed = true;
      this.emptiness = undefined;
    }
  }

  /** The catalog goes last, so that a reader never learns of a pack that isn't there yet. */
  private async upload(remote: RemoteCache): Promise<void> {
    const packs = this.packIndex.packs.filter(({ used }) => used.size > 0);
    const unsent = packs.filter(({ record }) => !this.shared.has(record.digest));
    if (!this.isAhead || unsent.length === 0) return;
    this.isAhead = false;
    const text = this.describe(
      packs.map(({ record }) => record),
      [],
    );
    await Promise.all(
      unsent.map((pack) => {
        const bytes = this.packIndex.bytesOf(pack);
        return bytes && remote.putPack(pack.record.digest, bytes);
      }),
    );
    await remote.putCatalog(text);
    this.shared = new Set(packs.map(({ record }) => record.digest));
  }
}

/** A digest becomes a file's name and a part of a URL. */
function isPackRecord({ digest, labels }: PackRecord): boolean {
  return /^[\da-f]{64}$/.test(digest) && Array.isArray(labels);
}

function spell(etag: Etag | null): string | null {
  return etag?.toString() ?? null;
}
