import type { Compiler } from "@bundler/compiler";
import type { Invocation } from "./commands";
import type { AnyCompiler } from "./compilers";
import { UsageError } from "./usage-error";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;

/** `--progress` reports every step. Without it, a terminal gets a count of modules once a build has taken a while. */
export function showProgress(compiler: AnyCompiler, { values: { progress }, terminal }: Invocation): void {
  if (typeof progress === "string" && progress !== "profile")
    throw new UsageError(`--progress takes "profile" or nothing, but has "${progress}".`);
  const compilers = "compilers" in compiler ? compiler.compilers : [compiler];
  const hasOwn = compilers.some(({ options }) =>
    options.plugins.some((plugin) => plugin.constructor?.name === "ProgressPlugin"),
  );
  if (hasOwn || progress === false) return;
  if (progress) {
    const { ProgressPlugin } = require("@bundler/plugins") as typeof import("@bundler/plugins");
    new ProgressPlugin({ profile: progress === "profile" }).apply(compiler);
  } else if (terminal.interactive) compilers.forEach(countModules);
}

function countModules(compiler: Compiler): void {
  const logger = compiler.getInfrastructureLogger("bundler");
  let timer: NodeJS.Timeout | undefined;
  const draw = () => {
    logger.status(`building: ${compiler.currentCompilation?.modules.size ?? 0} modules`);
    timer = setTimeout(draw, REDRAW_MILLISECONDS).unref();
  };
  const stop = () => {
    clearTimeout(timer);
    logger.status();
  };
  compiler.hooks.compile.tap("bundler", () => {
    clearTimeout(timer);
    timer = setTimeout(draw, QUIET_MILLISECONDS).unref();
  });
  compiler.hooks.done.tap({ name: "bundler", stage: -Infinity }, stop);
  compiler.hooks.failed.tap("bundler", stop);
}
