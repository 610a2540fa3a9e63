import type * as ES from "acorn";
import { type ImportedBinding, esmState, harmonySpecifierTag } from "../esm/esm-state";
import { DEFAULT_BINDING } from "../esm/export-dependencies";
import type { JavascriptParser } from "../walker";
import type { AnyClass } from "../walker/nodes";
import { arePure } from "../walker/purity";
import { callOfImport } from "../esm/used-by-exports";

/** A top-level declaration that can be left unevaluated if nothing uses its name. */
export interface RemovableDeclaration {
  name: string;
  start: number;
  end: number;
  /** The parts that run when it is declared, as opposed to when it is called. */
  eager: ES.Node[];
  /** The imported functions that those parts call. It is removable only if they all prove to be pure. */
  calls: string[];
  /** The block that it is local to, if it is not a top-level name. */
  block?: ES.Node;
}

/** While a declaration is judged, the calls of imports that are assumed to be pure. */
let assumedCalls: string[] | undefined;

/** Lets `removableDeclarations` look past calls of imported functions. */
export function assumeImportsPure(parser: JavascriptParser): void {
  parser.hooks.isPure.for("CallExpression").tap("InnerGraph", (node) => {
    if (!assumedCalls) return undefined;
    const { callee, arguments: args } = node as ES.CallExpression;
    const members: string[] = [];
    let root = callee;
    while (root.type === "MemberExpression" && !root.computed && root.property.type === "Identifier") {
      members.unshift(root.property.name);
      root = root.object;
    }
    if (root.type !== "Identifier") return undefined;
    const binding = parser.getTagData(root.name, harmonySpecifierTag) as ImportedBinding | undefined;
    if (!binding) return undefined;
    assumedCalls.push(callOfImport(binding.sourceOrder, [...binding.ids, ...members]));
    return arePure(parser, args, callee.end);
  });
}

/** The removable declarations of a program, in source order. */
export function removableDeclarations(
  parser: JavascriptParser,
  { body }: ES.Program,
): RemovableDeclaration[] {
  const found: RemovableDeclaration[] = [];
  const add = (name: string, start: number, value: ES.AnyNode, commentsStart: number): void => {
    const calls: string[] = [];
    let pure = parser.isPure(value, commentsStart);
    if (!pure) {
      assumedCalls = calls;
      pure = parser.isPure(value, commentsStart);
      assumedCalls = undefined;
    }
    if (pure) found.push({ name, start, end: value.end, eager: eagerParts(value), calls });
  };
  for (const statement of body) {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") {
      add(node.id?.name ?? DEFAULT_BINDING, node.start, node, node.start);
    } else if (node?.type === "VariableDeclaration") {
      if (node.kind.endsWith("using")) continue;
      for (const { id, init } of node.declarations) {
        if (init && id.type === "Identifier") add(id.name, id.start, init, id.end);
      }
    } else if (statement.type === "ExportDefaultDeclaration") {
      if (statement.declaration !== esmState(parser).reexportedDefault)
        add(DEFAULT_BINDING, statement.declaration.start, statement.declaration, statement.start);
    } else addNestedFunctions(statement, undefined, found);
  }
  return found;
}

/** Functions that are declared inside a top-level `if`, loop or block. */
function addNestedFunctions(
  node: ES.AnyNode,
  block: ES.Node | undefined,
  found: RemovableDeclaration[],
): void {
  const add = ({ name, start }: ES.Identifier, { end }: ES.Node, isLocal: boolean): void => {
    if (block || !isLocal)
      found.push({ name, start, end, eager: [], calls: [], block: isLocal ? block : undefined });
  };
  switch (node.type) {
    case "FunctionDeclaration":
      return add(node.id as ES.Identifier, node, true);
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        if (id.type === "Identifier" && init?.type.endsWith("FunctionExpression"))
          add(id, init, node.kind !== "var");
      }
      return;
    case "BlockStatement":
      return node.body.forEach((inner) => addNestedFunctions(inner, node, found));
    case "IfStatement":
      addNestedFunctions(node.consequent, undefined, found);
      if (node.alternate) addNestedFunctions(node.alternate, undefined, found);
      return;
    default:
      if (/^(?:For|While|DoWhile)/.test(node.type))
        addNestedFunctions((node as ES.WhileStatement).body, undefined, found);
  }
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
