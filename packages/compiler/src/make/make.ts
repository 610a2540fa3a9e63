import type {
  Dependency,
  Module,
  ModuleFactory,
  ModuleFactoryContextInfo,
  ModuleFactoryResult,
} from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { Callback } from "../core/types";
import { Barrels, type RequestReader } from "./barrels";
import { ConsultedLog, listedIn, PATH_KINDS } from "./consulted-log";
import { FolderAnswers, isShareable } from "./folder-answers";
import { type BuildHistory, ModuleBuilds } from "./module-builds";
import { groupRequests, type ModuleRequest, unresolvedRequest } from "./requests";
import { TaskLoop, type Tree } from "./task-loop";

export interface ModuleCreation {
  factory: ModuleFactory;
  dependencies: Dependency[];
  originModule: Module | null;
  contextInfo?: Partial<ModuleFactoryContextInfo>;
  context?: string;
  /** `false` builds the module, but not what it depends on. */
  recursive?: boolean;
  /** `false` leaves the origin out of the connection, so that the module joins none of its chunks. */
  connectOrigin?: boolean;
}

/** A module whose requests are being resolved. */
interface Expansion {
  unresolved: number;
  waiters: (() => void)[] | undefined;
}

/** The make phase: request → module → build → its requests, until none is left. */
export class Maker implements BuildHistory {
  readonly builds: ModuleBuilds;
  /** By identifier. */
  private readonly modules = new Map<string, Module>();
  protected readonly barrels: Barrels;
  private readonly consulted = new ConsultedLog();
  private readonly folderAnswers: FolderAnswers;
  protected readonly loop = new TaskLoop();
  private readonly expansions = new Map<Module, Expansion>();

  constructor(protected readonly compilation: Compilation) {
    this.folderAnswers = new FolderAnswers(compilation);
    this.builds = new ModuleBuilds(compilation, this.loop, this);
    this.barrels = new Barrels(compilation.moduleGraph, this.loop, this.readHeldRequest.bind(this));
  }

  find(identifier: string): Module | undefined {
    return this.modules.get(identifier);
  }

  /** The compilation's module with the identifier of `fresh`, which becomes that module if it is the first. */
  add(fresh: Module): Module {
    const identifier = fresh.identifier();
    const known = this.modules.get(identifier);
    if (known) return known;
    this.modules.set(identifier, fresh);
    this.compilation.modules.add(fresh);
    this.barrels.notice(fresh);
    return fresh;
  }

  isUpToDate(_module: Module): boolean {
    return false;
  }

  beforeBuild(_module: Module): void {}

  /** Calls back when the module is built, and so are all modules that this request was the first to reach. */
  create(creation: ModuleCreation, callback: Callback<Module>): void {
    const { originModule, recursive = true } = creation;
    // A loader that asks for a module keeps its own build open meanwhile.
    const waiter = originModule && this.builds.isRunning(originModule) ? originModule : undefined;
    let created: Module | undefined;
    const tree = this.loop.startTree(this.builds.lendSlot(waiter, (error) => callback(error, created)));
    this.loop.run(tree, () =>
      this.resolve(tree, creation, (module, error) => {
        created = module;
        if (error && (waiter || !recursive)) throw error;
        if (!module) return;
        if (waiter) this.builds.noteWait(waiter, module);
        this.barrels.useEverything(tree, module);
        if (recursive) this.advance(tree, module);
        else this.ready(tree, module, () => {});
      }),
    );
  }

  build(module: Module, callback: Callback<Module>): void {
    const tree = this.loop.startTree((error) => callback(error, module));
    this.loop.run(tree, () => this.ready(tree, module, () => {}));
  }

  processDependencies(module: Module, callback: Callback<Module>): void {
    const tree = this.loop.startTree((error) => callback(error, module));
    this.loop.run(tree, () => {
      this.barrels.useEverything(tree, module);
      this.expand(tree, module);
    });
  }

  /** Builds a module again and replaces its connections. */
  rebuild(module: Module, callback: Callback<Module>): void {
    const tree = this.loop.startTree((error) => callback(error, module));
    const { moduleGraph } = this.compilation;
    this.loop.run(tree, () => {
      const stale = moduleGraph.getOutgoingConnections(module).map(({ dependency }) => dependency);
      module.invalidateBuild();
      this.builds.forget(module);
      this.builds.build(tree, module, () => {
        for (const dependency of stale) if (dependency) moduleGraph.removeConnection(dependency);
        this.expansions.delete(module);
        this.expand(tree, module);
      });
    });
  }

  /**
   * Calls back with everything that `root` reaches, once all of it is built, whoever asked for it first.
   * `waiter` is the module whose loader needs this.
   */
  whenComplete(root: Module, waiter: Module | undefined, callback: Callback<Set<Module>>): void {
    const reached = new Set<Module>();
    const tree = this.loop.startTree(this.builds.lendSlot(waiter, (error) => callback(error, reached)));
    const visit = (module: Module): void => {
      if (reached.has(module)) return;
      reached.add(module);
      if (waiter) this.builds.noteWait(waiter, module);
      this.ready(tree, module, () => {
        const expansion = this.expand(tree, module);
        this.barrels.useEverything(tree, module);
        const descend = this.loop.later(tree, () => {
          for (const target of this.targetsOf(module)) visit(target);
        });
        if (expansion.unresolved === 0) descend();
        else (expansion.waiters ??= []).push(descend);
      });
    };
    this.loop.run(tree, () => visit(root));
  }

