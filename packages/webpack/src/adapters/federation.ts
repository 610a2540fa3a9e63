// What @module-federation/enhanced, which brings its own containers and runtime, takes from webpack/lib.
import type { Chunk, Entrypoint } from "@bundler/chunks";
import { RuntimeModule } from "@bundler/compiler";
import { templates } from "@bundler/runtime-templates";
import { satisfies } from "semver";

/** A parsed range is the range's text. webpack's is an array, so callers must not look inside. */
export const semver = {
  parseRange: (range: string): string => range,
  rangeToString: (range: string): string => range,
  stringifyHoley: (range: string): string => JSON.stringify(range),
  satisfy: (range: string, version: string): boolean => satisfies(version, range),
};

export { splitScriptRequest as extractUrlAndGlobal } from "@bundler/library";

export const ChunkHelpers = {
  /** The chunks of an entry point and of those that it depends on. */
  getAllChunks(entrypoint: Entrypoint, ...excluded: (Chunk | null | undefined)[]): Set<Chunk> {
    const groups = new Set([entrypoint]);
    for (const group of groups)
      for (const parent of group.parentsIterable) if (parent.isEntrypoint()) groups.add(parent);
    return new Set([...groups].flatMap(({ chunks }) => chunks).filter((chunk) => !excluded.includes(chunk)));
  },
};

export class StartupEntrypointRuntimeModule extends RuntimeModule {
  constructor(readonly asyncChunkLoading: boolean) {
    super("startup entrypoint");
  }

  override generate(): string {
    return templates.startup.startupEntrypoint({ async: this.asyncChunkLoading });
  }
}
