import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { isHarmony } from "../../esm/esm-state";
import { type JavascriptParser, type Operand, rangeOf } from "../../walker";
import { chainRoot } from "../../walker/member-chains";
import { addCall, addRead } from "../dependencies/export-uses";
import { TAP, defineTypeof, requireRuntime } from "../edits";
import { memberKeys } from "../member-keys";
import type { RequestSettings } from "../settings";
import { addExportDependencies } from "./export-facts";
import { walkDefinition, walkExportAssignment, walkReplacement } from "./export-writes";
import { exportsRecord, markExportsOpaque, recordExport } from "./exports-record";

/** The names by which a script reaches its exports, and how many members it takes to get there. */
const ROOTS = { exports: 0, this: 0, module: 1 };
type Root = keyof typeof ROOTS;

/** Finds a script's exports from what it does with `exports`, `module.exports` and `this`. */
export function exportsSyntax(parser: JavascriptParser, settings: RequestSettings): void {
  const { hooks } = parser;
  const isScript = () => !isHarmony(parser.state);

  /** Whether a chain leads to the exports object. If so, the module is given what the chain starts from. */
  const reachesExports = (root: Root, chain: Operand, members: string[]): boolean => {
    if (!isScript() || (root === "module" && members[0] !== "exports")) return false;
    if (root !== "this") requireRuntime(parser, RuntimeGlobals[root]);
    else if (parser.scope.topLevelScope === false) return false;
    else exportsRecord(parser).thisRanges.push(rangeOf(chainRoot(chain)));
    return true;
  };

  for (const [root, depth] of Object.entries(ROOTS) as [Root, number][]) {
    const walkRead = (chain: Operand, members: string[], isCall: boolean): true | undefined => {
      if (!reachesExports(root, chain, members)) return undefined;
      const record = exportsRecord(parser);
      const key = memberKeys(chain).at(depth);
      if (!key) record.isOpaque = true;
      else {
        record.selfKeys.push(key);
        if (isCall && members.length === depth + 1) addCall(record.selfUses, [key.name], settings.strictThis);
        else addRead(record.selfUses, [key.name]);
      }
      return true;
    };

    hooks.expressionMemberChain
      .for(root)
      .tap(TAP, (chain, members) => walkRead(chain, members, parser.scope.inTaggedTemplateTag));
    hooks.callMemberChain.for(root).tap(TAP, (call, members) => {
      if (call.callee.type !== "MemberExpression" || !walkRead(call.callee, members, true)) return undefined;
      parser.walkExpressions(call.arguments);
      return true;
    });
    if (depth === 0) hooks.expression.for(root).tap(TAP, (node) => walkRead(node, [], false));

    hooks.assignMemberChain.for(root).tap(TAP, (assignment, members) => {
      const { left, operator } = assignment;
      if (operator !== "=" || members.length > depth + 1 || !reachesExports(root, left as Operand, members))
        return undefined;
      if (members.length === depth) return walkReplacement(parser, assignment);
      if (root !== "module") exportsRecord(parser).writesOriginalObject = true;
      return walkExportAssignment(parser, assignment, memberKeys(left as Operand)[depth]);
    });
    // Any other write is then walked as a read too.
    hooks.writeMemberChain.for(root).tap(TAP, (_, members) => {
      const isOwn =
        isScript() &&
        (root !== "module" || members[0] === "exports") &&
        (root !== "this" || parser.scope.topLevelScope);
      if (!isOwn || members.length !== depth + 1) return;
      if (root !== "module") exportsRecord(parser).writesOriginalObject = true;
      recordExport(parser, members[depth], undefined, true);
    });
  }

  hooks.call.for("Object.defineProperty").tap(TAP, (call) => {
    const [target, key, descriptor] = call.arguments;
    if (
      call.arguments.length !== 3 ||
      !parser.isStatementLevelExpression(call) ||
      descriptor.type === "SpreadElement"
    )
      return undefined;
    if (key.type !== "Literal" || typeof key.value !== "string") return undefined;
    const name = parser.getNameForExpression(target);
    if (typeof name?.rootInfo !== "string" || !["exports", "this", "module.exports"].includes(name.name))
      return undefined;
    if (!reachesExports(name.rootInfo as Root, target, name.getMembers())) return undefined;
    if (name.rootInfo !== "module") exportsRecord(parser).writesOriginalObject = true;
    return walkDefinition(
      parser,
      call,
      { name: key.value, range: rangeOf(key), quoted: true },
      descriptor as ES.Expression,
    );
  });

  defineTypeof(parser, "exports", "object", isScript);
  hooks.typeof
    .for("module.exports")
    .tap(TAP, ({ argument }) => reachesExports("module", argument, ["exports"]) || undefined);
  hooks.call.for("eval").tap({ name: TAP, stage: -10 }, () => {
    if (!isScript()) return;
    markExportsOpaque(parser);
    requireRuntime(parser, RuntimeGlobals.module, RuntimeGlobals.exports);
  });
  hooks.finish.tap(TAP, (program) => {
    if (parser.state.commonJsExports && isScript())
      addExportDependencies(parser, program, settings.tracksUses);
  });
}
