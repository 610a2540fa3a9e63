import type { Compilation } from "@bundler/compiler";
import type { Dependency, Module, ModuleGraph } from "@bundler/module-graph";
import { Chunks } from "./chunks";
import type { Code } from "./code";
import type { Links } from "./links";
import { ModuleTable } from "./make/module-table";
import { OutputMemory } from "./output-memory";
import type { Causes } from "./taps";

/** What the builds of one compiler leave for the next. It holds no compilation but the last. */
export class History {
  readonly table = new ModuleTable();
  readonly output = new OutputMemory();
  values: Compilation["valueCacheVersions"] | undefined;
  /** Whether a plugin had to see every request. */
  wasObserved = false;

  invalidations = 0;

  modules: Set<Module> | undefined;
  moduleGraph: ModuleGraph | undefined;
  /** The dependencies of the requests that no module made, and what the entries were. */
  roots: Dependency[] = [];
  entries: { outline: unknown; modules: Module[] } | undefined;
  /** Each of these is there only if the last build has left it fit to go on from. */
  links: Links | undefined;
  code: Code | undefined;
  chunks = new Chunks();
  /** Why the last build's chunks can't be kept, whatever the edit. */
  chunkFault: string | undefined;

  /** The taps that have used the graphs. They are taken to do so again, up to the build with the number beside them. */
  causes: Causes = {};
  causesLastUntil = 0;
  /** For a child compiler: whether its modules have let go of its last compilation. */
  isResting = false;
  /** The modules that a build which has not ended may have left half built. */
  unfinished: (() => Iterable<Module>) | undefined;
}
