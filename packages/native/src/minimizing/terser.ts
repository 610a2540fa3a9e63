import type { Plugin } from "@bundler/compiler";
import { enginesOf, type Options } from "@bundler/config";
import { MinifyPlugin, type MinifySettings, optionThatNeedsTerser } from "@bundler/minify";
import { matchObject } from "@bundler/module-graph";
import type { Declined, MinimizerUse } from "../stand-in";
import { optionsOf, usesTool } from "./options";

export function replaceTerser({ plugin, compiler }: MinimizerUse): Plugin | Declined {
  const options = optionsOf(plugin);
  const { extractComments, minimizer } = options;
  if (!usesTool(plugin, "terserMinify")) return { declined: "it is given another minifier than terser" };
  if (typeof extractComments !== "boolean") return { declined: "its extractComments is not true or false" };
  // The plugin makes a map by `devtool`, whatever this option says.
  const settings: MinifySettings = { ...minimizer?.options, sourceMap: undefined };
  if (excludesSafari10(compiler.options)) {
    settings.safari10 = undefined;
    if (typeof settings.mangle === "object") settings.mangle = { ...settings.mangle, safari10: undefined };
  }
  const option = optionThatNeedsTerser(settings);
  if (option) return { declined: `oxc lacks its option ${option}` };
  return new MinifyPlugin({ ...settings, extractComments, filter: (name) => matchObject(options, name) });
}

function excludesSafari10({ target, context, output }: Options): boolean {
  // Safari 10 can't parse a bundle whose own code may have this syntax.
  if (output.environment.optionalChaining) return true;
  const engines = enginesOf(target, context);
  const named = Object.keys(engines).filter((name) => name !== "es");
  return (
    named.length > 0 &&
    [engines.safari, engines.ios].every((version = "11") => Number.parseInt(version) >= 11)
  );
}
