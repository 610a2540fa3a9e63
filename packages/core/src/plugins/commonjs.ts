import { type Plugin, WarnCaseSensitiveModulesPlugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { AmdPlugin, CommonJsPlugin, ImportCallPlugin, JsonModulesPlugin } from "@bundler/javascript";

/** The ways to request a module other than `import` statements, JSON, and the check of how requests are spelled. */
export function commonjsPlugins({ amd }: Options): Plugin[] {
  const plugins = [
    new CommonJsPlugin(),
    new ImportCallPlugin(),
    new JsonModulesPlugin(),
    new WarnCaseSensitiveModulesPlugin(),
  ];
  return amd === false ? plugins : [...plugins, new AmdPlugin(amd)];
}
