import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import type { SourceMapOptions } from "@bundler/source-maps";

type Kind = "all" | "javascript" | "css";

const FILES_OF: Record<Kind, RegExp | undefined> = {
  all: undefined,
  javascript: /\.[cm]?js(?:$|\?)/i,
  css: /\.css(?:$|\?)/i,
};

export function devtoolPlugins(options: Options): Plugin[] {
  const devtool = options.devtool as false | string | { type: Kind; use: string | false }[];
  const rules = Array.isArray(devtool) ? devtool : [{ type: "all" as const, use: devtool }];
  return rules.flatMap(({ type, use }) => (use ? pluginsFor(use, type, options) : []));
}

function pluginsFor(devtool: string, kind: Kind, { output }: Options): Plugin[] {
  const maps = require("@bundler/source-maps") as typeof import("@bundler/source-maps");
  const has = (word: string): boolean => devtool.includes(word);
  const naming = {
    namespace: output.devtoolNamespace,
    moduleFilenameTemplate:
      output.devtoolModuleFilenameTemplate as SourceMapOptions["moduleFilenameTemplate"],
  };
  // Only scripts can be evaluated.
  if (has("eval") && kind === "css") return [];
  if (!has("source-map")) return [new maps.EvalDevToolModulePlugin(naming)];

  const content: SourceMapOptions = {
    ...naming,
    module: has("module") || !has("cheap"),
    columns: !has("cheap"),
    noSources: has("nosources"),
    debugIds: has("debugids"),
  };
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
