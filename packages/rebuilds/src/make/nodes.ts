import type { ModuleCreation } from "@bundler/compiler";
import { GraphNode } from "@bundler/delta";
import type { ConsultedPaths, Dependency, Module } from "@bundler/module-graph";
import type { Inputs } from "@bundler/watcher";
import type { Resolution } from "./replay";

/** Something that was made from paths on the disk. */
export interface PathOwner {
  /** Its paths while they are in no index, and so are watched by nobody. */
  unwatched: { inputs: Inputs; validAt: number } | undefined;
}

/** A module, with what the make phase found behind it. It lasts from one build to the next. */
export class ModuleNode extends GraphNode<ModuleNode> implements PathOwner {
  /** Its requests, in the order of its source. None, until they have been listed. */
  edges: RequestEdge[] | undefined = undefined;
  /** How many dependencies the module had then. A plugin may add more. */
  dependencyCount = 0;
  /** What its loaders asked for, and the modules that they ran. */
  loaderEdges: RequestEdge[] | undefined = undefined;
  executed: ModuleNode[] | undefined = undefined;
  /** Whether it has to be built before it is used. */
  isStale = true;
  /** Whether each of its requests is known to lead where it did, so that the walk can pass through it. */
  isSettled = false;
  /** For a settled module: whether it may ask to be built though its files are unchanged, and whether it is flagged as free of side effects. */
  isVolatile = false;
  isFlagged = false;
  /** Whether this round has to tell it which of its exports are imported. */
  mayBeBarrel = false;
  /** The module by which the order of the modules reaches it. */
  foundBy: ModuleNode | undefined = undefined;
  /** Whether the module graph has its connections, and whether linking has worked on those. */
  isConnected = false;
  isLinked = false;
  /** The last round that began to follow its requests, that followed its loaders', and that built it. */
  expandedIn = 0;
  replayedIn = 0;
  builtIn = 0;
  /** The last round in which two requests disagreed on its options. The first to arrive wins, so all must be made. */
  contestedIn = -Infinity;
  /** The last round that passed through it, and so followed all of its edges without marking each. */
  passedIn = 0;
  unwatched: PathOwner["unwatched"] = undefined;

  constructor(
    identifier: string,
    readonly module: Module,
    /** Shared by all modules of its type: the last round that has met one. */
    readonly type: { metIn: number },
  ) {
    super(identifier);
  }

  forgetAnswers(): void {
    this.isSettled = false;
    for (const edge of this.edges ?? []) {
      edge.holds = false;
      edge.resolution = undefined;
    }
  }
}

const NO_LOOKUPS: readonly Lookup[] = [];

/** One request of one module, with its answer. */
export class RequestEdge {
  /** The module that it is connected to. A barrel may know the answer to a request, and still leave it unconnected. */
  target: ModuleNode | undefined = undefined;
  answer: Module | undefined = undefined;
  lookups = NO_LOOKUPS;
  /** Only while a plugin has to see the request in every build. */
  resolution: Resolution | undefined = undefined;
  /** How many of the lookups came with that. Any others are a plugin's. */
  resolutionLookups = 0;
  /** Whether the answer may be used without asking the factory. */
  holds = false;
  /** Whether a path that the answer depends on has changed. */
  isOutdated = false;
  /** The last round that made the request, and the last that followed it. */
  askedIn = 0;
  followedIn = 0;

  constructor(
    readonly dependencies: Dependency[],
    /** For a loader's request: how to make it again. */
    readonly creation?: Omit<ModuleCreation, "factory">,
  ) {}
}

/** The paths that one search looked at. The requests that a folder's files have in common share one. */
export class Lookup implements PathOwner {
  /** How many requests of live modules have it. */
  users = 0;
  isOutdated = false;
  unwatched: PathOwner["unwatched"] = undefined;

  constructor(
    /** Let go once its paths are spelled out, since it holds the resolver's listings. */
    public consulted: ConsultedPaths | undefined,
    /** The file that the search ended at. Its content had no say, only that it was there. */
    readonly found: string | undefined,
  ) {}
}

export function allEdgesOf({ edges = [], loaderEdges }: ModuleNode): readonly RequestEdge[] {
  return loaderEdges ? [...edges, ...loaderEdges] : edges;
}

/** The modules that a module's loaders have asked for or run. */
export function loadedBy({ loaderEdges = [], executed = [] }: ModuleNode): ModuleNode[] {
  return [...loaderEdges.flatMap(({ target }) => target ?? []), ...executed];
}
