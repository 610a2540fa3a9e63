import type * as ES from "acorn";
import { parseKey } from "./literals";
import type { Reader } from "./reader";
import { giveUp } from "./tokenizer";

/** Parses what a declaration binds, and declares its names as `kind`. */
export function parseBinding(reader: Reader, kind: number): ES.Pattern {
  if (reader.is("name")) return reader.binding(kind);
  const { start } = reader;
  if (reader.eat("[")) {
    const elements = parseBindingList(reader, kind, "]");
    return { type: "ArrayPattern", start, end: reader.lastEnd, elements };
  }
  reader.expect("{");
  const properties: ES.ObjectPattern["properties"] = [];
  while (!reader.eat("}")) {
    properties.push(reader.is("...") ? parseRest(reader, kind, "}") : parseBindingProperty(reader, kind));
    reader.separate("}");
  }
  return { type: "ObjectPattern", start, end: reader.lastEnd, properties };
}

export function parseBindingList(reader: Reader, kind: number, closing: "]" | ")"): (ES.Pattern | null)[] {
  const elements: (ES.Pattern | null)[] = [];
  while (!reader.eat(closing)) {
    if (reader.is("...")) elements.push(parseRest(reader, kind, closing));
    else if (reader.is(",") && closing === "]") elements.push(null);
    else elements.push(withDefault(reader, parseBinding(reader, kind)));
    reader.separate(closing);
  }
  return elements;
}

function parseBindingProperty(reader: Reader, kind: number): ES.AssignmentProperty {
  const { start, end, lexeme } = reader;
  const isName = reader.is("name");
  const computed = reader.is("[");
  const key = parseKey(reader);
  const shorthand = !reader.eat(":");
  if (shorthand) reader.declare(isName ? lexeme : giveUp(), kind);
  const value = withDefault(
    reader,
    shorthand ? { type: "Identifier", start, end, name: lexeme.text } : parseBinding(reader, kind),
  );
  return {
    type: "Property",
    start,
    end: reader.lastEnd,
    method: false,
    shorthand,
    computed,
    key,
    value,
    kind: "init",
  };
}

export function withDefault(reader: Reader, left: ES.Pattern): ES.Pattern {
  if (!reader.eat("=")) return left;
  const right = reader.grammar.parseAssignment(reader, true);
  return { type: "AssignmentPattern", start: left.start, end: reader.lastEnd, left, right };
}

function parseRest(reader: Reader, kind: number, closing: string): ES.RestElement {
  const { start } = reader;
  reader.next();
  const argument = closing === "}" ? reader.binding(kind) : parseBinding(reader, kind);
  if (!reader.is(closing)) giveUp();
  return { type: "RestElement", start, end: reader.lastEnd, argument };
}

/** What `+=` and `++` may change. */
export function toSimpleTarget(node: ES.AnyNode): ES.Identifier | ES.MemberExpression {
  if (node.type === "MemberExpression") return node;
  return node.type === "Identifier" && node.name !== "eval" && node.name !== "arguments" ? node : giveUp();
}

/** Turns an expression into the pattern that it has turned out to be. With a `kind`, declares its names. */
export function toPattern(reader: Reader, node: ES.AnyNode, kind: number | undefined): ES.Pattern {
  if (kind === undefined && node.type === "MemberExpression") return node;
  if (reader.notPatterns?.has(node)) giveUp();
  const { start, end } = node;
  switch (node.type) {
    case "Identifier":
      if (kind !== undefined) reader.declare(reader.words.named(node.name), kind);
      return toSimpleTarget(node);
    case "ArrayExpression":
    case "ArrayPattern": {
      const elements = node.elements.map((element) => element && toElement(reader, element, kind));
      return { type: "ArrayPattern", start, end, elements };
    }
    case "ObjectExpression":
    case "ObjectPattern": {
      const properties = node.properties.map((property) => toProperty(reader, property, kind, node.type));
      return { type: "ObjectPattern", start, end, properties };
    }
    default:
      return giveUp();
  }
}

/** Like `toPattern`, where a default value or a rest is allowed. */
export function toElement(reader: Reader, node: ES.AnyNode, kind: number | undefined): ES.Pattern {
  if (reader.notPatterns?.has(node)) giveUp();
  const { start, end } = node;
  if (node.type === "SpreadElement" || node.type === "RestElement") {
    return { type: "RestElement", start, end, argument: toPattern(reader, node.argument, kind) };
  }
  if (node.type === "AssignmentPattern" || (node.type === "AssignmentExpression" && node.operator === "=")) {
    return {
      type: "AssignmentPattern",
      start,
      end,
      left: toPattern(reader, node.left, kind),
      right: node.right,
    };
  }
  return toPattern(reader, node, kind);
}

function toProperty(
  reader: Reader,
  node: ES.Property | ES.AssignmentProperty | ES.SpreadElement | ES.RestElement,
  kind: number | undefined,
  owner: "ObjectExpression" | "ObjectPattern",
): ES.AssignmentProperty | ES.RestElement {
  if (node.type !== "Property") {
    toSimpleTarget(node.argument);
    return toElement(reader, node, kind) as ES.RestElement;
  }
  if (owner === "ObjectExpression" && node.value.type === "AssignmentPattern")
    reader.pendingShorthandDefaults--;
  const property = node as ES.AssignmentProperty;
  property.value = toElement(reader, node.value, kind);
  return property;
}
