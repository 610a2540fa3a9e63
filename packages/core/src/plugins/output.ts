import type { Compiler, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { JavascriptRenderPlugin, UrlPlugin } from "@bundler/javascript";
import { EnableLibraryPlugin, ExternalsPlugin, presetPlugins } from "@bundler/library";
import { ChunkFormatPlugin, EnableChunkLoadingPlugin, RuntimePlugin } from "@bundler/runtime";
import { EnableWasmLoadingPlugin } from "@bundler/wasm";

/** How chunks are written and loaded, and how they meet the code around them. */
export function outputPlugins({ output, externals, externalsType, externalsPresets }: Options): Plugin[] {
  const plugins: Plugin[] = [
    new JavascriptRenderPlugin(),
    new RuntimePlugin(),
    new UrlPlugin(),
    checkEntryTypes,
  ];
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

/** An entry that a function or a plugin adds may ask for a type that the options gave no sign of. */
function checkEntryTypes(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap("CheckEntryTypes", (compilation) => {
    compilation.hooks.addEntry.tap(
      "CheckEntryTypes",
      (_dependency, { library, chunkLoading, wasmLoading }) => {
        try {
          if (library) EnableLibraryPlugin.checkEnabled(compiler, library.type);
          if (chunkLoading) EnableChunkLoadingPlugin.checkEnabled(compiler, chunkLoading);
          if (wasmLoading) EnableWasmLoadingPlugin.checkEnabled(compiler, wasmLoading);
        } catch (error) {
          compilation.errors.push(error as Error);
        }
      },
    );
  });
}
