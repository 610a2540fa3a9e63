import { automatic, isHandledByRules } from "../defaults/handled";
import {
  array,
  atLeast,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  group,
  instance,
  number,
  object,
  oneOf,
  option,
  regexp,
  type Schema,
  string,
} from "../schema/dsl";
import { absolutePath, globCondition, off } from "../schema/values";

const autoOrBoolean = either(boolean, oneOf("auto"));

const unlessHandled = (extension: string) =>
  computed(
    '`"auto"`: on unless a rule handles them',
    ({ future, rules }) => future || automatic(rules, extension),
  );

export const lazyCompilation = object({
  entries: flag("Wait with entries."),
  imports: flag("Wait with `import()`."),
  test: option(
    "The modules to wait with.",
    either(regexp, string, globCondition, fn<(module: Foreign) => boolean>()),
  ),
  client: option("The older place of `backend.client`.", string),
  backend: option(
    "How the page asks for a module.",
    either(
      fn<(compiler: Foreign, callback: (error: Error | null, api?: Foreign) => void) => Foreign>(),
      object({
        client: option("The module that runs in the page.", string),
        protocol: option("The server's protocol.", oneOf("http", "https")),
        listen: option(
          "Its port, or how it listens.",
          either(number, instance<Foreign>("an object"), fn<(server: Foreign) => void>()),
        ),
        server: option(
          "Its options, or a function that makes it.",
          either(instance<Foreign>("an object"), fn<() => Foreign>()),
        ),
      }),
    ),
  ),
});

/** `normalize` moves this to `module.generator.css`. */
const olderCss = object({
  exportsOnly: flag("The older place of `module.generator.css.exportsOnly`."),
}) as Schema<never>;

const allowedUris = array(either(regexp, string, fn<(uri: string) => boolean>()));

export const buildHttp = object(
  {
    allowedUris: option("The URLs that may be fetched, or their starts.", allowedUris),
    lockfileLocation: option("The lockfile. Without it, `webpack.lock` in `context`.", absolutePath),
    cacheLocation: option(
      "The folder for the content. Without it, the lockfile's name and `.data`.",
      either(off, absolutePath),
    ),
    frozen: flag("Fail where the lockfile would change. Without it, in production."),
    upgrade: flag("Fetch locked URLs again, and take what has changed."),
    maxSize: option("The most bytes in one answer. Without it, 256 MiB.", atLeast(0)),
  },
  ["allowedUris"],
);

export const experiments = group("Features that webpack keeps behind a switch.", {
  futureDefaults: flag("Use the defaults that are planned for webpack 6.", false),
  backCompat: flag(
    "No effect: webpack 4's hooks load on first use, so a build without them pays nothing.",
    computed("on without `futureDefaults`", ({ future }) => !future),
  ),
  cacheUnaffected: flag("The default of `cache.cacheUnaffected`.", true),
  syncWebAssembly: flag("Link `.wasm` files as webpack 4 did.", false),
  asyncWebAssembly: option(
    "Import `.wasm` files as asynchronous modules.",
    autoOrBoolean,
    computed("on unless a rule handles them", ({ future, rules }, { syncWebAssembly }) => {
      if (syncWebAssembly) return false;
      return future || (!isHandledByRules(rules, "file.wasm") && "auto");
    }),
  ),
  css: option("Build `.css` files without a loader.", either(autoOrBoolean, olderCss), unlessHandled("css")),
  html: option("Build `.html` files without a loader.", autoOrBoolean, unlessHandled("html")),
  typescript: option("Build TypeScript and JSX without a loader.", autoOrBoolean, unlessHandled("ts")),
  deferImport: flag("Support `import defer`.", false),
  sourceImport: flag("Support `import source`.", false),
  lazyCompilation: option("Build a module only when the page asks for it.", either(boolean, lazyCompilation)),
  buildHttp: option(
    "Bundle what `http:` and `https:` requests name. A list is `allowedUris`.",
    either(allowedUris, buildHttp),
  ),
  asset: flag("No effect, as in webpack today: asset modules are always on."),
  executeModule: flag("No effect, as in webpack today: loaders always have `importModule`."),
  outputModule: flag("The older spelling of `output.module`."),
  topLevelAwait: flag("No effect, as in webpack today: top-level `await` is always understood."),
  layers: flag("No effect, as in webpack today: layers are always on."),
});
