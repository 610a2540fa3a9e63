import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";
import { type AnyStatement, exportName, forEachDeclared } from "./nodes";

/** Calls the hooks for imports and re-exports, which take effect before any of the module's code runs. */
export function callImportHooks(parser: JavascriptParser, statements: readonly AnyStatement[]): void {
  parser.prevStatement = undefined;
  for (const statement of statements) {
    parser.statementPath.push(statement);
    if (statement.type === "ImportDeclaration") callHooksForImport(parser, statement);
    else if (statement.type === "ExportAllDeclaration") callHooksForExportAll(parser, statement);
    else if (statement.type === "ExportNamedDeclaration") callHooksForReexport(parser, statement);
    parser.prevStatement = parser.statementPath.pop();
  }
}

function callHooksForImport(parser: JavascriptParser, statement: ES.ImportDeclaration): void {
  const source = statement.source.value as string;
  parser.hooks.import.call(statement, source);
  for (const specifier of statement.specifiers) {
    const { name } = specifier.local;
    parser.defineVariable(name);
    parser.recorder?.declareOther(parser.variables.slot(name));
    parser.hooks.importSpecifier.call(statement, source, importedName(specifier), name);
  }
}

function importedName(specifier: ES.ImportDeclaration["specifiers"][number]): string | null {
  if (specifier.type === "ImportSpecifier") return exportName(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : null;
}

function callHooksForExportAll({ hooks }: JavascriptParser, statement: ES.ExportAllDeclaration): void {
  const source = statement.source.value as string;
  hooks.exportImport.call(statement, source);
  hooks.exportImportSpecifier.call(
    statement,
    source,
    null,
    statement.exported ? exportName(statement.exported) : null,
    0,
  );
}

function callHooksForReexport({ hooks }: JavascriptParser, statement: ES.ExportNamedDeclaration): void {
  if (!statement.source) return;
  const source = statement.source.value as string;
  hooks.exportImport.call(statement, source);
  statement.specifiers.forEach(({ local, exported }, index) => {
    hooks.exportImportSpecifier.call(statement, source, exportName(local), exportName(exported), index);
  });
}

/** Calls the hooks for an export of the module's own, and declares what it declares. */
export function callExportHooks(
  parser: JavascriptParser,
  statement: ES.ExportNamedDeclaration | ES.ExportDefaultDeclaration,
): void {
  const { hooks, recorder, statementPath } = parser;
  let index = 0;
  const specify = (local: string, exported: string): void => {
    recorder?.export(local, exported);
    hooks.exportSpecifier.call(statement, local, exported, index++);
  };
  statementPath.push(statement);
  if (statement.type === "ExportDefaultDeclaration") {
    const declaration = namedDeclarationOf(statement);
    if (declaration) {
      parser.blockPreWalkStatement(declaration);
      specify(declaration.id.name, "default");
    }
  } else if (!statement.source) {
    hooks.export.call(statement);
    const { declaration, specifiers } = statement;
    if (declaration && !hooks.exportDeclaration.call(statement, declaration)) {
      parser.blockPreWalkStatement(declaration);
      forEachDeclared(declaration, ({ name }) => specify(name, name));
    }
    for (const { local, exported } of specifiers) specify(exportName(local), exportName(exported));
  }
  statementPath.pop();
}

/** The function or class of `export default function name() {}`. */
export function namedDeclarationOf({
  declaration,
}: ES.ExportDefaultDeclaration): ES.FunctionDeclaration | ES.ClassDeclaration | undefined {
  const declares = declaration.type === "FunctionDeclaration" || declaration.type === "ClassDeclaration";
  return declares && declaration.id
    ? (declaration as ES.FunctionDeclaration | ES.ClassDeclaration)
    : undefined;
}
