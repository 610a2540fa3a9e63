import Module, { createRequire } from "node:module";
import { relative } from "node:path";

interface ModuleInternals {
  _resolveFilename(request: string, ...rest: unknown[]): string;
}

let installed = false;

/** The request for our own package that stands for one for webpack, if it is one. */
export function redirected(request: string): string | undefined {
  return request === "webpack" || request.startsWith("webpack/") ? `@bundler/${request}` : undefined;
}

/**
 * Makes `require("webpack")` give the copy that runs the build, whether webpack is installed or not. A plugin from any
 * other copy would not recognise our compiler.
 */
export function redirectWebpackRequires(): void {
  if (installed) return;
  installed = true;
  const internals = Module as typeof Module & ModuleInternals;
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = (request, ...rest) => {
    const ours = redirected(request);
    return ours ? createRequire(__filename).resolve(ours) : resolve.call(Module, request, ...rest);
  };
}

/** Whether a file is a part of Bundler. */
export function isOurs(file: string): boolean {
  return /^[^.\\/]+[\\/](dist|lib|hot)[\\/]/.test(relative(`${__dirname}/../../..`, file));
}
