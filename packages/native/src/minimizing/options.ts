import type { MatchOptions } from "@bundler/module-graph";

/** What both plugins keep in `options`, once their defaults are filled in. */
export interface MinimizerOptions extends MatchOptions {
  extractComments?: unknown;
  minimizer?: { implementation: unknown; options?: Record<string, unknown> };
}

export function optionsOf(plugin: object): MinimizerOptions {
  return (plugin as { options?: MinimizerOptions }).options ?? {};
}

/** Each plugin has its tools as static members. */
export function usesTool(plugin: object, member: string): boolean {
  const tool = Reflect.get(plugin.constructor, member);
  return tool !== undefined && optionsOf(plugin).minimizer?.implementation === tool;
}
