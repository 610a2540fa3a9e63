import { gzipSync } from "node:zlib";
import { createHash } from "@bundler/cache";
import type { Chunk, ChunkGroup } from "@bundler/chunks";
import { AssetStage, contentOf, type Compilation, type Compiler } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { some } from "../format";
import type { BuildRecord, ChunkRecord, FileRecord, ModuleRecord } from "../report";
import { recordDecisions, type Naming } from "./decisions";
import {
  lineOf,
  madeModules,
  membersOf,
  nameModules,
  packageFinder,
  recordExports,
  recordImports,
} from "./modules";
import { Shares, sizeOf } from "./shares";

const NAME = "Inspect";
const mappedFiles = new WeakMap<Compilation, Map<Chunk, Map<string, Source>>>();

/** Makes a compiler keep source mappings, by which `recordBuild` can tell whose each byte of a minified file is. */
export function keepMappings(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const { hooks, chunks, options } = compilation;
    // Code inside `eval()` has no mappings, and is not minified either.
    if (!options.optimization.minimize || String(options.devtool).includes("eval")) return;
    if (!options.devtool)
      compilation.params.normalModuleFactory.hooks.module.tap(NAME, (module) =>
        Object.assign(module, { useSimpleSourceMap: true }),
      );
    // By chunk and extension, since the real content hash is yet to rename the files.
    hooks.processAssets.tap({ name: NAME, stage: AssetStage.DEV_TOOLING - 1 }, (assets) => {
      const filesOf = (chunk: Chunk) =>
        new Map([...chunk.files].map((name) => [extensionOf(name), assets[name]]));
      mappedFiles.set(compilation, new Map([...chunks].map((chunk) => [chunk, filesOf(chunk)])));
    });
  });
}

/** A finished compilation as plain data. */
export function recordBuild(compilation: Compilation): BuildRecord {
  const recording = new Recording(compilation);
  const { name = "", options } = compilation;
  return {
    name,
    mode: options.mode ?? "production",
    modules: recording.modules(),
    chunks: recording.chunks(),
    files: recording.files(),
  };
}

export function extensionOf(name: string): string {
  return /\.\w+(?=\?|$)/.exec(name)?.[0] ?? "";
}

class Recording {
  private readonly made: Module[];
  private readonly places: Map<Module, number>;
  private readonly chunkPlaces: Map<Chunk, number>;
  private readonly labels = new Map<Chunk, string>();
  private readonly contents = new Map<Chunk, Set<Module>>();
  private readonly naming: Naming;

  constructor(private readonly compilation: Compilation) {
    this.made = madeModules(compilation);
    this.places = new Map(this.made.map((module, place) => [module, place]));
    this.chunkPlaces = new Map([...compilation.chunks].map((chunk, place) => [chunk, place]));
    const names = nameModules(this.made, compilation);
    this.naming = {
      module: (module) =>
        names.get((module as { rootModule?: Module }).rootModule ?? module) ??
        module.readableIdentifier(compilation.requestShortener),
      chunk: (chunk) => this.labels.get(chunk) ?? "a chunk that was merged later",
      path: (path) => compilation.requestShortener.shorten(path),
    };
    const taken = new Set<string>();
    for (const chunk of compilation.chunks) {
      const stem =
        chunk.name ??
        compilation.chunkGraph.getChunkRootModules(chunk).map(this.naming.module).sort()[0] ??
        String(chunk.id);
      let label = stem;
      for (let number = 2; taken.has(label); number++) label = `${stem} (${number})`;
      taken.add(label);
      this.labels.set(chunk, label);
    }
  }

