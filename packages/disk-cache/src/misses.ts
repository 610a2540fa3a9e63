import type { Miss, MissCode } from "@bundler/cache";
import type { CacheMiss } from "@bundler/compiler";

export type ModuleMiss = Miss<
  | MissCode
  | "file-changed"
  | "changed-during-build"
  | "value-changed"
  | "hidden-option"
  | "outdated"
  | "not-cacheable"
  | "failed"
  | "verifying"
>;

const TEXTS: Record<ModuleMiss["code"], (subject: string) => string> = {
  "no-cache": () => "there was no cache yet",
  damaged: () => "a file of the cache is damaged or gone",
  "settings-changed": (subject) => `${subject} changed`,
  "build-dependency-changed": (subject) => `the build dependency ${subject} changed`,
  "not-stored": () => "it is not in the cache",
  "etag-changed": () => "the options of its loaders, parser or generator changed",
  "other-folder": () => "it was built in another folder, and holds an absolute path",
  unreadable: (subject) => `its entry can't be read: ${subject}`,
  "file-changed": (subject) => `${subject} changed`,
  "changed-during-build": (subject) => `${subject} changed while the last build ran`,
  "value-changed": (subject) => `${subject} changed`,
  "hidden-option": (subject) => `an option of its loaders is a ${subject}, whose state can't be compared`,
  outdated: () => "a plugin or the watcher found it out of date",
  "not-cacheable": () => "a loader or a plugin marks it as not cacheable",
  failed: () => "it has errors",
  verifying: () => "the cache is being verified",
};

export function describeMiss(
  { code, subject = "" }: ModuleMiss,
  shorten: (path: string) => string,
): CacheMiss {
  return { code, text: TEXTS[code](subject && shorten(subject)) };
}
