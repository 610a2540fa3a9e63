import type { Chunk } from "@bundler/chunks";
import { SyncWaterfallHook } from "@bundler/hooks";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, templates } from "@bundler/runtime-templates";
import type { Site } from "../piece";
import { HINTS } from "../resource-hints";

/** The statements that make a hint's element. They may use `link` and `chunkId`. */
export interface LinkHooks {
  linkPreload: SyncWaterfallHook<[string, Chunk]>;
  linkPrefetch: SyncWaterfallHook<[string, Chunk]>;
}

export function createLinkHooks(): LinkHooks {
  return {
    linkPreload: new SyncWaterfallHook(["source", "chunk"]),
    linkPrefetch: new SyncWaterfallHook(["source", "chunk"]),
  };
}

/** What code that builds a chunk's address calls. */
export const CHUNK_URL = [RuntimeGlobals.publicPath, RuntimeGlobals.getChunkScriptFilename];

export const HINT_NEEDS = { [HINTS.prefetch.handlers]: CHUNK_URL, [HINTS.preload.handlers]: CHUNK_URL };

/** The handlers that add `<link>` elements for scripts, for a loader that runs in a page. */
export function linkHandlers(site: Site, hooks: LinkHooks, withoutScript: readonly Id[]): string[] {
  const {
    scriptType,
    charset,
    crossOriginLoading: crossOrigin,
    resourceHints,
  } = site.compilation.outputOptions;
  return (["prefetch", "preload"] as const)
    .filter((hint) => site.requirements.has(HINTS[hint].handlers))
    .map((hint) => {
      const module = scriptType === "module";
      const create = templates.resourceHints.createLink({ hint, module, scriptType, charset, crossOrigin });
      const hook = hint === "preload" ? hooks.linkPreload : hooks.linkPrefetch;
      return templates.resourceHints.scriptHintHandler(
        hint,
        hook.call(create, site.chunk),
        withoutScript,
        resourceHints?.dedupe,
      );
    });
}
