import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { AbstractLibraryPlugin } from "./abstract-library-plugin";

export function nameError({ type }: LibraryOptions, problem: string): Error {
  return new Diagnostic(`The name of a "${type}" library ${problem}.`, {
    code: "library-name",
    hint: AbstractLibraryPlugin.COMMON_LIBRARY_NAME_MESSAGE,
  });
}

/** The name, for a type that takes a string or nothing. */
export function plainName(library: LibraryOptions): string | undefined {
  if (library.name === undefined || typeof library.name === "string") return library.name;
  throw nameError(library, "must be a string");
}

/** Fills in placeholders such as `[name]`. */
export function nameFor(compilation: Compilation, chunk: Chunk, name: string): string {
  return compilation.getPath(name, { chunk, contentHashType: "javascript" });
}
