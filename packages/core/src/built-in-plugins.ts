import type { Parts, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { assetPlugins } from "./plugins/assets";
import { cachePlugins } from "./plugins/cache";
import { chunksPlugins } from "./plugins/chunks";
import { commonjsPlugins } from "./plugins/commonjs";
import { cssPlugins } from "./plugins/css";
import { devtoolPlugins } from "./plugins/devtool";
import { environmentPlugins } from "./plugins/environment";
import { exportsPlugins } from "./plugins/exports";
import { hoistingPlugins } from "./plugins/hoisting";
import { htmlPlugins } from "./plugins/html";
import { javascriptPlugins } from "./plugins/javascript";
import { lazyCompilationPlugins } from "./plugins/lazy-compilation";
import { localLoaderPlugins } from "./plugins/local-loaders";
import { mediaPlugins } from "./plugins/media";
import { outputPlugins } from "./plugins/output";
import { reportingPlugins } from "./plugins/reporting";
import { threadPlugins } from "./plugins/threads";
import { typescriptPlugins } from "./plugins/typescript";

type Topic = (options: Options, parts: Parts) => Plugin[];

/** Where two topics tap one hook at one stage, the earlier in this list runs first. */
const TOPICS: Topic[] = [
  outputPlugins,
  javascriptPlugins,
  commonjsPlugins,
  assetPlugins,
  typescriptPlugins,
  cssPlugins,
  htmlPlugins,
  mediaPlugins,
  environmentPlugins,
  devtoolPlugins,
  exportsPlugins,
  hoistingPlugins,
  chunksPlugins,
  lazyCompilationPlugins,
  reportingPlugins,
  cachePlugins,
  localLoaderPlugins,
  threadPlugins,
];

/** Every feature that the options ask for, in order. Each uses only the hooks that a third party has. */
export function builtInPlugins(options: Options, parts: Parts): Plugin[] {
  return TOPICS.flatMap((topic) => topic(options, parts));
}
