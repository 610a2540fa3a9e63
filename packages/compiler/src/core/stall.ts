import { statSync } from "node:fs";
import { Diagnostic } from "@bundler/diagnostics";
import { pendingTaps } from "@bundler/hooks";
import { NormalModule } from "../modules/normal-module";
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

const CHECK_MILLISECONDS = 500;
const PATIENCE = 20_000;

/**
 * A watcher keeps Node busy, so a loader that never answers would hang it for good. This names such a loader, and gives up
 * on it once its file has changed, since its answer is then of no use. `onGivenUp` has to see to another build.
 */
export function guardLoaders<T>(compiler: Compiler, build: Promise<T>, onGivenUp: () => void): Promise<T> {
  const named = new Set<NormalModule>();
  const check = (): void => {
    const builds = compiler.currentCompilation?.maker.builds;
    for (const [module, { startTime }] of builds?.inLoaders ?? []) {
      const waited = Date.now() - startTime;
      if (!(module instanceof NormalModule) || waited < CHECK_MILLISECONDS || builds?.isWaiting(module))
        continue;
      const name = compiler.requestShortener.shorten(module.identifier());
      const files = [module.resourceResolveData?.path, ...module.loaders.map(({ loader }) => loader)];
      if (files.some((file) => file && changeTimeOf(file) > startTime)) {
        onGivenUp();
        builds?.abandon(
          module,
          new Diagnostic(`${name} changed before its loaders had answered.`, { code: "stalled" }),
        );
      } else if (waited > PATIENCE && named.size < 5 && named.size < named.add(module).size) {
        const advice =
          "An asynchronous loader must call its callback on every path. Saving the file tries again.";
        compiler.getInfrastructureLogger("Bundler").warn(`The build is still waiting for ${name}. ${advice}`);
      }
    }
  };
  const timer = setInterval(check, CHECK_MILLISECONDS).unref();
  return build.finally(() => clearInterval(timer));
}

function changeTimeOf(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    // A virtual file.
    return 0;
  }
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
