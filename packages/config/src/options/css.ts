import { atLeast, computed, either, flag, fn, object, oneOf, option, string } from "../schema/dsl";
import { hashFunction, name, type PathFunction } from "../schema/values";
import { urlHints } from "./resource-hints";

const exportType = option(
  "What importing the sheet gives.",
  oneOf("link", "text", "css-style-sheet", "style"),
);

/** The `css/…` types inherit from `css`, so only that one has defaults for the options that they share. */
function sheetParser(own: boolean) {
  const on = computed(own ? "`true`" : "as for `css`", () => own || undefined);
  return {
    import: flag("Follow `@import`.", on),
    url: flag("Follow `url()` and `image-set()`.", on),
    namedExports: flag("Export each name, in place of one default object.", on),
    customMedia: flag("Resolve `@custom-media`.", on),
    customSelectors: flag("Resolve `@custom-selector`.", on),
    exportType,
    as: option("Parse a whole sheet, or the inside of a block.", oneOf("stylesheet", "block-contents")),
    fontPreload: flag("Preload the fonts that the sheet declares."),
    urlHints,
  };
}

export const cssParser = object(sheetParser(true));

export const cssModuleParser = object({
  ...sheetParser(false),
  animation: flag("Scope the names of animations.", true),
  container: flag("Scope the names of containers.", true),
  customIdents: flag("Scope custom identifiers.", true),
  dashedIdents: flag("Scope custom properties.", true),
  function: flag("Scope the names of `@function` rules.", true),
  grid: flag("Scope the names of grid lines and areas.", true),
  pure: flag("Require a local class or id in every selector."),
});

export const cssGenerator = object({
  exportsOnly: flag(
    "Write no CSS, only the exports.",
    computed("on where there is no document", ({ target }) => target.document === false),
  ),
  esModule: flag("Generate an ES module.", true),
});

export const cssModuleGenerator = object({
  exportsOnly: flag("Write no CSS, only the exports."),
  esModule: flag("Generate an ES module."),
  exportType,
  exportsConvention: option(
    "How class names become export names.",
    either(
      oneOf("as-is", "camel-case", "camel-case-only", "dashes", "dashes-only"),
      fn<(name: string) => string | string[]>(),
    ),
    "as-is",
  ),
  localIdentName: option(
    "The template of a scoped name.",
    either(name, fn<PathFunction>()),
    computed("`[uniqueName]-[id]-[local]` in development, else `[fullhash]`", ({ development, output }) =>
      development ? `${output.uniqueName ? "[uniqueName]-" : ""}[id]-[local]` : "[fullhash]",
    ),
  ),
  localIdentHashFunction: option(
    "The hash in that template.",
    hashFunction,
    computed("`output.hashFunction`", ({ output }) => output.hashFunction as string),
  ),
  localIdentHashSalt: option(
    "Its salt.",
    string,
    computed("`output.hashSalt`", ({ output }) => output.hashSalt as string | undefined),
  ),
  localIdentHashDigest: option("Its encoding.", name, "base64url"),
  localIdentHashDigestLength: option("Its length.", atLeast(1), 6),
});
