import { posix } from "node:path";
import { deflateRawSync } from "node:zlib";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { kindOf, type Module } from "@bundler/module-graph";
import { decodedMappings, type EncodedSourceMap, TraceMap } from "@jridgewell/trace-mapping";
import type { Source } from "webpack-sources";
import { append, extensionOf } from "../format";
import type { Sizes } from "../report";
import { membersOf } from "./modules";
import { isExtracted } from "./sheets";
import { trackingOf } from "./tracking";

export const MAP_COMMENT = "source map comment";

const LONG_STRING = 64;

export type Owner = Module | typeof MAP_COMMENT;

/** The code of each owner in a file. Under `undefined` is what belongs to none. */
type Pieces = Map<Owner | undefined, string>;

/** A stretch of a file, with the modules that have the source which it is mapped to. */
type Run = [code: string, candidates: Module[] | undefined];

/** Works out how much of each of a chunk's files comes from each module. */
export class Shares {
  private readonly names = new Map<Module, string[]>();

  constructor(private readonly compilation: Compilation) {}

  /** Compressed sizes don't add up, so each owner's is taken alone, and all are scaled to the file's. */
  of(name: string, content: Buffer, gzip: number, chunk: Chunk): Map<Owner, Omit<Sizes, "source">> {
    const mapped = trackingOf(this.compilation).files.get(name)?.mapped;
    const isStyle = extensionOf(name) === ".css";
    const pieces = (mapped && this.followMap(mapped, chunk, isStyle)) ?? this.generatedCode(chunk, isStyle);
    const comment = mapCommentOf(content);
    const commentSize = { output: comment.length, gzip: Math.min(gzip, deflateRawSync(comment).length) };
    const weights = [...pieces].map(([owner, code]) => ({
      owner,
      output: Buffer.byteLength(code),
      gzip: code ? deflateRawSync(code).length : 0,
    }));
    const scale = (kind: "output" | "gzip", total: number): number =>
      Math.min(
        1,
        (total - (comment.length && commentSize[kind])) /
          weights.reduce((sum, weight) => sum + weight[kind], 0),
      );
    const [outputScale, gzipScale] = [scale("output", content.length), scale("gzip", gzip)];
    const shares = new Map<Owner, Omit<Sizes, "source">>(
      comment.length > 0 ? [[MAP_COMMENT, commentSize]] : [],
    );
    for (const { owner, ...size } of weights) {
      if (owner && size.output > 0)
        shares.set(owner, {
          output: Math.floor(size.output * outputScale),
          gzip: Math.floor(size.gzip * gzipScale),
        });
    }
    return shares;
  }

  private followMap(source: Source, chunk: Chunk, isStyle: boolean): Pieces | undefined {
    const { source: code, map } = source.sourceAndMap({ columns: true });
    if (!map) return undefined;
    const bySourceName = new Map<string, Module[]>();
    const members = this.compilation.chunkGraph
      .getChunkModules(chunk)
      .flatMap(membersOf)
      .filter((module) => sourceTypeIn(module, isStyle));
    for (const module of members)
      for (const name of new Set(this.namesOf(module).map(normalized))) append(bySourceName, name, module);
    const candidates = map.sources.map((name) => bySourceName.get(normalized(name)) ?? []);
    if (candidates.every(({ length }) => length === 0)) return undefined;
    const mappings = decodedMappings(new TraceMap(map as EncodedSourceMap));
    const runs: Run[] = [];
    const extend = (text: string, mappedTo: Run[1]): void => {
      const owners = (mappedTo && !isStyle && this.authorOfString(text, mappedTo, members)) || mappedTo;
      const last = runs.at(-1);
      if (last && last[1] === owners) last[0] += text;
      else if (text) runs.push([text, owners]);
    };
    for (const [number, line] of code
      .toString()
      .split(/(?<=\n)/)
      .entries()) {
      const segments = mappings[number] ?? [];
      extend(line.slice(0, segments[0]?.[0]), undefined);
      for (const [at, segment] of segments.entries())
        extend(
          line.slice(segment[0], segments[at + 1]?.[0]),
          segment.length === 1 ? undefined : candidates[segment[1]],
        );
    }
    return assignRuns(runs);
  }

