import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { JavascriptRenderPlugin } from "@bundler/javascript";
import { ChunkFormatPlugin, EnableChunkLoadingPlugin, RuntimePlugin } from "@bundler/runtime";

/** How chunks are written and loaded. */
export function outputPlugins({ output }: Options): Plugin[] {
  const plugins: Plugin[] = [new JavascriptRenderPlugin(), new RuntimePlugin()];
  if (output.chunkFormat) plugins.push(new ChunkFormatPlugin(output.chunkFormat));
  for (const type of output.enabledChunkLoadingTypes ?? []) plugins.push(new EnableChunkLoadingPlugin(type));
  return plugins;
}
