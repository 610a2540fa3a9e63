import { EmbeddedUrlDependency, Parser, type ParserState } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { makePathsRelative } from "@bundler/module-graph";
import { RawSource } from "webpack-sources";
import type { SheetScanner } from "./facts";
import { PageDependency, type PageModule } from "./page-module";
import { scanPage } from "./scan";
import { SOURCE_TYPES, type SourcesOption } from "./sources";

export interface HtmlParserOptions {
  sources?: SourcesOption;
  as?: string;
  template?: (source: string, context: object) => string | Promise<string>;
}

export class HtmlParser extends Parser {
  constructor(
    readonly options: HtmlParserOptions,
    private readonly scanSheet: SheetScanner,
  ) {
    super();
    for (const rule of Array.isArray(options.sources) ? options.sources : []) {
      if (rule === "..." || !rule.type || SOURCE_TYPES.has(rule.type)) continue;
      throw new Diagnostic(`module.parser.html.sources has no type "${rule.type}".`, {
        code: "unknown-source-type",
        hint: `The types are ${[...SOURCE_TYPES].join(", ")}. To build another page, make it an entry.`,
      });
    }
  }

  override async parse(source: string | Buffer, state: ParserState): Promise<ParserState> {
    const module = state.module as PageModule;
    let text = source.toString();
    if (this.options.template) {
      text = await this.options.template(text, templateContext(module));
      module._source = new RawSource(text);
    }
    const name = makePathsRelative(state.options.context, module.resource);
    const facts = scanPage(text, {
      ...this.options,
      isEntry: module.isEntry,
      scanSheet: this.scanSheet,
      name,
    });
    for (const { kind, request, range, group, hint } of facts.requests) {
      if (group > 0) continue;
      const dependency =
        kind === "url" ? new EmbeddedUrlDependency(request, hint) : new PageDependency(request, kind);
      dependency.range = range;
      module.addDependency(dependency);
      if (kind === "url") module.addCodeGenerationDependency(dependency);
    }
    Object.assign(module.buildInfo, { page: facts, strict: true });
    if (!module.isEntry) Object.assign(module.buildMeta, { exportsType: "default", defaultObject: false });
    return state;
  }
}

function templateContext(module: PageModule): object {
  const adder = (kind: "file" | "context" | "missing" | "build") => (path: string) =>
    void (module.buildInfo[`${kind}Dependencies`] ??= new Set()).add(path);
  const asError = (problem: Error | string): Error =>
    typeof problem === "string" ? new Diagnostic(problem) : problem;
  return {
    module,
    resource: module.resource,
    addDependency: adder("file"),
    addContextDependency: adder("context"),
    addMissingDependency: adder("missing"),
    addBuildDependency: adder("build"),
    emitWarning: (problem: Error | string) => module.addWarning(asError(problem)),
    emitError: (problem: Error | string) => module.addError(asError(problem)),
  };
}
