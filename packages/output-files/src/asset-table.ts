import type { Chunk } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import type { Source } from "webpack-sources";
import type { Asset, AssetInfo, Assets } from "./asset-types";

export type AssetInfoUpdate = AssetInfo | ((info?: AssetInfo) => AssetInfo | undefined);

/** The files of a build. `Compilation` extends it, since plugins find these members there. */
export abstract class AssetTable {
  assets: Assets = {};
  assetsInfo = new Map<string, AssetInfo>();
  abstract chunks: Set<Chunk>;
  abstract errors: Error[];

  emitAsset(name: string, source: Source, info: AssetInfo = {}): void {
    const existing = this.getAsset(name);
    if (existing && !sameContent(existing.source, source)) {
      const origin = info.sourceFilename ? ` The second comes from ${info.sourceFilename}.` : "";
      this.errors.push(
        new Diagnostic(
          `Conflict: Multiple assets emit different content to the same filename ${name}.${origin}`,
          {
            code: "asset-conflict",
            hint: "Put [contenthash], [id] or [path] in the file name, so that each gets its own.",
          },
        ),
      );
    }
    this.assets[name] = source;
    this.assetsInfo.set(name, existing ? { ...existing.info, ...info } : info);
  }

  updateAsset(name: string, source: Source | ((old: Source) => Source), update?: AssetInfoUpdate): void {
    const { source: old, info } = this.requireAsset(name, "update");
    this.assets[name] = typeof source === "function" ? source(old) : source;
    if (typeof update === "function") this.assetsInfo.set(name, update(info) ?? {});
    else if (update) this.assetsInfo.set(name, mergeInfo(info, update));
  }

  renameAsset(name: string, newName: string): void {
    const { source, info } = this.requireAsset(name, "rename");
    if (name === newName) return;
    delete this.assets[name];
    this.assetsInfo.delete(name);
    this.emitAsset(newName, source, info);

    const renamed = (file: string): string => (file === name ? newName : file);
    for (const [owner, ownerInfo] of this.assetsInfo) {
      if (!ownerInfo.related || !relatedNames(ownerInfo).includes(name)) continue;
      const related = Object.entries(ownerInfo.related).map(([kind, files]) => [
        kind,
        Array.isArray(files) ? files.map(renamed) : files && renamed(files),
      ]);
      this.assetsInfo.set(owner, { ...ownerInfo, related: Object.fromEntries(related) });
    }
    for (const chunk of this.chunks) {
      for (const files of [chunk.files, chunk.auxiliaryFiles]) if (files.delete(name)) files.add(newName);
    }
  }

  /** Deletes the assets made from it too, unless another asset has them as well. */
  deleteAsset(name: string): void {
    const asset = this.getAsset(name);
    if (!asset) return;
    delete this.assets[name];
    this.assetsInfo.delete(name);
    for (const related of relatedNames(asset.info)) {
      const shared = [...this.assetsInfo.values()].some((info) => relatedNames(info).includes(related));
      if (!shared) this.deleteAsset(related);
    }
    for (const chunk of this.chunks) {
      chunk.files.delete(name);
      chunk.auxiliaryFiles.delete(name);
    }
  }

  getAsset(name: string): Asset | undefined {
    if (!Object.hasOwn(this.assets, name)) return undefined;
    return { name, source: this.assets[name], info: this.assetsInfo.get(name) ?? {} };
  }

  getAssets(): Asset[] {
    return Object.entries(this.assets).map(([name, source]) => ({
      name,
      source,
      info: this.assetsInfo.get(name) ?? {},
    }));
  }

  private requireAsset(name: string, action: string): Asset {
    const asset = this.getAsset(name);
    if (!asset)
      throw new Error(`Can't ${action} the asset ${name}, since the compilation has none of that name`);
    return asset;
  }
}

/** The bytes of a source, also of one that a plugin wrote by hand with only `source()` and `size()`. */
export function contentOf(source: Source): Buffer {
  if (typeof source.buffer === "function") return source.buffer();
  return Buffer.from(source.source() as string);
}

function sameContent(a: Source, b: Source): boolean {
  return a === b || contentOf(a).equals(contentOf(b));
}

function relatedNames(info: AssetInfo): string[] {
  return Object.values(info.related ?? {}).flatMap((files) => files ?? []);
}

function mergeInfo(info: AssetInfo, update: AssetInfo): AssetInfo {
  const merged = { ...info, ...update };
  if (info.related && update.related) merged.related = { ...info.related, ...update.related };
  return merged;
}
