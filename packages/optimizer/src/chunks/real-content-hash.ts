import type { HashFunction } from "@bundler/cache";
import { createHash } from "@bundler/cache";
import { compareStrings } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { RawSource } from "webpack-sources";
import type { RealContentHashHooks } from "./asset-plugins";

interface HashedFile {
  name: string;
  /** Its bytes, one to a character, so that binary files survive being searched and edited as text. */
  text: string;
  /** The hashes of its content: those in its name, and any that plugins add. */
  own: string[];
  /** The hashes in its content. */
  mentions: Set<string>;
}

export function rehashAssets(
  compilation: Compilation,
  options: { hashFunction?: HashFunction; hashDigest?: string },
  hooks: RealContentHashHooks,
): void {
  const assets = compilation.getAssets().sort((a, b) => compareStrings(a.name, b.name));
  const hashes = new Set(assets.flatMap(({ info }) => info.contenthash ?? []).filter(Boolean));
  if (hashes.size === 0) return;
  const longestFirst = [...hashes].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((hash) => hash.replace(/\W/g, "\\$&")).join("|"), "g");
  const files = assets.map(({ name, source, info }): HashedFile => {
    const content = source.source();
    const text = (typeof content === "string" ? Buffer.from(content) : content).toString("latin1");
    return { name, text, own: [info.contenthash ?? []].flat(), mentions: new Set(text.match(pattern)) };
  });

  const renamed = new Map<string, string>();
  const taken = new Set<string>();
  const update = (text: string): string => text.replace(pattern, (hash) => renamed.get(hash) ?? hash);
  const { hashFunction, hashDigest, hashSalt } = { ...compilation.outputOptions, ...options };
  for (const [hash, owners] of mentionedFirst(files)) {
    const contents = owners.map((file) => {
      const { text, mentions } = file;
      const ignored = ignoredHashes(file, hash);
      const edit = (found: string): string => (ignored.includes(found) ? "" : (renamed.get(found) ?? found));
      return Buffer.from(mentions.size > 0 ? text.replace(pattern, edit) : text, "latin1");
    });
    const distinct = contents.filter(
      (content, index) => contents.findIndex((other) => other.equals(content)) === index,
    );
    const digestOf = (parts: (Buffer | string)[]): string => {
      const digest = createHash(hashFunction);
      if (hashSalt) digest.update(hashSalt);
      for (const part of parts) digest.update(part);
      return digest.digest(hashDigest ?? "hex").slice(0, hash.length);
    };
    let fresh = hooks.updateHash.call(distinct, hash) || digestOf(contents);
    if (taken.has(fresh)) {
      // Equal files may share a name, but the source maps that are named after them differ.
      const namesakes = files.filter(({ name, own }) => name.includes(hash) && !own.includes(hash));
      if (namesakes.length > 0)
        fresh = digestOf([...contents, ...namesakes.map(({ text }) => text.replace(pattern, ""))]);
    }
    taken.add(fresh);
    renamed.set(hash, fresh);
  }

  for (const { name, text, own, mentions } of files) {
    const changed = [...mentions].some((hash) => renamed.get(hash) !== hash);
    compilation.updateAsset(
      name,
      (source) => (changed ? new RawSource(Buffer.from(update(text), "latin1")) : source),
      (info = {}) => {
        if (own.length === 0) return info;
        return { ...info, contenthash: Array.isArray(info.contenthash) ? own.map(update) : update(own[0]) };
      },
    );
    if (update(name) !== name) compilation.renameAsset(name, update(name));
  }
}

/**
 * A hash that is in the file's own text, as its name is in a source map comment, can't depend on the file's own hashes.
 * Any other, such as an integrity value, is of the final text.
 */
function ignoredHashes({ own, mentions }: HashedFile, hash: string): string[] {
  return mentions.has(hash) ? own : [];
}

/**
 * Each hash with the files that bear it, after the hashes that those files mention. Files that mention
 * each other in a circle come last and see each other's old hashes, which follow the content too.
 */
function mentionedFirst(files: HashedFile[]): Map<string, HashedFile[]> {
  const owners = new Map<string, HashedFile[]>();
  for (const file of files) {
    for (const hash of file.own) owners.set(hash, [...(owners.get(hash) ?? []), file]);
  }
  const waitsFor = new Map<string, Set<string>>();
  const awaitedBy = new Map<string, string[]>([...owners.keys()].map((hash) => [hash, []]));
  for (const [hash, bearers] of owners) {
    const needed = bearers.flatMap((file) =>
      [...file.mentions].filter((other) => !ignoredHashes(file, hash).includes(other)),
    );
    waitsFor.set(hash, new Set(needed));
    for (const other of needed) awaitedBy.get(other)?.push(hash);
  }
  const order = new Set([...owners.keys()].filter((hash) => waitsFor.get(hash)?.size === 0));
  for (const done of order) {
    for (const hash of awaitedBy.get(done) ?? []) {
      const waiting = waitsFor.get(hash) as Set<string>;
      if (waiting.delete(done) && waiting.size === 0) order.add(hash);
    }
  }
  return new Map([...order, ...owners.keys()].map((hash) => [hash, owners.get(hash) as HashedFile[]]));
}
