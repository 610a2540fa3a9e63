import { isDeepStrictEqual } from "node:util";
import {
  type Callback,
  Maker,
  type ModuleCreation,
  NormalModule,
  type NormalModuleFactory,
} from "@bundler/compiler";
import type { Dependency, Module, ModuleFactoryResult } from "@bundler/module-graph";
import type { DormantModules } from "./dormant";
import { requestObserver } from "./taps";

/** What earlier builds have on offer. */
export interface Stock {
  modules: ReadonlyMap<string, Module>;
  /** Those of them that are to be built again, in place. */
  stale: ReadonlySet<Module>;
  dormant: DormantModules;
  /** None, if a request may now lead elsewhere. */
  answers: ReadonlyMap<Dependency, ModuleFactoryResult> | undefined;
}

/** The make phase with the last build's modules and answers, so that only what changed is resolved and built. */
export class ReusingMaker extends Maker {
  readonly answers = new Map<Dependency, ModuleFactoryResult>();
  /** The modules whose loaders asked for other modules. */
  readonly askers = new Set<Module>();
  protected stock: Stock | undefined;
  /** One module for each identifier, so that the answers don't keep the copies that a factory makes. */
  private readonly made = new Map<string, Module>();
  private observed: boolean | undefined;

  reuse(stock: Stock): void {
    this.stock = stock;
  }

  override create(creation: ModuleCreation, callback: Callback<Module>): void {
    if (creation.originModule) this.askers.add(creation.originModule);
    super.create(creation, callback);
  }

  override factorize(creation: ModuleCreation, callback: Callback<ModuleFactoryResult>): void {
    const factory = this.compilation.params.normalModuleFactory;
    if (creation.factory !== factory) return super.factorize(creation, callback);

    const [dependency] = creation.dependencies;
    const known = this.stock?.answers?.get(dependency);
    // An entry's dependency may be asked for in several layers, and there are few of them.
    if (known && creation.originModule) {
      this.answers.set(dependency, known);
      this.noteInputs(known);
      const { module } = known;
      if (!module || this.find(module.identifier())) return callback(null, known);
      return attach(module, factory, (error) => callback(error, known));
    }
    super.factorize(creation, (error, result) => {
      if (!error && result && result.cacheable !== false && this.mayKeep(result)) {
        const module = result.module && this.canonical(result.module);
        this.answers.set(dependency, { module, consulted: result.consulted });
      }
      callback(error, result);
    });
  }

  /** A plugin that taps the factory sees each request of each build, unless `module.unsafeCache` excuses it. */
  private mayKeep({ module }: ModuleFactoryResult): boolean {
    const { unsafeCache } = this.compilation.options.module;
    this.observed ??= requestObserver(this.compilation) !== undefined;
    if (!this.observed) return true;
    return typeof unsafeCache === "function" ? Boolean(module && unsafeCache(module)) : Boolean(unsafeCache);
  }

  private canonical(fresh: Module): Module {
    const identifier = fresh.identifier();
    const module = this.find(identifier) ?? this.stock?.modules.get(identifier) ?? this.made.get(identifier);
    if (!module) this.made.set(identifier, fresh);
    return module ?? fresh;
  }

  protected override revive(fresh: Module): Module {
    const { stock } = this;
    const identifier = fresh.identifier();
    const kept = stock?.modules.get(identifier) ?? stock?.dormant.wake(identifier, this.compilation.compiler);
    if (!kept || kept.constructor !== fresh.constructor) return super.revive(fresh);
    const isValid = !stock?.stale.has(kept) && builtAlike(kept, fresh);
    if (kept !== fresh) kept.updateCacheModule(fresh);
    if (isValid) this.builds.offer(kept);
    return kept;
  }

  /** Lets go of the last build, which would otherwise hold the one before it. */
  release(): void {
    this.stock = undefined;
    this.made.clear();
  }
}

/** Gives a module of an earlier compilation the parser and the generator of this one. */
export function attach(module: Module, factory: NormalModuleFactory, done: Callback): void {
  if (!(module instanceof NormalModule)) return done();
  factory.prepareType(module.type, (error) => {
    if (error) return done(error);
    try {
      module.parser = factory.getParser(module.type, module.parserOptions);
      module.generator = factory.getGenerator(module.type, module.generatorOptions);
    } catch (fault) {
      return done(fault as Error);
    }
    done();
  });
}

/** A rule that looks at the importer or a manifest may have given the module other options. */
function builtAlike(kept: Module, fresh: Module): boolean {
  if (kept === fresh || !(kept instanceof NormalModule && fresh instanceof NormalModule)) return true;
  return (
    isDeepStrictEqual(kept.parserOptions, fresh.parserOptions) &&
    isDeepStrictEqual(kept.generatorOptions, fresh.generatorOptions)
  );
}
