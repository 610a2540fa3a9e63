import { Compilation, type Compiler, type Plugin } from "@bundler/compiler";
import { enginesOf, hasBrowserslistConfig, type Options } from "@bundler/config";
import type { OutputSettings } from "@bundler/css";
import { DefinePlugin } from "@bundler/javascript";
import { type CssMinifyOptions, minifyCssAssets } from "@bundler/minify";
import { RuntimeGlobals } from "@bundler/module-graph";
import { runtimeModules } from "@bundler/runtime";
import { embeddedSheetMapper } from "./devtool";
import { isHot } from "./is-hot";
import { asLoadersLeaveIt } from "./step-aside";

const NAME = "CssModulesPlugin";
const TYPES = ["css", "css/auto", "css/module", "css/global"];
const CSS_FILE = /\.css(?:$|[?#])/i;

let loaded: typeof import("@bundler/css") | undefined;
const css = () => (loaded ??= require("@bundler/css") as typeof import("@bundler/css"));

/** Style sheets. The package loads when the first is met. */
export function cssPlugins({ experiments }: Options): Plugin[] {
  return experiments.css ? [buildSheets, minifySheets, defineServerStyles] : [];
}

function buildSheets(compiler: Compiler): void {
  // A later build may reuse its sheets without asking for a parser, and may have to take the last one off a page.
  let hasSheets = false;
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: factory }) => {
    const { hooks } = factory;
    const stepsAside = compiler.options.experiments.css === "auto";
    if (hasSheets) css().addCssDependencies(compilation);
    for (const type of TYPES) {
      hooks.createParser.for(type).tap(NAME, (options) => {
        hasSheets = true;
        css().addCssDependencies(compilation);
        return new (css().CssParser)(options);
      });
      hooks.createGenerator.for(type).tap(NAME, (options) => {
        const settings = {
          isHot: isHot(compilation.compiler),
          minify: minifyOptionsOf(compilation.options),
          mapComment: embeddedSheetMapper(compilation),
        };
        return css().createCssGenerator(options, compilation, settings);
      });
      hooks.createModuleClass.for(type).tap(NAME, (data, request) => {
        const isFromScript = stepsAside && !request.dependencyType.startsWith("css-import");
        // An import attribute gives the type to a file of any name.
        const name = request.attributes?.type === "css" ? /^/ : CSS_FILE;
        return (
          (isFromScript && asLoadersLeaveIt(factory, data, name)) || css().createCssModule(data, request)
        );
      });
    }
    compilation.hooks.beforeRuntimeRequirements.tap(NAME, () => {
      if (!hasSheets && !hasExternalSheets(compilation)) return;
      css().addCssOutput(compilation, { isHot: isHot(compilation.compiler), createFilenames });
    });
  });
}

/** The text of the sheets that would have become `<style>` elements, for a server to put into its page. */
function defineServerStyles(compiler: Compiler): void {
  if (compiler.platform.node === false) return;
  const registry = `globalThis[${JSON.stringify(`__webpack_css__${compiler.options.output.uniqueName}`)}]`;
  new DefinePlugin({ __webpack_css_server_styles__: `Object.values(${registry} || {}).join("\\n")` }).apply(
    compiler,
  );
}

function hasExternalSheets({ chunks, chunkGraph }: Compilation): boolean {
  return [...chunks].some((chunk) => chunkGraph.getChunkModulesIterableBySourceType(chunk, "css-import"));
}

const createFilenames: OutputSettings["createFilenames"] = (templateOf, allChunks) =>
  new runtimeModules.GetChunkFilenameRuntimeModule(
    "css",
    "css",
    RuntimeGlobals.getChunkCssFilename,
    templateOf,
    allChunks,
  );

/** It comes after the minimizers of the config, and leaves what they have done. */
function minifySheets(compiler: Compiler): void {
  const tap = {
    name: "CssMinifier",
    stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
    additionalAssets: true,
  };
  if (!compiler.options.optimization.minimize) return;
  compiler.hooks.compilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tap(tap, (assets) => {
      const names = Object.keys(assets).filter((name) => CSS_FILE.test(name));
      const options = names.length > 0 && minifyOptionsOf(compilation.options);
      if (options) minifyCssAssets(compilation, names, options);
    });
  });
}

function minifyOptionsOf({ optimization, target, context }: Options): CssMinifyOptions | undefined {
  const { minimize, minimizer, minimizeOptions } = optimization;
  if (!minimize || !minimizer.includes("...") || minimizeOptions.css === false) return undefined;
  const usesList = [target || []].flat().some((name) => name.startsWith("browserslist"));
  const projectEngines =
    !usesList && hasBrowserslistConfig(context) ? enginesOf("browserslist", context) : undefined;
  return { ...minimizeOptions.css, engines: enginesOf(target, context), projectEngines };
}
