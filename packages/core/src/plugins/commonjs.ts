import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { AmdPlugin, CommonJsPlugin, ImportCallPlugin, JsonModulesPlugin } from "@bundler/javascript";

/** The ways to request a module other than `import` statements, and JSON. */
export function commonjsPlugins({ amd }: Options): Plugin[] {
  const plugins = [new CommonJsPlugin(), new ImportCallPlugin(), new JsonModulesPlugin()];
  return amd === false ? plugins : [...plugins, new AmdPlugin(amd)];
}
