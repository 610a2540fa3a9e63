import { basename, extname } from "node:path";
import type { Chunk, Entrypoint } from "@bundler/chunks";
import { Compilation, fillUrls, hashContent, type PathTemplate, perCompilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { AsyncSeriesHook, AsyncSeriesWaterfallHook } from "@bundler/hooks";
import { RawSource } from "webpack-sources";
import { addContentPolicy } from "./content-policy";
import { groupName, pageOfEntry } from "./entries";
import type { Draft } from "./generator";
import { blankPage, headEnd, headStart, type PageOptions } from "./head";
import { fillInlined } from "./inline";
import { fillIntegrity } from "./integrity";
import { PageModule } from "./page-module";
import { injectTags, type TagDescriptor, transformTags } from "./plugin-tags";
import { TagWriter } from "./tags";

const NAME = "HtmlModulesPlugin";

export const htmlHooksOf = perCompilation(() => ({
  transformHtml: new AsyncSeriesWaterfallHook<[string, { outputName: string }]>(["html", "context"]),
  injectTags: new AsyncSeriesWaterfallHook<[TagDescriptor[], { outputName: string }]>(["tags", "context"]),
  transformTags: new AsyncSeriesHook<[TagDescriptor[], { outputName: string }]>(["tags", "context"]),
  htmlEmitted: new AsyncSeriesHook<[{ outputName: string }]>(["context"]),
}));

/** A page that is to be written. One that is only imported has no entry. */
interface Page {
  name: string;
  entry?: string;
  chunk: Chunk;
  draft: Draft;
  head: string[];
  options: PageOptions;
}

/** Writes the pages once the files that they name exist, and their integrity hashes once those files are final. */
export function addHtmlOutput(compilation: Compilation): void {
  const { processAssets } = compilation.hooks;
  const pages: Page[] = [];
  processAssets.tapPromise({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS }, async () => {
    for (const page of [...entryPages(compilation), ...extractedPages(compilation)]) {
      await emitPage(compilation, page, pages.push(page) - 1);
    }
  });
  processAssets.tapPromise(
    { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 1 },
    async () => {
      for (const { name: outputName, info } of compilation.getAssets()) {
        const page = pages[info.page as number];
        if (!page) continue;
        finishPage(compilation, outputName, page);
        await htmlHooksOf(compilation).htmlEmitted.promise({ outputName });
      }
    },
  );
}

function* entryPages(compilation: Compilation): Iterable<Page> {
  const common = compilation.outputOptions.html as PageOptions | boolean;
  const groups = new Set<string>();
  const stems = [...compilation.entrypoints.keys()]
    .flatMap((entry) => pageOfEntry(compilation, entry) ?? [])
    .map(stemOf);
  for (const [entry, entrypoint] of compilation.entrypoints) {
    const module = pageOfEntry(compilation, entry);
    const own = (entrypoint.options as { html?: PageOptions | boolean }).html;
    for (const { group } of module?.facts?.requests ?? []) if (group > 0) groups.add(groupName(entry, group));
    if (module ? !module.facts : groups.has(entry) || !(own ?? common) || compilation.compiler.isChild())
      continue;
    const options: PageOptions = { ...(common as PageOptions), ...(own as PageOptions) };
    const chunk = entrypoint.getEntrypointChunk();
    // A page keeps its file's name, unless that is taken twice or its entry gives it a folder.
    const isOwnName =
      module && !entry.includes("/") && stems.filter((stem) => stem === stemOf(module)).length === 1;
    const name = module && (isOwnName || entry === "main") ? stemOf(module) : entry;
    const draft = module ? draftOf(compilation, module, chunk) : blankPage(options);
    yield { name, entry, chunk, draft, head: module?.facts?.head ?? [], options };
  }
}

function* extractedPages(compilation: Compilation): Iterable<Page> {
  const seen = new Set<PageModule>();
  for (const chunk of compilation.chunks) {
    for (const module of compilation.chunkGraph.getChunkModulesIterableBySourceType(chunk, "html") ?? []) {
      if (!(module instanceof PageModule) || module.isEntry || !module.facts || seen.has(module)) continue;
      seen.add(module);
      yield {
        name: stemOf(module),
        chunk,
        draft: draftOf(compilation, module, chunk),
        head: [],
        options: {},
      };
    }
  }
}

function stemOf(module: PageModule): string {
  const path = module.nameForCondition();
  return basename(path, extname(path));
}

function draftOf({ codeGenerationResults }: Compilation, module: PageModule, chunk: Chunk): Draft {
  return codeGenerationResults.getData(module, chunk.runtime, "draft") as Draft;
}

async function emitPage(compilation: Compilation, page: Page, index: number): Promise<void> {
  const { htmlFilename, htmlChunkFilename } = compilation.outputOptions;
  const template = (page.chunk.canBeInitial() ? htmlFilename : htmlChunkFilename) as PathTemplate;
  const pathFor = (contentHash: string) => {
    const chunk = { id: page.name, name: page.name, hash: page.chunk.renderedHash };
    return compilation.getPathWithInfo(template, { chunk, contentHash });
  };
  // The text depends on the folder of the file, and the file's name may depend on the text.
  const text = renderPage(compilation, page, pathFor("x").path);
  const { path, info } = pathFor(hashContent(compilation, Buffer.from(text)).short);
  const transformed = await showToPlugins(compilation, text, { outputName: path });
  compilation.emitAsset(path, new RawSource(transformed), { ...info, page: index });
  page.chunk.auxiliaryFiles.add(path);
}

async function showToPlugins(
  compilation: Compilation,
  given: string,
  context: { outputName: string },
): Promise<string> {
  const hooks = htmlHooksOf(compilation);
  let text = given;
  if (hooks.injectTags.isUsed()) text = injectTags(text, await hooks.injectTags.promise([], context));
  if (hooks.transformTags.isUsed())
    text = await transformTags(text, (tags) => hooks.transformTags.promise(tags, context));
  return hooks.transformHtml.promise(text, context);
}

function renderPage(
  compilation: Compilation,
  { draft, entry, head, options }: Page,
  filename: string,
): string {
  const tags = new TagWriter(compilation, filename, options);
  const entrypointOf = (group: number) =>
    compilation.entrypoints.get(groupName(entry ?? "", group)) as Entrypoint;
  const fill = (piece: Draft[number]): string => {
    if (typeof piece === "string") return piece;
    if ("group" in piece) {
      const entrypoint = entrypointOf(piece.group);
      if (piece.files === "sheet") return tags.sheets(entrypoint, piece.attributes, piece.inline);
      return tags.scripts(
        entrypoint,
        piece.attributes,
        /^\s*<\/body>/i.test(String(draft[draft.indexOf(piece) + 1])),
        piece.inline,
      );
    }
    return piece.slot === "head start"
      ? headStart(options, head)
      : headEnd(options, head) + tags.hints(entrypointOf(0));
  };
  // A file goes to the first group that needs it, wherever the tags of that group stand.
  const groupOf = (index: number): number => (draft[index] as { group?: number }).group ?? 0;
  const texts: string[] = [];
  for (const index of [...draft.keys()].sort((a, b) => groupOf(a) - groupOf(b)))
    texts[index] = fill(draft[index]);
  return fillUrls(new RawSource(texts.join("")), compilation, filename)
    .source()
    .toString();
}

/** Adds what depends on the final content of other files. */
function finishPage(
  compilation: Compilation,
  file: string,
  { draft, options: { integrity = false, inline, csp } }: Page,
): void {
  const inlines =
    inline || draft.some((piece) => typeof piece === "object" && "group" in piece && piece.inline);
  if (!integrity && !inlines && !csp) return;
  if (integrity && !compilation.outputOptions.crossOriginLoading) {
    const hint = 'Set output.crossOriginLoading to "anonymous".';
    const message = `${file} has integrity hashes, so a browser will refuse its files if they come from another origin.`;
    compilation.warnings.push(new Diagnostic(message, { code: "html-integrity", hint }));
  }
  try {
    const written = compilation.getAsset(file)?.source.source().toString() ?? "";
    const text = fillInlined(fillIntegrity(written, compilation, integrity), compilation);
    compilation.updateAsset(
      file,
      new RawSource(csp ? addContentPolicy(text, csp === true ? {} : csp) : text),
    );
  } catch (error) {
    compilation.errors.push(error as Error);
  }
}
