import { Diagnostic, type DiagnosticFields } from "@bundler/diagnostics";
import type { DependenciesBlock, Dependency, Module, ModuleFactory } from "@bundler/module-graph";

export type DependencyFactories = Map<object, ModuleFactory>;

/** The dependencies of one module that resolve together. */
export interface ModuleRequest {
  factory: ModuleFactory;
  dependencies: Dependency[];
  originModule: Module;
  context: string | undefined;
  /** An earlier request with the same identifier, and another factory or category. */
  namesake: ModuleRequest | undefined;
}

/** Groups a module's dependencies by what they ask for, and tells each its block. */
export function groupRequests(module: Module, factories: DependencyFactories): ModuleRequest[] {
  const requests: ModuleRequest[] = [];
  const byIdentifier = new Map<string, ModuleRequest>();
  const blocks: DependenciesBlock[] = [module];
  for (let block = blocks.pop(); block; block = blocks.pop()) {
    for (let index = block.blocks.length - 1; index >= 0; index--) {
      block.blocks[index].parent = block;
      blocks.push(block.blocks[index]);
    }
    for (const dependency of block.dependencies) {
      dependency.parentBlock = block;
      const identifier = dependency.getResourceIdentifier();
      if (identifier === null || identifier === undefined) continue;
      const factory = factoryFor(dependency, factories);
      const latest = byIdentifier.get(identifier);
      let request = latest;
      while (
        request &&
        (request.factory !== factory || request.dependencies[0].category !== dependency.category)
      ) {
        request = request.namesake;
      }
      if (request) {
        request.dependencies.push(dependency);
        continue;
      }
      request = {
        factory,
        dependencies: [dependency],
        originModule: module,
        context: dependency.getContext(),
        namesake: latest,
      };
      byIdentifier.set(identifier, request);
      requests.push(request);
    }
  }
  return requests;
}

export function factoryFor(dependency: Dependency, factories: DependencyFactories): ModuleFactory {
  const factory = factories.get(dependency.constructor);
  if (factory) return factory;
  throw new Diagnostic(`No module factory is registered for ${dependency.constructor.name}.`, {
    code: "missing-factory",
    hint: "The plugin that adds this dependency must call compilation.dependencyFactories.set() for its class.",
  });
}

/** A factory's error, placed at the request. It is a new one, since a factory may give one error to many. */
export function unresolvedRequest(
  cause: Error,
  origin: Module | null,
  dependencies: Dependency[],
): Diagnostic {
  const { code, hint, details } = cause as DiagnosticFields;
  const fields = {
    code: cause instanceof Diagnostic && code ? code : "missing-module",
    hint,
    details,
    cause,
  };
  const error = new Diagnostic(`Module not found: Error: ${cause.message ?? String(cause)}`, {
    ...fields,
    module: origin,
    loc: dependencies[0].loc,
  });
  // Plugins that sort out errors know these by their name, and print the message of `error`.
  const reason = hint ? new Diagnostic(`${cause.message}\n${hint}`, { code, details }) : cause;
  return Object.assign(error, { name: "ModuleNotFoundError", error: reason });
}
