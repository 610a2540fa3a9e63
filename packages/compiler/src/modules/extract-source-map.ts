import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { InputFiles } from "@bundler/resolver";
import { decodeText } from "@bundler/resolver";
import type { LoaderContext } from "./loader-context";
import { schemeOf } from "./resource";

interface SourceMap {
  sources?: string[];
  sourcesContent?: (string | null)[];
  sourceRoot?: string;
  sections?: unknown[];
}

const MAP_COMMENT =
  /(?:\/\/[#@] *sourceMappingURL=([^\s'"`]+)|\/\*[#@] *sourceMappingURL=([^\s'"`*]+)\s*\*\/)\s*$/gm;

/** Takes the `sourceMappingURL` comment out of a file, and loads the map that it names. A broken map is a warning. */
export async function extractSourceMap(
  text: string,
  path: string,
  files: InputFiles,
  context: LoaderContext,
): Promise<[code: string, map?: SourceMap]> {
  const comment = [...text.matchAll(MAP_COMMENT)].at(-1);
  if (!comment) return [text];
  const url = comment[1] ?? comment[2];
  const read = (file: string): Promise<string> =>
    new Promise((succeed, fail) => {
      context.addDependency(file);
      files.read(file, (error, content) => (content ? succeed(decodeText(content).text) : fail(error)));
    });
  try {
    const inline = /^data:[^,]*?(;base64)?,(.*)/.exec(url);
    // A URL from a server's root means nothing on disk, so the file's folder stands in for that root.
    const mapPath = inline ? path : locate(decodeURI(url).replace(/^\/(?!\/)/, "./"), dirname(path));
    if (schemeOf(mapPath)) throw new Error("only files and data: URLs can be read");
    const json = inline
      ? inline[1]
        ? Buffer.from(inline[2], "base64").toString()
        : decodeURIComponent(inline[2])
      : await read(mapPath);
    const map = flatten(JSON.parse(json.replace(/^\)]}'/, "")));
    const base = resolve(dirname(mapPath), map.sourceRoot ?? "");
    const sources = (map.sources ?? []).map((source) => locate(source, base));
    const sourcesContent = await Promise.all(
      sources.map((source, index) => map.sourcesContent?.[index] ?? (schemeOf(source) ? null : read(source))),
    );
    const code = text.slice(0, comment.index) + text.slice(comment.index + comment[0].length);
    return [code, { ...map, sourceRoot: undefined, sources, sourcesContent }];
  } catch (error) {
    context.emitWarning(
      `Failed to parse source map from '${url.slice(0, 100)}': ${(error as Error).message}`,
    );
    return [text];
  }
}

function locate(url: string, folder: string): string {
  if (url.startsWith("file:")) return fileURLToPath(url);
  return schemeOf(url) ? url : resolve(folder, url);
}

function flatten(map: SourceMap): SourceMap {
  if (!map.sections) return map;
  const { AnyMap, encodedMap } =
    require("@jridgewell/trace-mapping") as typeof import("@jridgewell/trace-mapping");
  return encodedMap(new AnyMap(JSON.stringify(map))) as SourceMap;
}
