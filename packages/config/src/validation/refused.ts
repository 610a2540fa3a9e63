const OWN_PAGE = "Make a page of your own the entry, and put the <link> in it.";

const NO_MINIFIER = "These files stay as written.";

/** Options of webpack 5 that Bundler doesn't have and that the output needs, with what to use in their place. */
export const REFUSED: Record<string, string> = {
  "experiments.buildHttp.proxy": "Run Node 24 or later with NODE_USE_ENV_PROXY=1 and HTTPS_PROXY.",
  "output.library.entryExports": "Re-export from one module, and make that the last of the entry.",
  "output.copy": "Use copy-webpack-plugin.",
  "output.html.favicon": OWN_PAGE,
  "output.html.manifest": OWN_PAGE,
  "module.parser.javascript.classicWorker":
    "Build a worker that needs importScripts() with a config of its own.",
  "module.parser.javascript.specNamespaceObject": "A namespace is a plain object with getters.",
  "module.parser.javascript.topLevelThis": 'Use imports-loader with wrapper: "globalThis".',
  "module.parser.html.chunkName": "Name the page's entry.",
  "module.parser.html.cssModules": "Import the sheet from a script, and set the classes there.",
};

/** Options of webpack 5 that only advise or tune, so that the output is right without them. Each gets a line in the log. */
export const IGNORED: Record<string, string> = {
  "experiments.threads": "Worker threads start by themselves when a build is large enough.",
  "module.rules[].threads": "Use `parallel: true`.",
  "output.resourceHints.modulePreloadPolyfill":
    "Browsers without modulepreload still load the chunks, only later.",
  "output.allowOutside": "An asset is written where its name says, and only output.path is cleaned.",
  ...Object.fromEntries(
    ["optimization.minimize", "optimization.minimizeOptions"].flatMap((start) => [
      [`${start}.json`, `${NO_MINIFIER} Use json-minimizer-webpack-plugin.`],
      [`${start}.xml`, NO_MINIFIER],
    ]),
  ),
  "optimization.concatenateModules.crossChunkImports":
    "Chunks reach each other's modules through the runtime.",
  "optimization.splitChunks.dedupDepth": "Use a cache group with minChunks.",
  "module.parser.javascript.dynamicImportCssPreload":
    "A lazy chunk's sheet already loads beside its script. To fetch both early, use webpackPreload.",
  "module.parser.css.parseErrors": "Use a linter, such as stylelint.",
  "module.parser.html.parseErrors": "Use a linter, such as html-validate.",
  "performance.hotspots": "Run `bundler trace`.",
  ...Object.fromEntries(
    `analyzableBailouts asyncChunkWaterfalls broadContexts evalUsage inlinedAssets largeModules legacyJavascript mixedExports
pureAnnotations sourceMaps tinyChunks topLevelThis unusedAssets unusedConfig unusedModules`
      .split(/\s+/)
      .map((check) => [
        `performance.${check}`,
        "There is no such check. `bundler analyze` shows what a bundle holds.",
      ]),
  ),
  "infrastructureLogging.progress": "Use --progress or ProgressPlugin.",
};

/** webpack 5 takes any key in these, or once did, and plugins keep options of their own there. */
const OPEN = /^(experiments|module\.parser\.javascript)\.[^.]+$/;

const POLYFILL =
  "Node's modules have no automatic stand-ins. Name one in resolve.fallback, or false for an empty module.";

/** Options of webpack 4 and before, and common slips, with today's way. */
const ADVICE: Record<string, string> = {
  rules: "Move it to module.rules.",
  loaders: "Use module.rules.",
  splitChunks: "Move it to optimization.splitChunks.",
  debug: "Give it to the loaders that need it, with LoaderOptionsPlugin.",
  "devServer.contentBase": "Rename it to static.",
  "devServer.publicPath": "Move it to devMiddleware.publicPath.",
  "devServer.writeToDisk": "Move it to devMiddleware.writeToDisk.",
  "devServer.stats": "Move it to devMiddleware.stats.",
  "devServer.overlay": "Move it to client.overlay.",
  "devServer.https": 'Use server: "https".',
  "devServer.hotOnly": 'Use hot: "only".',
  "devServer.disableHostCheck": "List the hosts in allowedHosts.",
  "devServer.before": "Use setupMiddlewares.",
  "devServer.after": "Use setupMiddlewares.",
  "devServer.onBeforeSetupMiddleware": "Use setupMiddlewares.",
  "devServer.onAfterSetupMiddleware": "Use setupMiddlewares.",
  "module.loaders": "Use module.rules.",
  "module.preLoaders": 'Use module.rules with enforce: "pre".',
  "module.postLoaders": 'Use module.rules with enforce: "post".',
  "module.rules[].loaders": "Rename it to use.",
  "module.rules[].query": "Rename it to options.",
  "module.rules[].use[].query": "Rename it to options.",
  "node.Buffer": 'Use new ProvidePlugin({ Buffer: ["buffer", "Buffer"] }).',
  "node.process": 'Use new ProvidePlugin({ process: "process/browser" }).',
  "node.*": POLYFILL,
  "optimization.namedModules": 'Use optimization.moduleIds: "named".',
  "optimization.namedChunks": 'Use optimization.chunkIds: "named".',
  "optimization.hashedModuleIds": 'Use optimization.moduleIds: "deterministic".',
  "optimization.occurrenceOrder": 'Use optimization.moduleIds: "size" and chunkIds: "total-size".',
  "optimization.splitChunks.automaticNamePrefix": "Use idHint in a cache group.",
  "output.jsonpFunction": "Rename it to chunkLoadingGlobal.",
  "output.chunkCallbackName": "Rename it to chunkLoadingGlobal.",
  "output.hotUpdateFunction": "Rename it to hotUpdateGlobal.",
  "output.jsonpScriptType": "Rename it to scriptType.",
  "output.futureEmitAssets": "Remove it: it is always on.",
  "output.ecmaVersion": 'Use a target such as ["web", "es5"], or output.environment.',
  "resolve.root": "Use resolve.modules.",
  "resolve.modulesDirectories": "Use resolve.modules.",
  "resolveLoader.moduleExtensions": 'Write loaders\' names in full, with "-loader".',
  "stats.maxModules": "Use stats.modulesSpace.",
};

export function refusalOf(path: string): string | undefined {
  return lookUp(REFUSED, path);
}

export function reasonToIgnore(path: string): string | undefined {
  return lookUp(IGNORED, path);
}

export function takesAnyKey(path: string): boolean {
  return OPEN.test(generalPath(path));
}

export function adviceFor(path: string): string | undefined {
  return lookUp(ADVICE, path);
}

function lookUp(table: Record<string, string>, path: string): string | undefined {
  const general = generalPath(path);
  const key = [general, general.replace(/[^.]+$/, "*")].find((candidate) => Object.hasOwn(table, candidate));
  return key && table[key];
}

/** One spelling for an option that can stand in several places. */
function generalPath(path: string): string {
  return path
    .replace(/^\[\d+\]\./, "")
    .replace(/\[\d+\]/g, "[]")
    .replace(/(?<=\[\])(\.(rules|oneOf)\[\])+/, "")
    .replace(/^module\.defaultRules/, "module.rules")
    .replace(/^entry(\.[\w$]+|\[".*"\])(?=\.(html|library)\.)/, "output")
    .replace(/(?<=^module\.parser)\["(\w+)\/\w+"\]/, ".$1");
}
