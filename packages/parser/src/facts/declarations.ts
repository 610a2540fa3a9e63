import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import type { AnyClass } from "../walker/nodes";

export const DEFAULT_NAME = "*default*";

/** A top-level declaration that can be left unevaluated if nothing uses its name. */
export interface RemovableDeclaration {
  name: string;
  start: number;
  end: number;
  /** The parts that run when it is declared, as opposed to when it is called. */
  eager: ES.Node[];
}

/** The removable declarations of a program, in source order. */
export function removableDeclarations(
  parser: JavascriptParser,
  { body }: ES.Program,
): RemovableDeclaration[] {
  const found: RemovableDeclaration[] = [];
  const add = (name: string, start: number, value: ES.AnyNode, commentsStart: number): void => {
    if (parser.isPure(value, commentsStart))
      found.push({ name, start, end: value.end, eager: eagerParts(value) });
  };
  for (const statement of body) {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") {
      add(node.id?.name ?? DEFAULT_NAME, node.start, node, node.start);
    } else if (node?.type === "VariableDeclaration") {
      if (node.kind.endsWith("using")) continue;
      for (const { id, init } of node.declarations) {
        if (init && id.type === "Identifier") add(id.name, id.start, init, id.end);
      }
    } else if (statement.type === "ExportDefaultDeclaration") {
      add(DEFAULT_NAME, statement.declaration.start, statement.declaration, statement.start);
    }
  }
  return found;
}

function eagerParts(node: ES.AnyNode): ES.Node[] {
  switch (node.type) {
    case "Literal":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return [];
    case "UnaryExpression":
      return node.argument.type === "Literal" ? [] : [node];
    case "ClassDeclaration":
    case "ClassExpression":
      return eagerPartsOfClass(node);
    default:
      return [node];
  }
}

function eagerPartsOfClass({ superClass, body }: AnyClass): ES.Node[] {
  const parts: ES.Node[] = superClass ? [superClass] : [];
  for (const element of body.body) {
    if (element.type === "StaticBlock") continue;
    if (element.computed) parts.push(element.key);
    if (element.static && element.value) parts.push(...eagerParts(element.value));
  }
  return parts;
}
