import { NormalModule, type NormalModuleFactory } from "@bundler/compiler";
import { awaited } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";

type Parts = Pick<NormalModule, "type" | "parserOptions" | "generatorOptions" | "parser" | "generator">;

/**
 * Gives the modules of earlier builds the parser and the generator of this one. Theirs hold the compilation that made
 * them, and making a type's first parser is what wakes the features that load on demand.
 */
export class Attacher {
  /** Neighbours are mostly of one kind. */
  private last: Parts | undefined;

  constructor(private readonly factory: NormalModuleFactory) {}

  async prepare(types: Iterable<string>): Promise<void> {
    for (const type of types) await awaited((done) => this.factory.prepareType(type, done));
  }

  /** A loader names its options in the requests that it makes. Those from a rule's function are known only once that has run. */
  declareLoaders(module: Module): void {
    const { references } = this.factory.ruleSet;
    for (const { ident, options } of module instanceof NormalModule ? module.loaders : [])
      if (ident && options && typeof options === "object" && !references.has(ident))
        references.set(ident, options);
  }

  attach(module: Module, parts: Parts | undefined = this.last): void {
    if (!(module instanceof NormalModule)) return;
    const { type, parserOptions, generatorOptions } = module;
    if (
      parts?.type !== type ||
      parts.parserOptions !== parserOptions ||
      parts.generatorOptions !== generatorOptions
    ) {
      const parser = this.factory.getParser(type, parserOptions);
      const generator = this.factory.getGenerator(type, generatorOptions);
      parts = this.last = { type, parserOptions, generatorOptions, parser, generator };
    }
    module.parser = parts.parser;
    module.generator = parts.generator;
  }
}
