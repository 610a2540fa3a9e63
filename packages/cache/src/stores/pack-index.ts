import type { Encoded } from "@bundler/codec";
import { sha256, type CacheFolder } from "./cache-folder";
import type { Label, PackRecord } from "./catalog";
import { PackReader, weightOf, writePack, type Compression } from "./pack";
import type { ProjectPaths } from "./project-paths";

export interface ShelfOptions {
  compression?: Compression;
  /** Milliseconds that an unused entry is kept. */
  maxAge?: number;
  /** Bytes of packs. The least recently used go first. */
  maxSize?: number;
  allowCollectingMemory?: boolean;
}

export interface Pack {
  readonly record: PackRecord;
  /** Those that this process has used, by their place. */
  readonly used: Set<number>;
  /** Held from a download until the pack is on disk. */
  bytes?: Buffer;
  /** `null` if it turned out to be damaged or gone. */
  reader?: PackReader | null;
}

/** Where an entry is. A key has more than one when the shared cache brought another version of it. */
export interface Slot {
  readonly pack: Pack;
  readonly index: number;
  readonly label: Label;
  readonly next: Slot | undefined;
}

export type Entry = [Label, Encoded];

const PACK_SIZE = 16 * 2 ** 20;
/** Each small change adds a small pack. More than this many are merged. */
const SMALL_PACKS = 8;

/** The packs of a cache, and the place of each key in them. */
export class PackIndex {
  packs: Pack[] = [];
  private readonly slots = new Map<string, Slot>();

  constructor(
    private readonly folder: CacheFolder,
    private readonly paths: ProjectPaths,
    private readonly options: ShelfOptions,
  ) {}

  add(record: PackRecord, bytes?: Buffer): Pack {
    const pack: Pack = { record, used: new Set(), bytes };
    this.packs.push(pack);
    this.index(pack);
    return pack;
  }

  find(key: string): Slot | undefined {
    return this.slots.get(key);
  }

  /** Nothing if the pack is damaged or gone. */
  read({ pack, index }: Pick<Slot, "pack" | "index">): Encoded | undefined {
    if (pack.reader === undefined) {
      const bytes = this.bytesOf(pack);
      pack.reader = bytes ? new PackReader(bytes, this.paths, this.options.allowCollectingMemory) : null;
    }
    return pack.reader?.entry(index);
  }

  bytesOf(pack: Pack): Buffer | undefined {
    return pack.bytes ?? this.folder.readPack(pack.record.digest);
  }

  /** Keeps this entry alive, and gives up any other for its key. */
  use(slot: Slot): void {
    slot.pack.used.add(slot.index);
    const first = this.slots.get(slot.label[0]);
    if (first === slot && !slot.next) return;
    for (let other = first; other; other = other.next) if (other !== slot) vacate(other);
    this.slots.set(slot.label[0], { ...slot, next: undefined });
  }

  remove(key: string): void {
    for (let slot = this.slots.get(key); slot; slot = slot.next) vacate(slot);
    this.slots.delete(key);
  }

  /** Writes new entries, with those worth moving, and lets go of packs that are empty, too old or too much. */
  store(entries: Entry[], now: number): void {
    const { maxAge = Infinity, maxSize = Infinity } = this.options;
    const packSize = Math.min(PACK_SIZE, maxSize / 4);
    const moved = this.takeScattered(packSize / 16);
    try {
      for (const pack of this.packs) {
        if (pack.used.size > 0) pack.record.usedAt = now;
        if (pack.bytes) this.folder.writePack(pack.record.digest, pack.bytes);
        pack.bytes = undefined;
      }
      for (const batch of inBatches([...moved, ...entries], packSize)) this.write(batch, now);
    } finally {
      let total = 0;
      this.packs = this.packs
        .filter(
          ({ record, reader }) =>
            reader !== null && record.labels.some(Boolean) && record.usedAt >= now - maxAge,
        )
        .sort((a, b) => b.record.usedAt - a.record.usedAt)
        .filter(({ record }) => (total += record.size) <= maxSize);
      this.slots.clear();
      for (const pack of this.packs) this.index(pack);
      this.release();
    }
  }

  /** Frees the memory of the packs that were read. They are read again if they are needed. */
  release(): void {
    for (const pack of this.packs) if (pack.reader) pack.reader = undefined;
  }

  private index(pack: Pack): void {
    const { labels } = pack.record;
    for (let index = 0; index < labels.length; index++) {
      const label = labels[index];
      if (label) this.slots.set(label[0], { pack, index, label, next: this.slots.get(label[0]) });
    }
  }

  /** Takes the used entries out of packs that are small or mostly unused, so that a start reads few files and little waste. */
  private takeScattered(smallSize: number): Entry[] {
    const inUse = this.packs.filter(({ used }) => used.size > 0);
    const small = inUse.filter(({ record }) => record.size < smallSize);
    const sparse = inUse.filter(({ record, used }) => used.size * 2 < record.labels.length);
    const entries: Entry[] = [];
    for (const pack of new Set([...sparse, ...(small.length > SMALL_PACKS ? small : [])])) {
      for (const index of pack.used) {
        const [label, data] = [pack.record.labels[index], this.read({ pack, index })];
        if (label && data) entries.push([label, data]);
        vacate({ pack, index });
      }
    }
    return entries;
  }

  private write(entries: Entry[], now: number): void {
    const bytes = writePack(
      entries.map((entry) => entry[1]),
      this.paths,
      this.options.compression,
    );
    const digest = sha256(bytes);
    this.folder.writePack(digest, bytes);
    const labels = entries.map((entry) => entry[0]);
    this.packs.push({
      record: { digest, size: bytes.length, usedAt: now, labels },
      used: new Set(labels.keys()),
    });
  }
}

function vacate({ pack, index }: Pick<Slot, "pack" | "index">): void {
  pack.record.labels[index] = null;
  pack.used.delete(index);
}

function* inBatches(entries: Entry[], limit: number): Iterable<Entry[]> {
  let batch: Entry[] = [];
  let weight = 0;
  for (const entry of entries) {
    const added = weightOf(entry[1]);
    if (batch.length > 0 && weight + added > limit) {
      yield batch;
      [batch, weight] = [[], 0];
    }
    batch.push(entry);
    weight += added;
  }
  if (batch.length > 0) yield batch;
}
