import { createHash } from "@bundler/cache";
import { type GeneratorContext, textWithUrlsCode } from "@bundler/compiler";
import { type Module, RuntimeGlobals, UsageState } from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import { ConcatSource } from "webpack-sources";
import { type CssModule, isSheet } from "../css-module";
import { CssExportsDependency } from "../dependencies";
import type { CssGenerator } from "./generator";
import { withImports } from "./imports";
import { exportNames } from "./names";
import { preambleOf, SheetWriter } from "./sheet-text";

export const INJECT_STYLE = "__webpack_require__.is";

/** The code of each export, by name. */
type Values = Map<string, string>;

/** The script that stands for a sheet: it gives the exports, and applies the sheet if no file does. */
export function scriptOf(module: CssModule, generator: CssGenerator, context: GeneratorContext): string {
  const writer = new SheetWriter(context);
  const values: Values = new Map();
  for (const name of module.facts?.exports.keys() ?? []) {
    const code = literal(writer.exportValue(module, name));
    for (const exported of exportNames(name, generator.options.exportsConvention)) values.set(exported, code);
  }
  const textCode = (modules: Module[]): string => {
    const externalRule = (external: Module) =>
      context.codeGenerationResults?.getSource(external, context.runtime, "css-import");
    const preamble = preambleOf(modules, (external) => externalRule(external)?.source().toString());
    const sheets = modules.filter(isSheet);
    const rules = sheets.flatMap((sheet) => ["\n", writer.rules(sheet)]).slice(1);
    const isPlain = sheets.some(({ loaders }) => loaders.length === 0);
    return textWithUrlsCode(
      generator.host.embed(new ConcatSource(preamble, ...rules), isPlain),
      context.runtimeRequirements,
    );
  };

  let effects = "";
  const { exportType } = module.setting;
  if (exportType === "text") values.set("default", textCode(withImports(module, context.moduleGraph)));
  else if (exportType === "css-style-sheet")
    values.set("default", sheetObject(textCode(withImports(module, context.moduleGraph))));
  else {
    if (exportType === "style") effects = injection(module, writer, textCode, context);
    if (generator.host.isHot && !context.concatenationScope)
      effects += selfAcceptance(module, values, context);
  }
  return effects + exportsCode(module, values, generator.options.esModule !== false, context);
}

/** A server has no `CSSStyleSheet`, and gets an object that holds the text. */
function sheetObject(text: string): string {
  return js`
    /*#__PURE__*/(function(text) {
      var sheet = typeof CSSStyleSheet != "undefined" ? new CSSStyleSheet() : { replaceSync: function(text) { this.cssText = text; } };
      sheet.replaceSync(text);
      return sheet;
    })(${text})
  `;
}

function injection(
  module: CssModule,
  writer: SheetWriter,
  textCode: (modules: Module[]) => string,
  { runtimeTemplate, chunkGraph, runtimeRequirements, concatenationScope }: GeneratorContext,
): string {
  const imports = writer.importsOf(module);
  const calls = imports
    .filter(isSheet)
    .map((sheet) => runtimeTemplate.moduleRaw({ module: sheet, chunkGraph, runtimeRequirements }));
  const key = literal(
    chunkGraph.getModuleId(module) ?? module.readableIdentifier(runtimeTemplate.requestShortener),
  );
  const text = textCode([...imports.filter((other) => !isSheet(other)), module]);
  runtimeRequirements.add(INJECT_STYLE);
  if (!concatenationScope) runtimeRequirements.add(RuntimeGlobals.module);
  calls.push(`${INJECT_STYLE}(${key}, ${text}${concatenationScope ? "" : `, ${module.moduleArgument}.hot`})`);
  return calls.map((call) => `${call};\n`).join("");
}

/** New rules need no importer to run again. New exports do. */
function selfAcceptance(
  module: CssModule,
  values: Values,
  { runtimeRequirements }: GeneratorContext,
): string {
  runtimeRequirements.add(RuntimeGlobals.module);
  const hot = `${module.moduleArgument}.hot`;
  const signature = literal([...values].join());
  // An edit is an update of the module even on a server, where no file holds its rules.
  const version = createHash("md5")
    .update(module.originalSource()?.source() ?? "")
    .digest("hex");
  return `${js`
    /* ${version} */
    if (${hot}) (function(hot, signature) {
      if (hot.data && hot.data.signature != signature) hot.invalidate();
      else hot.accept();
      hot.dispose(function(data) { data.signature = signature; });
    })(${hot}, ${signature});
  `}\n`;
}

function exportsCode(
  module: CssModule,
  values: Values,
  esModule: boolean,
  context: GeneratorContext,
): string {
  const { moduleGraph, runtime, runtimeRequirements, runtimeTemplate, concatenationScope: scope } = context;
  const info = moduleGraph.getExportsInfo(module);
  const objectAt = (path: string[]): string => {
    const members = [...values].flatMap(([name, code]) => {
      const key = (info.getUsedName([...path, name], runtime) || []).at(-1);
      return key === undefined
        ? []
        : `\n  ${key === "__proto__" ? `[${literal(key)}]` : literal(key)}: ${code}`;
    });
    return members.length > 0 ? `{${members.join()}\n}` : "{}";
  };
  const collects = module.dependencies.some(
    (fact) => fact instanceof CssExportsDependency && fact.collectsDefault,
  );
  const defaultKey = collects && info.getUsedName("default", runtime);
  const isNamespace = module.buildMeta.exportsType === "namespace";
  const escapes = info.otherExportsInfo.getUsed(runtime) !== UsageState.Unused;
  const declare = (name: string, code: string): string =>
    `${runtimeTemplate.renderConst()} ${name} = ${code};\n`;

  if (scope && isNamespace && !escapes) {
    const used = [...values].filter(([name]) => info.getUsedName(name, runtime) !== false);
    if (defaultKey) used.push(["default", objectAt(["default"])]);
    const declarations = used.map(([name, code]) => {
      const variable = scope.declareName(
        name === "default" ? "styles" : name.replace(/[^\w$]|^(?=\d)/g, "_"),
      );
      scope.registerExport(name, variable);
      return declare(variable, code);
    });
    return declarations.join("");
  }

  const object = scope?.declareName("styles") ?? `${module.moduleArgument}.exports`;
  scope?.registerNamespaceExport(object);
  if (!scope) runtimeRequirements.add(RuntimeGlobals.module);
  const named = objectAt([]);
  let code = scope ? declare(object, named) : `${object} = ${named};\n`;
  if (
    isNamespace &&
    esModule &&
    (collects || values.size > 0) &&
    info.getUsed("__esModule", runtime) !== UsageState.Unused
  ) {
    runtimeRequirements.add(RuntimeGlobals.makeNamespaceObject);
    code += `${RuntimeGlobals.makeNamespaceObject}(${object});\n`;
  }
  if (!defaultKey) return code;
  // It is not enumerable, so that a namespace lists the classes alone.
  const collected = objectAt(["default"]);
  return `${code}Object.defineProperty(${object}, ${literal(defaultKey)}, { value: ${collected === named ? object : collected} });\n`;
}
