import type { Compilation } from "@bundler/compiler";
import { Diagnostic, fullMessage } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { placeOf } from "./json/place";

/**
 * One of Bundler's own errors, with the hint and frame in its message. It is a copy, since a module keeps its errors
 * from build to build, and their messages are in its code and in the hash.
 */
export function withFullMessage(error: Error, compilation: Compilation): Error {
  if (!(error instanceof Diagnostic) || !error.code) return error;
  const module = error.module as Module | null | undefined;
  const where = module?.originalSource
    ? placeOf(error, module, compilation, compilation.requestShortener)
    : {};
  const message = fullMessage({ message: error.message, hint: error.hint, ...where });
  if (message === error.message) return error;
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(error),
    message: { value: message, writable: true, configurable: true },
    stack: { value: error.stack?.replace(error.message, () => message), writable: true, configurable: true },
  });
}
