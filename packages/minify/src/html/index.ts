import type { Compilation } from "@bundler/compiler";
import { RawSource } from "webpack-sources";
import type { HtmlMinifyOptions } from "./options";

export type { HtmlMinifyOptions };

/** Minifies one page. The parser loads on first use. */
export const minifyHtml: typeof import("./minify").minifyHtml = (...args) =>
  (require("./minify") as typeof import("./minify")).minifyHtml(...args);

export function minifyHtmlAssets(
  compilation: Compilation,
  names: string[],
  options: HtmlMinifyOptions,
): void {
  for (const name of names) {
    const { source, info } = compilation.getAsset(name) ?? {};
    const text = source?.source().toString();
    // A copied file may be in another encoding, and would be garbled by being read as UTF-8.
    if (text === undefined || info?.minimized || text.includes("\uFFFD")) continue;
    compilation.updateAsset(name, new RawSource(minifyHtml(text, options)), { minimized: true });
  }
}
