import type { Compiler, MultiCompiler, MultiStats, Stats } from "@bundler/compiler";
import webpack from "@bundler/webpack";
import type { Invocation } from "./commands";
import type { Project } from "./configs/project";
import { showProgress } from "./progress";

export type AnyCompiler = Compiler | MultiCompiler;

export function compilerFor(
  { configs, multiple, parallelism }: Project,
  invocation: Invocation,
): AnyCompiler {
  const compiler = multiple ? webpack(Object.assign([...configs], { parallelism })) : webpack(configs[0]);
  showProgress(compiler, invocation);
  return compiler;
}

export function runCompiler(compiler: AnyCompiler): Promise<Stats | MultiStats> {
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => (stats && !error ? resolve(stats) : reject(error)));
  });
}

/** Resolves once the cache is written. */
export function closeCompiler(compiler: AnyCompiler): Promise<void> {
  return new Promise((resolve, reject) => compiler.close((error) => (error ? reject(error) : resolve())));
}
