import type * as ES from "acorn";
import { type DestructuringAssignmentProperty, type JavascriptParser, VariableInfo } from "../walker";
import { chainRoot } from "../walker/member-chains";
import { forEachDeclared } from "../walker/nodes";
import { VariableInfoFlags } from "../walker/variables";
import { walkFunction } from "../walker/walk-functions";
import { type ExportUses, addCall, addRead, createUses } from "./dependencies/export-uses";
import { TAP, perSource } from "./edits";

/** Tags a variable that holds a module's exports, with its `ExportUses`. */
const exportsVariableTag = Symbol("exports of a requested module");

const followed = perSource("followedVariables", () => ({
  /** The uses of each call whose value a variable holds. */
  byCall: new Map<ES.Node, ExportUses>(),
  byName: [] as [name: string, uses: ExportUses][],
  all: [] as ExportUses[],
}));

/** Follows what is read from `m` after `const m = require("a")` or `const m = await import("a")`. It edits nothing. */
export function followUsesSyntax(parser: JavascriptParser, { strictThis }: { strictThis: boolean }): void {
  const { hooks } = parser;
  const current = () => parser.currentTagData as ExportUses;
  // After the hooks for a chain, the walk goes on to its root, which must not count as a use of the whole.
  let chainStart: ES.Node | undefined;

  hooks.preDeclarator.tap(TAP, ({ id, init }, { kind }) => {
    const call = id.type === "Identifier" && !kind.endsWith("using") && requestIn(init);
    if (!call) return;
    parser.defineVariable(id.name);
    const state = followed(parser);
    const earlier = parser.getTagData<ExportUses>(id.name, exportsVariableTag);
    const uses = earlier ?? createUses();
    state.byCall.set(call, uses);
    if (earlier) return;
    parser.tagVariable(id.name, exportsVariableTag, uses);
    state.byName.push([id.name, uses]);
    state.all.push(uses);
  });

  hooks.callMemberChain
    .for(exportsVariableTag)
    .tap(TAP, (_, members) => addCall(current(), members, strictThis));
  hooks.expressionMemberChain.for(exportsVariableTag).tap(TAP, (node, members) => {
    chainStart = chainRoot(node);
    if (parser.scope.inTaggedTemplateTag) addCall(current(), members, strictThis);
    else addReads(parser, current(), node, members);
  });
  hooks.expression.for(exportsVariableTag).tap(TAP, (node) => {
    if (node !== chainStart) addReads(parser, current(), node, []);
  });
  hooks.writeMemberChain
    .for(exportsVariableTag)
    .tap(TAP, (_, members) => addRead(current(), members.slice(0, -1)));

  hooks.call.for("eval").tap({ name: TAP, stage: -10 }, () => {
    parser.state.evaluatesCode = true;
  });
  hooks.finish.tap(TAP, (program) => {
    chainStart = undefined;
    if (!parser.state.followedVariables) return;
    const { all, byName } = followed(parser);
    if (parser.state.evaluatesCode) for (const uses of all) uses.escapes = true;
    const exported = exportedNames(program);
    for (const [name, uses] of byName) if (exported.has(name)) uses.escapes = true;
  });
}

function requestIn(value: ES.Expression | null | undefined): ES.Node | false {
  if (value?.type === "AwaitExpression") return value.argument.type === "ImportExpression" && value.argument;
  return (
    value?.type === "CallExpression" &&
    value.callee.type === "Identifier" &&
    value.callee.name === "require" &&
    value
  );
}

function exportedNames(program: ES.Program): Set<string> {
  const names = new Set<string>();
  for (const statement of program.body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    if (statement.declaration) forEachDeclared(statement.declaration, ({ name }) => names.add(name));
    for (const { local } of statement.specifiers) if (local.type === "Identifier") names.add(local.name);
  }
  return names;
}

/** Notes that `node` reads `path`, or only the parts of it that a pattern takes. */
function addReads(parser: JavascriptParser, uses: ExportUses, node: ES.Node, path: string[]): void {
  const properties = parser.destructuringAssignmentPropertiesFor(node);
  for (const read of properties ? pathsOf(properties, path) : [path]) addRead(uses, read);
}

function pathsOf(properties: Iterable<DestructuringAssignmentProperty>, base: string[]): string[][] {
  const paths = [...properties].flatMap(({ id, pattern }) =>
    pattern ? pathsOf(pattern, [...base, id]) : [[...base, id]],
  );
  return paths.length === 0 && base.length > 0 ? [base] : paths;
}

/** What happens to the value of a `require()` or of an awaited `import()`, if that can be followed. */
export function usesOfCall(parser: JavascriptParser, call: ES.Node): ExportUses | undefined {
  const properties = parser.destructuringAssignmentPropertiesFor(call);
  if (properties) return createUses(pathsOf(properties, []));
  return parser.state.followedVariables ? followed(parser).byCall.get(call) : undefined;
}

/** Prepares to follow what the callback of `import("a").then(…)` reads. The result's `walk` walks the callback. */
export function usesOfCallback(
  parser: JavascriptParser,
  callback: ES.Expression | ES.SpreadElement | undefined,
): { uses: ExportUses; walk(): void } | undefined {
  if (callback?.type !== "ArrowFunctionExpression" && callback?.type !== "FunctionExpression")
    return undefined;
  if (
    callback.type === "FunctionExpression" &&
    parser.source.slice(callback.start, callback.end).includes("arguments")
  ) {
    return undefined;
  }
  const parameter = callback.params.at(0);
  if (parameter?.type === "Identifier") {
    const uses = createUses();
    followed(parser).all.push(uses);
    const info = new VariableInfo(parser.scope, parameter.name, VariableInfoFlags.Tagged, {
      tag: exportsVariableTag,
      data: uses,
    });
    return { uses, walk: () => walkFunction(parser, callback, new Map([[parameter.name, info]])) };
  }
  const properties = parameter
    ? parameter.type === "ObjectPattern" && parser.destructuredProperties(parameter)
    : [];
  return properties
    ? { uses: createUses(pathsOf(properties, [])), walk: () => walkFunction(parser, callback) }
    : undefined;
}
