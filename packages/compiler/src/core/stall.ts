import { Diagnostic } from "@bundler/diagnostics";
import { pendingTaps } from "@bundler/hooks";
import type { Compiler } from "./compiler";

const watched = new Set<() => void>();

function onBeforeExit(): void {
  for (const report of watched) report();
}

/**
 * When Node runs out of work in the middle of a build, some callback was never called. This turns that silent
 * exit into an error that names who was to call it.
 */
export function failOnStall<T>(compiler: Compiler, build: Promise<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const forget = (): void => {
      watched.delete(report);
      if (watched.size === 0) process.off("beforeExit", onBeforeExit);
    };
    const report = (): void => {
      forget();
      reject(stallError(compiler));
    };
    if (watched.size === 0) process.on("beforeExit", onBeforeExit);
    watched.add(report);
    build.then(resolve, reject).finally(forget);
  });
}

function stallError({ currentCompilation, requestShortener }: Compiler): Diagnostic {
  const modules = currentCompilation?.maker.builds.unfinished ?? [];
  const loaders = modules.map((module) => `the build of ${requestShortener.shorten(module.identifier())}`);
  const taps = pendingTaps().map(({ plugin, hook }) => `${plugin} in ${hook}`);
  // Taps nest, and all but the innermost wait for it.
  const waitingFor = (loaders.length > 0 ? loaders : taps.slice(-1)).slice(0, 5).join(", ");
  return new Diagnostic(`The build stopped while it was waiting for ${waitingFor || "a plugin"}.`, {
    code: "stalled",
    hint: "An asynchronous plugin or loader must call its callback, or settle its promise, on every path.",
  });
}
