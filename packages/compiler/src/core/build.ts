import { awaited } from "@bundler/hooks";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";
import { Stats } from "./stats";

/** One compilation, from its entries to its assets in memory. */
export async function compile(compiler: Compiler): Promise<Compilation> {
  const compilation = await compileOnce(compiler);
  return compilation.rebuild?.mustRepeat ? compile(compiler) : compilation;
}

async function compileOnce(compiler: Compiler): Promise<Compilation> {
  const { hooks } = compiler;
  const params = compiler.newCompilationParams();
  await hooks.beforeCompile.promise(params);
  hooks.compile.call(params);
  const compilation = compiler.newCompilation(params);
  const complete = (error: Error) =>
    compiler.root.statsReporter?.withFullMessage?.(error, compilation) ?? error;
  await runPhases(compilation).catch((error: Error) => {
    throw compilation.bail ? complete(error) : error;
  });
  // Plugins may hold the list itself.
  compilation.errors.forEach((error, index, errors) => (errors[index] = complete(error)));
  await hooks.afterCompile.promise(compilation);
  return compilation;
}

async function runPhases(compilation: Compilation): Promise<void> {
  const { hooks } = compilation.compiler;
  await compilation.rebuild?.begin();
  await hooks.make.promise(compilation);
  await hooks.finishMake.promise(compilation);
  await awaited((done) => compilation.finish(done));
  await awaited((done) => compilation.seal(done));
  compilation.rebuild?.end();
}

/** Compiles and writes, again for as long as a plugin asks for another pass. `mayReport` can skip `done`. */
export async function compileAndEmit(
  compiler: Compiler,
  startTime: number,
  mayReport?: (compilation: Compilation) => boolean,
): Promise<Stats | undefined> {
  const { hooks } = compiler;
  for (;;) {
    const compilation = await awaited<Compilation>((done) => compiler.compile(done));
    if (hooks.shouldEmit.call(compilation) !== false) {
      await awaited((done) => compiler.emitAssets(compilation, done));
      compilation.needAdditionalPass = Boolean(compilation.hooks.needAdditionalPass.call());
      if (!compilation.needAdditionalPass) await awaited((done) => compiler.emitRecords(done));
    }
    compilation.startTime = startTime;
    compilation.endTime = Date.now();
    if (mayReport?.(compilation) === false) return undefined;
    const stats = new Stats(compilation);
    await hooks.done.promise(stats);
    if (!compilation.needAdditionalPass) {
      await awaited((done) => compiler.cache.storeBuildDependencies(compilation.buildDependencies, done));
      return stats;
    }
    await hooks.additionalPass.promise();
  }
}

/** What `compiler.run` does. */
export async function runOnce(compiler: Compiler): Promise<Stats> {
  const startTime = (compiler.fsStartTime = Date.now());
  await compiler.endIdle();
  compiler.purgeInputFileSystem();
  await compiler.hooks.beforeRun.promise(compiler);
  await compiler.hooks.run.promise(compiler);
  await awaited((done) => compiler.readRecords(done));
  return (await compileAndEmit(compiler, startTime)) as Stats;
}
