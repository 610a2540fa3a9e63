import {
  anything,
  array,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  number,
  object,
  oneOf,
  option,
  partial,
  record,
  regexp,
  string,
} from "../schema/dsl";
import { names, off } from "../schema/values";
import { nodeGlobals } from "./node";
import { fetchPriority, urlHints } from "./resource-hints";

export const amd = either(off, record(anything));

const presence = oneOf("error", "warn", "auto", false);
const order = either(number, boolean);
const contextPattern = either(regexp, boolean);

/** These are also taken directly under `module`, where older configs have them. */
export const contextOptions = {
  unknownContextRequest: option("The folder for a `require` that is used as a value.", string, "."),
  unknownContextRegExp: option("The files for such a `require`.", contextPattern, false),
  unknownContextRecursive: flag("Include subfolders for such a `require`.", true),
  unknownContextCritical: flag("Warn of such a `require`.", true),
  exprContextRequest: option("The folder for a request that is wholly an expression.", string, "."),
  exprContextRegExp: option("The files for such a request.", contextPattern, false),
  exprContextRecursive: flag("Include subfolders for such a request.", true),
  exprContextCritical: flag("Warn of such a request.", true),
  wrappedContextRegExp: option("What the unknown part of a partly known request matches.", regexp, /.*/),
  wrappedContextRecursive: flag("Include subfolders for such a request.", true),
  wrappedContextCritical: flag("Warn of such a request.", false),
  strictExportPresence: flag('The older spelling of `exportsPresence: "error"`.'),
  strictThisContextOnImports: flag("Pass the namespace as `this` in `ns.f()`.", false),
};

export const javascriptParser = object({
  harmony: flag("Understand `import` and `export` statements."),
  esm: flag("The same as `harmony`."),
  import: flag("Understand `import()`."),
  commonjs: flag("Understand CommonJS."),
  commonjsMagicComments: flag("Honour `webpackIgnore` in `require()`."),
  amd: option("Understand AMD.", either(boolean, amd)),
  browserify: flag("Understand bundles made by Browserify."),
  system: flag("Understand `System.import`."),
  requireJs: flag("Understand `require.config` and `requirejs.onError`."),
  requireContext: flag("Understand `require.context`."),
  requireEnsure: flag("Understand `require.ensure`."),
  requireInclude: flag("Understand `require.include`."),
  createRequire: option(
    "Understand `createRequire`, from `module` or from the given `name from request`.",
    either(boolean, string),
    computed("on for Node", ({ target }) => target.node === true),
  ),
  importMeta: option(
    "Replace `import.meta`, or only its known or the listed properties.",
    either(boolean, oneOf("preserve-unknown"), record(boolean)),
    computed('`"preserve-unknown"` for module output, else on', ({ esm }) =>
      esm ? "preserve-unknown" : true,
    ),
  ),
  importMetaContext: flag("Understand `import.meta.webpackContext`."),
  url: option("Understand `new URL(…, import.meta.url)`.", either(oneOf("relative"), boolean)),
  dynamicUrl: flag("Understand such a URL when it is built from an expression.", true),
  urlHints,
  worker: option("Which calls start a worker.", either(names, boolean)),
  worklet: option("Which calls start a worklet.", either(names, boolean)),
  node: option("Overrides `node`.", either(off, partial(nodeGlobals))),
  dynamicImportMode: option(
    "The default `webpackMode`.",
    oneOf("eager", "weak", "lazy", "lazy-once"),
    "lazy",
  ),
  dynamicImportPrefetch: option("The default `webpackPrefetch`.", order, false),
  dynamicImportPreload: option("The default `webpackPreload`.", order, false),

  dynamicImportFetchPriority: option("The default `webpackFetchPriority`.", fetchPriority, false),
  exportsPresence: option(
    "How a missing export is reported.",
    presence,
    computed("an error in strict modules, else a warning", ({ future }) => (future ? "error" : undefined)),
  ),
  importExportsPresence: option("The same, for imports alone.", presence),
  reexportExportsPresence: option("The same, for re-exports alone.", presence),
  overrideStrict: option("Force modules into strict mode or out of it.", oneOf("strict", "non-strict")),
  strictModeViolations: option(
    "How sloppy code is reported when the output makes it strict.",
    oneOf(false, "error", "warn"),
    computed('`"warn"`', ({ future }) => (future ? "error" : "warn")),
  ),
  anonymousDefaultExportName: flag(
    'Give an unnamed default export the name "default".',
    computed("on unless a library is built", ({ library }) => !library),
  ),
  pureFunctions: option("Top-level functions whose calls have no side effects.", array(string)),
  deferImport: flag(
    "Understand `import defer`.",
    computed("`experiments.deferImport`", ({ experiments }) => experiments.deferImport),
  ),
  sourceImport: flag(
    "Understand `import source`.",
    computed("`experiments.sourceImport`", ({ experiments }) => experiments.sourceImport),
  ),
  typescript: flag(
    "Strip types from TypeScript files.",
    computed("`experiments.typescript`", ({ experiments }) => Boolean(experiments.typescript)),
  ),
  parse: option("Parses source text in place of acorn.", fn<(code: string, options: Foreign) => Foreign>()),
  ...contextOptions,
});

export const jsonParser = object({
  exportsDepth: option(
    "How many levels of a JSON file count as exports that can be dropped.",
    number,
    computed("1 in development, else all", ({ development }) => (development ? 1 : Infinity)),
  ),
  namedExports: flag("Allow named imports from JSON."),
  parse: option("Parses the text in place of `JSON.parse`.", fn<(input: string) => Foreign>()),
});

export const jsonGenerator = object({
  JSONParse: flag("Write larger values as `JSON.parse` calls, which load faster.", true),
});
