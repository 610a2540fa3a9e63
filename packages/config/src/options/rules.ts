import {
  array,
  either,
  flag,
  fn,
  type Foreign,
  type InputOf,
  instance,
  object,
  oneOf,
  option,
  record,
  recursive,
  type Schema,
  string,
} from "../schema/dsl";
import { falsy, name, nameOrNames } from "../schema/values";
import { condition, pathCondition, type RuleSetCondition } from "./conditions";
import { resolve } from "./resolve";

export type Falsy = false | 0 | "" | null | undefined;

export interface RuleSetLoader {
  loader?: string;
  options?: string | Record<string, Foreign>;
  ident?: string;
  sourceTest?: RuleSetCondition;
}
export type RuleSetUseFunction = (data: Foreign) => RuleSetUseItem | (RuleSetUseItem | Falsy)[];
export type RuleSetUseItem = string | RuleSetLoader | RuleSetUseFunction;

const freeOptions = instance<Record<string, Foreign>>("an object");
const loaderOptions = either(string, freeOptions);

const useItem: Schema<RuleSetUseItem> = either(
  object({
    loader: option("The loader's request.", name),
    options: option("The loader's options.", loaderOptions),
    ident: option("A name for those options, unique in the config.", string),
    parallel: flag("Whether the loader may run on a worker thread."),
    sourceTest: option("Skip the loader unless the file's text matches.", condition),
  }),
  fn<RuleSetUseFunction>(),
  name,
);

const settings = {
  test: option("Matches the file's path.", pathCondition),
  include: option("Matches the file's path.", pathCondition),
  exclude: option("Must not match the file's path.", pathCondition),
  glob: option("Globs for the file's path; one that begins with `!` excludes.", nameOrNames),
  resource: option("Matches the file's path.", pathCondition),
  realResource: option("Matches the path that is read, whatever `!=!` says.", pathCondition),
  resourceQuery: option("Matches the query, with its `?`.", condition),
  resourceFragment: option("Matches the fragment, with its `#`.", condition),
  scheme: option("Matches the scheme of a URL.", condition),
  mimetype: option("Matches the media type of a `data:` URL.", condition),
  issuer: option("Matches the importer's path.", pathCondition),
  issuerLayer: option("Matches the importer's layer.", condition),
  dependency: option("Matches the kind of request: `esm`, `commonjs`, `url`, …", condition),
  phase: option("Matches the import's phase: `evaluation`, `defer` or `source`.", condition),
  compiler: option("Matches the compiler's name.", condition),
  descriptionData: option("Matches fields of the nearest `package.json`.", record(condition)),
  descriptionRelativePath: option("Matches the file's path inside its package.", condition),
  with: option("Matches import attributes.", record(condition)),
  assert: option("Matches import assertions.", record(condition)),
  use: option("Loaders to apply, last first.", either(array(either(falsy, useItem)), useItem)),
  loader: option("One loader to apply.", name),
  options: option("That loader's options.", loaderOptions),
  enforce: option("Run these loaders before or after the others.", oneOf("pre", "post")),
  parallel: flag("Whether these loaders may run on worker threads. By default, the known ones may."),
  type: option("The module's type.", string),
  layer: option("The module's layer.", string),
  sideEffects: flag("Whether running the module matters when its exports are unused."),
  extractSourceMap: flag("Read the source map that the file refers to."),
  parser: option("Overrides `module.parser`.", freeOptions),
  generator: option("Overrides `module.generator`.", freeOptions),
  resolve: option("Overrides `resolve` for the module's own requests.", resolve),
};

export interface RuleSetRule extends InputOf<typeof settings> {
  rules?: (RuleSetRule | Falsy)[];
  oneOf?: (RuleSetRule | Falsy)[];
}

const rule: Schema<RuleSetRule> = recursive("rule", () => ruleObject);

const ruleObject = object({
  ...settings,
  rules: option("More rules for the modules that match.", array(either(falsy, rule))),
  oneOf: option("More rules, of which the first that matches applies.", array(either(falsy, rule))),
});

export const rules = array(either(oneOf("..."), falsy, rule));
