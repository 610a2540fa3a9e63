import { posix } from "node:path";
import { createHash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { mapOf, type SourceMap } from "@bundler/mappings";
import { RawSource, type Source } from "webpack-sources";
import { namespaceOf } from "./eval-wrapper";
import { dataUrlOf, debugIdOf, finishMap, toJson } from "./map-file";
import { matchObject } from "./module-filenames";
import type { SourceMapOptions } from "./options";
import { identifierOf, type KnownNames, type Origin, SourceNames } from "./source-names";

interface MappedAsset {
  file: string;
  chunk: Chunk | undefined;
  /** The asset as it was before any map comment was added. */
  source: Source;
  kept: KeptMap;
  origins: Origin[];
  namespace: string;
}

/** What has been made of one asset. A watcher keeps it for as long as the asset's source is the same object. */
export interface KeptMap {
  /** What the map's `sources` stand for. */
  identifiers: string[];
  /** Let go once it has been written, since its text is kept. */
  map: SourceMap | undefined;
  written?: { key: string; json: Source; debugId: string | undefined; dataUrl?: string };
  finished?: { footer: string; source: Source };
}

/** What one plugin keeps from a compiler's build for the next. */
export interface MapMemory {
  maps: WeakMap<Source, KeptMap>;
  names: KnownNames;
}

/**
 * A finished asset is plain text, so that a parent compilation doesn't map it again. This leads back
 * to what it was, for a second plugin of the same compilation.
 */
const unfinished = new WeakMap<Source, { compilation: WeakRef<Compilation>; source: Source }>();

/** Writes the maps that one `SourceMapDevToolPlugin` gives one compilation. */
export class AssetMaps {
  private readonly names: SourceNames;

  constructor(
    private readonly compilation: Compilation,
    private readonly options: SourceMapOptions,
    private readonly memory?: MapMemory,
  ) {
    this.names = new SourceNames(compilation, options, memory?.names);
  }

  addTo(files: string[]): void {
    const conditions = { ...this.options, test: this.options.test ?? /\.(?:[cm]?js|css)(?:$|\?)/i };
    const chunkOf = new Map<string, Chunk>();
    for (const chunk of this.compilation.chunks) {
      for (const file of [...chunk.files, ...chunk.auxiliaryFiles]) chunkOf.set(file, chunk);
    }
    const assets = files
      .filter((file) => matchObject(conditions, file))
      .flatMap((file) => this.read(file, chunkOf.get(file)) ?? []);
    for (const namespace of new Set(assets.map((asset) => asset.namespace))) {
      const sharing = assets.filter((asset) => asset.namespace === namespace);
      this.names.assign(
        sharing.flatMap((asset) => asset.origins),
        namespace,
      );
    }
    for (const asset of assets) this.write(asset);
  }

  private read(file: string, chunk: Chunk | undefined): MappedAsset | undefined {
    const { compilation, options } = this;
    const current = compilation.getAsset(file)?.source;
    if (!current) return undefined;
    const earlier = unfinished.get(current);
    const source = earlier?.compilation.deref() === compilation ? earlier.source : current;
    let kept = this.memory?.maps.get(source);
    if (!kept) {
      const map = mapOf(source, options);
      if (!map) return undefined;
      kept = { map, identifiers: map.sources.map((name) => identifierOf(name, compilation)) };
      this.memory?.maps.set(source, kept);
    }
    const origins = kept.identifiers.map((identifier) => compilation.findModule(identifier) ?? identifier);
    return { file, chunk, source, kept, origins, namespace: namespaceOf(compilation, options, chunk) };
  }

  /** The map as it goes into a file. Its names depend on the build's other maps, so they are worked out each time. */
  private textOf({ file, source, kept, origins, namespace }: MappedAsset): NonNullable<KeptMap["written"]> {
    const { compilation, options } = this;
    const sources = origins.map((origin) => this.names.get(origin, namespace));
    const key = this.memory ? `${file}\n${sources.join("\n")}` : "";
    if (kept.written?.key === key) return kept.written;
    const map = kept.map ?? (mapOf(source, options) as SourceMap);
    finishMap(map, file, sources, options);
    // A map's own hash can't depend on the name of its file, which has a hash that depends on the map's.
    if (options.filename && /\[contenthash/.test(options.filename)) {
      for (const hash of [compilation.getAsset(file)?.info.contenthash ?? []].flat()) {
        map.file = map.file.replaceAll(hash, "x".repeat(hash.length));
      }
    }
    if (options.debugIds) map.debugId = debugIdOf(map.file, source.source());
    kept.map = undefined;
    return (kept.written = { key, json: toJson(map), debugId: map.debugId });
  }

  private write(asset: MappedAsset): void {
    const { compilation, options } = this;
    const { file, source, kept } = asset;
    const written = this.textOf(asset);
    const { mapFile, comment } = options.filename
      ? this.emitMap(asset, written.json, options.filename)
      : this.inline(asset, written);
    let footer = (written.debugId ? `\n//# debugId=${written.debugId}` : "") + comment;
    if (/\.css(?:$|\?)/i.test(file)) footer = footer.replace(/\n\/\/(.*)/g, "\n/*$1*/");
    compilation.updateAsset(
      file,
      (current) => {
        const isSame = current === source && kept.finished?.footer === footer;
        const finished = (isSame && kept.finished?.source) || new RawSource(current.source() + footer);
        if (current === source) kept.finished = { footer, source: finished };
        unfinished.set(finished, { compilation: new WeakRef(compilation), source });
        return finished;
      },
      (info = {}) => {
        if (!mapFile) return info;
        const earlier = info.related?.sourceMap;
        const sourceMap = earlier ? [earlier, mapFile].flat() : mapFile;
        return { ...info, related: { ...info.related, sourceMap } };
      },
    );
  }

  private emitMap(
    { file, chunk }: MappedAsset,
    json: Source,
    template: string,
  ): { mapFile: string; comment: string } {
    const { compilation, options } = this;
    const { hashFunction, hashDigest, hashDigestLength } = compilation.outputOptions;
    const pathData = {
      chunk,
      filename: options.fileContext ? posix.relative(`/${options.fileContext}`, `/${file}`) : file,
      contentHash: template.includes("[contenthash")
        ? createHash(hashFunction).update(json.buffer()).digest(hashDigest).slice(0, hashDigestLength)
        : undefined,
    };
    const { path: mapFile, info } = compilation.getPathWithInfo(template, pathData);
    compilation.emitAsset(mapFile, json, { ...info, development: true });
    chunk?.auxiliaryFiles.add(mapFile);

    const url = options.publicPath
      ? options.publicPath + mapFile
      : posix.relative(posix.dirname(`/${file}`), `/${mapFile}`);
    const comment = this.comment({ ...pathData, url }, (text) =>
      text
        .split("[url]")
        .map((part) => (part.includes("[") ? compilation.getPath(part, pathData) : part))
        .join(url.replace(/\s/g, encodeURIComponent)),
    );
    return { mapFile, comment };
  }

  private inline(
    { file, chunk }: MappedAsset,
    written: NonNullable<KeptMap["written"]>,
  ): { mapFile?: string; comment: string } {
    const comment = this.comment({ chunk, filename: file }, (text) =>
      text.replace(/\[(map|url)\]/g, (_, word) =>
        word === "map" ? written.json.source().toString() : (written.dataUrl ??= dataUrlOf(written.json)),
      ),
    );
    return { comment };
  }

  private comment(pathData: object, fill: (template: string) => string): string {
    const { append } = this.options;
    if (append === false) return "";
    return fill(
      typeof append === "function" ? append(pathData as never) : append || "\n//# sourceMappingURL=[url]",
    );
  }
}
