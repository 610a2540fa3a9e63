import type { ConsultedPaths, ImportAttributes, Module, ModuleDependency } from "@bundler/module-graph";
import type { ResolveOptions } from "@bundler/resolver";
import type { NormalModuleCreateData, ResourceData } from "./normal-module";
import { PathSet } from "@bundler/watcher";

export interface ContextInfo {
  issuer: string;
  issuerLayer?: string | null;
  compiler?: string;
}

export interface FactoryRequest {
  contextInfo: ContextInfo;
  resolveOptions?: object;
  context: string;
  dependencies: readonly object[];
}

/** What the matching rules say of a module, apart from its loaders. */
export interface ModuleSettings {
  type: string;
  layer?: string;
  sideEffects?: boolean;
  parser?: object;
  generator?: object;
  resolve?: ResolveOptions;
  extractSourceMap?: boolean;
  threads?: boolean;
}

export type CreateData = NormalModuleCreateData & { settings: ModuleSettings };

export interface ResourceWithData {
  resource: string;
  path?: string;
  query?: string;
  fragment?: string;
  context?: string;
  data: ResourceData;
}

const PATH_KINDS = ["fileDependencies", "missingDependencies", "contextDependencies"] as const;
type PathSets = Record<(typeof PATH_KINDS)[number], PathSet>;

export const NOTHING_CONSULTED: ConsultedPaths = { addTo() {} };

/** One request on its way through the factory's hooks, which may change any field. */
export class ResolveData {
  contextInfo: ContextInfo;
  resolveOptions: ResolveOptions | undefined;
  context: string;
  request: string;
  phase: string | undefined;
  attributes: ImportAttributes | undefined;
  dependencies: ModuleDependency[];
  dependencyType: string;
  createData: Partial<CreateData> = {};
  ignoredModule: Module | undefined = undefined;
  cacheable = true;
  /** Set by a tap whose answer may differ for another importer in the same folder. */
  dependsOnIssuer = false;
  private trails: ConsultedPaths[] = [];
  private sets: PathSets | undefined = undefined;

  constructor(request: FactoryRequest, defaultContext: string) {
    const dependency = request.dependencies[0] as ModuleDependency & { phase?: unknown };
    this.contextInfo = request.contextInfo;
    this.resolveOptions = request.resolveOptions;
    this.context = request.context || defaultContext;
    this.request = dependency.request;
    this.phase = typeof dependency.phase === "string" ? dependency.phase : undefined;
    this.attributes = dependency.attributes;
    this.dependencies = request.dependencies as ModuleDependency[];
    this.dependencyType = dependency.category || "";
  }

  get fileDependencies(): PathSet {
    return this.allPaths().fileDependencies;
  }

  get missingDependencies(): PathSet {
    return this.allPaths().missingDependencies;
  }

  get contextDependencies(): PathSet {
    return this.allPaths().contextDependencies;
  }

  get consulted(): ConsultedPaths {
    const parts = this.sets ? [...this.trails, listed(this.sets)] : this.trails;
    if (parts.length <= 1) return parts[0] ?? NOTHING_CONSULTED;
    return { parts, addTo: (sinks) => parts.forEach((part) => part.addTo(sinks)) };
  }

  /** Only the resolver's plain way leaves nothing but a trail. On the other, its plugins may read the issuer. */
  get suitsFolder(): boolean {
    return !this.dependsOnIssuer && !this.sets && this.trails.length === 1;
  }

  consult(trail: ConsultedPaths): void {
    this.trails.push(trail);
  }

  /** A plugin that reads the paths finds those of the trails among them. */
  private allPaths(): PathSets {
    const sets = this.pathSets();
    for (const trail of this.trails.splice(0)) trail.addTo(sets);
    return sets;
  }

  pathSets(): PathSets {
    return (this.sets ??= createPathSets());
  }
}

/** What `NormalModuleFactory.create` gives. */
export class FactoryResult {
  constructor(
    readonly module: Module | undefined,
    readonly cacheable: boolean,
    readonly consulted: ConsultedPaths,
    /** Whether any importer in the same folder would get this answer. */
    readonly suitsFolder = false,
  ) {}

  get fileDependencies(): PathSet {
    return this.list("fileDependencies");
  }

  get missingDependencies(): PathSet {
    return this.list("missingDependencies");
  }

  get contextDependencies(): PathSet {
    return this.list("contextDependencies");
  }

  private list(kind: keyof PathSets): PathSet {
    const paths = new PathSet();
    this.consulted.addTo({ [kind]: paths });
    return paths;
  }
}

function createPathSets(): PathSets {
  return {
    fileDependencies: new PathSet(),
    missingDependencies: new PathSet(),
    contextDependencies: new PathSet(),
  };
}

function listed(sets: PathSets): ConsultedPaths {
  return {
    addTo(sinks) {
      for (const kind of PATH_KINDS) for (const path of sets[kind]) sinks[kind]?.add(path);
    },
  };
}
