import type { AnyNode, Program } from "acorn";
import type { JavascriptParser } from "../walker";
import { type AnyStatement, forEachNestedStatement } from "../walker/nodes";
import { type ImportedBinding, harmonySpecifierTag, isHarmony } from "./esm-state";
import { GAP, endOfMatch } from "./source-scan";

/**
 * A class or anonymous function that takes its `name` from a top-level binding. A class starts at its keyword, and an
 * anonymous function at the "=" before it.
 */
export type NamedValue = [kind: "class" | "anonymous", start: number, end: number];

/** What scope hoisting finds in `buildInfo`, beside `scopeFacts`. */
export interface HoistingNotes {
  namedValues?: Map<string, NamedValue>;
  /** The module assigns to an import or deletes one. That throws, but only while the import is a property. */
  writesImport?: boolean;
}

const NAME = "HoistingNotes";
const UP_TO_EQUALS = new RegExp(GAP, "y");

export function hoistingNotes(parser: JavascriptParser): void {
  const { hooks } = parser;
  hooks.program.tap(NAME, (program) => {
    if (parser.recorder && isHarmony(parser.state))
      notesOf(parser).namedValues = namedValues(program, parser.source);
  });
  hooks.write
    .for(harmonySpecifierTag)
    .tap(NAME, () => noteWrite(parser, parser.currentTagData as ImportedBinding, 0));
  hooks.writeMemberChain
    .for(harmonySpecifierTag)
    .tap(NAME, (_, members) => noteWrite(parser, parser.currentTagData as ImportedBinding, members.length));
}

export function noteWrite(parser: JavascriptParser, binding: ImportedBinding, memberCount: number): void {
  if (binding.ids.length + memberCount <= 1) notesOf(parser).writesImport = true;
}

function notesOf(parser: JavascriptParser): HoistingNotes {
  return parser.state.module.buildInfo as HoistingNotes;
}

function namedValues(program: Program, source: string): Map<string, NamedValue> | undefined {
  let values: Map<string, NamedValue> | undefined;
  const visit = (isTopLevel: boolean, statement: AnyStatement): void => {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "ClassDeclaration" && node.id) {
      if (isTopLevel) (values ??= new Map()).set(node.id.name, ["class", node.start, node.end]);
    } else if (node?.type === "VariableDeclaration") {
      for (const { id, init, end } of isTopLevel || node.kind === "var" ? node.declarations : []) {
        if (id.type !== "Identifier" || !init || !isAnonymousFunction(init)) continue;
        const equals = endOfMatch(UP_TO_EQUALS, source, id.end) ?? id.end;
        if (source[equals] === "=") (values ??= new Map()).set(id.name, ["anonymous", equals, end]);
      }
    } else forEachNestedStatement(statement, false, visit);
  };
  for (const statement of program.body) visit(true, statement);
  return values;
}

export function isAnonymousFunction(node: AnyNode): boolean {
  if (node.type === "FunctionExpression" || node.type === "ClassExpression") return !node.id;
  return node.type === "ArrowFunctionExpression";
}
