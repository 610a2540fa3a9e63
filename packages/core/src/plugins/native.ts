import type { Compiler, Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";

const NAME = "NativeHint";
const SLOW_BUILD_MS = 5000;

const native = () => require("@bundler/native") as typeof import("@bundler/native");

/** Stand-ins for known loaders and minimizers, or else a word about them after a slow build. */
export function nativePlugins({ native: selection }: Options): Plugin[] {
  if (selection === undefined) return [hintAfterSlowBuild];
  return selection ? [new (native().NativePlugin)(selection)] : [];
}

let hasHinted = false;

function hintAfterSlowBuild(compiler: Compiler): void {
  let isFirst = true;
  compiler.hooks.done.tap(NAME, ({ compilation, startTime = 0, endTime = 0 }) => {
    const isSlow = isFirst && endTime - startTime >= SLOW_BUILD_MS;
    isFirst = false;
    const tools = isSlow && !hasHinted ? native().findReplaceable(compilation) : [];
    if (tools.length === 0) return;
    hasHinted = true;
    compiler
      .getInfrastructureLogger("native")
      .info(
        `This build took ${Math.round((endTime - startTime) / 1000)} s. With "native: true" or BUNDLER_NATIVE=1, ` +
          `it would save nearly all the time of ${tools.join(", ")}, wherever a native tool can do the same job. ` +
          `"native: false" turns this hint off.`,
      );
  });
}
