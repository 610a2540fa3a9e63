import { isUtf8 } from "node:buffer";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { Origins, TransformedSource } from "@bundler/mappings";
import { RawSource, type Source } from "webpack-sources";
import { minifyCss } from "./minify";
import { type CssMinifyOptions, optionsAfterLoaders } from "./options";

export function minifyCssAssets(compilation: Compilation, names: string[], options: CssMinifyOptions): void {
  const sourceMap = [...compilation.modules].some(
    (module) => module.useSourceMap || module.useSimpleSourceMap,
  );
  const plain = filesWithPlainSheets(compilation);
  for (const name of names) {
    const { source, info } = compilation.getAsset(name) ?? {};
    if (!source || info?.minimized) continue;
    const text = source.source().toString();
    if (hasOtherEncoding(source, text)) continue;
    try {
      const { code, map } = minifyCss(
        text,
        plain.has(name) ? options : optionsAfterLoaders(options),
        sourceMap,
      );
      const minified = map
        ? new TransformedSource(code, map, new Origins(source, text))
        : new RawSource(code);
      compilation.updateAsset(name, minified, { minimized: true });
    } catch (cause) {
      if (!(cause instanceof Diagnostic)) throw cause;
      compilation.warnings.push(
        new Diagnostic(`${name} was not minified. ${cause.message}`, { code: "minify", file: name }),
      );
    }
  }
}

/** The files that hold a sheet which no loader has seen. */
function filesWithPlainSheets({ chunks, chunkGraph }: Compilation): Set<string> {
  const isPlain = (module: object): boolean => (module as { loaders?: unknown[] }).loaders?.length === 0;
  const holders = [...chunks].filter((chunk) =>
    [...(chunkGraph.getChunkModulesIterableBySourceType(chunk, "css") ?? [])].some(isPlain),
  );
  return new Set(holders.flatMap((chunk) => [...chunk.files]));
}

/** A copied file may be in any encoding, and would be garbled by being read as UTF-8. */
function hasOtherEncoding(source: Source, text: string): boolean {
  return (
    (text.includes("\uFFFD") && !isUtf8(source.buffer())) ||
    /^@charset "(?!utf-?8")[^]*[^\0-\x7f]/i.test(text)
  );
}
