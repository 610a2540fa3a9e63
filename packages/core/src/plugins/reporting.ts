import type { Compiler, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { thrownBy } from "@bundler/hooks";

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

/** An error that ends a build is usually printed by someone else's script, so its own text must say whose it is. */
function nameFaultyPlugin(compiler: Compiler): void {
  compiler.hooks.failed.tap({ name: "Bundler", stage: -Infinity }, (error) => {
    const tap = thrownBy(error);
    if (!tap || (error instanceof Diagnostic && error.code) || typeof error.message !== "string") return;
    const note = `\n  Thrown by the plugin ${tap.plugin}, in the hook ${tap.hook}.`;
    const { message, stack } = error;
    if (message.endsWith(note)) return;
    Reflect.set(
      error,
      "stack",
      stack?.replace(message, () => message + note),
    );
    Reflect.set(error, "message", message + note);
  });
}
