import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { JavascriptRenderPlugin, UrlPlugin } from "@bundler/javascript";
import { EnableLibraryPlugin, ExternalsPlugin, presetPlugins } from "@bundler/library";
import { ChunkFormatPlugin, EnableChunkLoadingPlugin, RuntimePlugin } from "@bundler/runtime";

/** How chunks are written and loaded, and how they meet the code around them. */
export function outputPlugins({ output, externals, externalsType, externalsPresets }: Options): Plugin[] {
  const plugins: Plugin[] = [new JavascriptRenderPlugin(), new RuntimePlugin(), new UrlPlugin()];
  if (output.chunkFormat) plugins.push(new ChunkFormatPlugin(output.chunkFormat));
  for (const type of output.enabledChunkLoadingTypes ?? []) plugins.push(new EnableChunkLoadingPlugin(type));
  for (const type of output.enabledLibraryTypes ?? []) plugins.push(new EnableLibraryPlugin(type));
  if (output.clean) {
    const { CleanPlugin } = require("@bundler/plugins") as typeof import("@bundler/plugins");
    plugins.push(new CleanPlugin(output.clean === true ? {} : output.clean));
  }
  if (externals) plugins.push(new ExternalsPlugin(externalsType, externals));
  return [...plugins, ...presetPlugins(externalsPresets)];
}
