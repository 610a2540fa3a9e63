// Style sheets and pages hold the URLs of other modules as text. That text is generated before the build's hash and
// the name of its own file are known, so it has marks in their place.

import { registerClass } from "@bundler/codec";
import type { GenerateContext } from "@bundler/dependency-templates";
import {
  Dependency,
  getUndoPath,
  type Module,
  ModuleDependency,
  RawModule,
  RuntimeGlobals,
} from "@bundler/module-graph";
import type { EmittedPath, FileNaming, PathTemplate } from "@bundler/output-files";
import type { UrlHint } from "@bundler/parser";
import { ReplaceSource, type Source } from "webpack-sources";

export const PUBLIC_PATH_MARK = "__BUNDLER_PUBLIC_PATH__";

const MARKS = /__BUNDLER_(PUBLIC_PATH|HASH\d*)__/g;
const HINT_OPTION =
  /\bwebpack(Preload|Prefetch|FetchPriority|As|Type|Media)\s*:\s*(?:(true|false)|["']([^"']*)["'])/g;
const NOT_A_FILE = /^(?:$|#|\/\/|(?!data:|file:)[a-z][a-z\d+.-]+:)/i;

/** A module whose generator may know its URL. */
interface UrlTarget extends Module {
  error?: Error | null;
  generator?: { getUrl?(module: Module, context: GenerateContext): string };
}

/** A request for the URL of a file. It doesn't make the file's module part of a script. */
export class EmbeddedUrlDependency extends ModuleDependency {
  constructor(
    request: string,
    readonly hint?: UrlHint,
  ) {
    super(request);
  }
  override get type(): string {
    return "url()";
  }

  override get category(): string {
    return "url";
  }

  override getReferencedExports(): string[][] {
    return Dependency.NO_EXPORTS_REFERENCED;
  }

  override createIgnoredModule(): Module {
    return new RawModule("", "ignored-url", "(ignored URL)");
  }
}

registerClass(EmbeddedUrlDependency, "EmbeddedUrlDependency");

/** What a comment such as `webpackPreload: true, webpackAs: "font"` says about fetching a file early. */
export function hintOfComment(comment: string): UrlHint | undefined {
  const entries = Array.from(comment.matchAll(HINT_OPTION), ([, name, flag, text]) => [
    name[0].toLowerCase() + name.slice(1),
    text ?? flag === "true",
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Has the runtime add a `<link>` for each URL of the module that has a hint. */
export function noteUrlHints(module: Module, { runtimeRequirements }: GenerateContext): void {
  const isHinted = module.dependencies.some(
    (dependency) => dependency instanceof EmbeddedUrlDependency && dependency.hint,
  );
  if (isHinted) runtimeRequirements.add(RuntimeGlobals.hasUrlHints);
}

/** The request that a URL in a sheet or a page makes. One that only a browser can follow makes none. */
export function requestOfUrl(given: string): string | undefined {
  const url = given.trim();
  if (NOT_A_FILE.test(url)) return undefined;
  if (/^(?:data|file):/i.test(url)) return url;
  try {
    return decodeURI(url.replace(/[\t\n\r]/g, ""));
  } catch {
    // The percent sign is part of the file's name.
    return url;
  }
}

/** The URL that a dependency leads to, with marks. Its module must have been generated. */
export function embeddedUrlOf(dependency: Dependency, context: GenerateContext): string {
  const { request } = dependency as ModuleDependency;
  const target = context.moduleGraph.getModule(dependency) as UrlTarget | null;
  if (!target || target.error) return request;
  if (target instanceof RawModule) return "data:,";
  const external = () =>
    context.codeGenerationResults?.getData(target, context.runtime, "url") as Record<string, string>;
  const url = target.generator?.getUrl?.(target, context) ?? external()?.["asset-url"] ?? request;
  return url.includes("#") || url.startsWith("data:") ? url : url + (/#.*/.exec(request)?.[0] ?? "");
}

/** A path as it goes into such a URL. */
export function markedPath({ parts }: EmittedPath): string {
  return parts.map((part, index) => (index % 2 ? `__BUNDLER_HASH${part ?? ""}__` : part)).join("");
}

/** The public path, as seen from a file of the output. */
export function publicPathFrom(compilation: FileNaming, filename: string): string {
  const { publicPath = "", path = "" } = compilation.outputOptions;
  if (publicPath === "auto") return getUndoPath(filename, path, false);
  return compilation.getAssetPath(publicPath as PathTemplate, { hash: compilation.hash });
}

export function holdsBuildHash(source: Source | undefined): boolean {
  return source?.source().includes("__BUNDLER_HASH") ?? false;
}

/** Replaces the marks in the source of a file. */
export function fillUrls(source: Source, compilation: FileNaming, filename: string): Source {
  const marks = [...source.source().toString().matchAll(MARKS)];
  if (marks.length === 0) return source;
  const publicPath = publicPathFrom(compilation, filename);
  const filled = new ReplaceSource(source);
  for (const { 0: mark, 1: kind, index } of marks) {
    const hash = compilation.hash?.slice(0, Number(kind.slice("HASH".length) || Infinity)) ?? "";
    filled.replace(index, index + mark.length - 1, kind === "PUBLIC_PATH" ? publicPath : hash);
  }
  return filled;
}

/** An expression that gives a text with its marks replaced at run time. */
export function textWithUrlsCode(text: string, runtimeRequirements: Set<string>): string {
  const code = JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
  return code.replace(MARKS, (_, kind: string) => {
    const needed = kind === "PUBLIC_PATH" ? RuntimeGlobals.publicPath : RuntimeGlobals.getFullHash;
    const length = kind.slice("HASH".length);
    runtimeRequirements.add(needed);
    return `" + ${needed}${kind === "PUBLIC_PATH" ? "" : `()${length && `.slice(0, ${length})`}`} + "`;
  });
}
