import type { Compilation } from "@bundler/compiler";
import type { Engines } from "@bundler/config";
import { Origins, TransformedSource, type TransformMap } from "@bundler/mappings";
import type { Targets } from "lightningcss";
import { RawSource, ReplaceSource, type Source } from "webpack-sources";
import { COMMENT, SPACE, Tokens } from "@bundler/css-tokens";

export interface CssMinifyOptions {
  /** The browsers to add prefixes and to lower syntax for. */
  engines?: Engines;
  vendorPrefixes?: boolean;
}

/** Without any, the minifier would bring in the newest syntax that it knows. */
const DEFAULT_ENGINES: Engines = { chrome: "107", edge: "107", firefox: "104", safari: "16", ios: "16" };
const BROWSERS = ["chrome", "edge", "firefox", "safari", "ios", "opera", "samsung", "ie"];

/** Throws for a sheet that lightningcss can't parse. */
export function minifyCss(
  text: string,
  options: CssMinifyOptions = {},
  sourceMap = false,
): { code: string; map?: TransformMap } {
  const { transform, Features } = require("lightningcss") as typeof import("lightningcss");
  const result = transform({
    filename: "style.css",
    code: Buffer.from(text),
    minify: true,
    sourceMap,
    targets: targetsOf(options.engines ?? {}) ?? targetsOf(DEFAULT_ENGINES),
    // Lowered `light-dark()` works only if every sheet that sets `color-scheme` is lowered too.
    exclude: Features.LightDark | (options.vendorPrefixes === false ? Features.VendorPrefixes : 0),
  });
  const code = result.code.toString();
  const map: TransformMap | undefined = result.map ? JSON.parse(result.map.toString()) : undefined;
  // lightningcss keeps a licence only at the top of a file, and drops the charset that the rest may need.
  const charset = text.startsWith("@charset") && /[^\0-\x7f]/.test(code) ? '@charset "UTF-8";\n' : "";
  const head =
    charset +
    licencesOf(text)
      .filter((comment) => !code.includes(comment))
      .map((comment) => `${comment}\n`)
      .join("");
  return {
    code: head + code,
    map: map && {
      names: map.names,
      mappings: head.replace(/[^\n]/g, "").replaceAll("\n", ";") + map.mappings,
    },
  };
}

export function minifyCssAssets(compilation: Compilation, names: string[], options: CssMinifyOptions): void {
  const sourceMap = [...compilation.modules].some(
    (module) => module.useSourceMap || module.useSimpleSourceMap,
  );
  for (const name of names) {
    const { source, info } = compilation.getAsset(name) ?? {};
    if (!source || info?.minimized) continue;
    const text = source.source().toString();
    let minified: Source;
    try {
      const { code, map } = minifyCss(text, options, sourceMap);
      minified = map ? new TransformedSource(code, map, new Origins(source, text)) : new RawSource(code);
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      const line = text
        .split("\n", loc?.line ?? 0)
        .at(-1)
        ?.trim()
        .slice(0, 80);
      compilation
        .getLogger("CssMinifier")
        .warn(`${name} only lost its comments and spaces, and got no prefixes. ${message} at: ${line}`);
      minified = withoutSpace(source, text);
    }
    compilation.updateAsset(name, minified, { minimized: true });
  }
}

/** For a sheet that can't be parsed. Skipping its unknown rules could drop some that a browser knows. */
function withoutSpace(source: Source, text: string): Source {
  const tokens = new Tokens(text);
  const edited = new ReplaceSource(source);
  for (let from = 0; from < tokens.length; from++) {
    const to = tokens.skip(from);
    if (to === from || tokens.slice(from, to).includes("/*!")) continue;
    const isNeeded =
      !/[{};]/.test(text[tokens.offset(from) - 1] ?? ";") && !/[{};]/.test(text[tokens.offset(to)] ?? ";");
    const hasSpace = tokens.kinds.slice(from, to).includes(SPACE);
    edited.replace(tokens.offset(from), tokens.offset(to) - 1, isNeeded ? (hasSpace ? " " : "/**/") : "");
    from = to;
  }
  return edited;
}

function licencesOf(text: string): string[] {
  if (!text.includes("/*!")) return [];
  const tokens = new Tokens(text);
  const comments = tokens.kinds.flatMap((kind, token) => (kind === COMMENT ? tokens.slice(token) : []));
  return [...new Set(comments.filter((comment) => comment.startsWith("/*!")))];
}

function targetsOf(engines: Engines): Targets | undefined {
  const entries = BROWSERS.flatMap((browser) => {
    const [major, minor = 0] = engines[browser]?.split(".").map(Number) ?? [];
    return major === undefined
      ? []
      : [[browser === "ios" ? "ios_saf" : browser, (Math.min(major, 255) << 16) | (minor << 8)]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
