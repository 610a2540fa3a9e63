import type * as ES from "acorn";
import { parseAssignment } from "./expressions";
import { parseString } from "./literals";
import { LEXICAL, type Reader } from "./reader";
import { parseDeclaration, refuseAsyncFunction } from "./statements";
import { giveUp } from "./tokenizer";

/** What a module's exports are checked against once it has been read. */
export interface Exports {
  readonly names: string[];
  /** The variables that `export { … }` names. */
  readonly locals: string[];
}

export function parseImport(reader: Reader): ES.ImportDeclaration {
  const { start } = reader;
  reader.next();
  const specifiers = reader.is("string") ? [] : parseImportClause(reader);
  const source = parseString(reader);
  const attributes = parseAttributes(reader);
  return { type: "ImportDeclaration", start, end: reader.lastEnd, specifiers, source, attributes };
}

function parseImportClause(reader: Reader): ES.ImportDeclaration["specifiers"] {
  const specifiers: ES.ImportDeclaration["specifiers"] = [];
  if (reader.is("name")) {
    const local = reader.binding(LEXICAL);
    specifiers.push({ type: "ImportDefaultSpecifier", start: local.start, end: local.end, local });
  }
  if (specifiers.length === 0 || reader.eat(",")) {
    const { start } = reader;
    if (reader.eat("*")) {
      expectWord(reader, "as");
      const local = reader.binding(LEXICAL);
      specifiers.push({ type: "ImportNamespaceSpecifier", start, end: local.end, local });
    } else {
      reader.expect("{");
      while (!reader.eat("}")) specifiers.push(parseImportSpecifier(reader));
    }
  }
  expectWord(reader, "from");
  return specifiers;
}

function parseImportSpecifier(reader: Reader): ES.ImportSpecifier {
  const { start, lexeme } = reader;
  const imported = reader.word();
  let local = imported;
  if (eatWord(reader, "as")) local = reader.binding(LEXICAL);
  else reader.declare(lexeme.token === "name" ? lexeme : giveUp(), LEXICAL);
  reader.separate("}");
  return { type: "ImportSpecifier", start, end: local.end, imported, local };
}

export function parseExport(reader: Reader, exports: Exports): ES.ModuleDeclaration {
  const { start } = reader;
  reader.next();
  if (reader.eat("{")) return parseExportList(reader, start, exports);
  if (reader.eat("default")) return parseExportDefault(reader, start, exports);
  if (reader.eat("*")) {
    const exported = eatWord(reader, "as") ? reader.word() : null;
    if (exported) exports.names.push(exported.name);
    expectWord(reader, "from");
    const source = parseString(reader);
    const attributes = parseAttributes(reader);
    return { type: "ExportAllDeclaration", start, end: reader.lastEnd, exported, source, attributes };
  }
  const { scopeMark } = reader;
  const declaration = parseDeclaration(reader, LEXICAL) ?? giveUp();
  if (declaration.type !== "VariableDeclaration" && !declaration.id) giveUp();
  for (const name of reader.declaredSince(scopeMark)) exports.names.push(name);
  const end = reader.lastEnd;
  return {
    type: "ExportNamedDeclaration",
    start,
    end,
    declaration,
    specifiers: [],
    source: null,
    attributes: [],
  };
}

function parseExportDefault(reader: Reader, start: number, exports: Exports): ES.ExportDefaultDeclaration {
  exports.names.push("default");
  let declaration: ES.Declaration | ES.Expression | undefined = parseDeclaration(reader, LEXICAL);
  if (declaration?.type === "VariableDeclaration") giveUp();
  if (declaration === undefined) {
    refuseAsyncFunction(reader);
    declaration = parseAssignment(reader, true);
    reader.endStatement();
  }
  return { type: "ExportDefaultDeclaration", start, end: reader.lastEnd, declaration };
}

function parseExportList(reader: Reader, start: number, exports: Exports): ES.ExportNamedDeclaration {
  const specifiers: ES.ExportSpecifier[] = [];
  while (!reader.eat("}")) {
    const local = reader.word();
    const exported = eatWord(reader, "as") ? reader.word() : local;
    exports.names.push(exported.name);
    specifiers.push({ type: "ExportSpecifier", start: local.start, end: exported.end, local, exported });
    reader.separate("}");
  }
  const source = eatWord(reader, "from") ? parseString(reader) : null;
  if (source === null && reader.is("with")) giveUp();
  if (source === null) for (const { local } of specifiers) exports.locals.push((local as ES.Identifier).name);
  const attributes = parseAttributes(reader);
  return {
    type: "ExportNamedDeclaration",
    start,
    end: reader.lastEnd,
    declaration: null,
    specifiers,
    source,
    attributes,
  };
}

/** Also ends the statement. */
function parseAttributes(reader: Reader): ES.ImportAttribute[] {
  const attributes: ES.ImportAttribute[] = [];
  if (reader.eat("with")) {
    reader.expect("{");
    const key = reader.word();
    reader.expect(":");
    const value = parseString(reader);
    attributes.push({ type: "ImportAttribute", start: key.start, end: value.end, key, value });
    reader.expect("}");
  }
  reader.endStatement();
  return attributes;
}

function eatWord(reader: Reader, text: string): boolean {
  return reader.isWord(text) && reader.eat("name");
}

function expectWord(reader: Reader, text: string): void {
  if (!eatWord(reader, text)) giveUp();
}
