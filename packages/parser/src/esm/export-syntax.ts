import type { Range } from "@bundler/diagnostics";
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Expression,
} from "acorn";
import { type JavascriptParser, getImportAttributes } from "../walker";
import {
  type ImportedBinding,
  removeModuleSyntax,
  esmState,
  harmonySpecifierTag,
  isHarmony,
} from "./esm-state";
import type { EsmSettings } from "./esm-syntax";
import {
  type DefaultExportForm,
  HarmonyExportExpressionDependency,
  HarmonyExportSpecifierDependency,
} from "./export-dependencies";
import { type Constants, shortConstant, shortConstants } from "./short-constants";
import { isAnonymousFunction } from "./hoisting-notes";
import { requestModule } from "./import-syntax";
import { HarmonyExportImportedSpecifierDependency, StarExportsDependency } from "./reexport-dependency";
import { GAP, endOfMatch } from "./source-scan";

const NAME = "EsmExportSyntax";

export function exportSyntax(parser: JavascriptParser, settings: EsmSettings): void {
  const { hooks } = parser;
  let hasStar = false;
  let constants: Constants | undefined;

  const importedAs = (name: string) =>
    parser.getTagData(name, harmonySpecifierTag) as ImportedBinding | undefined;
  const reexportBinding = (binding: ImportedBinding, name: string, place: Range): void => {
    const { source, sourceOrder, ids, attributes } = binding;
    const reexport = new HarmonyExportImportedSpecifierDependency(
      source,
      sourceOrder,
      ids,
      name,
      settings.reexportPresence,
      attributes,
    );
    reexport.place = binding.place ?? place;
    binding.isReexported = true;
    parser.state.module.addDependency(reexport);
  };

  hooks.program.tap(NAME, (program) => {
    hasStar = false;
    constants = isHarmony(parser.state) ? shortConstants(program) : undefined;
  });

  hooks.isPure
    .for("BinaryExpression")
    .tap(NAME, (node) => (shortConstant(node as Expression, constants) ? true : undefined));

  hooks.export.tap(NAME, (statement) => {
    if (statement.type !== "ExportDefaultDeclaration") {
      removeModuleSyntax(parser, statement.start, statement.declaration?.start ?? statement.end);
      return true;
    }
    const { declaration } = statement;
    const imported = declaration.type === "Identifier" ? importedAs(declaration.name) : undefined;
    if (imported?.ids.length === 0) {
      // A namespace never changes, so this is a re-export, and what is used of it can be followed.
      removeModuleSyntax(parser, statement.start, statement.end);
      reexportBinding(imported, "default", [declaration.start, declaration.end]);
      esmState(parser).reexportedDefault = declaration;
    } else exportDefault(parser, settings, statement, constants);
    return true;
  });

  hooks.exportImport.tap(NAME, (statement, request) => {
    requestModule(parser, statement, request as string);
    return true;
  });

  hooks.exportSpecifier.tap(NAME, (statement, id, name, index) => {
    if (statement.type === "ExportDefaultDeclaration") return true;
    const imported = importedAs(id);
    if (imported) reexportBinding(imported, name, specifierPlace(statement, index));
    else {
      const local = new HarmonyExportSpecifierDependency(id, name);
      local.constant = constants?.get(id)?.code;
      parser.state.module.addDependency(local);
    }
    return true;
  });

  hooks.exportImportSpecifier.tap(NAME, (statement, request, id, name, index) => {
    const { module } = parser.state;
    const reexport = new HarmonyExportImportedSpecifierDependency(
      request as string,
      esmState(parser).lastHarmonyImportOrder ?? 0,
      id === null ? [] : [id],
      name,
      settings.reexportPresence,
      getImportAttributes(statement),
    );
    reexport.place = specifierPlace(statement, index);
    module.addDependency(reexport);
    if (name === null && !hasStar) module.addDependency(new StarExportsDependency());
    hasStar ||= name === null;
    return true;
  });
}

function specifierPlace(statement: ExportNamedDeclaration | ExportAllDeclaration, index?: number): Range {
  const specifier =
    "specifiers" in statement && index !== undefined ? statement.specifiers[index] : undefined;
  const { start, end } = specifier?.local ?? statement;
  return [start, end];
}

const EXPORT_DEFAULT = new RegExp(`export${GAP}default`, "y");
const FUNCTION_KEYWORDS = new RegExp(String.raw`(?:async${GAP})?function${GAP}\*?`, "y");

function exportDefault(
  parser: JavascriptParser,
  settings: EsmSettings,
  statement: ExportDefaultDeclaration,
  constants: Constants | undefined,
): void {
  const { declaration } = statement;
  const dependency = new HarmonyExportExpressionDependency(
    [declaration.start, declaration.end],
    [statement.start, statement.end],
    endOfMatch(EXPORT_DEFAULT, parser.source, statement.start) ?? declaration.start,
    parser.source[statement.end - 1] === ";" ? statement.end - 1 : statement.end,
    formOf(declaration, parser.source),
  );
  dependency.setsName = settings.namesDefaultExport;
  if (dependency.form.kind === "expression")
    dependency.constant = shortConstant(declaration as Expression, constants)?.code;
  parser.state.module.addDependency(dependency);
}

function formOf(node: ExportDefaultDeclaration["declaration"], source: string): DefaultExportForm {
  switch (node.type) {
    case "FunctionDeclaration":
      if (node.id) return { kind: "named", id: node.id.name };
      return {
        kind: "function",
        nameOffset: endOfMatch(FUNCTION_KEYWORDS, source, node.start) ?? node.start,
      };
    case "ClassDeclaration":
      return node.id ? { kind: "named", id: node.id.name } : { kind: "class" };
    default:
      return { kind: "expression", anonymousFunction: isAnonymousFunction(node) };
  }
}
