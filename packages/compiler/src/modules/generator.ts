import type { GenerateContext } from "@bundler/dependency-templates";
import type { DependenciesBlock } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { Compilation } from "../core/compilation";
import type { NormalModule } from "./normal-module";

export interface ParserState {
  module: NormalModule;
  /** The block that new dependencies go into. */
  current: DependenciesBlock;
  source: string | Buffer;
  compilation: Compilation;
  options: Compilation["options"];
  [key: string]: unknown;
}

/** Finds the facts of one type of module, and records them in `state.module`. */
export class Parser {
  parse(_source: string | Buffer | object, _state: ParserState): unknown {
    throw new Error(`${this.constructor.name} must implement parse()`);
  }
}

export interface GeneratorContext extends GenerateContext {
  type: string;
  getData: () => Map<string, unknown>;
}

/** Turns a built module into code, once for each of its source types. */
export class Generator {
  /** A generator that hands each source type to one of its own. */
  static byType(generators: Record<string, Generator | undefined>): Generator {
    return new ByTypeGenerator(generators);
  }

  getTypes(_module: NormalModule): ReadonlySet<string> {
    throw new Error(`${this.constructor.name} must implement getTypes()`);
  }

  getSize(_module: NormalModule, _type?: string): number {
    throw new Error(`${this.constructor.name} must implement getSize()`);
  }

  generate(_module: NormalModule, _context: GeneratorContext): Source | null {
    throw new Error(`${this.constructor.name} must implement generate()`);
  }

  /** The code for a module that failed to build. Without this method, its JavaScript throws. */
  generateError?(error: Error, module: NormalModule, context: GeneratorContext): Source | null;

  /** The URL by which a style sheet or a page refers to the module, with the marks of `fillUrls`. */
  getUrl?(module: NormalModule, context: GeneratorContext): string;

  getConcatenationBailoutReason(_module: NormalModule, _context: unknown): string | undefined {
    return `Scope hoisting does not support ${this.constructor.name}`;
  }

  /** Hashes come from generated code, so nothing calls this. Subclasses written for webpack call it as `super`. */
  updateHash(_hash: unknown, _context: unknown): void {}
}

class ByTypeGenerator extends Generator {
  private readonly types: ReadonlySet<string>;

  constructor(readonly map: Record<string, Generator | undefined>) {
    super();
    this.types = new Set(Object.keys(map));
  }

  override getTypes(): ReadonlySet<string> {
    return this.types;
  }

  override getSize(module: NormalModule, type = "javascript"): number {
    return this.map[type]?.getSize(module, type) ?? 0;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source | null {
    const generator = this.map[context.type];
    if (!generator) throw new Error(`Generator.byType was given no generator for "${context.type}".`);
    return generator.generate(module, context);
  }
}
