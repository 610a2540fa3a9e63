import {
  EmbeddedUrlDependency,
  embeddedUrlOf,
  Generator,
  type GeneratorContext,
  type NormalModule,
  noteUrlHints,
  textWithUrlsCode,
} from "@bundler/compiler";
import { JAVASCRIPT_TYPES, type ModuleGraph, RuntimeGlobals } from "@bundler/module-graph";
import { RawSource, type Source } from "webpack-sources";
import type { Piece } from "./facts";
import { hotPageCode } from "./hot-page";
import { escapeAttribute } from "./markup";
import { PageDependency, type PageModule } from "./page-module";

/** A page's text with its URLs, and with places left for what only the finished build knows. */
export type Draft = Exclude<Piece, { url: number }>[];

const PAGE_TYPES: ReadonlySet<string> = new Set(["html"]);
const PAGE_AND_SCRIPT_TYPES: ReadonlySet<string> = new Set(["html", "javascript"]);

export class HtmlGenerator extends Generator {
  constructor(
    readonly options: { extract?: boolean },
    private readonly moduleGraph: ModuleGraph,
    /** A running page learns that it has changed from its script, so it needs one. */
    private readonly isHot: boolean,
  ) {
    super();
  }

  override getTypes(module: NormalModule): ReadonlySet<string> {
    if (!(module as PageModule).isEntry)
      return this.options.extract ? PAGE_AND_SCRIPT_TYPES : JAVASCRIPT_TYPES;
    const runsCode = scriptsOf(module, this.moduleGraph).length > 0;
    return runsCode || this.isHot ? PAGE_AND_SCRIPT_TYPES : PAGE_TYPES;
  }

  override getSize(module: NormalModule, type?: string): number {
    return type === "javascript" && (module as PageModule).isEntry
      ? 0
      : (module.originalSource()?.size() ?? 0);
  }

  override getConcatenationBailoutReason(module: NormalModule): string | undefined {
    return this.takesUpdates(module) ? "The page takes its own hot updates" : undefined;
  }

  private takesUpdates(module: NormalModule): boolean {
    return this.isHot && this.options.extract === true && !(module as PageModule).isEntry;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source {
    const page = module as PageModule;
    noteUrlHints(module, context);
    if (context.type === "javascript" && page.isEntry) return new RawSource(runScripts(page, context));
    const draft = draftOf(page, context);
    const text = draft.filter((piece) => typeof piece === "string").join("");
    if (context.type === "html") {
      context.getData().set("draft", draft);
      return new RawSource(JSON.stringify(draft));
    }
    const { concatenationScope: scope, runtimeRequirements, runtimeTemplate } = context;
    const code = textWithUrlsCode(text, runtimeRequirements);
    if (!scope) {
      runtimeRequirements.add(RuntimeGlobals.module);
      const hot = this.takesUpdates(module)
        ? `\n${hotPageCode(text, module.moduleArgument, runtimeRequirements)}`
        : "";
      return new RawSource(`${module.moduleArgument}.exports = ${code};${hot}`);
    }
    const name = scope.declareName("page");
    scope.registerNamespaceExport(name);
    return new RawSource(`${runtimeTemplate.renderConst()} ${name} = ${code};`);
  }
}

/** A sheet has a script to run where a loader has made one of it. */
function scriptsOf(page: NormalModule, moduleGraph: ModuleGraph): PageDependency[] {
  return page.dependencies
    .filter((dependency) => dependency instanceof PageDependency)
    .filter((dependency) => {
      const module = moduleGraph.getModule(dependency);
      return !module?.buildMeta?.isInert && module?.getSourceTypes().has("javascript") !== false;
    });
}

function runScripts(page: PageModule, context: GeneratorContext): string {
  const { moduleGraph, chunkGraph, runtimeTemplate, runtimeRequirements } = context;
  const calls = scriptsOf(page, moduleGraph).map((dependency) => {
    const module = moduleGraph.getModule(dependency);
    return `${runtimeTemplate.moduleRaw({ module, chunkGraph, runtimeRequirements, request: dependency.request })};\n`;
  });
  return calls.join("");
}

function draftOf(page: PageModule, context: GeneratorContext): Draft {
  const text = page.originalSource()?.source().toString() ?? "";
  const { edits = [], requests = [] } = page.facts ?? {};
  const dependencies = page.dependencies.filter((dependency) => dependency instanceof EmbeddedUrlDependency);
  const byRequest = new Map(dependencies.map((dependency) => [dependency.request, dependency]));
  const fill = (piece: Piece): Draft[number] => {
    if (typeof piece === "string" || !("url" in piece)) return piece;
    const dependency = byRequest.get(requests[piece.url].request) as EmbeddedUrlDependency;
    // A space would end the URL in a `srcset`, and the others in a `url()`.
    const url = embeddedUrlOf(dependency, context).replace(/[\s"'()<]/g, (mark) =>
      /['()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
    );
    const written = piece.within === "attribute" ? url : `url(${url})`;
    const escapes = (piece.frames ?? 0) + (piece.within === "sheet" ? 0 : 1);
    return Array.from({ length: escapes }).reduce<string>(escapeAttribute, written);
  };
  const draft: Draft = [];
  let at = 0;
  for (const [start, end, pieces] of edits) {
    draft.push(text.slice(at, start), ...pieces.map(fill));
    at = Math.max(at, end);
  }
  return [...draft, text.slice(at)];
}
