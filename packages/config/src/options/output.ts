import { join } from "node:path";
import { chunkFilenameFor, withExtension } from "../defaults/filenames";
import { chunkFormatFor, chunkLoadingFor, globalObjectFor, wasmLoadingFor } from "../defaults/loading";
import { uniqueNameFor } from "../defaults/unique-name";
import {
  atLeast,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  group,
  object,
  oneOf,
  option,
  regexp,
  string,
} from "../schema/dsl";
import type { Computed } from "../schema/nodes";
import {
  absolutePath,
  filenameTemplate,
  globCondition,
  hashFunction,
  inDevelopment,
  name,
  nameOrNames,
  names,
  off,
  publicPath,
  relativePath,
} from "../schema/values";
import { environment } from "./environment";
import { htmlOutput } from "./html";
import { auxiliaryComment, library, libraryName } from "./library";
import { resourceHints } from "./resource-hints";

const method = either(off, name);
const moduleNameTemplate = either(string, fn<(context: Foreign) => string>());

function globalNamed(prefix: string): Computed<string> {
  return computed(`\`${prefix}\` and \`uniqueName\``, (_, { uniqueName }) => {
    const suffix = String(uniqueName).replace(/^[^a-z$_]/i, "_$&");
    return prefix + suffix.replace(/[^\w$]+/g, "_");
  });
}

function derivedName(from: string, extension: string, otherwise: string): Computed<string> {
  return computed(`\`${from}\` with \`${extension}\``, (_, output) =>
    withExtension(output[from], extension, otherwise),
  );
}

/** The types that the output and the entries ask for. */
function typesInUse(
  ...keys: ("chunkLoading" | "workerChunkLoading" | "wasmLoading" | "workerWasmLoading")[]
) {
  return computed("those in use", ({ entries }, output): string[] => {
    const types = [output, ...entries].flatMap((holder) => keys.map((key) => holder[key]));
    return [...new Set(types.filter((type) => typeof type === "string"))];
  });
}

const identity = {
  module: flag(
    "Write ES modules.",
    computed("on for module libraries and universal targets", ({ esm }) => esm),
  ),
  environment,
  uniqueName: option(
    "Keeps this build's globals apart from those of others on the page.",
    string,
    computed("the library's or the package's name", ({ context }, output) =>
      uniqueNameFor(output.library, context),
    ),
  ),
};

const files = {
  path: option(
    "The folder to write to.",
    absolutePath,
    computed("`dist` in the working folder", () => join(process.cwd(), "dist")),
  ),
  filename: option(
    "The name of an entry's file.",
    filenameTemplate,
    computed("`[name].js`, or `[name].mjs` for modules", ({ esm }) => (esm ? "[name].mjs" : "[name].js")),
  ),
  chunkFilename: option(
    "The name of any other chunk's file.",
    filenameTemplate,
    computed("`filename`, with `[id].` if it needs it", ({ esm }, { filename }) =>
      chunkFilenameFor(filename, esm),
    ),
  ),
  workerChunkFilename: option(
    "The name of a worker's file.",
    filenameTemplate,
    computed("`chunkFilename`", (_, { chunkFilename }) => chunkFilename as string),
  ),
  cssFilename: option(
    "The name of an entry's styles.",
    filenameTemplate,
    derivedName("filename", ".css", "[id].css"),
  ),
  cssChunkFilename: option(
    "The name of any other chunk's styles.",
    filenameTemplate,
    derivedName("chunkFilename", ".css", "[id].css"),
  ),
  htmlFilename: option("The name of an entry's page.", filenameTemplate, "[name].html"),
  htmlChunkFilename: option(
    "The name of any other page.",
    filenameTemplate,
    derivedName("chunkFilename", ".html", "[id].html"),
  ),
  assetModuleFilename: option(
    "The name of an asset's file.",
    filenameTemplate,
    "[hash][ext][query][fragment]",
  ),
  webassemblyModuleFilename: option("The name of a WebAssembly file.", relativePath, "[hash].module.wasm"),
  sourceMapFilename: option("The name of a source map.", relativePath, "[file].map[query]"),
  html: option("Write a page for each entry.", htmlOutput, false),
  compareBeforeEmit: flag("Leave a file alone if it has the right content already.", true),
  clean: option(
    "Remove files that the build did not write.",
    either(
      boolean,
      object({
        dry: flag("Only log what would go."),
        keep: option(
          "Files to spare.",
          either(regexp, relativePath, globCondition, fn<(path: string) => boolean | undefined>()),
        ),
      }),
    ),
  ),
};

