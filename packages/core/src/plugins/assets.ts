import { AssetModulesPlugin, DataUriPlugin, FileUriPlugin, HttpUriPlugin } from "@bundler/assets";
import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import {
  AsyncWebAssemblyModulesPlugin,
  EnableWasmLoadingPlugin,
  WebAssemblyModulesPlugin,
  WebAssemblySourcePlugin,
} from "@bundler/wasm";

/** The plugins for modules that aren't scripts: assets and WebAssembly. */
export function assetPlugins({ experiments, output, mode }: Options): Plugin[] {
  const plugins: Plugin[] = [new AssetModulesPlugin(), new DataUriPlugin(), new FileUriPlugin()];
  const { buildHttp } = experiments;
  if (buildHttp)
    plugins.push(
      new HttpUriPlugin({
        ...buildHttp,
        frozen: buildHttp.frozen ?? (mode ?? "production") === "production",
      }),
    );
  if (experiments.asyncWebAssembly) plugins.push(new AsyncWebAssemblyModulesPlugin());
  if (experiments.syncWebAssembly) plugins.push(new WebAssemblyModulesPlugin());
  if (experiments.sourceImport) plugins.push(new WebAssemblySourcePlugin());
  for (const type of output.enabledWasmLoadingTypes ?? []) plugins.push(new EnableWasmLoadingPlugin(type));
  return plugins;
}
