import { DEFAULT_BINDING } from "@bundler/parser";
import {
  parse,
  type AnyNode,
  type Function as FunctionNode,
  type Pattern,
  type Statement,
  type ModuleDeclaration,
} from "acorn";

export interface Mention {
  name: string;
  start: number;
  /** It is called or constructed, so the code behind it runs too. */
  called: boolean;
}

/** What a module's code mentions, by when that code runs. */
export interface LoadTime {
  atLoad: Mention[];
  /** For each top-level function, what a call of it mentions. */
  functions: Map<string, Mention[]>;
  /** How each top-level binding is declared: `function`, `class`, `var`, `let`, … */
  kinds: Map<string, string>;
}

/** Only modules in a cycle are parsed again, so builds need not keep these facts. */
export function analyseLoadTime(source: string): LoadTime {
  const result: LoadTime = { atLoad: [], functions: new Map(), kinds: new Map() };
  let statements: (Statement | ModuleDeclaration)[] = [];
  try {
    statements = parse(source, {
      ecmaVersion: "latest",
      sourceType: "module",
      allowReturnOutsideFunction: true,
    }).body;
  } catch {
    // The build reports syntax errors.
  }
  const declare = (name: string, kind: string, value?: AnyNode | null): void => {
    result.kinds.set(name, kind);
    if (value && isFunction(value)) result.functions.set(name, mentionsOfCall(value));
  };
  for (const statement of statements) {
    if (statement.type === "ImportDeclaration" || statement.type === "ExportAllDeclaration") continue;
    const isExport =
      statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
    const node = isExport ? statement.declaration : statement;
    if (!node) continue;
    if (node.type === "FunctionDeclaration") declare(node.id?.name ?? DEFAULT_BINDING, "function", node);
    else if (node.type === "ClassDeclaration") declare(node.id?.name ?? DEFAULT_BINDING, "class");
    else if (node.type === "VariableDeclaration")
      for (const { id, init } of node.declarations)
        for (const name of namesIn(id)) declare(name, node.kind, init);
    else if (isExport) declare(DEFAULT_BINDING, "const", node);
    result.atLoad = result.atLoad.concat(mentionsIn(node));
  }
  return result;
}

/** An async function or a generator may do its reading later. */
function mentionsOfCall(node: FunctionNode): Mention[] {
  if (node.async || node.generator) return [];
  const own = new Set(node.params.flatMap(namesIn));
  return mentionsIn(node.body, own).filter(({ name }) => !own.has(name));
}

/** The names that running a node reads. Those that it declares are added to `declared`. */
function mentionsIn(root: AnyNode, declared = new Set<string>()): Mention[] {
  const mentions: Mention[] = [];
  const open: [node: AnyNode, called: boolean][] = [[root, false]];
  for (const [node, called] of open) {
    if (node.type === "Identifier") mentions.push({ name: node.name, start: node.start, called });
    else if (isFunction(node)) {
      if (node.type === "FunctionDeclaration" && node.id) declared.add(node.id.name);
      if (called) for (const mention of mentionsOfCall(node)) mentions.push(mention);
    } else {
      if (node.type === "VariableDeclarator") for (const name of namesIn(node.id)) declared.add(name);
      for (const [key, child] of childrenThatRun(node))
        open.push([child, key === "callee" || key === "tag" || (called && key === "object")]);
    }
  }
  return mentions.sort((a, b) => a.start - b.start);
}

export function childrenThatRun(node: AnyNode): [key: string, child: AnyNode][] {
  const isNamed = "computed" in node && !node.computed;
  const waitsForInstance = node.type === "PropertyDefinition" && !node.static;
  return Object.entries(node)
    .filter(
      ([key]) =>
        key !== "id" &&
        key !== "label" &&
        !(isNamed && (key === "key" || key === "property")) &&
        !(waitsForInstance && key === "value"),
    )
    .flatMap(([key, value]) =>
      [value]
        .flat()
        .filter((child) => typeof child?.type === "string")
        .map((child): [string, AnyNode] => [key, child]),
    );
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  );
}

export function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}
