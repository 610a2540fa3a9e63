import type { Compiler } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { ConstantsPlugin, DefinePlugin, EsmPlugin, JavascriptModulesPlugin } from "@bundler/javascript";

export function javascriptPlugins({
  optimization: { nodeEnv },
}: Options): { apply(compiler: Compiler): void }[] {
  const plugins = [new JavascriptModulesPlugin(), new ConstantsPlugin(), new EsmPlugin()];
  return nodeEnv
    ? [...plugins, new DefinePlugin({ "process.env.NODE_ENV": JSON.stringify(nodeEnv) })]
    : plugins;
}
