import type { StartupRenderContext } from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { type Module, propertyAccess } from "@bundler/module-graph";
import { ConcatSource, type Source } from "webpack-sources";
import { AbstractLibraryPlugin, keepExports, type LibraryContext } from "./abstract-library-plugin";

/** Keeps an entry's exports, and narrows `__webpack_exports__` to `library.export` before a type exposes it. */
export class ExportPropertyLibraryPlugin extends AbstractLibraryPlugin<string[]> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "ExportPropertyLibraryPlugin", type });
  }

  override parseOptions(library: LibraryOptions): string[] {
    return [library.export ?? []].flat();
  }

  override finishEntryModule(module: Module, entryName: string, library: LibraryContext<string[]>): void {
    keepExports(library.compilation, entryName, module, library.options);
  }

  override renderStartup(
    source: Source,
    module: Module,
    { moduleGraph }: StartupRenderContext,
    { options: path }: LibraryContext<string[]>,
  ): Source {
    if (path.length === 0) return source;
    const members = propertyAccess(path);
    const value = moduleGraph.isAsync(module)
      ? `__webpack_exports__.then(function(exports) { return exports${members}; })`
      : `__webpack_exports__${members}`;
    return new ConcatSource(source, `__webpack_exports__ = ${value};\n`);
  }
}
