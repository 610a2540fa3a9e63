import type { Range } from "@bundler/diagnostics";
import { HookMap, SyncBailHook } from "@bundler/hooks";
import type * as ES from "acorn";
import type { BasicEvaluatedExpression } from "./evaluated-expression";
import type { AnyClass, AnyStatement, Operand, WriteStatement } from "./nodes";

/** A tap returns true to say that it has dealt with the node, which the parser then leaves alone. */
type Handler<Args extends unknown[]> = SyncBailHook<Args, boolean | void>;
/** Keyed by a free name such as `require.resolve`, or by a variable's tag. */
type Handlers<Args extends unknown[]> = HookMap<Handler<Args>>;
type Evaluators<Args extends unknown[]> = HookMap<
  SyncBailHook<Args, BasicEvaluatedExpression | null | undefined | void>
>;
type Chain<Node> = [node: Node, members: string[], optionals: boolean[], memberRanges: Range[]];
type ChainOfCall<Node> = [
  node: Node,
  calleeMembers: string[],
  call: ES.CallExpression,
  members: string[],
  memberRanges: Range[],
];
type Export = ES.ExportNamedDeclaration | ES.ExportDefaultDeclaration;
type Reexport = ES.ExportNamedDeclaration | ES.ExportAllDeclaration;

export interface ParserHooks {
  program: Handler<[ES.Program, ES.Comment[]]>;
  finish: Handler<[ES.Program, ES.Comment[]]>;

  evaluate: Evaluators<[Operand]>;
  evaluateTypeof: Evaluators<[ES.UnaryExpression]>;
  evaluateIdentifier: Evaluators<[ES.Identifier | ES.MemberExpression | ES.MetaProperty | ES.ThisExpression]>;
  evaluateDefinedIdentifier: Evaluators<
    [ES.Identifier | ES.MemberExpression | ES.MetaProperty | ES.ThisExpression]
  >;
  evaluateNewExpression: Evaluators<[ES.NewExpression]>;
  evaluateCallExpression: Evaluators<[ES.CallExpression]>;
  evaluateCallExpressionMember: Evaluators<[ES.CallExpression, BasicEvaluatedExpression]>;
  isPure: Handlers<[ES.AnyNode, number]>;

  preStatement: Handler<[AnyStatement]>;
  preStatementByType: Handlers<[AnyStatement]>;
  blockPreStatement: Handler<[AnyStatement]>;
  blockPreStatementByType: Handlers<[AnyStatement]>;
  statement: Handler<[AnyStatement]>;
  /** Returns the value of the test, if it is known. Only the branch that is taken is then walked. */
  statementIf: Handler<[ES.IfStatement]>;
  label: Handlers<[ES.LabeledStatement]>;
  /** Returns true if the statements after this one may be passed to `unusedStatement`. */
  terminate: Handler<[ES.ReturnStatement | ES.ThrowStatement]>;
  unusedStatement: Handler<[ES.Statement]>;
  classExtendsExpression: Handler<[ES.Expression, AnyClass]>;
  classBodyElement: Handler<[ES.MethodDefinition | ES.PropertyDefinition | ES.StaticBlock, AnyClass]>;
  classBodyValue: Handler<[ES.Expression, ES.MethodDefinition | ES.PropertyDefinition, AnyClass]>;

  import: Handler<[ES.ImportDeclaration, source: string]>;
  importSpecifier: Handler<[ES.ImportDeclaration, source: string, imported: string | null, local: string]>;
  export: Handler<[Export]>;
  exportImport: Handler<[Reexport, source: string]>;
  exportDeclaration: Handler<[Export, ES.Declaration]>;
  exportExpression: Handler<[ES.ExportDefaultDeclaration, ES.ExportDefaultDeclaration["declaration"]]>;
  exportSpecifier: Handler<[Export, local: string, exported: string, index: number | undefined]>;
  exportImportSpecifier: Handler<
    [Reexport, source: string, imported: string | null, exported: string | null, index: number | undefined]
  >;
  importCall: Handler<[ES.ImportExpression, thenCall: ES.CallExpression | undefined]>;
  topLevelAwait: Handler<[ES.AwaitExpression | ES.ForOfStatement | ES.VariableDeclaration]>;

  preDeclarator: Handler<[ES.VariableDeclarator, ES.VariableDeclaration]>;
  declarator: Handler<[ES.VariableDeclarator, ES.VariableDeclaration]>;
  varDeclaration: Handlers<[ES.Identifier]>;
  varDeclarationLet: Handlers<[ES.Identifier]>;
  varDeclarationConst: Handlers<[ES.Identifier]>;
  varDeclarationUsing: Handlers<[ES.Identifier]>;
  varDeclarationVar: Handlers<[ES.Identifier]>;
  pattern: Handlers<[ES.Identifier]>;
  /** Called for a value that is being destructured. Its properties are available whatever a tap returns. */
  collectDestructuringAssignmentProperties: Handler<[ES.Expression]>;
  canRename: Handlers<[ES.Expression]>;
  rename: Handlers<[ES.Expression]>;
  assign: Handlers<[ES.AssignmentExpression]>;
  assignMemberChain: Handlers<[ES.AssignmentExpression, members: string[]]>;
  write: Handlers<[WriteStatement]>;
  writeMemberChain: Handlers<[WriteStatement, members: string[]]>;

