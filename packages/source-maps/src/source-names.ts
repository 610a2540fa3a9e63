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

export function originOf(source: string, compilation: Compilation): Origin {
  const identifier = source.startsWith(SCHEME)
    ? makePathsAbsolute(compilation.compiler.context, source.slice(SCHEME.length))
    : source;
  return compilation.findModule(identifier) ?? identifier;
}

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
  ) {}

  /** The plainest identifier keeps the plain name: a file comes before the same file with loaders. */
  assign(origins: Iterable<Origin>, namespace: string): void {
    const { compilation, options, taken } = this;
    const names = this.names.get(namespace) ?? new Map<Origin, string>();
    this.names.set(namespace, names);
    const first = options.moduleFilenameTemplate || "webpack://[namespace]/[resource-path]";
    const second = options.fallbackModuleFilenameTemplate || "webpack://[namespace]/[resource-path]?[hash]";
    const pending = [...new Set(origins)].filter((origin) => !names.has(origin));
    for (const origin of pending.sort(plainestFirst)) {
      let name = nameOrigin(origin, first, namespace, compilation);
      if (taken.has(name)) name = nameOrigin(origin, second, namespace, compilation);
      while (taken.has(name)) name += "*";
      taken.add(name);
      names.set(origin, name);
    }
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
