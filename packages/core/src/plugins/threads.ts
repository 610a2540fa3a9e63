import type { Plugin } from "@bundler/compiler";
import { ThreadsPlugin } from "@bundler/threads";

export function threadPlugins(): Plugin[] {
  return [new ThreadsPlugin()];
}