  typeof: Handlers<[ES.UnaryExpression]>;
  new: Handlers<[ES.NewExpression]>;
  call: Handlers<[ES.CallExpression]>;
  callMemberChain: Handlers<Chain<ES.CallExpression>>;
  memberChainOfCallMemberChain: Handlers<ChainOfCall<ES.MemberExpression>>;
  callMemberChainOfCallMemberChain: Handlers<ChainOfCall<ES.CallExpression>>;
  expression: Handlers<[ES.Expression]>;
  expressionMemberChain: Handlers<Chain<ES.MemberExpression>>;
  unhandledExpressionMemberChain: Handlers<[ES.MemberExpression, members: string[]]>;
  optionalChaining: Handler<[ES.ChainExpression]>;
  binaryExpression: Handler<[ES.BinaryExpression]>;
  /** Returns the value of the test, if it is known. */
  expressionConditionalOperator: Handler<[ES.ConditionalExpression]>;
  /** Returns whether the right side runs, if that is known. The left side is then not walked. */
  expressionLogicalOperator: Handler<[ES.LogicalExpression]>;
}

/** Each hook's parameters, by how the hook is keyed. */
const PLAIN_HOOKS = {
  program: "ast comments",
  finish: "ast comments",
  preStatement: "statement",
  blockPreStatement: "statement",
  statement: "statement",
  statementIf: "statement",
  terminate: "statement",
  unusedStatement: "statement",
  classExtendsExpression: "expression classDefinition",
  classBodyElement: "element classDefinition",
  classBodyValue: "expression element classDefinition",
  import: "statement source",
  importSpecifier: "statement source exportName identifierName",
  export: "statement",
  exportImport: "statement source",
  exportDeclaration: "statement declaration",
  exportExpression: "statement node",
  exportSpecifier: "statement identifierName exportName index",
  exportImportSpecifier: "statement source identifierName exportName index",
  importCall: "expression thenCall",
  topLevelAwait: "expression",
  preDeclarator: "declarator statement",
  declarator: "declarator statement",
  collectDestructuringAssignmentProperties: "expression",
  optionalChaining: "expression",
  binaryExpression: "expression",
  expressionConditionalOperator: "expression",
  expressionLogicalOperator: "expression",
};
const HOOKS_BY_WORD = {
  evaluate: "expression",
  evaluateCallExpressionMember: "expression object",
  isPure: "expression commentsStart",
  preStatementByType: "statement",
  blockPreStatementByType: "statement",
  label: "statement",
};
const HOOKS_BY_VARIABLE = {
  evaluateTypeof: "expression",
  evaluateIdentifier: "expression",
  evaluateDefinedIdentifier: "expression",
  evaluateNewExpression: "expression",
  evaluateCallExpression: "expression",
  varDeclaration: "identifier",
  varDeclarationLet: "identifier",
  varDeclarationConst: "identifier",
  varDeclarationUsing: "identifier",
  varDeclarationVar: "identifier",
  pattern: "identifier",
  canRename: "initializer",
  rename: "initializer",
  assign: "expression",
  assignMemberChain: "expression members",
  write: "statement",
  writeMemberChain: "statement members",
  typeof: "expression",
  new: "expression",
  call: "expression",
  callMemberChain: "expression members optionals memberRanges",
  memberChainOfCallMemberChain: "expression calleeMembers call members memberRanges",
  callMemberChainOfCallMemberChain: "expression calleeMembers call members memberRanges",
  expression: "expression",
  expressionMemberChain: "expression members optionals memberRanges",
  unhandledExpressionMemberChain: "expression members",
};

export interface HookObserver {
  /** A hook was tapped or intercepted. */
  tapped(): void;
  /** A hook was made for a variable's name, or for a member chain that starts with it. */
  named(root: string): void;
}

export function createHooks(observer: HookObserver): ParserHooks {
  type AnyHook = Handler<[unknown]>;
  const { tap, intercept } = new SyncBailHook<[unknown], boolean | void>(["node"]);
  function observedTap(this: AnyHook, ...args: Parameters<AnyHook["tap"]>): void {
    observer.tapped();
    tap.apply(this, args);
  }
  function observedIntercept(this: AnyHook, ...args: Parameters<AnyHook["intercept"]>): void {
    observer.tapped();
    intercept.apply(this, args);
  }
  function createHook(name: string, parameters: string): AnyHook {
    const hook: AnyHook = new SyncBailHook(parameters.split(" ") as [string], name);
    hook.tap = observedTap;
    hook.intercept = observedIntercept;
    return hook;
  }

  const hooks: [string, unknown][] = [];
  for (const [name, parameters] of Object.entries(PLAIN_HOOKS))
    hooks.push([name, createHook(name, parameters)]);
  for (const [name, parameters] of Object.entries(HOOKS_BY_WORD)) {
    hooks.push([name, new HookMap(() => createHook(name, parameters), name)]);
  }
  for (const [name, parameters] of Object.entries(HOOKS_BY_VARIABLE)) {
    const create = (key: unknown): AnyHook => {
      if (typeof key === "string") observer.named(key.split(".", 1)[0]);
      return createHook(name, parameters);
    };
    hooks.push([name, new HookMap(create, name)]);
  }
  return Object.freeze(Object.fromEntries(hooks)) as unknown as ParserHooks;
}