  modules(): ModuleRecord[] {
    const { compilation, places, naming } = this;
    const { chunkGraph, moduleGraph } = compilation;
    const packageOf = packageFinder(compilation);
    const records = this.made.map((module): ModuleRecord => ({
      name: naming.module(module),
      package: packageOf(module),
      size: sizeOf(module),
      sourceHash: digest(
        module.originalSource()?.source() ?? String((module as { content?: unknown }).content ?? ""),
      ),
      entries: [],
      imports: recordImports(module, compilation, places),
      exports: recordExports(module, compilation),
      chunks: [],
      decisions: recordDecisions(module, compilation, naming),
    }));
    const recordOf = (module: Module | null): ModuleRecord | undefined =>
      records[(module && places.get(module)) ?? -1];
    for (const [chunk, place] of this.chunkPlaces) {
      for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
        const root = recordOf((module as { rootModule?: Module }).rootModule ?? module);
        if (root) root.id = chunkGraph.getModuleId(module) ?? undefined;
        for (const member of membersOf(module)) {
          const chunks = recordOf(member)?.chunks;
          if (chunks && chunks.at(-1) !== place) chunks.push(place);
        }
      }
    }
    const { globalEntry } = compilation;
    for (const [name, entry] of compilation.entries) {
      for (const dependency of [globalEntry, entry].flatMap((each) => [
        ...each.dependencies,
        ...each.includeDependencies,
      ]))
        recordOf(moduleGraph.getResolvedModule(dependency))?.entries.push(name);
    }
    return records;
  }

  chunks(): ChunkRecord[] {
    return [...this.labels].map(([chunk, label]) => {
      const groups = [...chunk.groupsIterable];
      const lazy = groups
        .flatMap((group) => [...group.getChildren(), ...group.asyncEntrypointsIterable])
        .filter((child) => child.origins.some(({ module }) => !module || this.holds(chunk, module)));
      const loads = new Set(
        lazy.flatMap((group) => group.chunks).map((other) => this.chunkPlaces.get(other) ?? -1),
      );
      return {
        label,
        id: chunk.id ?? undefined,
        initial: chunk.canBeInitial(),
        hasRuntime: chunk.hasRuntime(),
        reason:
          chunk.chunkReason ??
          some([...new Set(groups.flatMap((group) => this.originsOf(group)))], 2).join(", "),
        loads: [...loads].filter((place) => place >= 0),
      };
    });
  }

  files(): FileRecord[] {
    const { compilation } = this;
    const shares = new Shares(compilation, this.made);
    const owners = new Map(
      [...compilation.chunks].flatMap((chunk) => [...chunk.files].map((name) => [name, chunk])),
    );
    const assets = compilation
      .getAssets()
      .filter(({ info }) => !info.development && !info.hotModuleReplacement);
    return assets.map(({ name, source, info }) => {
      const content = contentOf(source);
      const sizes = { output: content.length, gzip: gzipSync(content).length };
      const chunk = owners.get(name);
      const mapped = chunk && mappedFiles.get(compilation)?.get(chunk)?.get(extensionOf(name));
      const parts = [...(chunk ? shares.of(name, mapped, chunk, sizes) : [])]
        .map(([module, share]) => ({ module: this.places.get(module) ?? -1, ...share }))
        .filter(({ module }) => module >= 0);
      return {
        name,
        hash: digest(content),
        chunk: chunk && this.chunkPlaces.get(chunk),
        origin: info.sourceFilename,
        source: parts.length > 0 ? parts.reduce((sum, part) => sum + part.source, 0) : content.length,
        ...sizes,
        parts,
      };
    });
  }

  private holds(chunk: Chunk, module: Module): boolean {
    let content = this.contents.get(chunk);
    if (!content)
      this.contents.set(
        chunk,
        (content = new Set(
          this.compilation.chunkGraph.getChunkModules(chunk).flatMap((each) => [each, ...membersOf(each)]),
        )),
      );
    return content.has(module);
  }

  private originsOf(group: ChunkGroup): string[] {
    if (group.isInitial()) return [`the entry "${group.name}"`];
    return group.origins.map(({ module, loc }) => {
      const line = loc && lineOf({ loc });
      return `the split point at ${module ? this.naming.module(module) : "an entry"}${line ? `:${line}` : ""}`;
    });
  }
}

function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 12);
}
