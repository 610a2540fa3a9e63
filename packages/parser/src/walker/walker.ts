import type * as ES from "acorn";
import {
  declareBlock,
  declareLexical,
  declareParameter,
  hoistStatement,
  hoistVariables,
} from "./declarations";
import type { JavascriptParser } from "./javascript-parser";
import { type AnyClass, type AnyStatement, forEachDeclared, forEachIdentifier, type Operand } from "./nodes";
import { VariableHooks } from "./variable-hooks";
import { walkExpression, walkExpressions, walkProperty } from "./walk-expressions";
import { detectMode, directiveOf, enterFunction, walkClass } from "./walk-functions";
import { walkPattern } from "./walk-patterns";
import {
  walkBlock,
  walkCatchClause,
  walkNested,
  walkStatement,
  walkStatements,
  walkSwitchCases,
} from "./walk-statements";

type Parameter = string | ES.Pattern | ES.AssignmentProperty;
type OnIdentifier = (name: string, identifier: ES.Identifier) => void;

/** The methods with which a plugin walks the parts of a node that it has taken over. */
export class Walker extends VariableHooks {
  walkExpression(this: JavascriptParser, node: Operand): void {
    walkExpression(this, node);
  }

  walkExpressions(this: JavascriptParser, nodes: readonly (Operand | null)[]): void {
    walkExpressions(this, nodes);
  }

  walkProperty(this: JavascriptParser, node: ES.Property | ES.SpreadElement): void {
    walkProperty(this, node);
  }

  walkPattern(this: JavascriptParser, node: ES.Pattern): void {
    walkPattern(this, node);
  }

  walkClass(this: JavascriptParser, node: AnyClass): void {
    walkClass(this, node);
  }

  walkStatement(this: JavascriptParser, node: AnyStatement): void {
    walkStatement(this, node);
  }

  walkStatements(this: JavascriptParser, nodes: readonly AnyStatement[]): void {
    walkStatements(this, nodes);
  }

  walkNestedStatement(this: JavascriptParser, node: ES.Statement): void {
    walkNested(this, node);
  }

  walkBlockStatement(this: JavascriptParser, node: ES.BlockStatement | ES.StaticBlock): void {
    walkBlock(this, node.body);
  }

  walkSwitchCases(this: JavascriptParser, cases: readonly ES.SwitchCase[]): void {
    walkSwitchCases(this, cases);
  }

  walkCatchClause(this: JavascriptParser, node: ES.CatchClause): void {
    walkCatchClause(this, node);
  }

  preWalkStatement(this: JavascriptParser, node: AnyStatement): void {
    hoistStatement(this, node);
  }

  preWalkStatements(this: JavascriptParser, nodes: readonly AnyStatement[]): void {
    hoistVariables(this, nodes);
  }

  blockPreWalkStatement(this: JavascriptParser, node: AnyStatement): void {
    declareLexical(this, node);
  }

  blockPreWalkStatements(this: JavascriptParser, nodes: readonly AnyStatement[]): void {
    declareBlock(this, nodes);
  }

  detectMode(this: JavascriptParser, statements: readonly AnyStatement[]): void {
    detectMode(this, statements);
  }

  getDirective(statement: AnyStatement): string | undefined {
    return directiveOf(statement);
  }

  inScope(this: JavascriptParser, parameters: readonly Parameter[], walk: () => void): void {
    this.inFunctionScope(true, parameters, walk);
  }

  inClassScope(
    this: JavascriptParser,
    hasThis: boolean,
    parameters: readonly Parameter[],
    walk: () => void,
  ): void {
    this.inFunctionScope(hasThis, parameters, walk);
  }

  inFunctionScope(
    this: JavascriptParser,
    hasThis: boolean,
    parameters: readonly Parameter[],
    walk: () => void,
  ): void {
    const { scope, prevStatement } = this;
    const mark = enterFunction(this, hasThis, !hasThis && scope.topLevelScope !== false && "arrow");
    for (const parameter of parameters) {
      if (typeof parameter !== "string") declareParameter(this, parameter);
      else {
        this.defineVariable(parameter);
        this.recorder?.declareOther(this.variables.slot(parameter));
      }
    }
    walk();
    this.variables.leave(mark);
    this.scope = scope;
    this.prevStatement = prevStatement;
  }

  inBlockScope(walk: () => void): void {
    const mark = this.variables.enter();
    walk();
    this.variables.leave(mark);
  }

  enterPattern(pattern: ES.Pattern | ES.AssignmentProperty, onIdentifier: OnIdentifier): void {
    forEachIdentifier(pattern, (identifier) => onIdentifier(identifier.name, identifier));
  }

  enterPatterns(patterns: readonly Parameter[], onName: (name: string) => void): void {
    for (const pattern of patterns) {
      if (typeof pattern === "string") onName(pattern);
      else this.enterPattern(pattern, onName);
    }
  }

  enterDeclaration(declaration: ES.Declaration, onIdentifier: OnIdentifier): void {
    forEachDeclared(declaration, (identifier) => onIdentifier(identifier.name, identifier));
  }
}

/** Plugins can also call a method for one type of node, such as `walkCallExpression`. */
const METHODS_BY_TYPE = {
  walkExpression: `Identifier MetaProperty SpreadElement TemplateLiteral ArrayExpression
    ArrowFunctionExpression AssignmentExpression AwaitExpression BinaryExpression CallExpression
    ChainExpression ClassExpression ConditionalExpression FunctionExpression ImportExpression
    LogicalExpression MemberExpression NewExpression ObjectExpression SequenceExpression
    TaggedTemplateExpression ThisExpression UnaryExpression UpdateExpression YieldExpression`,
  walkPattern: "ArrayPattern AssignmentPattern ObjectPattern RestElement",
  walkStatement: `ClassDeclaration DoWhileStatement ExpressionStatement ForInStatement ForOfStatement
    ForStatement FunctionDeclaration IfStatement LabeledStatement ReturnStatement SwitchStatement
    ThrowStatement TryStatement VariableDeclaration WhileStatement WithStatement`,
} satisfies Partial<Record<keyof Walker, string>>;

for (const [general, types] of Object.entries(METHODS_BY_TYPE)) {
  const method = Walker.prototype[general as keyof typeof METHODS_BY_TYPE];
  for (const type of types.split(/\s+/)) Object.assign(Walker.prototype, { [`walk${type}`]: method });
}
