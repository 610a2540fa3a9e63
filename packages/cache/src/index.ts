import type { DiskStore, DiskStoreOptions } from "./stores/disk-store";

export {
  type ClassSerializer,
  decode,
  encode,
  type Encoded,
  type ReadContext,
  registerClass,
  registerClassLoader,
  type WriteContext,
} from "@bundler/codec";
export * from "./front/cache";
export * from "./front/cache-facade";
export { MemoryCachePlugin } from "./front/memory-cache-plugin";
export { createHash, type HashFunction } from "./hash/create-hash";
export { Hash } from "./hash/hash";
export type { FileSource, Reading } from "./snapshots/file-calls";
export type { FileSystemInfo } from "./snapshots/file-system-info";
export type { Mark, Snapshot } from "./snapshots/snapshot";
export type { Comparison, Versions } from "./snapshots/versions";
export type { Miss, MissCode } from "./stores/catalog";
export type { Candidate, DiskStore, DiskStoreOptions } from "./stores/disk-store";
export { digestOf } from "./hash/digest-of";
export { MemoryStore, type Etag } from "./stores/memory-store";

/** File snapshots. Most builds take none, so they are loaded on demand. */
export function snapshots(): typeof import("./snapshots") {
  return require("./snapshots");
}

/** Opens a cache on disk. Its code is loaded on demand too. */
export function openDiskStore(options: DiskStoreOptions): Promise<DiskStore> {
  return (require("./stores/disk-store") as typeof import("./stores/disk-store")).DiskStore.open(options);
}
