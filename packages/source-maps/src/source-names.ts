import { compareStrings } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { makePathsAbsolute } from "@bundler/module-graph";
import type { ModuleFilenameTemplate } from "./module-filenames";
import { createFilename } from "./module-filenames";
import type { SourceMapOptions } from "./options";

/** What an entry of a map's `sources` stands for: a module, or a file that a loader read. */
export type Origin = Module | string;

const SCHEME = "webpack://";
/** A context is named by its folder and its pattern, whose backslashes Windows would take for parts of the path. */
const CONTEXT_WITH_PATTERN = /^webpack:\/\/\.[^?!|\\]*\/ (?:sync|eager|weak|async-weak|lazy|lazy-once) .*\\/;

export function identifierOf(source: string, { compiler }: Compilation): string {
  if (CONTEXT_WITH_PATTERN.test(source)) return source.slice(SCHEME.length);
  return source.startsWith(SCHEME)
    ? makePathsAbsolute(compiler.context, source.slice(SCHEME.length))
    : source;
}

export function originOf(source: string, compilation: Compilation): Origin {
  const identifier = identifierOf(source, compilation);
  return compilation.findModule(identifier) ?? identifier;
}

/** The name that each module has had, where the template makes that from the module alone. */
export type KnownNames = WeakMap<Module, { namespace: string; name: string }>;

export function nameOrigin(
  origin: Origin,
  moduleFilenameTemplate: ModuleFilenameTemplate,
  namespace: string | undefined,
  { requestShortener, chunkGraph, outputOptions }: Compilation,
): string {
  if (typeof origin === "string" && /^(?:data|https?):/.test(origin)) return origin;
  const naming = { requestShortener, chunkGraph, hashFunction: outputOptions.hashFunction };
  return createFilename(origin, { moduleFilenameTemplate, namespace }, naming);
}

/** Names origins so that no two share a name in any of a build's maps, which one debugger loads together. */
export class SourceNames {
  private readonly names = new Map<string, Map<Origin, string>>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly compilation: Compilation,
    private readonly options: SourceMapOptions,
    private readonly known?: KnownNames,
  ) {}

  /** The plainest identifier keeps the plain name: a file comes before the same file with loaders. */
  assign(origins: Iterable<Origin>, namespace: string): void {
    const { compilation, options, taken } = this;
    const names = this.names.get(namespace) ?? new Map<Origin, string>();
    this.names.set(namespace, names);
    const first = options.moduleFilenameTemplate || "webpack://[namespace]/[resource-path]";
    const second = options.fallbackModuleFilenameTemplate || "webpack://[namespace]/[resource-path]?[hash]";
    const pending = [...new Set(origins)].filter((origin) => !names.has(origin));
    const wanted = new Map(pending.map((origin) => [origin, this.firstName(origin, first, namespace)]));
    // The order matters only where names clash.
    const isClear = taken.size === 0 && new Set(wanted.values()).size === pending.length;
    for (const origin of isClear ? pending : pending.sort(plainestFirst)) {
      let name = wanted.get(origin) as string;
      if (taken.has(name)) name = nameOrigin(origin, second, namespace, compilation);
      while (taken.has(name)) name += "*";
      taken.add(name);
      names.set(origin, name);
    }
  }

  private firstName(origin: Origin, template: ModuleFilenameTemplate, namespace: string): string {
    const { known, compilation } = this;
    if (!known || typeof origin === "string" || typeof template !== "string" || /id\]/i.test(template))
      return nameOrigin(origin, template, namespace, compilation);
    let last = known.get(origin);
    if (last?.namespace !== namespace)
      known.set(origin, (last = { namespace, name: nameOrigin(origin, template, namespace, compilation) }));
    return last.name;
  }

  get(origin: Origin, namespace: string): string {
    return this.names.get(namespace)?.get(origin) as string;
  }
}

function plainestFirst(a: Origin, b: Origin): number {
  const left = typeof a === "string" ? a : a.identifier();
  const right = typeof b === "string" ? b : b.identifier();
  return left.length - right.length || compareStrings(left, right);
}
