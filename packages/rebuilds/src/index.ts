import { type Compilation, type Compiler, NormalModule } from "@bundler/compiler";
import type { Inputs } from "@bundler/watcher";
import { wholeProgramOption } from "./code";
import { History } from "./history";
import { contextObserver, requestObserver } from "./make/answers";
import { DeltaMaker } from "./make/delta-maker";
import { Rebuild } from "./rebuild";
import { firstUnrepeatableTap } from "./repeatable";
import { GRAPH_HOOKS, type Interceptable } from "./taps";

export { isPlainScript } from "./describe";
export { interfaceOf, withReexporters } from "./interfaces";

const TAP = { name: "RebuildPlugin", stage: -Infinity };

/** Lets each build of a compiler, and of its child compilers, do only what has changed since the last. */
export class RebuildPlugin {
  apply(compiler: Compiler): void {
    let history = new History();
    const children = new Map<string, History>();
    compiler.hooks.thisCompilation.tap(TAP, (compilation) => {
      for (const child of children.values()) rest(child);
      compilation.rebuild = new Rebuild(compilation, history);
    });
    compiler.hooks.compilation.tap(TAP, (compilation) => {
      if (compilation.rebuild) return;
      const { compilerPath } = compilation.compiler;
      let child = children.get(compilerPath);
      if (!child || child.unfinished) children.set(compilerPath, (child = new History()));
      compilation.rebuild = new Rebuild(compilation, child);
    });
    (compiler.hooks.finishMake as unknown as Interceptable).intercept({
      register: (tap) => ({
        ...tap,
        fn(...args) {
          const { rebuild } = args[0] as Compilation;
          return rebuild instanceof Rebuild
            ? rebuild.taps.call(tap, "finishMake", "linking", args)
            : tap.fn(...args);
        },
      }),
    });
    compiler.hooks.afterDone.tap(TAP.name, ({ compilation }) => {
      if (
        compilation === compiler.currentCompilation &&
        history.links &&
        compilation.rebuild instanceof Rebuild
      )
        compilation.rebuild.releaseEarlierBuilds();
    });
    compiler.hooks.shutdown.tap(TAP.name, () => {
      history = new History();
      children.clear();
    });
  }
}

/** A child may not run again for a long time, and a parser holds its compilation, which holds the parent's. */
function rest(history: History): void {
  if (history.isResting || history.unfinished) return;
  history.isResting = true;
  for (const { module } of history.table.values())
    if (module instanceof NormalModule) Reflect.set(module, "parser", undefined);
}

/** Whether a module's code follows from the module and those next to it, in a build that has its ids. */
export function codeFollowsFromGraph(compilation: Compilation): boolean {
  const { rebuild, hooks, options } = compilation;
  if (!(rebuild instanceof Rebuild) || Object.keys(rebuild.taps.causes).length > 0) return false;
  return !(
    options.output.module ||
    wholeProgramOption(compilation) ||
    requestObserver(compilation) ||
    contextObserver(compilation) ||
    firstUnrepeatableTap(hooks, [...GRAPH_HOOKS.generating, "needAdditionalSeal"])
  );
}

/**
 * The paths that were consulted on the way to the modules that a module's loaders asked for or ran, if they did. Their
 * files are the module's own already.
 */
export function loaderRequestInputs(module: NormalModule, { maker }: Compilation): Inputs | undefined {
  return maker instanceof DeltaMaker ? maker.loaderRequestInputs(module) : undefined;
}