  /** Asks a factory for a module, without adding it. A failure comes as a diagnostic at the request's place. */
  factorize(creation: ModuleCreation, callback: Callback<ModuleFactoryResult>): void {
    const { compilation } = this;
    const { factory, dependencies, originModule: origin } = creation;
    const place = this.folderAnswers.placeOf(creation);
    if (place?.answer) return callback(null, place.answer);
    const contextInfo = {
      issuer: origin?.nameForCondition() ?? "",
      issuerLayer: origin?.layer ?? null,
      compiler: compilation.compiler.name,
      ...creation.contextInfo,
    };
    const context = creation.context || origin?.context || compilation.compiler.context;
    factory.create(
      { contextInfo, resolveOptions: origin?.resolveOptions, context, dependencies },
      (error, answer) => {
        // A factory in webpack 4's style gives the module itself.
        const result = answer && "identifier" in answer ? { module: answer as Module } : answer;
        if (result) this.noteInputs(creation, result);
        if (place && !error && isShareable(result)) place.answer = result;
        callback(error && unresolvedRequest(error, origin, dependencies), result);
      },
    );
  }

  protected noteInputs(_creation: ModuleCreation, result: ModuleFactoryResult): void {
    for (const kind of PATH_KINDS) this.compilation[kind].addAll(this.consulted.views[kind]);
    this.consulted.add(result.consulted ?? listedIn(result));
  }

  private resolve(
    tree: Tree,
    creation: ModuleCreation,
    then: (module?: Module, error?: Error) => void,
    wanted?: (module: Module) => boolean,
  ): void {
    const { compilation } = this;
    const { dependencies } = creation;
    const connect = (error?: Error | null, result?: ModuleFactoryResult): void => {
      if (error) {
        const optional = dependencies.every((dependency) => dependency.optional);
        (optional ? compilation.warnings : compilation.errors).push(error);
        if (!optional && compilation.bail) throw error;
        return then(undefined, optional ? undefined : error);
      }
      if (!result?.module || wanted?.(result.module) === false) return then();
      const module = this.add(result.module);
      this.connect(creation, module);
      then(module);
    };
    this.factorize(creation, this.loop.later(tree, connect));
  }

  protected connect(
    { dependencies, originModule, connectOrigin = true }: ModuleCreation,
    module: Module,
  ): void {
    const { moduleGraph } = this.compilation;
    for (const dependency of dependencies)
      moduleGraph.setResolvedModule(connectOrigin ? originModule : null, dependency, module);
    moduleGraph.setIssuerIfUnset(module, originModule);
  }

  protected requestsOf(module: Module): ModuleRequest[] {
    return groupRequests(module, this.compilation.dependencyFactories);
  }

  /** What the requests of an expanded module have led to. */
  protected targetsOf(module: Module): Module[] {
    return this.compilation.moduleGraph.getOutgoingConnections(module).map((connection) => connection.module);
  }

  /** Runs `then` once the module is built. */
  protected ready(tree: Tree, module: Module, then: () => void): void {
    this.builds.build(tree, module, then);
  }

  /** Builds a module, and follows its requests. */
  protected advance(tree: Tree, module: Module): void {
    if (!this.expansions.has(module)) this.ready(tree, module, () => this.expand(tree, module));
  }

  /** Follows the requests of a built module, unless that has begun already. */
  private expand(tree: Tree, module: Module): Expansion {
    const begun = this.expansions.get(module);
    if (begun) return begun;
    const expansion: Expansion = { unresolved: 0, waiters: undefined };
    this.expansions.set(module, expansion);
    const requests = this.barrels.hold(tree, module, this.requestsOf(module));
    expansion.unresolved += requests.length;
    const follow =
      (request: ModuleRequest) =>
      (target?: Module): void => {
        if (target) this.barrels.use(tree, target, request.dependencies);
        if (target) this.advance(tree, target);
        settle(expansion);
      };
    for (const request of requests) this.resolve(tree, request, follow(request));
    return expansion;
  }

  /** Follows a request that a barrel had held back. */
  private readHeldRequest(...[tree, request, wanted, then]: Parameters<RequestReader>): void {
    const expansion = this.expansions.get(request.originModule) as Expansion;
    expansion.unresolved++;
    const follow = (target?: Module): void => {
      settle(expansion);
      if (!target) return then();
      this.ready(tree, target, () => {
        this.advance(tree, target);
        then(target);
      });
    };
    this.resolve(tree, request, follow, wanted);
  }
}

function settle(expansion: Expansion): void {
  if (--expansion.unresolved === 0) expansion.waiters?.splice(0).forEach((wake) => wake());
}
