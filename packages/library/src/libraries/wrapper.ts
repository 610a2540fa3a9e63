import type { Hash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import type { JavascriptHashContext, RenderContext } from "@bundler/compiler";
import { ConcatSource, type Source } from "webpack-sources";
import { ExternalModule } from "../externals/external-module";
import { wrapperArgument } from "../externals/names";
import { AbstractLibraryPlugin, type LibraryContext } from "./abstract-library-plugin";
import { nameFor } from "./names";

export interface Wrapping<T> extends LibraryContext<T> {
  chunk: Chunk;
  /** Fills in the placeholders of a name. */
  fill(name: string): string;
}

/** A type of library that writes code around the file, which is an expression for the exports. */
export abstract class WrapperLibraryPlugin<T> extends AbstractLibraryPlugin<T> {
  protected abstract wrap(library: Wrapping<T>): [before: string, after: string];

  override render(source: Source, { chunk }: RenderContext, library: LibraryContext<T>): Source {
    const [before, after] = this.wrap({
      ...library,
      chunk,
      fill: (name) => nameFor(library.compilation, chunk, name),
    });
    return new ConcatSource(before, source, after);
  }

  override chunkHash(
    chunk: Chunk,
    hash: Hash,
    _context: JavascriptHashContext,
    library: LibraryContext<T>,
  ): void {
    // A name may hold the very hash that is being made.
    hash.update(this.wrap({ ...library, chunk, fill: (name) => `${name} ${chunk.name}` }).join());
  }
}

/** The chunk's externals of the given types, by the parameter that each is handed over in. */
export function externalsOf(
  { chunk, chunkGraph }: Wrapping<unknown>,
  ...types: string[]
): Map<string, ExternalModule> {
  const externals = [...chunkGraph.getChunkModulesIterable(chunk)]
    .filter((module) => module instanceof ExternalModule)
    .filter((module) => types.includes(module.externalType));
  const order = (module: ExternalModule): number => chunkGraph.moduleGraph.getPostOrderIndex(module) ?? 0;
  return new Map(
    externals.sort((a, b) => order(a) - order(b)).map((module) => [wrapperArgument(module), module]),
  );
}