  /** A minifier puts a constant where it is used, and maps it to that place. A long one is looked for by its text. */
  private authorOfString(code: string, mappedTo: Module[], members: Module[]): Module[] | undefined {
    if (code.length < LONG_STRING || !/^["'`]/.test(code)) return undefined;
    const sample = code
      .split(/["'`\n]|\\./)
      .reduce((longest, part) => (part.length > longest.length ? part : longest));
    const { dataCode } = trackingOf(this.compilation);
    const has = (module: Module): boolean =>
      (dataCode.get(module) ?? String(module.originalSource()?.source() ?? "")).includes(sample);
    const author = sample.length < LONG_STRING / 4 || mappedTo.some(has) ? undefined : members.find(has);
    return author && [author];
  }

  private namesOf(module: Module): string[] {
    let names = trackingOf(this.compilation).sourceNames.get(module) ?? this.names.get(module);
    if (!names)
      this.names.set(module, (names = [...sourceNames(module.originalSource()), module.identifier()]));
    return names;
  }

  private generatedCode(chunk: Chunk, isStyle: boolean): Pieces {
    const { chunkGraph, codeGenerationResults: results } = this.compilation;
    const rendered = isStyle ? undefined : trackingOf(this.compilation).rendered.get(chunk);
    const codeOf = (module: Module, type: string): string => {
      if (isExtracted(module)) return module.content.toString();
      const generated = results.has(module, chunk.runtime)
        ? results.getSource(module, chunk.runtime, type)
        : undefined;
      return String((rendered?.get(module) ?? generated)?.source() ?? "");
    };
    const pieces: Pieces = new Map();
    for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
      const type = sourceTypeIn(module, isStyle);
      const members = membersOf(module).filter((member) => sourceTypeIn(member, isStyle));
      if (kindOf(module) === "runtime" && !isStyle) add(pieces, undefined, codeOf(module, "runtime"));
      else if (type && members.length > 0) {
        // Without mappings, hoisted modules share their code by the sizes of their sources.
        const code = codeOf(module, type);
        const total = members.reduce((sum, member) => sum + sizeOf(member) + 1, 0);
        let start = 0;
        for (const member of members)
          add(
            pieces,
            member,
            code.slice(start, (start += Math.ceil((code.length * (sizeOf(member) + 1)) / total))),
          );
      }
    }
    return pieces;
  }
}

export function sizeOf(module: Module): number {
  return module.originalSource()?.size() ?? Math.round(module.size());
}

/** The line of script that gives the URL of a module's own file counts as a wrapper. */
function sourceTypeIn(module: Module, isStyle: boolean): string | undefined {
  const types = [...module.getSourceTypes()];
  if (isStyle) return types.find((type) => /^css(?!-url)/.test(type));
  return types.includes("asset") ? undefined : types.find((type) => type === "javascript");
}

/**
 * Unmapped code inside a module is that module's. A source that several modules have goes to the one that follows
 * it, as a sheet starts with its partials, or else to the one before.
 */
function assignRuns(runs: Run[]): Pieces {
  const following: (Module | undefined)[] = [];
  for (let at = runs.length - 1, next: Module | undefined; at >= 0; at--) {
    following[at] = next;
    const candidates = runs[at][1];
    if (candidates && candidates.length < 2) [next] = candidates;
  }
  const pieces: Pieces = new Map();
  let previous: Module | undefined;
  for (const [at, [code, candidates]] of runs.entries()) {
    const next = following[at];
    if (candidates)
      previous = [next, previous].find((module) => module && candidates.includes(module)) ?? candidates[0];
    add(pieces, candidates || previous === next ? previous : undefined, code);
  }
  return pieces;
}

function add(pieces: Pieces, owner: Owner | undefined, code: string): void {
  pieces.set(owner, (pieces.get(owner) ?? "") + code);
}

function mapCommentOf(content: Buffer): Buffer {
  const tail = content.subarray(Math.max(0, content.lastIndexOf("# sourceMappingURL=") - 2));
  const isComment = /^\/[/*]# sourceMappingURL=\S+(?: ?\*\/)?\s*$/.test(tail.toString("latin1"));
  return isComment ? tail : Buffer.alloc(0);
}

/** Some minifiers resolve the names in a map as URLs. */
function normalized(name: string): string {
  return URL.canParse(name) ? new URL(name).href : posix.normalize(name);
}

function sourceNames(source: Source | null): string[] {
  const named = source as { getName?(): string } | null;
  return named?.getName ? [named.getName()] : (source?.map({ columns: false })?.sources ?? []);
}
