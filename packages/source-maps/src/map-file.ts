import { createHash } from "@bundler/cache";
import type { SourceMap } from "@bundler/mappings";
import { matchPart } from "./module-filenames";
import type { SourceMapOptions } from "./options";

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
export function toJsonBytes({ mappings, sourcesContent, ...rest }: SourceMap): Buffer {
  const parts = [JSON.stringify(rest).slice(0, -1), ',"mappings":"', mappings, '"'];
  sourcesContent?.forEach((content, index) => {
    parts.push(index === 0 ? ',"sourcesContent":[' : ",", JSON.stringify(content ?? null));
  });
  parts.push(sourcesContent?.length ? "]}" : "}");
  const bytes = Buffer.allocUnsafe(parts.reduce((total, part) => total + Buffer.byteLength(part), 0));
  let length = 0;
  for (const part of parts) length += bytes.write(part, length);
  return bytes;
}

export function toDataUrl(map: SourceMap): string {
  return `data:application/json;charset=utf-8;base64,${toJsonBytes(map).toString("base64")}`;
}
