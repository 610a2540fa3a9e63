import { type Compiler, nameThrower, type Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";

const plugins = () => require("@bundler/plugins") as typeof import("@bundler/plugins");

/** Statistics, and the options that decide what a build reports and whether it is written. */
export function reportingPlugins({ ignoreWarnings, optimization, profile }: Options): Plugin[] {
  const list: Plugin[] = [provideStats, nameFaultyPlugin];
  if (profile) list.push(new (plugins().ModuleProfilePlugin)());
  if (ignoreWarnings?.length) list.push(new (plugins().IgnoreWarningsPlugin)(ignoreWarnings));
  if (!optimization.emitOnErrors) list.push(new (plugins().NoEmitOnErrorsPlugin)());
  return list;
}

function provideStats(compiler: Compiler): void {
  Object.defineProperty(compiler, "statsReporter", {
    configurable: true,
    get: () => (require("@bundler/stats") as typeof import("@bundler/stats")).statsReporter,
  });
}

function nameFaultyPlugin(compiler: Compiler): void {
  compiler.hooks.failed.tap({ name: "Bundler", stage: -Infinity }, nameThrower);
}
