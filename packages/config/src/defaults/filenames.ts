/** A template like `filename` that gives each chunk a name of its own. */
export function chunkFilenameFor(filename: unknown, esm: boolean): string {
  if (typeof filename !== "string") return esm ? "[id].mjs" : "[id].js";
  if (/\[(name|id|chunkhash|contenthash)[\]:]/.test(filename)) return filename;
  const queryStart = filename.includes("?") ? filename.indexOf("?") : filename.length;
  const nameStart = filename.lastIndexOf("/", queryStart) + 1;
  return `${filename.slice(0, nameStart)}[id].${filename.slice(nameStart)}`;
}

/** A script's template with another extension, or `otherwise` if it is a function. */
export function withExtension(filename: unknown, extension: string, otherwise: string): string {
  return typeof filename === "string" ? filename.replace(/\.[cm]?js(?=\?|$)/, extension) : otherwise;
}
