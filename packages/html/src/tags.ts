import type { Chunk, Entrypoint } from "@bundler/chunks";
import { type Compilation, entryHints, publicPathFrom, type ResourceHint } from "@bundler/compiler";
import type { Attribute } from "./facts";
import type { PageOptions } from "./head";
import { inlineMark, isInlined } from "./inline";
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
    private readonly options: PageOptions,
  ) {
    this.publicPath = publicPathFrom(compilation, filename);
  }

  sheets(entrypoint: Entrypoint, given: Attribute[], inline = this.options.inline): string {
    const attributes = given.filter(({ name }) => name !== "integrity" && name !== "rel");
    const rel = given.find(({ name }) => name === "rel")?.text ?? 'rel="stylesheet"';
    return this.newFiles(chunksOf(entrypoint), "sheet")
      .map((file) =>
        isInlined(inline, "style", file)
          ? `<style${textOf(attributes)}>${inlineMark(file)}</style>`
          : `<link ${rel}${this.reference("href", file, attributes)}>`,
      )
      .join("");
  }

  /** An ES module imports the other chunks by itself. A classic script has no `type="module"`, but keeps its timing. */
  scripts(entrypoint: Entrypoint, given: Attribute[], isLast: boolean, inline = this.options.inline): string {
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
      const before = own.filter(({ name }) => name === "defer");
      const after = own.filter(({ name }) => name !== "defer");
      if (isInlined(inline, "script", file)) {
        // Of inline scripts, only a module waits for the page.
        const waits = timing !== "" || (before.length > 0 && !isLast);
        return `<script${waits ? ' type="module"' : ""}${textOf(after)}>${inlineMark(file)}</script>`;
      }
      return `<script${timing}${textOf(before)}${this.reference("src", file, after)}></script>`;
    });
    return tags.join("");
  }

  /** Hints at the files that the browser would otherwise learn of only from a script or a sheet. */
  hints(entrypoint: Entrypoint): string {
    const { outputOptions, moduleGraph, chunkGraph } = this.compilation;
    if (outputOptions.resourceHints?.initial === "none") return "";
    const folder = outputOptions.publicPath === "auto" ? "" : this.publicPath;
    const asked =
      entrypoint.getChildrenByOrders(moduleGraph, chunkGraph).preload?.flatMap((group) => group.chunks) ?? [];
    const script = outputOptions.module ? { rel: "modulepreload" } : { rel: "preload", as: "script" };
    const hints: ResourceHint[] = [
      ...entryHints(this.compilation, entrypoint, "html"),
      ...this.filesOf(asked, "script").map((file) => ({ ...script, href: folder + file })),
      ...this.filesOf(asked, "sheet").map((file) => ({ rel: "preload", as: "style", href: folder + file })),
    ];
    return hints.map((hint) => this.hint(hint, folder)).join("");
  }

  private hint(
    {
      rel,
      as,
      type,
      media,
      href = "",
      fetchPriority,
      crossorigin,
      integrity,
    }: ResourceHint & { integrity?: boolean },
    folder: string,
  ): string {
    const file = href.slice(folder.length);
    const isOwn = href.startsWith(folder) && this.compilation.getAsset(file) !== undefined;
    const mode =
      crossorigin === true
        ? "anonymous"
        : (crossorigin ?? (isOwn && this.compilation.outputOptions.crossOriginLoading));
    const values = {
      rel,
      as,
      type,
      href: isOwn ? this.urlOf(file) : href,
      media,
      fetchpriority: fetchPriority,
      crossorigin: mode,
    };
    const isChecked =
      this.options.integrity &&
      integrity !== false &&
      rel !== "prefetch" &&
      isOwn &&
      /^(?:script|style|)$/.test(as ?? "");
    const attributes = Object.entries(values).map(([name, value]) => attribute(name, value));
    return `<link${attributes.join("")}${isChecked ? integrityMark(file) : ""}>`;
  }

  private urlOf(file: string): string {
    return this.publicPath + file.replace(/^[^?]*/, (path) => path.replace(/[%#\s]/g, encodeURIComponent));
  }

  private reference(name: string, file: string, attributes: Attribute[]): string {
    const url = this.urlOf(file);
    const isGiven = attributes.some((given) => given.name === "crossorigin");
    const crossOrigin = attribute(
      "crossorigin",
      !isGiven && this.compilation.outputOptions.crossOriginLoading,
    );
    return (
      attribute(name, url) +
      textOf(attributes) +
      crossOrigin +
      (this.options.integrity ? integrityMark(file) : "")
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
