import type { BuildRecord, FileRecord, RouteRecord, Sizes } from "../report";

// This also runs in the page of `analyze`.

/** An older report doesn't mark its licence files. */
export function isDownload({ aside, name }: FileRecord): boolean {
  return !aside && !/\.LICENSE\.txt(\?|$)/.test(name);
}

/** The scripts and sheets that are fetched for a route, and the images and the like that those may ask for. */
export function downloadOf(
  { files, chunks }: BuildRecord,
  route: RouteRecord,
): Sizes & { files: FileRecord[]; assets: FileRecord[] } {
  const fetched = files.filter((file) => isDownload(file) && route.chunks.includes(file.chunk ?? -1));
  const names = new Set(route.chunks.flatMap((chunk) => chunks[chunk].assets ?? []));
  return { ...totalOf(fetched), files: fetched, assets: files.filter(({ name }) => names.has(name)) };
}

export function totalOf(items: Sizes[]): Sizes {
  const sum = (measure: keyof Sizes): number => items.reduce((total, item) => total + item[measure], 0);
  return { source: sum("source"), output: sum("output"), gzip: sum("gzip") };
}
