import { isDeepStrictEqual } from "node:util";
import type { Compilation } from "@bundler/compiler";
import type { Dependency, Module, ModuleFactoryResult } from "@bundler/module-graph";
import type { Inputs, PathIndex } from "./changes";
import type { DormantModules } from "./dormant";
import type { Graphs } from "./graphs";

/** What a finished compilation leaves for the next one. */
export interface LastBuild {
  /** When it began to read files. */
  startTime: number;
  modules: Map<string, Module>;
  dormant: DormantModules;
  /** Made when a rebuild first needs it. */
  index: PathIndex | undefined;
  /** The answer to each request, by the request's first dependency. */
  answers: Map<Dependency, ModuleFactoryResult>;
  /** The paths that those answers, and the failures among them, depend on. */
  resolved: Inputs;
  values: Versions;
  /** Its graphs, or why the next build can't adopt them. */
  graphs: Graphs | string;
}

type Versions = Compilation["valueCacheVersions"];

/** A key that starts with `all:` concerns every module. Any other concerns the modules that list it. */
export function sameSharedValues(a: Versions, b: Versions): boolean {
  const shared = (versions: Versions): Versions =>
    new Map([...versions].filter(([key]) => key.startsWith("all:")));
  return isDeepStrictEqual(shared(a), shared(b));
}
