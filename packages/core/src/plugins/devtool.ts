import type { Compilation, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import type { ModuleSettings } from "@bundler/css";
import type { SourceMapOptions } from "@bundler/source-maps";

type Kind = "all" | "javascript" | "css";

const FILES_OF: Record<Kind, RegExp | undefined> = {
  all: undefined,
  javascript: /\.[cm]?js(?:$|\?)/i,
  css: /\.css(?:$|\?)/i,
};

const sourceMaps = () => require("@bundler/source-maps") as typeof import("@bundler/source-maps");

export function devtoolPlugins(options: Options): Plugin[] {
  return rulesOf(options).flatMap(({ type, use }) => (use ? pluginsFor(use, type, options) : []));
}

/** Makes the comment with the map of a sheet that a script holds, unless the devtool keeps such maps out of the output. */
export function embeddedSheetMapper(compilation: Compilation): ModuleSettings["mapComment"] {
  const { options } = compilation;
  const devtool = rulesOf(options).find(({ type, use }) => use && type !== "javascript")?.use;
  if (!devtool || !devtool.includes("source-map") || devtool.includes("hidden")) return undefined;
  return (sheet) => sourceMaps().embeddedSheetComment(sheet, contentOf(devtool, options), compilation);
}

function rulesOf(options: Options): { type: Kind; use: string | false }[] {
  const devtool = options.devtool as false | string | { type: Kind; use: string | false }[];
  return Array.isArray(devtool) ? devtool : [{ type: "all", use: devtool }];
}

function namingOf({ output }: Options): Pick<SourceMapOptions, "namespace" | "moduleFilenameTemplate"> {
  return {
    namespace: output.devtoolNamespace,
    moduleFilenameTemplate:
      output.devtoolModuleFilenameTemplate as SourceMapOptions["moduleFilenameTemplate"],
  };
}

function contentOf(devtool: string, options: Options): SourceMapOptions {
  const has = (word: string): boolean => devtool.includes(word);
  return {
    ...namingOf(options),
    module: has("module") || !has("cheap"),
    columns: !has("cheap"),
    noSources: has("nosources"),
    debugIds: has("debugids"),
  };
}

function pluginsFor(devtool: string, kind: Kind, options: Options): Plugin[] {
  const maps = sourceMaps();
  const { output } = options;
  const has = (word: string): boolean => devtool.includes(word);
  // Only scripts can be evaluated.
  if (has("eval") && kind === "css") return [];
  if (!has("source-map")) return [new maps.EvalDevToolModulePlugin(namingOf(options))];

  const content = contentOf(devtool, options);
  if (has("eval")) return [new maps.EvalSourceMapDevToolPlugin(content)];
  return [
    new maps.SourceMapDevToolPlugin({
      ...content,
      test: FILES_OF[kind],
      filename: has("inline") ? null : (output.sourceMapFilename as string),
      append: has("hidden") ? false : undefined,
      fallbackModuleFilenameTemplate:
        output.devtoolFallbackModuleFilenameTemplate as SourceMapOptions["moduleFilenameTemplate"],
    }),
  ];
}
