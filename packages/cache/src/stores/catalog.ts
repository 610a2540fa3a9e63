import type { Mark } from "../snapshots/snapshot";

/** Raised with any change to the layout of the catalog, the packs or the codec's tape. */
export const FORMAT = 1;

/** An entry's key, its etag, and for one that is good in one folder only, that folder's digest. */
export type Label = [key: string, etag: string | null, home?: string];

export interface PackRecord {
  digest: string;
  size: number;
  usedAt: number;
  /** One for each entry, or `null` once that has been replaced. */
  labels: (Label | null)[];
}

/** The list of what a cache holds, and of what all of it depends on. */
export interface Catalog {
  format: number;
  /** By the name under which a change is reported. */
  settings: Record<string, string>;
  /** The build's own code: what was asked for, and the files that this came to. */
  requests: string[];
  inputs: Mark[];
  packs: PackRecord[];
  /** The packs that the shared cache listed when it was last read. */
  shared: string[];
}

export type MissCode =
  | "no-cache"
  | "damaged"
  | "settings-changed"
  | "build-dependency-changed"
  | "not-stored"
  | "etag-changed"
  | "other-folder"
  | "unreadable";

/** Why the cache had no answer. `subject` names the file, option or class at fault. */
export interface Miss<Code extends string = MissCode> {
  code: Code;
  subject?: string;
}

export function compareSettings(catalog: Catalog, settings: Record<string, string>): Miss | undefined {
  if (catalog.format !== FORMAT) return { code: "settings-changed", subject: "the cache's format" };
  const names = Object.keys({ ...settings, ...catalog.settings });
  const subject = names.find((name) => catalog.settings[name] !== settings[name]);
  return subject === undefined ? undefined : { code: "settings-changed", subject };
}
