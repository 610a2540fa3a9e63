import type { Chunk, Entrypoint } from "@bundler/chunks";
import { type Compilation, publicPathFrom } from "@bundler/compiler";
import type { Attribute } from "./facts";
import { integrityMark } from "./integrity";
import { attribute } from "./markup";
import { fetchAttributes } from "./place-tags";

const FILES = { script: /\.[cm]?js(?:$|\?)/, sheet: /\.css(?:$|\?)/ };

type Kind = keyof typeof FILES;

/** Writes the tags by which one page loads the files of entry points, each file once. */
export class TagWriter {
  private readonly written = new Set<string>();
  private readonly publicPath: string;

  constructor(
    private readonly compilation: Compilation,
    filename: string,
    private readonly wantsIntegrity: boolean,
  ) {
    this.publicPath = publicPathFrom(compilation, filename);
  }

  sheets(entrypoint: Entrypoint, given: Attribute[]): string {
    const attributes = given.filter(({ name }) => name !== "integrity" && name !== "rel");
    const rel = given.find(({ name }) => name === "rel")?.text ?? 'rel="stylesheet"';
    return this.newFiles(chunksOf(entrypoint), "sheet")
      .map((file) => `<link ${rel}${this.reference("href", file, attributes)}>`)
      .join("");
  }

  /** An ES module imports the other chunks by itself. A classic script has no `type="module"`, but keeps its timing. */
  scripts(entrypoint: Entrypoint, given: Attribute[]): string {
    const isModule = this.compilation.outputOptions.module;
    const wasModule = given.some(({ name, text }) => name === "type" && /module/i.test(text));
    const attributes = given.filter(
      ({ name }) => name !== "integrity" && name !== "type" && !(name === "defer" && wasModule),
    );
    const timing = isModule ? ' type="module"' : wasModule ? " defer" : "";
    const files = this.newFiles(isModule ? entryChunksOf(entrypoint) : chunksOf(entrypoint), "script");
    const forAll = attributes.filter(({ name }) => /^(?:defer|async|nomodule)$/.test(name));
    const tags = files.map((file, index) => {
      const own = index === files.length - 1 ? attributes : [...forAll, ...fetchAttributes(attributes)];
      const [before, after] = [
        own.filter(({ name }) => name === "defer"),
        own.filter(({ name }) => name !== "defer"),
      ];
      return `<script${timing}${textOf(before)}${this.reference("src", file, after)}></script>`;
    });
    return tags.join("");
  }

  /** Hints at the chunks that the browser would otherwise learn of only from a script. */
  hints(entrypoint: Entrypoint): string {
    const { outputOptions, moduleGraph, chunkGraph } = this.compilation;
    const { initial = outputOptions.module } = outputOptions.resourceHints ?? {};
    const own = entrypoint.getEntrypointChunk();
    const needed = initial && initial !== "none" ? chunksOf(entrypoint).filter((chunk) => chunk !== own) : [];
    const asked =
      entrypoint.getChildrenByOrders(moduleGraph, chunkGraph).preload?.flatMap((group) => group.chunks) ?? [];
    const link = (rel: string, kind: Kind) => (file: string) => {
      const isModule = kind === "script" && outputOptions.module && rel === "preload";
      const what = isModule
        ? 'rel="modulepreload"'
        : `rel="${rel}" as="${kind === "sheet" ? "style" : "script"}"`;
      return `<link ${what}${this.reference("href", file, [])}>`;
    };
    return [
      ...this.filesOf(needed, "script").map(link(initial === "prefetch" ? initial : "preload", "script")),
      ...this.filesOf(asked, "script").map(link("preload", "script")),
      ...this.filesOf(asked, "sheet").map(link("preload", "sheet")),
    ].join("");
  }

  private reference(name: string, file: string, attributes: Attribute[]): string {
    const url =
      this.publicPath + file.replace(/^[^?]*/, (path) => path.replace(/[%#\s]/g, encodeURIComponent));
    const isGiven = attributes.some((given) => given.name === "crossorigin");
    const crossOrigin = attribute(
      "crossorigin",
      !isGiven && this.compilation.outputOptions.crossOriginLoading,
    );
    return (
      attribute(name, url) +
      textOf(attributes) +
      crossOrigin +
      (this.wantsIntegrity ? integrityMark(file) : "")
    );
  }

  private newFiles(chunks: Chunk[], kind: Kind): string[] {
    return this.filesOf(chunks, kind).filter((file) => !this.written.has(file) && this.written.add(file));
  }

  private filesOf(chunks: Chunk[], kind: Kind): string[] {
    const files = new Set(chunks.flatMap((chunk) => [...chunk.files]));
    return [...files].filter(
      (file) => FILES[kind].test(file) && !this.compilation.getAsset(file)?.info.hotModuleReplacement,
    );
  }
}

function textOf(attributes: Attribute[]): string {
  return attributes.map(({ text }) => ` ${text}`).join("");
}

/** An entry point after those that it depends on. */
function lineageOf(entrypoint: Entrypoint): Entrypoint[] {
  const parents = entrypoint.getParents().filter((parent) => parent.isInitial()) as Entrypoint[];
  return [...new Set([...parents.flatMap(lineageOf), entrypoint])];
}

function chunksOf(entrypoint: Entrypoint): Chunk[] {
  return lineageOf(entrypoint).flatMap(({ chunks }) => chunks);
}

function entryChunksOf(entrypoint: Entrypoint): Chunk[] {
  return lineageOf(entrypoint).map((member) => member.getEntrypointChunk());
}
