import type { Range } from "@bundler/diagnostics";
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Expression,
  Program,
} from "acorn";
import { type JavascriptParser, getImportAttributes } from "../walker";
import { type ImportedBinding, cut, esmState, harmonySpecifierTag, isHarmony } from "./esm-state";
import type { EsmSettings } from "./esm-syntax";
import {
  type DefaultExportForm,
  HarmonyExportExpressionDependency,
  HarmonyExportSpecifierDependency,
} from "./export-dependencies";
import { isAnonymousFunction } from "./hoisting-notes";
import { requestModule } from "./import-syntax";
import { HarmonyExportImportedSpecifierDependency, StarExportsDependency } from "./reexport-dependency";
import { GAP, endOfMatch } from "./source-scan";

const NAME = "EsmExportSyntax";

/** The longest constant, without its quotes, that costs no more than a reference to it. */
const LONGEST_INLINED = 6;

export function exportSyntax(parser: JavascriptParser, settings: EsmSettings): void {
  const { hooks } = parser;
  let hasStar = false;
  let constants: Map<string, string> | undefined;

  hooks.program.tap(NAME, (program) => {
    hasStar = false;
    constants = isHarmony(parser.state) ? shortConstants(program) : undefined;
  });

  hooks.export.tap(NAME, (statement) => {
    if (statement.type === "ExportDefaultDeclaration") exportDefault(parser, settings, statement);
    else cut(parser, statement.start, statement.declaration?.start ?? statement.end);
    return true;
  });

  hooks.exportImport.tap(NAME, (statement, request) => {
    requestModule(parser, statement, request as string);
    return true;
  });

  hooks.exportSpecifier.tap(NAME, (statement, id, name, index) => {
    if (statement.type === "ExportDefaultDeclaration") return true;
    const imported = parser.getTagData(id, harmonySpecifierTag) as ImportedBinding | undefined;
    if (imported) {
      const { source, sourceOrder, ids, attributes } = imported;
      const mode = settings.reexportPresence;
      const reexport = new HarmonyExportImportedSpecifierDependency(
        source,
        sourceOrder,
        ids,
        name,
        mode,
        attributes,
      );
      reexport.place = imported.place ?? specifierPlace(statement, index);
      parser.state.module.addDependency(reexport);
    } else {
      const local = new HarmonyExportSpecifierDependency(id, name);
      local.constant = constants?.get(id);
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
  if (dependency.form.kind === "expression") dependency.constant = shortConstant(declaration as Expression);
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

function shortConstants(program: Program): Map<string, string> | undefined {
  let constants: Map<string, string> | undefined;
  for (const statement of program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration" || node.kind !== "const") continue;
    for (const { id, init } of node.declarations) {
      const code = init && shortConstant(init);
      if (code && id.type === "Identifier") (constants ??= new Map()).set(id.name, code);
    }
  }
  return constants;
}

function shortConstant(node: Expression): string | undefined {
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal") {
    const digits = typeof node.argument.value === "number" && shortConstant(node.argument);
    return digits && digits.length < LONGEST_INLINED ? `-${digits}` : undefined;
  }
  if (node.type !== "Literal" || node.regex || node.bigint !== undefined) return undefined;
  const text = String(node.value);
  if (text.length > LONGEST_INLINED) return undefined;
  return typeof node.value === "string" ? JSON.stringify(text) : text;
}
