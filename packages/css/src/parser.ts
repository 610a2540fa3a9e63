import { relative } from "node:path";
import { createHash } from "@bundler/cache";
import { EmbeddedUrlDependency, Parser, type ParserState } from "@bundler/compiler";
import { Diagnostic, LineIndex } from "@bundler/diagnostics";
import type { ModuleDependency } from "@bundler/module-graph";
import { type CssModule, type ExportType, withNamedLayer } from "./css-module";
import { CssExportsDependency, CssImportDependency } from "./dependencies";
import type { CssGenerator } from "./generate/generator";
import { exportNames } from "./generate/names";
import type { Condition, Problem, ScanOptions, SheetFacts, SheetRequest } from "./syntax/facts";
import { scanSheet } from "./syntax/scan";

export interface CssParserOptions extends Omit<ScanOptions, "mode" | "isWrapped"> {
  namedExports?: boolean;
  exportType?: ExportType;
}

const MODULE_NAME = /\.modules?\.\w+$/i;

export class CssParser extends Parser {
  constructor(readonly options: CssParserOptions = {}) {
    super();
  }

  override parse(source: string | Buffer, state: ParserState): ParserState {
    const module = state.module as CssModule;
    const mode = modeOf(module);
    const isWrapped = module.setting.conditions.length > 0;
    const text = source.toString();
    const { facts, problems } = scanSheet(text, { ...this.options, mode, isWrapped });
    report(problems, text, state);
    Object.assign(module.buildInfo, { sheet: facts, strict: true });
    // The pieces of generated text name a request by its index, which is also that of its dependency.
    for (const request of facts.requests) {
      const dependency = dependencyOf(request, module, mode);
      dependency.range = request.range;
      module.addDependency(dependency);
      module.addCodeGenerationDependency(dependency);
    }
    this.declareExports(module, facts, mode !== undefined);
    return state;
  }

  private declareExports(module: CssModule, facts: SheetFacts, isModule: boolean): void {
    const { options } = module.generator as CssGenerator;
    const names = new Set(
      [...facts.exports.keys()].flatMap((name) => exportNames(name, options.exportsConvention)),
    );
    const isText = module.setting.exportType === "text" || module.setting.exportType === "css-style-sheet";
    const isNamespace = this.options.namedExports !== false || isText;
    if (isText) names.add("default");
    module.buildMeta.exportsType = isNamespace ? "namespace" : "default";
    module.buildMeta.defaultObject = isNamespace ? false : "redirect";
    if (isText) module.buildMeta.sideEffectFree = true;
    module.buildMeta.isInert = module.setting.exportType === "link";
    module.addDependency(
      new CssExportsDependency([...names], isModule && isNamespace && !names.has("default")),
    );
  }
}

function report(problems: Problem[], text: string, { module, compilation }: ParserState): void {
  let lines: LineIndex | undefined;
  for (const { severity, message, code, range } of problems) {
    if (severity === "note") {
      const { line, column } = (lines ??= new LineIndex(text)).locationOf(range).start;
      const file = compilation.requestShortener.shorten(module.resource);
      compilation.getLogger("CssParser").warn(`${file}:${line}:${column + 1} ${message}`);
    } else module[severity === "error" ? "addError" : "addWarning"](new Diagnostic(message, { code, range }));
  }
}

function modeOf(module: CssModule): ScanOptions["mode"] {
  if (module.type === "css/auto") return MODULE_NAME.test(module.nameForCondition()) ? "local" : undefined;
  return ({ "css/module": "local", "css/global": "global" } as const)[module.type];
}

function dependencyOf(found: SheetRequest, module: CssModule, mode: ScanOptions["mode"]): ModuleDependency {
  const { kind, request, condition = {}, names = [] } = found;
  const { setting } = module;
  if (kind === "url") return new EmbeddedUrlDependency(request, found.hint);
  if (kind === "reference")
    return new CssImportDependency(request, setting, { names, mode: mode ?? "local" });
  const added = condition.layer === "" ? { ...condition, layerName: layerNameOf(module, found) } : condition;
  const conditions = withCondition(setting.conditions.map(withNamedLayer), added);
  const { layersBefore: _, ...own } = condition;
  return Object.assign(new CssImportDependency(request, { ...setting, conditions }), own);
}

function layerNameOf(module: CssModule, request: SheetRequest): string {
  const { context } = (module.generator as CssGenerator).host;
  const place = `${relative(context, module.resource).replaceAll("\\", "/")} ${module.facts?.requests.indexOf(request)}`;
  return `layer-${createHash("md5").update(place).digest("hex").slice(0, 8)}`;
}

/** Sheets that import each other under a condition would otherwise make ever longer lists, and new modules. */
function withCondition(conditions: Condition[], added: Condition): Condition[] {
  const text = JSON.stringify(withNamedLayer(added));
  const repeats = conditions.filter((condition) => JSON.stringify(condition) === text).length;
  // A repeated test changes nothing, but a layer inside its namesake is another layer.
  return text === "{}" || repeats > (added.layer === undefined ? 0 : 1) ? conditions : [...conditions, added];
}
