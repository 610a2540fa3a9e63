import type { Callback, Compilation, ModuleCreation } from "@bundler/compiler";
import { awaited } from "@bundler/hooks";
import type { Dependency, Module } from "@bundler/module-graph";
import { type Graphs, rootKey } from "./graphs";
import { ReusingMaker } from "./reusing-maker";

/**
 * The make phase on an adopted module graph, which already holds the answer to each entry. A request that it doesn't
 * hold, or any other use of the phase, gives the graph up: it is emptied, and the requests so far are made in earnest.
 */
export class PatchingMaker extends ReusingMaker {
  /** The graphs, for as long as they are adopted. */
  adopted: Graphs | undefined;
  /** Why they were given up. */
  reason: string | undefined;
  readonly roots = new Map<string, Dependency[]>();
  private answered: ModuleCreation[] = [];
  private replays: Promise<unknown> | undefined;

  constructor(compilation: Compilation, graphs: Graphs | string) {
    super(compilation);
    if (typeof graphs === "string") this.reason = graphs;
    else this.adopted = graphs;
  }

  override find(identifier: string): Module | undefined {
    return this.adopted ? this.stock?.modules.get(identifier) : super.find(identifier);
  }

  override create(creation: ModuleCreation, callback: Callback<Module>): void {
    const module = creation.originModule ? undefined : this.noteRoot(creation);
    if (module) return process.nextTick(callback, null, module);
    this.giveUp(`${creation.dependencies[0].getResourceIdentifier()} is newly asked for`);
    super.create(creation, callback);
  }

  /** Gives the module of a request that the adopted graph has answered before. */
  private noteRoot(creation: ModuleCreation): Module | undefined {
    const key = rootKey(creation);
    const [dependency] = creation.dependencies;
    const namesakes = this.roots.get(key) ?? [];
    const earlier = this.adopted?.roots.get(key)?.[namesakes.length];
    this.roots.set(key, [...namesakes, dependency]);

    const { moduleGraph } = this.compilation;
    const module = earlier && moduleGraph.getResolvedModule(earlier);
    if (!module || creation.dependencies.length > 1) return undefined;
    if (earlier !== dependency) {
      moduleGraph.removeConnection(earlier);
      moduleGraph.setResolvedModule(null, dependency, module);
    }
    this.answered.push(creation);
    return module;
  }

  /** Builds a module of the adopted graph again, and leaves its connections as they are. */
  buildInPlace(module: Module): Promise<Module> {
    return awaited((done) => super.build(module, done));
  }

  /** Whether every request that began the adopted graph has been made again. */
  get hasAllRoots(): boolean {
    const { adopted, roots } = this;
    return [...(adopted?.roots ?? [])].every(([key, { length }]) => roots.get(key)?.length === length);
  }

  giveUp(reason: string): void {
    if (!this.adopted) return;
    this.adopted = undefined;
    this.reason = reason;
    this.compilation.moduleGraph.clear();
    this.compilation.modules.clear();
    const replays = this.answered.map((creation) => awaited<Module>((done) => super.create(creation, done)));
    this.answered = [];
    this.replays = Promise.all(replays);
    // `settled` passes a failure on.
    this.replays.catch(() => {});
  }

  /** Waits for the requests that had been answered from a graph that was then given up. */
  async settled(): Promise<void> {
    await this.replays;
  }

  override add(fresh: Module): Module {
    this.giveUp("a plugin adds a module");
    return super.add(fresh);
  }

  override build(module: Module, callback: Callback<Module>): void {
    this.inEarnest(callback, () => super.build(module, callback));
  }

  override rebuild(module: Module, callback: Callback<Module>): void {
    this.inEarnest(callback, () => super.rebuild(module, callback));
  }

  override processDependencies(module: Module, callback: Callback<Module>): void {
    this.inEarnest(callback, () => super.processDependencies(module, callback));
  }

  override whenComplete(root: Module, waiter: Module | undefined, callback: Callback<Set<Module>>): void {
    this.inEarnest(callback, () => super.whenComplete(root, waiter, callback));
  }

  private inEarnest(fail: Callback<never>, act: () => void): void {
    if (!this.adopted) return act();
    this.giveUp("a plugin builds a module");
    this.settled().then(act).catch(fail);
  }
}
