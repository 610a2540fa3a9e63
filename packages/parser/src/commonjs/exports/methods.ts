import type * as ES from "acorn";
import type { JavascriptParser } from "../../walker";
import { someNode } from "../../walker/nodes";
import type { ExportsRecord } from "./exports-record";

export interface Methods {
  /** The exports that are known not to look at `this` when they are called. */
  withoutThis: Set<string>;
  /** Some export is known to look at it, and so can reach all the others. */
  readsThis: boolean;
}

/** Finds which exported functions can reach the exports object through `this`. */
export function findMethods(
  { source, variables }: JavascriptParser,
  program: ES.Program,
  { exports, accessors }: ExportsRecord,
): Methods {
  const declared = topLevelFunctions(program);
  const valueOf = ({ name }: ES.Identifier) =>
    variables.slot(name).assigned ? undefined : declared.get(name);
  const hasThis = (node: ES.Node) =>
    source.slice(node.start, node.end).includes("this") && functionReadsThis(node);
  const methods: Methods = { withoutThis: new Set(), readsThis: accessors.some(hasThis) };
  for (const [name, { values }] of exports) {
    const answers = values.map((written) => {
      const value = written?.type === "Identifier" ? valueOf(written as ES.Identifier) : written;
      if (!value) return undefined;
      if (value.type === "FunctionExpression" || value.type === "FunctionDeclaration") return hasThis(value);
      return NEVER_METHODS.has(value.type) ? false : undefined;
    });
    if (answers.every((answer) => answer === false)) methods.withoutThis.add(name);
    // By convention a capital marks a constructor, whose `this` is the new object.
    else if (answers.includes(true) && !/^[A-Z]/.test(name)) methods.readsThis = true;
  }
  return methods;
}

const NEVER_METHODS = new Set([
  "ArrowFunctionExpression",
  "ClassExpression",
  "ClassDeclaration",
  "Literal",
  "TemplateLiteral",
  "UnaryExpression",
  "ObjectExpression",
  "ArrayExpression",
]);

function topLevelFunctions(program: ES.Program): Map<string, ES.Node | undefined> {
  const values = new Map<string, ES.Node | undefined>();
  const declare = (name: string, value: ES.Node) => values.set(name, values.has(name) ? undefined : value);
  for (const statement of program.body) {
    if (statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration") {
      declare(statement.id.name, statement);
    } else if (statement.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) {
        if (id.type === "Identifier" && init) declare(id.name, init);
      }
    }
  }
  return values;
}

const OWN_THIS = new Set(["FunctionExpression", "FunctionDeclaration", "PropertyDefinition", "StaticBlock"]);

function functionReadsThis(root: ES.Node): boolean {
  return someNode(
    root,
    ({ type }) => type === "ThisExpression",
    ({ type }) => !OWN_THIS.has(type),
  );
}
