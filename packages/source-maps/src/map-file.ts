import { createHash } from "@bundler/cache";
import type { SourceMap } from "@bundler/mappings";
import { ConcatSource, RawSource, type Source } from "webpack-sources";
import { matchPart } from "./module-filenames";
import type { SourceMapOptions } from "./options";

const BATCH_LENGTH = 16_000;

/** Applies the options that shape a map's fields. */
export function finishMap(map: SourceMap, file: string, sources: string[], options: SourceMapOptions): void {
  Object.assign(map, { file, sources, sourceRoot: options.sourceRoot ?? "" });
  if (options.noSources) map.sourcesContent = undefined;
  if (!options.ignoreList) return;
  const inherited = new Set(map.ignoreList);
  const ignored = sources.flatMap((source, index) =>
    inherited.has(index) || matchPart(source, options.ignoreList) ? index : [],
  );
  if (ignored.length > 0) map.ignoreList = ignored;
}

/** An id in the form of a UUID that depends only on the file, so that builds stay reproducible. */
export function debugIdOf(file: string, content: string | Buffer): string {
  const hex = createHash("sha256").update(file).update(content).digest("hex");
  const variant = "89ab"[parseInt(hex[16], 16) & 3];
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** The map as JSON, a source at a time: as one string, a large bundle's would take several times the memory. */
export function toJson({ mappings, sourcesContent, ...rest }: SourceMap): Source {
  const json = new ConcatSource(
    bytesOf(`${JSON.stringify(rest).slice(0, -1)},"mappings":"`),
    bytesOf(mappings),
  );
  if (!sourcesContent?.length) return new ConcatSource(json, '"}');
  let batch = '","sourcesContent":[';
  sourcesContent.forEach((content, index) => {
    batch += (index > 0 ? "," : "") + JSON.stringify(content ?? null);
    if (batch.length < BATCH_LENGTH) return;
    json.add(bytesOf(batch));
    batch = "";
  });
  json.add(bytesOf(`${batch}]}`));
  return json;
}

function bytesOf(text: string): Source {
  return new RawSource(Buffer.from(text), true);
}

export function toDataUrl(map: SourceMap): string {
  return dataUrlOf(toJson(map));
}

export function dataUrlOf(json: Source): string {
  return `data:application/json;charset=utf-8;base64,${json.buffer().toString("base64")}`;
}
