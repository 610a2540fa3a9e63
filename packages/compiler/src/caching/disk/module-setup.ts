import type { NormalModule } from "../../modules";
import { likenessOf } from "./fingerprint";

type Definition = [name: string, value: unknown];
type Step = [syntax: string, settings: unknown];

interface ParserSetup {
  digest: string;
  definitions: Definition[];
  definitionsDigest: string;
}

/** Digests of what a module's build depends on besides files: its loaders, its parser and the defined names. */
export class ModuleSetups {
  private readonly parsers = new WeakMap<object, ParserSetup>();
  private readonly options = new WeakMap<object, string>();

  constructor(private readonly digest: (likeness: unknown) => string) {}

  etagOf(module: NormalModule): string {
    const flags =
      Number(module.useSourceMap) +
      2 * Number(module.useSimpleSourceMap) +
      4 * Number(module.extractSourceMap);
    let etag = this.parserSetup(module).digest + flags + this.optionsDigest(module.generatorOptions);
    for (const { options } of module.loaders) etag += ` ${this.optionsDigest(options)}`;
    return etag;
  }

  allDefinitions(module: NormalModule): string {
    return this.parserSetup(module).definitionsDigest;
  }

  /**
   * The definitions that the source could have used, so that a new build number rebuilds only the modules that
   * mention it. A definition's code may mention further ones.
   */
  mentionedDefinitions(module: NormalModule, source: string | Buffer): string {
    const { definitions } = this.parserSetup(module);
    const mentioned = new Set<Definition>();
    const texts = [source];
    for (const text of texts) {
      for (const definition of definitions) {
        if (mentioned.has(definition) || !text.includes(firstName(definition[0]))) continue;
        mentioned.add(definition);
        texts.push(JSON.stringify(definition[1]) ?? "");
      }
    }
    return mentioned.size === 0 ? "" : this.digest([...mentioned]);
  }

  private parserSetup({ parser, parserOptions }: NormalModule): ParserSetup {
    let setup = this.parsers.get(parser);
    if (setup) return setup;
    const steps = (parser as { recipe?: { steps: Step[] } }).recipe?.steps ?? [];
    const definitions = steps
      .flatMap(([syntax, settings]) => (syntax === "define" ? (settings as Definition[]) : []))
      .map(([name, value]): Definition => [name, likenessOf(value)]);
    const others = steps.filter(([syntax]) => syntax !== "define");
    setup = {
      digest: this.digest(likenessOf([parserOptions, others])),
      definitions,
      definitionsDigest: this.digest(definitions),
    };
    this.parsers.set(parser, setup);
    return setup;
  }

  /** Options in a string are a part of the module's identifier already. */
  private optionsDigest(options: unknown): string {
    if (typeof options !== "object" || options === null) return "";
    let digest = this.options.get(options);
    if (digest === undefined) this.options.set(options, (digest = this.digest(likenessOf(options))));
    return digest;
  }
}

/** A word that any use of the definition has. */
function firstName(definition: string): string {
  return definition
    .replace(/^typeof /, "")
    .replace(/^import\./, "")
    .split(".")[0];
}
