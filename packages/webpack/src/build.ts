import type { Compiler, MultiCompiler, MultiStats, Stats } from "@bundler/compiler";
import type { Configuration } from "@bundler/config";
import { createCompiler, createMultiCompiler } from "@bundler/core";

export type { Compiler, Configuration, MultiCompiler, MultiStats, Stats };
export type Callback<T> = (error: Error | null, stats?: T) => void;
export type MultiConfiguration = readonly Configuration[] & { parallelism?: number };

/** The version of the webpack API that this package follows. The package's own version moves with each release. */
export const version: string = "5.109.2";

/** Makes a compiler. With a callback it also runs it: once and then closed, or for good if `watch` is set. */
export function webpack(options?: Configuration): Compiler;
export function webpack(options: MultiConfiguration): MultiCompiler;
export function webpack(options: Configuration | MultiConfiguration): Compiler | MultiCompiler;
export function webpack(options: Configuration, callback: Callback<Stats>): Compiler;
export function webpack(options: MultiConfiguration, callback: Callback<MultiStats>): MultiCompiler;
export function webpack(
  options: Configuration | MultiConfiguration = {},
  callback?: Callback<never>,
): Compiler | MultiCompiler | null {
  const create = () =>
    Array.isArray(options) ? createMultiCompiler(options) : createCompiler(options as Configuration);
  if (!callback) return create();
  let compiler;
  try {
    compiler = create();
  } catch (error) {
    process.nextTick(callback, error);
    return null;
  }
  start(compiler, callback as Callback<Stats | MultiStats>);
  return compiler;
}

function start(compiler: Compiler | MultiCompiler, callback: Callback<Stats | MultiStats>): void {
  const report = (error?: Error | null, stats?: Stats | MultiStats) => callback(error ?? null, stats);
  const all = "compilers" in compiler ? compiler.compilers : [compiler];
  if (!all.some(({ options }) => options.watch)) {
    compiler.run((error, stats) => compiler.close((closeError) => report(error ?? closeError, stats)));
  } else if ("compilers" in compiler) {
    compiler.watch(
      all.map(({ options }) => options.watchOptions),
      report,
    );
  } else {
    compiler.watch(compiler.options.watchOptions, report);
  }
}
