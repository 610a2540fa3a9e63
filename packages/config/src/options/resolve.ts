import {
  anything,
  array,
  boolean,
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
import { falsy, name, nameOrNames, names, off, pathPatterns, resolverPlugin } from "../schema/values";

const aliasTarget = either(names, off, name);

const aliases = either(
  array(
    object(
      {
        name: option("The request to replace.", string),
        alias: option("What to use in its place; `false` gives an empty module.", aliasTarget),
        onlyModule: flag("Match the whole request only."),
      },
      ["name", "alias"],
    ),
  ),
  record(aliasTarget),
);

const fields = array(nameOrNames);

const settings = {
  alias: option("Requests to replace.", aliases),
  fallback: option("Requests to replace when they don't resolve.", aliases),
  extensions: option("Extensions to try, in order.", array(string)),
  extensionAlias: option("Extensions to try in place of the written one.", record(nameOrNames)),
  enforceExtension: flag("Always add one of `extensions`."),
  fullySpecified: flag("Add no extension and no index file to a request."),
  modules: option("Folders that hold packages.", names),
  roots: option("Folders where requests that begin with `/` are looked up.", array(string)),
  mainFields: option("Fields of `package.json` that name a package's main file.", fields),
  mainFiles: option("Names of a folder's index file.", names),
  aliasFields: option("Fields of `package.json` that hold aliases.", fields),
  exportsFields: option("Fields of `package.json` that list its exports.", array(string)),
  importsFields: option("Fields of `package.json` that list its `#` imports.", array(string)),
  conditionNames: option("Conditions that hold in those two fields.", array(string)),
  descriptionFiles: option("Names of the file that describes a package.", names),
  preferRelative: flag("Try a bare request as a relative one first."),
  preferAbsolute: flag("Try a request that begins with `/` as a path before `roots`."),
  symlinks: flag("Resolve links to their real paths."),
  restrictions: option("A result must match all of these.", pathPatterns),
  tsconfig: option(
    "Follow the `paths` of a `tsconfig.json`.",
    either(
      boolean,
      string,
      object({
        configFile: option("The file to read.", string),
        references: option("The projects that it refers to, or `auto`.", either(string, array(string))),
      }),
    ),
  ),
  plugins: option("Plugins for the resolver.", array(either(oneOf("..."), falsy, resolverPlugin))),
  cache: flag("Keep results between builds."),
  unsafeCache: option("Keep results without checking them.", either(boolean, instance<Foreign>("an object"))),
  cachePredicate: option("Which requests `unsafeCache` keeps.", fn<(request: Foreign) => boolean>()),
  cacheWithContext: flag("Make the importer a part of `unsafeCache`'s keys."),
  fileSystem: option("The file system to resolve in.", anything),
  useSyncFileSystemCalls: flag("Call that file system synchronously."),
  resolver: option("A resolver to configure in place of a new one.", anything),
};

export interface ResolveOptions extends InputOf<typeof settings> {
  byDependency?: Record<string, ResolveOptions>;
}

export const resolve: Schema<ResolveOptions> = recursive("resolve options", () => resolveObject);

const resolveObject = object({
  ...settings,
  byDependency: option("Options for one kind of request: `esm`, `commonjs`, `url`, …", record(resolve)),
});
