import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";

export type AnyStatement = ES.Statement | ES.ModuleDeclaration;
export type AnyClass = ES.ClassDeclaration | ES.AnonymousClassDeclaration | ES.ClassExpression;
export type AnyFunction =
  | ES.FunctionDeclaration
  | ES.AnonymousFunctionDeclaration
  | ES.FunctionExpression
  | ES.ArrowFunctionExpression;
/** Whatever can stand where a value is read. */
export type Operand = ES.Expression | ES.SpreadElement | ES.Super | ES.PrivateIdentifier;
export type WriteStatement =
  | ES.AssignmentExpression
  | ES.UpdateExpression
  | ES.ForInStatement
  | ES.ForOfStatement;

/** A node, or its offsets. */
export type Place = { start: number; end: number } | Range;

export function rangeOf(place: Place): Range {
  return Array.isArray(place) ? place : [place.start, place.end];
}

/** The name in `import { name }` or `import { "name" as x }`. */
export function exportName(node: ES.Identifier | ES.Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

/** Calls `visit` for each variable that a pattern binds or assigns. */
export function forEachIdentifier(
  pattern: ES.Pattern | ES.AssignmentProperty | null,
  visit: (identifier: ES.Identifier) => void,
): void {
  switch (pattern?.type) {
    case "Identifier":
      return visit(pattern);
    case "Property":
      return forEachIdentifier(pattern.value, visit);
    case "AssignmentPattern":
      return forEachIdentifier(pattern.left, visit);
    case "RestElement":
      return forEachIdentifier(pattern.argument, visit);
    case "ObjectPattern":
      for (const property of pattern.properties) forEachIdentifier(property, visit);
      return;
    case "ArrayPattern":
      for (const element of pattern.elements) forEachIdentifier(element, visit);
  }
}

export function forEachDeclared(
  declaration: ES.Declaration,
  visit: (identifier: ES.Identifier) => void,
): void {
  if (declaration.type !== "VariableDeclaration") return visit(declaration.id);
  for (const declarator of declaration.declarations) forEachIdentifier(declarator.id, visit);
}

/** Calls `visit` for the statements directly inside a statement, in source order. Functions are not entered. */
export function forEachNestedStatement<T>(
  node: AnyStatement,
  context: T,
  visit: (context: T, statement: ES.Statement) => void,
): void {
  switch (node.type) {
    case "BlockStatement":
      for (const statement of node.body) visit(context, statement);
      return;
    case "IfStatement":
      visit(context, node.consequent);
      if (node.alternate) visit(context, node.alternate);
      return;
    case "ForStatement":
      if (node.init?.type === "VariableDeclaration") visit(context, node.init);
      return visit(context, node.body);
    case "ForInStatement":
    case "ForOfStatement":
      if (node.left.type === "VariableDeclaration") visit(context, node.left);
      return visit(context, node.body);
    case "WhileStatement":
    case "DoWhileStatement":
    case "LabeledStatement":
    case "WithStatement":
      return visit(context, node.body);
    case "SwitchStatement":
      for (const { consequent } of node.cases) for (const statement of consequent) visit(context, statement);
      return;
    case "TryStatement":
      visit(context, node.block);
      if (node.handler) visit(context, node.handler.body);
      if (node.finalizer) visit(context, node.finalizer);
      return;
    case "ExportNamedDeclaration":
      if (node.declaration) visit(context, node.declaration);
  }
}

/** Calls `visit` for the nodes directly inside any node. It is slower than a walk that knows the types. */
export function forEachChild(node: ES.Node, visit: (child: ES.AnyNode) => void): void {
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value])
      if (typeof child?.type === "string") visit(child);
  }
}

/** Whether a node, or one inside it, passes a test. The search stays out of the nodes that `enters` refuses. */
export function someNode(
  root: ES.Node,
  test: (node: ES.AnyNode) => boolean,
  enters: (node: ES.AnyNode) => boolean = () => true,
): boolean {
  const pending = [root as ES.AnyNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    forEachChild(node, (child) => enters(child) && pending.push(child));
  }
  return false;
}

export type ImportAttributes = Record<string, string>;

/** The `with { type: "json" }` of an import, an export or an `import()` call. */
export function getImportAttributes(
  node: ES.ImportDeclaration | ES.ExportNamedDeclaration | ES.ExportAllDeclaration | ES.ImportExpression,
): ImportAttributes | undefined {
  const entries: [string, string][] = [];
  let isLegacy = "isLegacyAssert" in node;
  if (node.type === "ImportExpression") {
    const options = writtenProperties(node.options);
    const attributes = options.get("with") ?? options.get("assert");
    isLegacy = !options.has("with");
    for (const [key, value] of writtenProperties(attributes)) {
      if (value.type === "Literal") entries.push([key, String(value.value)]);
    }
  } else {
    for (const { key, value } of node.attributes ?? []) entries.push([exportName(key), String(value.value)]);
  }
  isLegacy &&= entries.length > 0;
  // As an attribute, the phase sets the request apart from a plain one wherever attributes do.
  if ("phase" in node && typeof node.phase === "string") entries.push(["_phase", node.phase]);
  if (entries.length === 0) return undefined;
  // Rules tell the older `assert` from `with` by this mark.
  return Object.fromEntries(isLegacy ? [...entries, ["_isLegacyAssert", "true"]] : entries);
}

function writtenProperties(node: ES.Expression | null | undefined): Map<string, ES.Expression> {
  const properties = new Map<string, ES.Expression>();
  if (node?.type !== "ObjectExpression") return properties;
  for (const property of node.properties) {
    if (property.type !== "Property") continue;
    const { key, computed, value } = property;
    if (key.type === "Literal" || (key.type === "Identifier" && !computed))
      properties.set(exportName(key), value);
  }
  return properties;
}
