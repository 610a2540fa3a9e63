import { deflateRawSync } from "node:zlib";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { decodedMappings, type EncodedSourceMap, TraceMap } from "@jridgewell/trace-mapping";
import type { Source } from "webpack-sources";
import type { Sizes } from "../report";
import { membersOf } from "./modules";

/** The code of each module in a file. Under `undefined` is what belongs to none. */
type Pieces = Map<Module | undefined, string>;

/** Works out how much of each file comes from each module. */
export class Shares {
  private readonly bySourceName = new Map<string, Module>();

  constructor(
    private readonly compilation: Compilation,
    modules: Module[],
  ) {
    for (const module of modules)
      for (const name of sourceNames(module.originalSource())) this.bySourceName.set(name, module);
  }

  /** Compressed sizes don't add up, so each module's is taken alone, and all are scaled to the file's. */
  of(
    name: string,
    mapped: Source | undefined,
    chunk: Chunk,
    total: Omit<Sizes, "source">,
  ): Map<Module, Sizes> {
    const pieces = (mapped && this.followMap(mapped)) ?? this.generatedCode(name, chunk);
    const weights = [...pieces].map(([module, code]) => ({
      module,
      output: Buffer.byteLength(code),
      gzip: code ? deflateRawSync(code).length : 0,
    }));
    const scale = (kind: "output" | "gzip"): number =>
      Math.min(1, total[kind] / weights.reduce((sum, weight) => sum + weight[kind], 0));
    const [outputScale, gzipScale] = [scale("output"), scale("gzip")];
    const shares = new Map<Module, Sizes>();
    for (const { module, output, gzip } of weights) {
      if (!module || output === 0) continue;
      shares.set(module, {
        source: sizeOf(module),
        output: Math.floor(output * outputScale),
        gzip: Math.floor(gzip * gzipScale),
      });
    }
    return shares;
  }

  private followMap(source: Source): Pieces | undefined {
    const { source: code, map } = source.sourceAndMap({ columns: true });
    if (!map) return undefined;
    const lines = code.toString().split("\n");
    const owners = map.sources.map((name) => this.bySourceName.get(name));
    const mappings = decodedMappings(new TraceMap(map as EncodedSourceMap));
    const pieces: Pieces = new Map();
    for (const [number, line] of lines.entries()) {
      const segments = mappings[number] ?? [];
      add(pieces, undefined, line.slice(0, segments[0]?.[0]));
      for (const [at, segment] of segments.entries())
        add(
          pieces,
          segment.length === 1 ? undefined : owners[segment[1]],
          line.slice(segment[0], segments[at + 1]?.[0]),
        );
    }
    return pieces;
  }

  private generatedCode(name: string, chunk: Chunk): Pieces {
    const { chunkGraph, codeGenerationResults: results } = this.compilation;
    const isStyle = /\.css(\?|$)/.test(name);
    const pieces: Pieces = new Map();
    for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
      const type = [...module.getSourceTypes()].find((each) =>
        isStyle ? each.startsWith("css") : each === "javascript",
      );
      if (!type) continue;
      const generated = results.has(module, chunk.runtime) && results.getSource(module, chunk.runtime, type);
      const members = membersOf(module);
      if (members.length > 1)
        for (const member of members) add(pieces, member, String(member.originalSource()?.source() ?? ""));
      // A plugin's module for extracted styles generates nothing, and holds its text itself.
      else
        add(
          pieces,
          module,
          String(generated ? generated.source() : ((module as { content?: unknown }).content ?? "")),
        );
    }
    return pieces;
  }
}

export function sizeOf(module: Module): number {
  return module.originalSource()?.size() ?? Math.round(module.size());
}

function add(pieces: Pieces, module: Module | undefined, code: string): void {
  pieces.set(module, (pieces.get(module) ?? "") + code);
}

function sourceNames(source: Source | null): string[] {
  const named = source as { getName?(): string } | null;
  return named?.getName ? [named.getName()] : (source?.map({ columns: false })?.sources ?? []);
}
