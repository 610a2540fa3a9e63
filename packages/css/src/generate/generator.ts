import { Generator, type GeneratorContext, type NormalModule, noteUrlHints } from "@bundler/compiler";
import { JAVASCRIPT_TYPES, type ModuleGraph } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { CssModule, ExportType } from "../css-module";
import { CssImportDependency } from "../dependencies";
import { type ExportsConvention, type NamingOptions, type Project, scoperFor } from "./names";
import { scriptOf } from "./script";
import { withScriptMap } from "./script-map";
import { SheetWriter } from "./sheet-text";

export interface CssGeneratorOptions extends NamingOptions {
  exportsOnly?: boolean;
  esModule?: boolean;
  exportType?: ExportType;
  exportsConvention?: ExportsConvention;
}

/** What a generator needs of the build that it is part of. */
export interface GeneratorHost extends Project {
  readonly moduleGraph: ModuleGraph;
  readonly isHot: boolean;
  /** The text that goes into a script, where no later step sees it: minified, or with its map. A plain sheet had no loader. */
  embed(sheet: Source, isPlain: boolean): string;
}

const NO_TYPES: ReadonlySet<string> = new Set();
const SHEET_TYPES: ReadonlySet<string> = new Set(["css"]);
const SHEET_AND_SCRIPT_TYPES: ReadonlySet<string> = new Set(["javascript", "css"]);
const BYTES_PER_EXPORT = 30;
/** The types of dependency that read no exports. */
const ONLY_EVALUATIONS = new Set(["entry", "harmony side effect evaluation", "html stylesheet"]);

export class CssGenerator extends Generator {
  private readonly scopers = new WeakMap<object, (local: string) => string>();

  constructor(
    readonly options: CssGeneratorOptions,
    readonly host: GeneratorHost,
  ) {
    super();
  }

  /** The name that a local class, animation or other name of a sheet has in the output. */
  scope(module: CssModule, local: string): string {
    // A module that is built again gets new facts.
    const key = module.facts ?? module;
    let scoper = this.scopers.get(key);
    if (!scoper) this.scopers.set(key, (scoper = scoperFor(module, this.options, this.host)));
    return scoper(local);
  }

  override getTypes(module: NormalModule): ReadonlySet<string> {
    const { exportType } = (module as CssModule).setting;
    if (exportType === "style") return JAVASCRIPT_TYPES;
    const uses = this.host.moduleGraph.getIncomingConnections(module);
    const hasScript = uses.some(({ dependency }) => {
      if (!dependency || dependency instanceof CssImportDependency) return false;
      return !module.buildMeta.isInert || !ONLY_EVALUATIONS.has(dependency.type);
    });
    if (exportType !== "link" || this.options.exportsOnly) return hasScript ? JAVASCRIPT_TYPES : NO_TYPES;
    return hasScript ? SHEET_AND_SCRIPT_TYPES : SHEET_TYPES;
  }

  override getSize(module: NormalModule, type?: string): number {
    const { setting, facts } = module as CssModule;
    const isExportsAlone = type === "javascript" && setting.exportType === "link";
    return isExportsAlone
      ? (facts?.exports.size ?? 0) * BYTES_PER_EXPORT
      : (module.originalSource()?.size() ?? 0);
  }

  override getConcatenationBailoutReason(): string | undefined {
    return this.host.isHot ? "The sheet takes its own hot updates" : undefined;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source {
    noteUrlHints(module, context);
    if (context.type === "css") return new SheetWriter(context).rules(module as CssModule);
    return withScriptMap(scriptOf(module as CssModule, this, context), module as CssModule, context);
  }
}
