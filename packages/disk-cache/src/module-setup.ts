import type { Compilation, NormalModule } from "@bundler/compiler";
import { fingerprintOf, namingOptions } from "./fingerprint";

type Step = [syntax: string, settings: unknown];

/** Digests of what a module's build depends on besides files and the values that it lists. */
export class ModuleSetups {
  /** For options whose state can't be read: the class that hides it. */
  private readonly hidden = new WeakMap<object, string>();
  private readonly digests = new WeakMap<object, string>();

  constructor(private readonly digest: (fingerprint: unknown) => string) {}

  /** For its parser, generator and loaders. */
  etagOf(module: NormalModule): string {
    const { parser, useSourceMap, useSimpleSourceMap, extractSourceMap } = module;
    const flags = Number(useSourceMap) + 2 * Number(useSimpleSourceMap) + 4 * Number(extractSourceMap);
    const parsing = this.digests.get(parser) ?? this.remember(parser, describeParser(module));
    let etag = parsing + flags + this.optionsDigest(module.generatorOptions);
    for (const { options } of module.loaders) etag += ` ${this.optionsDigest(options)}`;
    return etag;
  }

  /** The class of an option of its loaders that can't be compared, if there is one. Ask for its etag first. */
  hiddenOptionOf({ loaders }: NormalModule): string | undefined {
    for (const { options } of loaders) {
      const className = typeof options === "object" && options && this.hidden.get(options);
      if (className) return className;
    }
    return undefined;
  }

  /** For the values that concern every module, such as which names are defined. */
  sharedValuesOf({ valueCacheVersions: versions }: Compilation): string {
    return (
      this.digests.get(versions) ??
      this.remember(
        versions,
        [...versions].filter(([key]) => key.startsWith("all:")),
      )
    );
  }

  namingOf({ outputOptions: output }: Compilation): string {
    return this.digests.get(output) ?? this.remember(output, namingOptions(output));
  }

  /** Options in a string are a part of the module's identifier already. */
  private optionsDigest(options: unknown): string {
    if (typeof options !== "object" || options === null) return "";
    return this.digests.get(options) ?? this.remember(options, options);
  }

  private remember(owner: object, described: unknown): string {
    const digest = this.digest(fingerprintOf(described, (className) => this.hidden.set(owner, className)));
    this.digests.set(owner, digest);
    return digest;
  }
}

/** Definitions are left out, since each module lists those that it read. */
function describeParser({ parser, parserOptions }: NormalModule): unknown {
  const steps = (parser as { recipe?: { steps: Step[] } }).recipe?.steps ?? [];
  return [parserOptions, steps.filter(([syntax]) => syntax !== "define")];
}
