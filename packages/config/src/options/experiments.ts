import { automatic, isHandledByRules } from "../defaults/handled";
import {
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
  string,
} from "../schema/dsl";

const autoOrBoolean = either(boolean, oneOf("auto"));

const unlessHandled = (extension: string) =>
  computed(
    '`"auto"`: on unless a rule handles them',
    ({ future, rules }) => future || automatic(rules, extension),
  );

export const lazyCompilation = object({
  entries: flag("Wait with entries."),
  imports: flag("Wait with `import()`."),
  test: option("The modules to wait with.", either(regexp, string, fn<(module: Foreign) => boolean>())),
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

export const experiments = group("Features that webpack keeps behind a switch.", {
  futureDefaults: flag("Use the defaults that are planned for webpack 6.", false),
  backCompat: flag(
    "Whether plugins need webpack 4's hooks. Those load on first use, so a build without them pays nothing either way.",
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
  css: option("Build `.css` files without a loader.", autoOrBoolean, unlessHandled("css")),
  html: option("Build `.html` files without a loader.", autoOrBoolean, unlessHandled("html")),
  typescript: option("Build TypeScript and JSX without a loader.", autoOrBoolean, unlessHandled("ts")),
  deferImport: flag("Support `import defer`.", false),
  sourceImport: flag("Support `import source`.", false),
  lazyCompilation: option("Build a module only when the page asks for it.", either(boolean, lazyCompilation)),
  outputModule: flag("The older spelling of `output.module`."),
  topLevelAwait: flag("No effect, as in webpack today: top-level `await` is always understood."),
  layers: flag("No effect, as in webpack today: layers are always on."),
});
