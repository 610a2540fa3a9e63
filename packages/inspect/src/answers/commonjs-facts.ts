import { parse, type AnyNode, type CallExpression, type MemberExpression, type Pattern } from "acorn";
import { childrenThatRun, isFunction, namesIn } from "./load-time";

/** A use of what a `require` gave. */
export interface RequiredUse {
  /** The export, if one is read. */
  member?: string;
  /** The variable that holds the result, or else the export. */
  text: string;
  range: [start: number, end: number];
  atLoad: boolean;
}

export interface RequireCall {
  start: number;
  end: number;
  uses: RequiredUse[];
}

/** What a CommonJS module does as it loads. Places are offsets at which something has happened. */
export interface CommonJsFacts {
  requires: RequireCall[];
  /** Where each export is first given a value. */
  assigned: Map<string, number>;
  /** Where `module.exports` last becomes another object. */
  replaced?: number;
}

/** The helpers of Babel and TypeScript, which pass on the exports of a module that they compiled. */
const INTEROP = /interopRequire|__import(Default|Star)/;

/** Follows top-level code and functions that are called where they stand. */
export function analyseCommonJs(source: string): CommonJsFacts {
  const facts: CommonJsFacts = { requires: [], assigned: new Map() };
  let program: AnyNode;
  try {
    program = parse(source, {
      ecmaVersion: "latest",
      allowReturnOutsideFunction: true,
      allowImportExportEverywhere: true,
    });
  } catch {
    // The build reports syntax errors.
    return facts;
  }
  const visits = walk(program);
  const holders = new Map<string, RequireCall>();
  const textOf = (node: AnyNode): string => source.slice(node.start, node.end);
  for (const visit of visits) {
    const { node, atLoad } = visit;
    if (!atLoad) continue;
    noteExport(facts, node, textOf);
    if (!isRequire(node)) continue;
    const call: RequireCall = { start: node.start, end: node.end, uses: [] };
    facts.requires.push(call);
    const outer = visit.parent?.node;
    const value =
      outer?.type === "CallExpression" && INTEROP.test(textOf(outer.callee))
        ? (visit.parent as Visit)
        : visit;
    const target = targetOf(value);
    if (target?.type === "Identifier") holders.set(target.name, call);
    else call.uses.push(...usesAt(value));
  }
  for (const visit of visits) {
    const { node, shadowed } = visit;
    if (node.type === "Identifier" && !shadowed.has(node.name))
      holders.get(node.name)?.uses.push(...usesAt(visit, node.name));
  }
  facts.requires.sort((a, b) => a.end - b.end);
  return facts;
}

interface Visit {
  node: AnyNode;
  parent?: Visit;
  atLoad: boolean;
  /** The names that the functions around it declare, if those run later. */
  shadowed: Set<string>;
}

function walk(program: AnyNode): Visit[] {
  const visits: Visit[] = [{ node: program, atLoad: true, shadowed: new Set() }];
  for (const visit of visits) {
    const { node } = visit;
    let { atLoad, shadowed } = visit;
    if (isFunction(node)) {
      atLoad &&= !node.async && !node.generator && isCalled(visit);
      shadowed = new Set([...shadowed, ...node.params.flatMap(namesIn)]);
    } else if (node.type === "VariableDeclarator" && !atLoad)
      for (const name of namesIn(node.id)) shadowed.add(name);
    const children = isFunction(node) ? [node.body] : childrenThatRun(node).map(([, child]) => child);
    for (const child of children) visits.push({ node: child, parent: visit, atLoad, shadowed });
  }
  return visits;
}

function isCalled({ node, parent }: Visit): boolean {
  const outer = parent?.node;
  if (outer?.type === "MemberExpression")
    return /^(call|apply)$/.test(keyOf(outer) ?? "") && isCalled(parent as Visit);
  return (outer?.type === "CallExpression" || outer?.type === "NewExpression") && outer.callee === node;
}

function isRequire(node: AnyNode): node is CallExpression {
  return (
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require"
  );
}

/** What a value is declared as, or assigned to. */
function targetOf({ node, parent }: Visit): Pattern | undefined {
  const outer = parent?.node;
  if (outer?.type === "VariableDeclarator") return outer.id;
  return outer?.type === "AssignmentExpression" && outer.right === node ? outer.left : undefined;
}

/** Passing the exports on is no use of them: whoever gets them may wait. */
function usesAt(visit: Visit, holder?: string): RequiredUse[] {
  const { node, atLoad } = visit;
  const outer = visit.parent?.node;
  const use = (at: AnyNode, member?: string): RequiredUse => ({
    member,
    text: holder ?? member ?? "require()",
    range: [at.start, at.end],
    atLoad,
  });
  if (outer?.type === "MemberExpression" && outer.object === node) {
    const around = visit.parent?.parent?.node;
    const isWritten = around?.type === "AssignmentExpression" && around.left === outer;
    return isWritten ? [] : [use(outer, keyOf(outer))];
  }
  const target = targetOf(visit);
  if (target?.type === "ObjectPattern")
    return target.properties.flatMap((property) =>
      property.type === "Property" && !property.computed && property.key.type === "Identifier"
        ? use(property, property.key.name)
        : [],
    );
  const isExtended = outer && "superClass" in outer && outer.superClass === node;
  const isTested =
    outer?.type === "BinaryExpression" && outer.operator === "instanceof" && outer.right === node;
  return isCalled(visit) || isExtended || isTested ? [use(node)] : [];
}

function noteExport(facts: CommonJsFacts, node: AnyNode, textOf: (node: AnyNode) => string): void {
  const isExports = (object: AnyNode): boolean => /^(module\.)?exports$/.test(textOf(object));
  const assign = (name: unknown): void => {
    if (typeof name === "string")
      facts.assigned.set(name, Math.min(node.end, facts.assigned.get(name) ?? Infinity));
  };
  if (node.type === "CallExpression" && node.arguments.length > 1 && isExports(node.arguments[0])) {
    const [, second] = node.arguments;
    const callee = textOf(node.callee);
    if (callee === "Object.defineProperty" && second.type === "Literal") assign(second.value);
    if (callee === "Object.assign" && second.type === "ObjectExpression")
      for (const property of second.properties)
        if (property.type === "Property" && !property.computed) assign(textOf(property.key));
  }
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return;
  if (textOf(node.left) === "module.exports") {
    const keepsObject = /^(Object\.assign\(\s*)?(module\.)?exports\s*(,|$)/.test(textOf(node.right));
    if (!keepsObject) facts.replaced = Math.max(node.end, facts.replaced ?? 0);
  }
  // Compilers start with `exports.a = exports.b = void 0`.
  else if (isExports(node.left.object) && !/= void 0$/.test(textOf(node))) assign(keyOf(node.left));
}

function keyOf({ computed, property }: MemberExpression): string | undefined {
  if (property.type === "Literal") return String(property.value);
  return !computed && property.type === "Identifier" ? property.name : undefined;
}