const hashes = {
  hashFunction: option(
    "The hash for file names.",
    hashFunction,
    computed('`"md4"`', ({ future }) => (future ? "xxhash64" : "md4")),
  ),
  hashDigest: option("Its encoding.", name, "hex"),
  hashDigestLength: option(
    "Its length.",
    atLeast(1),
    computed("`20`", ({ future }) => (future ? 16 : 20)),
  ),
  hashSalt: option("Its salt.", name),
};

const loading = {
  asyncChunks: flag("Put lazy imports in chunks of their own.", true),
  chunkFormat: option(
    "How a chunk is wrapped: `array-push`, `commonjs`, `module` or a plugin's format.",
    method,
    computed("by target", chunkFormatFor),
  ),
  chunkLoading: option(
    "How chunks load: `jsonp`, `import-scripts`, `require`, `async-node`, `import` or a plugin's way.",
    method,
    computed("by target", (facts, output) => chunkLoadingFor(facts, output, false)),
  ),
  workerChunkLoading: option(
    "How a worker's chunks load.",
    method,
    computed("by target", (facts, output) => chunkLoadingFor(facts, output, true)),
  ),
  wasmLoading: option(
    "How WebAssembly loads: `fetch`, `async-node`, `universal` or a plugin's way.",
    method,
    computed("by target", wasmLoadingFor),
  ),
  workerWasmLoading: option(
    "How a worker's WebAssembly loads.",
    method,
    computed("`wasmLoading`", (_, { wasmLoading }) => wasmLoading as string | false),
  ),
  wasmStreamingFallback: flag("Load WebAssembly even if the server gives it the wrong media type.", true),
  enabledChunkLoadingTypes: option(
    "The ways of loading chunks that entries can choose.",
    names,
    typesInUse("chunkLoading", "workerChunkLoading"),
  ),
  enabledWasmLoadingTypes: option(
    "The ways of loading WebAssembly that entries can choose.",
    names,
    typesInUse("wasmLoading", "workerWasmLoading"),
  ),
  chunkLoadingGlobal: option("The global that chunks register with.", string, globalNamed("webpackChunk")),
  cssHeadDataCompression: flag("No effect, as in webpack today: a sheet holds no list of its modules."),
  chunkLoadTimeout: option("Milliseconds until loading a chunk fails.", atLeast(0), 120000),
  chunkLoadRetries: option("How many more times a chunk that fails to load is requested.", atLeast(0), 0),
  chunkLoadRetryDelay: option(
    "Milliseconds before the first retry. Each later one waits twice as long.",
    atLeast(0),
    500,
  ),
  scriptType: option(
    "The `type` of a chunk's script tag.",
    oneOf(false, "text/javascript", "module"),
    computed('`"module"` for modules', ({ esm }) => (esm ? "module" : false)),
  ),
  charset: flag(
    "Give that tag a `charset`.",
    computed("`true`", ({ future }) => !future),
  ),
  crossOriginLoading: option(
    "That tag's `crossorigin`.",
    oneOf(false, "anonymous", "use-credentials"),
    false,
  ),
  publicPath: option(
    "The URL of the output folder; `auto` finds it at run time.",
    publicPath,
    computed('`"auto"` in browsers and modules, else `""`', ({ target }, { scriptType }) =>
      target.document || target.importScripts || scriptType === "module" ? "auto" : "",
    ),
  ),
  workerPublicPath: option("The URL of the folder that holds workers' files.", string, ""),
  resourceHints: option("Prefetch and preload hints.", resourceHints),
  trustedTypes: option(
    "Make script URLs through a Trusted Types policy.",
    either(
      oneOf(true),
      name,
      object({
        policyName: option(
          "The policy's name.",
          name,
          computed(
            "`uniqueName`",
            ({ output }) => String(output.uniqueName).replace(/[^\w#=/@.%-]+/g, "_") || "webpack",
          ),
        ),
        onPolicyCreationFailure: option(
          "What to do if the page refuses it.",
          oneOf("continue", "stop"),
          "stop",
        ),
      }),
    ),
  ),
};

const hotUpdates = {
  hotUpdateGlobal: option("The global that hot updates call.", string, globalNamed("webpackHotUpdate")),
  hotUpdateChunkFilename: option(
    "The name of a hot update's file.",
    relativePath,
    computed(
      "`[id].[fullhash].hot-update.js`",
      ({ esm }) => `[id].[fullhash].hot-update.${esm ? "mjs" : "js"}`,
    ),
  ),
  hotUpdateMainFilename: option(
    "The name of its manifest.",
    relativePath,
    computed(
      "`[runtime].[fullhash].hot-update.json`",
      (_, { chunkLoading }) =>
        `[runtime].[fullhash].hot-update.json${chunkLoading === "import" ? ".mjs" : ""}`,
    ),
  ),
};

const code = {
  iife: flag(
    "Wrap the bundle in a function.",
    computed("on unless it is a module", ({ esm }) => !esm),
  ),
  globalObject: option("The expression for the global object.", name, computed("by target", globalObjectFor)),
  importFunctionName: option("What the output calls in place of `import()`.", string, "import"),
  importMetaName: option("What the output reads in place of `import.meta`.", string, "import.meta"),
  pathinfo: option("Write comments that name each module.", either(oneOf("verbose"), boolean), inDevelopment),
  sourcePrefix: option("Text before each line of the runtime.", string),
  strictModuleErrorHandling: flag(
    "Throw a failed module's error again on each import, as the standard says.",
    false,
  ),
  strictModuleExceptionHandling: flag("Run a failed module again on each `require`, as Node does.", false),
  strictModuleResolution: flag(
    "Throw a clear error when a module's id is unknown at run time.",
    inDevelopment,
  ),
  ignoreBrowserWarnings: flag("Keep the development server's warnings out of the browser."),
  devtoolNamespace: option(
    "Keeps this build's sources apart from those of others in the debugger.",
    string,
    computed("`uniqueName`", (_, { uniqueName }) => uniqueName as string),
  ),
  devtoolModuleFilenameTemplate: option("The name of a source in a map.", moduleNameTemplate),
  devtoolFallbackModuleFilenameTemplate: option("The name to use when two are alike.", moduleNameTemplate),
};

const libraries = {
  library: option("Expose the entry's exports.", either(library, libraryName)),
  libraryTarget: option("The older spelling of `library.type`.", name),
  libraryExport: option("The older spelling of `library.export`.", nameOrNames),
  amdContainer: option("The older spelling of `library.amdContainer`.", name),
  auxiliaryComment: option("The older spelling of `library.auxiliaryComment`.", auxiliaryComment),
  umdNamedDefine: flag("The older spelling of `library.umdNamedDefine`."),
  enabledLibraryTypes: option(
    "The library types that entries can choose.",
    names,
    computed("those in use", ({ libraryTypes }) => libraryTypes),
  ),
};

export const output = group("What is written, and how it loads.", {
  ...identity,
  ...files,
  ...hashes,
  ...loading,
  ...hotUpdates,
  ...code,
  ...libraries,
});
