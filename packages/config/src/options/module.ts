import { defaultRules } from "../defaults/rules";
import {
  array,
  boolean,
  computed,
  either,
  fn,
  type Foreign,
  group,
  instance,
  object,
  openObject,
  option,
  type Option,
  partial,
  regexp,
} from "../schema/dsl";
import { pathOrGlob } from "../schema/values";
import { assetGenerator, assetParser, inlineAssetGenerator, resourceAssetGenerator } from "./assets";
import { cssGenerator, cssModuleGenerator, cssModuleParser, cssParser } from "./css";
import { htmlGenerator, htmlParser } from "./html";
import { contextOptions, javascriptParser, jsonGenerator, jsonParser } from "./javascript";
import { rules } from "./rules";

const withCss = computed("with `experiments.css`", ({ experiments }) => (experiments.css ? {} : undefined));
const withHtml = computed("with `experiments.html`", ({ experiments }) =>
  experiments.html ? {} : undefined,
);
const pluginOptions = instance<Record<string, Foreign>>("an object");
const javascriptOverrides = partial(javascriptParser);
const none = object({});

const parser = openObject(
  {
    javascript: option("For all JavaScript.", javascriptParser, {}),
    "javascript/auto": option("For JavaScript of either module system.", javascriptOverrides),
    "javascript/dynamic": option("For CommonJS files.", javascriptOverrides),
    "javascript/esm": option("For strict ES modules.", javascriptOverrides),
    json: option("For JSON.", jsonParser, {}),
    asset: option("For assets.", assetParser, {}),
    "asset/inline": option("Has no options.", none),
    "asset/resource": option("Has no options.", none),
    "asset/source": option("Has no options.", none),
    "asset/bytes": option("Has no options.", none),
    css: option("For all CSS.", cssParser, withCss),
    "css/module": option("For CSS Modules.", cssModuleParser, withCss),
    "css/auto": option("For CSS that is a module if its name says so.", cssModuleParser, withCss),
    "css/global": option("For CSS Modules that are global by default.", cssModuleParser, withCss),
    html: option("For pages.", htmlParser, withHtml),
  },
  pluginOptions,
);

const generator = openObject(
  {
    json: option("For JSON.", jsonGenerator, {}),
    asset: option("For all assets.", assetGenerator),
    "asset/inline": option("For inlined assets.", inlineAssetGenerator),
    "asset/resource": option("For assets that become files.", resourceAssetGenerator),
    css: option("For all CSS.", cssGenerator, withCss),
    "css/module": option("For CSS Modules.", cssModuleGenerator, withCss),
    "css/auto": option("For CSS that is a module if its name says so.", cssModuleGenerator, withCss),
    "css/global": option("For CSS Modules that are global by default.", cssModuleGenerator, withCss),
    html: option("For pages.", htmlGenerator, withHtml),
  },
  pluginOptions,
);

const unparsed = either(regexp, pathOrGlob, fn<(request: string) => boolean>());

type ContextAliases = {
  [K in keyof typeof contextOptions]: Option<
    NonNullable<(typeof contextOptions)[K]["types"]>["input"],
    undefined
  >;
};

const contextAliases = Object.fromEntries(
  Object.entries(contextOptions).map(([key, { schema }]) => [
    key,
    { description: `The older place of \`module.parser.javascript.${key}\`.`, schema },
  ]),
) as ContextAliases;

export const moduleOptions = group("How files become modules.", {
  rules: option("Which loaders and settings apply to which modules.", rules, []),
  defaultRules: option(
    "The rules that come before those.",
    rules,
    computed("one for each built-in type", defaultRules),
  ),
  noParse: option("Files that are included without looking for imports.", either(array(unparsed), unparsed)),
  unsafeCache: option(
    "Keep resolved requests between builds even if a plugin taps the module factory.",
    either(boolean, fn<(module: Foreign) => boolean>()),
    false,
  ),
  parser: option("Parser options, by module type.", parser, {}),
  generator: option("Generator options, by module type.", generator, {}),
  ...contextAliases,
});
