import { join } from "node:path";
import { Loader } from "./loader";
import { Scripts } from "./scripts";

export { favorWarmUp } from "./optimizer";

/** Ours, and the CommonJS packages that most builds load. */
const PACKAGES = /^(?:@bundler\/[\w-]+|webpack-sources|tapable|enhanced-resolve|loader-runner|acorn)$/;

/** Changes with the layout of the store, and with the rule for what it may hold. */
const FORMAT = 2;

let loader: Loader | undefined;

/**
 * Speeds up whatever `caller` requires from now on by a relative path or from `@bundler/*`, and what those files
 * require in turn. It changes nothing for other modules.
 */
export function useCodeCache(caller: NodeJS.Module): void {
  const Module = caller.constructor as ConstructorParameters<typeof Loader>[0];
  // A test runner or a bundle has a module system of its own.
  if (typeof Module._nodeModulePaths !== "function" || typeof Module.prototype.load !== "function") return;
  if (process.env.NODE_DISABLE_COMPILE_CACHE || process.env.NODE_V8_COVERAGE) return;
  // Whoever can write to this folder can change our code anyway, which isn't so of a temporary one.
  const store = join(
    __dirname,
    "..",
    ".cache",
    `${FORMAT}-${process.version}-${process.platform}-${process.arch}`,
  );
  (loader ??= new Loader(Module, new Scripts(store), PACKAGES)).adopt(caller);
}
