import type { Compiler } from "@bundler/compiler";

/** Whether hot module replacement is on. A dev server adds its plugin to a compiler that is already set up. */
export function isHot(compiler: Compiler): boolean {
  const taps = [...compiler.hooks.compilation.taps, ...compiler.hooks.thisCompilation.taps];
  return !compiler.isChild() && taps.some(({ name }) => name === "HotModuleReplacementPlugin");
}
