import { kindOf } from "@bundler/module-graph";
import { Compilation, type Compiler, type Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import type { PageModule, SheetScanner } from "@bundler/html";
import { type HtmlMinifyOptions, minifyHtmlAssets } from "@bundler/minify";
import { isHot } from "./is-hot";
import { asLoadersLeaveIt } from "./step-aside";

const NAME = "HtmlModulesPlugin";
const HTML_FILE = /\.html(?:$|[?#])/i;

const html = () => require("@bundler/html") as typeof import("@bundler/html");

/** Pages. The package loads when the first is met, or when the config asks for one to be made. */
export function htmlPlugins({ experiments, output, entry, optimization }: Options): Plugin[] {
  const makesPages =
    Boolean(output.html) || (typeof entry !== "function" && Object.values(entry).some(({ html }) => html));
  const plugins: Plugin[] =
    experiments.html || makesPages ? [(compiler) => buildPages(compiler, makesPages)] : [];
  const {
    minimize,
    minimizer,
    minimizeOptions: { html: options },
  } = optimization;
  if ((options ?? plugins.length > 0) && minimize && minimizer.includes("..."))
    plugins.push((compiler) => minifyPages(compiler, options || undefined));
  return plugins;
}

/**
 * It comes after the minimizers of the config and after html-webpack-plugin, and leaves what those have minified.
 * Without options it takes only our own pages, since a plugin's or a copied one may be a server's template.
 */
function minifyPages(compiler: Compiler, options: HtmlMinifyOptions | undefined): void {
  const tap = {
    name: "HtmlMinifier",
    stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
    additionalAssets: true,
  };
  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tap(tap, (assets) => {
      const names = Object.keys(assets).filter(
        (name) => HTML_FILE.test(name) && (options || compilation.getAsset(name)?.info.page !== undefined),
      );
      if (names.length > 0) minifyHtmlAssets(compilation, names, options ?? {});
    });
  });
}

function buildPages(compiler: Compiler, makesPages: boolean): void {
  // A later build may reuse its pages without asking for a parser.
  let hasPages = false;
  const addGroups = groupAdder();
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: factory }) => {
    const { hooks } = factory;
    const stepsAside = compiler.options.experiments.html === "auto";
    if (hasPages) html().addHtmlDependencies(compilation);
    hooks.createParser.for("html").tap(NAME, (options) => {
      hasPages = true;
      html().addHtmlDependencies(compilation);
      return new (html().HtmlParser)(options, scanSheet);
    });
    hooks.createGenerator
      .for("html")
      .tap(
        NAME,
        (options) =>
          new (html().HtmlGenerator)(options, compilation.moduleGraph, isHot(compilation.compiler)),
      );
    hooks.createModuleClass.for("html").tap(NAME, (data, { dependencies }) => {
      const script = stepsAside ? asLoadersLeaveIt(factory, data, HTML_FILE) : undefined;
      return script ?? new (html().PageModule)(data, dependencies[0].type === "entry");
    });
    compilation.hooks.succeedEntry.tap(NAME, (_dependency, _options, module) => {
      if (module && kindOf(module) === "html" && html().hasLaterGroups(module as PageModule))
        addGroups(compilation.compiler);
    });
    compilation.hooks.beforeRuntimeRequirements.tap(NAME, () => {
      // A parser is also made for a file that steps aside, such as the template of a page plugin.
      const isPage = ({ type }: { type: string }) => type === "html";
      if (makesPages || (hasPages && [...compilation.modules].some(isPage)))
        html().addHtmlOutput(compilation);
    });
  });
}

/** The tap is added only for a page that needs it, since it makes every rebuild make its graphs anew. */
function groupAdder(): (compiler: Compiler) => void {
  const served = new WeakSet<Compiler>();
  return (compiler) => {
    if (!served.has(compiler)) compiler.hooks.finishMake.tapPromise(NAME, html().addGroupEntries);
    served.add(compiler);
  };
}

const scanSheet: SheetScanner = (text, isAttribute) => {
  const css = require("@bundler/css") as typeof import("@bundler/css");
  const { requests } = css.scanSheet(text, { as: isAttribute ? "block-contents" : "stylesheet" }).facts;
  return requests.filter(({ condition = {} }) => Object.keys(condition).length === 0);
};
