import type { Callback, CreateData, NormalModuleFactory, ResolveData } from "@bundler/compiler";
import type { Dependency, Module } from "@bundler/module-graph";
import type { RequestEdge } from "./nodes";

/** What resolving and the rules made of a request, before any plugin changed that. */
export interface Resolution {
  inputs: unknown[];
  createData: Omit<CreateData, "parser" | "generator">;
}

/**
 * A plugin that taps the factory sees every request of every build. This spares those requests the file system and the
 * rules: one that reaches the factory's own step as it did before gets what it got then.
 */
export class Replays {
  private readonly replayed = new Set<RequestEdge>();
  private readonly edges = new Map<Dependency, RequestEdge>();

  constructor(private readonly factory: NormalModuleFactory) {
    factory.aroundResolve = (data, resolve, done) => this.resolve(data, resolve, done);
  }

  expect(edge: RequestEdge): void {
    this.edges.set(edge.dependencies[0], edge);
  }

  /** Once a request has its answer: whether that came from its last resolution, and so consulted no path. */
  end(edge: RequestEdge): boolean {
    // A plugin has answered before the factory's own step, so the paths of the last resolution are no longer watched.
    if (this.edges.delete(edge.dependencies[0])) edge.resolution = undefined;
    return this.replayed.delete(edge);
  }

  private resolve(
    data: ResolveData,
    resolve: (done: Callback<Module>) => void,
    done: Callback<Module>,
  ): void {
    const edge = this.edges.get(data.dependencies[0]);
    if (!edge || Object.keys(data.createData).length > 0) return resolve(done);
    this.edges.delete(data.dependencies[0]);
    const { request, context, contextInfo, dependencyType, resolveOptions, attributes } = data;
    const inputs = [
      request,
      context,
      dependencyType,
      resolveOptions,
      attributes,
      ...Object.values(contextInfo),
    ];
    const last = edge.isOutdated ? undefined : edge.resolution;
    if (last && isSame(last.inputs, inputs)) {
      const { type, parserOptions, generatorOptions } = last.createData;
      const parser = this.factory.getParser(type, parserOptions);
      const generator = this.factory.getGenerator(type, generatorOptions);
      data.createData = Object.assign(copyOf(last.createData), { parser, generator });
      this.replayed.add(edge);
      return done();
    }
    edge.resolution = undefined;
    resolve((error, ignored) => {
      const createData = data.createData as CreateData;
      // A URL is resolved by plugins, which must see it too.
      if (!error && !ignored && data.cacheable && createData.resourceResolveData?.path)
        edge.resolution = { inputs, createData: Object.assign(copyOf(createData), NO_PARTS) };
      done(error, ignored);
    });
  }
}

/** They hold their compilation. */
const NO_PARTS = { parser: undefined, generator: undefined };

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** Plugins change these in place. */
function copyOf(data: Resolution["createData"]): Resolution["createData"] {
  const copy = { ...data };
  copy.loaders = data.loaders.map((item) => ({ ...item }));
  copy.settings = { ...data.settings };
  copy.resourceResolveData = { ...data.resourceResolveData };
  return copy;
}
