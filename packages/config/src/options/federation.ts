import {
  anything,
  array,
  either,
  flag,
  type Input,
  number,
  object,
  oneOf,
  openObject,
  option,
  record,
  regexp,
  type Schema,
  string,
} from "../schema/dsl";
import { absolutePath, name, nameOrNames, off, relativePath } from "../schema/values";
import { externalsType } from "./externals";
import { library } from "./library";

/** Settings by name. A list may also hold plain names. */
function table<In>(settings: Schema<In, unknown>) {
  return either(array(either(name, record(settings))), record(settings));
}

const shareScope = option("The share scope. The default is `default`.", name);
const remoteType = option(
  "How remotes are reached, as an external's type.",
  externalsType.schema as Schema<string>,
);

const exposes = option(
  "The modules that other builds can ask for.",
  table(
    either(
      nameOrNames,
      object(
        {
          import: option("The modules to run. The last one is exposed.", nameOrNames),
          name: option("The name of its chunk.", name),
        },
        ["import"],
      ),
    ),
  ),
);

const remotes = option(
  "The containers that requests can name.",
  table(
    either(
      nameOrNames,
      object({ external: option("Where it is. Later places are fallbacks.", nameOrNames), shareScope }, [
        "external",
      ]),
    ),
  ),
);

const filter = object({
  request: option("What follows a key that ends in a slash.", either(string, regexp)),
  version: option("A range that the version is in.", name),
});

const sharing = {
  shareScope,
  shareKey: option("Its name in the share scope.", name),
  eager: flag("Put it in the entry's chunk, so that it can be used at once."),
  include: option("Share only what matches.", filter),
  exclude: option("Don't share what matches.", filter),
};
const providing = { version: option("The version that is offered.", either(off, string)) };
const consuming = {
  import: option("The module to use if the scope has none that fits.", either(off, name)),
  packageName: option("The package whose range in package.json is required.", name),
  requiredVersion: option("The versions that fit.", either(off, string)),
  singleton: flag("All builds must use one version."),
  strictVersion: flag("Never use a version that doesn't fit."),
};

const shared = option(
  "The modules that builds offer to each other and take from each other.",
  table(either(name, object({ ...sharing, ...providing, ...consuming }))),
);

const container = {
  name: option("The container's name.", name),
  filename: option("Its file.", relativePath),
  library: option("How it is exposed.", library),
  runtime: option("The chunk that holds its runtime.", either(off, name)),
  exposes,
  shareScope,
};

const dllContent = record(openObject({ id: option("Its id in the DLL.", either(number, name)) }, anything));
const manifestFile = object(
  {
    path: option("The manifest's file.", absolutePath),
    name: option("The name under which the DLL is found.", name),
    type: option("The type of external that reaches it.", name),
    context: option("The folder that the manifest's names are relative to.", name),
    entryOnly: flag("List only the entries' own modules."),
    format: flag("Indent the manifest."),
  },
  ["path"],
);
const delegation = {
  content: option("The modules, by name.", dllContent),
  context: option("The folder that the names are relative to.", absolutePath),
  scope: option("A prefix by which requests name the modules.", name),
  extensions: option("Extensions to try after such a request.", array(string)),
  type: option("Whether the bundle exports a function of an id, or an object.", oneOf("require", "object")),
};
const dllManifest = openObject(
  { content: delegation.content, name: option("The DLL's name.", name), type: option("Its type.", name) },
  anything,
);

/** The options of each plugin that shares code between builds. */
export const federationPlugins = {
  ModuleFederationPlugin: object({ ...container, remotes, remoteType, shared }),
  ContainerPlugin: object(container, ["name", "exposes"]),
  ContainerReferencePlugin: object({ remotes, remoteType, shareScope }, ["remotes", "remoteType"]),
  SharePlugin: object({ shared, shareScope }, ["shared"]),
  ProvideSharedPlugin: object(
    {
      provides: option("What is offered.", table(either(name, object({ ...sharing, ...providing })))),
      shareScope,
    },
    ["provides"],
  ),
  ConsumeSharedPlugin: object(
    {
      consumes: option("What is taken.", table(either(name, object({ ...sharing, ...consuming })))),
      shareScope,
    },
    ["consumes"],
  ),
  DllPlugin: manifestFile,
  DllReferencePlugin: object({
    ...delegation,
    manifest: option("The manifest, or its file.", either(absolutePath, dllManifest)),
    name: option("The name under which the DLL is found.", name),
    sourceType: option("The type of external that reaches it.", name),
  }),
  DelegatedPlugin: object({ ...delegation, source: option("The request for the bundle.", name) }, [
    "source",
    "content",
  ]),
};

export type FederationOptions = {
  [Name in keyof typeof federationPlugins]: Input<(typeof federationPlugins)[Name]>;
};
