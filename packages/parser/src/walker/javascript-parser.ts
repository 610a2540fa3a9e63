import {
  Diagnostic,
  type DiagnosticFields,
  LineIndex,
  type Range,
  type SourceLocation,
} from "@bundler/diagnostics";
import { ConstDependency, type DependenciesBlock, type Module } from "@bundler/module-graph";
import type * as ES from "acorn";
import type { ScopeRecorder } from "../facts/scope-recorder";
import { type CommentOptions, commentsIn, parseExpression, readMagicComments } from "./comments";
import { declareBlock, hoistVariables } from "./declarations";
import { type DestructuringAssignmentProperty, propertiesOf } from "./destructuring";
import { evaluate, mayBeKnown } from "./evaluate";
import type { BasicEvaluatedExpression } from "./evaluated-expression";
import { createHooks, type ParserHooks } from "./hooks";
import {
  CALL_CHAINS,
  type CallExpressionInfo,
  chainInfo,
  chainRoot,
  type ExpressionExpressionInfo,
  extractChain,
  hookKeyOf,
  type MemberChain,
  PLAIN_CHAINS,
} from "./member-chains";
import { callImportHooks } from "./module-declarations";
import { nestingError } from "./nesting-limit";
import { type AnyStatement, getImportAttributes, type Operand, type Place, rangeOf } from "./nodes";
import { isPure } from "./purity";
import { isAsiPosition, isFollowedByContinuableToken, separate } from "./semicolons";
import { findSyntaxPlugin, type ParserRecipe } from "./syntax-plugins";
import { type ParseFunction, parseProgram, type SourceType, withOffsets } from "./syntax-tree";
import type { HooksByName } from "./variable-hooks";
import { createScope, VariableInfo, VariableInfoFlags, Variables } from "./variables";
import { walkStatements } from "./walk-statements";
import { Walker } from "./walker";

/** What syntax plugins may use of the module that is being parsed. */
export type ParsedModule = Module & { resource: string };

export interface ParserState {
  module: ParsedModule;
  /** The block that dependencies are added to: the module, or a split point in it. */
  current: DependenciesBlock;
  /** The text, where `parse` is given a tree. */
  source?: string | Buffer;
  [key: string]: unknown;
}

/** Walks a program once and calls hooks, with which plugins turn what they recognise into dependencies. */
export class JavascriptParser extends Walker {
  static readonly ALLOWED_MEMBER_TYPES_CALL_EXPRESSION = CALL_CHAINS;
  static readonly ALLOWED_MEMBER_TYPES_EXPRESSION = PLAIN_CHAINS;
  static readonly ALLOWED_MEMBER_TYPES_ALL = CALL_CHAINS | PLAIN_CHAINS;
  static readonly VariableInfo = VariableInfo;
  static readonly VariableInfoFlags = VariableInfoFlags;
  static readonly getImportAttributes = getImportAttributes;

  readonly hooks: Readonly<ParserHooks>;
  readonly recipe: ParserRecipe;
  /** Whether `recipe` describes it fully. If not, its nodes also carry `range` and `loc` for plugins to read. */
  portable: boolean;
  /** The members of `import.meta` that definitions add. Each gives its code, and notes what that needs at run time. */
  readonly importMetaMembers = new Map<string, (requirements: string[]) => string>();
  private applyingSyntax = false;

  // The rest belongs to the source that is being parsed.
  state!: ParserState;
  source = "";
  comments: ES.Comment[] = [];
  /** The statements that the walk is inside, outermost first. */
  statementPath: AnyStatement[] = [];
  prevStatement: AnyStatement | undefined = undefined;
  /** Where edits have added or removed an inserted semicolon. */
  semicolons = new Map<number, boolean>();
  destructured = new Map<ES.Node, ES.ObjectPattern[]>();
  pendingOperands: Operand[] = [];
  /** The last variable or member that the walk found being written to. */
  writeTarget: ES.Node | undefined = undefined;
  inRequest = false;
  /** Set by a plugin that wants the walk to gather `ScopeFacts`. */
  recorder: ScopeRecorder | undefined = undefined;
  private lines: LineIndex | undefined = undefined;

  constructor(
    public sourceType: SourceType = "auto",
    public options: { parse?: ParseFunction } = {},
  ) {
    super();
    this.recipe = { sourceType, steps: [] };
    this.portable = options.parse === undefined;
    this.hooks = createHooks({
      tapped: () => {
        if (!this.applyingSyntax) this.portable = false;
      },
      named: (name) => {
        this.hookedNames.add(name);
        const slot = this.variables.slots.get(name);
        if (slot === undefined) return;
        slot.hooked = true;
        slot.assign(slot.info);
      },
    });
  }

  static fromRecipe({ sourceType, steps }: ParserRecipe): JavascriptParser {
    const parser = new JavascriptParser(sourceType);
    for (const [name, settings] of steps) parser.use(name, settings);
    return parser;
  }

  /** Applies a built-in syntax plugin, and records it in `recipe`. */
  use(name: string, settings?: unknown): this {
    const plugin = findSyntaxPlugin(name);
    const nested = this.applyingSyntax;
    if (!nested) this.recipe.steps.push([name, settings]);
    this.applyingSyntax = true;
    try {
      plugin(this, settings);
    } finally {
      this.applyingSyntax = nested;
    }
    return this;
  }

  /** Takes source text, or the tree that a loader has made of `state.source`. Throws a syntax error. */
  parse<State extends object>(
    input: string | Buffer | (ES.Program & { comments?: ES.Comment[] }),
    state: State,
  ): State {
    const isText = typeof input === "string" || Buffer.isBuffer(input);
    const source = String(isText ? input : ((state as ParserState).source ?? ""));
    const { ast, comments } = isText
      ? parseProgram(source, this.sourceType, !this.portable, this.options.parse)
      : withOffsets({ ast: input, comments: input.comments ?? [] }, !this.portable);

    const outer = this.swapSource(state as ParserState, source, comments);
    try {
      this.walkProgram(ast);
    } catch (error) {
      throw nestingError(error, this.statementPath.at(-1)?.start) ?? error;
    } finally {
      outer();
    }
    return state;
  }

  /** Starts on a new source. The result goes back to the one before, since a tap may parse while it is called. */
  private swapSource(newState: ParserState, newSource: string, newComments: ES.Comment[]): () => void {
    const { state, source, comments, statementPath, prevStatement, semicolons, destructured, recorder } =
      this;
    const { lines, variables, scope, thisSlot, pendingOperands } = this;
    this.state = newState;
    this.source = newSource;
    this.comments = newComments;
    this.statementPath = [];
    this.pendingOperands = [];
    this.semicolons = new Map();
    this.destructured = new Map();
    this.prevStatement = this.recorder = this.lines = undefined;
    this.variables = new Variables(this.hookedNames);
    this.scope = createScope(this.variables, undefined, true);
    this.thisSlot = this.variables.slot("this");
    return () => {
      Object.assign(this, {
        state,
        source,
        comments,
        statementPath,
        prevStatement,
        semicolons,
        destructured,
        recorder,
      });
      Object.assign(this, { lines, variables, scope, thisSlot, pendingOperands, writeTarget: undefined });
    };
  }

  private walkProgram(ast: ES.Program): void {
    if (this.hooks.program.call(ast, this.comments) === undefined) {
      this.detectMode(ast.body);
      callImportHooks(this, ast.body);
      hoistVariables(this, ast.body);
      declareBlock(this, ast.body);
      walkStatements(this, ast.body);
    }
    this.hooks.finish.call(ast, this.comments);
  }

  /** Passes the identifier that declares a variable. Only `pattern` hooks for its tags are asked about it. */
  noteDeclarationSite(identifier: ES.Identifier): void {
    const slot = this.variables.slot(identifier.name);
    const isTagged = slot.watched && slot.info instanceof VariableInfo && !slot.info.isFree();
    if (isTagged && this.callHooksForName(this.hooks.pattern, identifier.name, identifier)) return;
    this.recorder?.reference(slot, identifier);
  }

  evaluateExpression(node: Operand): BasicEvaluatedExpression {
    return evaluate(this, node);
  }

  /** Evaluates an expression that names a module. There, and only there, `__dirname` is the source's folder. */
  evaluateRequest(node: Operand): BasicEvaluatedExpression {
    const outer = this.inRequest;
    this.inRequest = true;
    try {
      return evaluate(this, node);
    } finally {
      this.inRequest = outer;
    }
  }

  /** Evaluates the text of an expression as if it stood at the walk's place. */
  evaluate(code: string): BasicEvaluatedExpression {
    return evaluate(this, parseExpression(code, !this.portable));
  }

  /** A cheap test that is false where `evaluateExpression` would tell nothing. */
  mayBeKnown(node: Operand): boolean {
    return mayBeKnown(this, node);
  }

  isPure(node: ES.AnyNode | null | undefined, commentsStart: number): boolean {
    return isPure(this, node, commentsStart);
  }

  parseString(node: ES.Expression): string {
    const string = evaluate(this, node).asString();
    if (string === undefined) throw new Error(`Expected a constant string, but found a ${node.type}`);
    return string;
  }

  getRenameIdentifier(node: Operand): string | VariableInfo | undefined {
    const value = evaluate(this, node);
    return value.isIdentifier() ? value.identifier : undefined;
  }

  getMemberExpressionRoot(node: Operand): Operand {
    return chainRoot(node);
  }

  extractMemberExpressionChain(node: Operand): MemberChain {
    return extractChain(node);
  }

  getMemberExpressionInfo(
    node: Operand,
    allowedTypes: number,
  ): ExpressionExpressionInfo | CallExpressionInfo | undefined {
    return chainInfo(this, node, allowedTypes);
  }

  getNameForExpression(node: Operand): ExpressionExpressionInfo | undefined {
    return chainInfo(this, node, PLAIN_CHAINS) as ExpressionExpressionInfo | undefined;
  }

  callHooksForExpression<Args extends unknown[], Result>(
    hooks: HooksByName<Args, Result>,
    node: Operand,
    ...args: NoInfer<Args>
  ): Result | undefined {
    const key = hookKeyOf(this, node);
    return key === undefined ? undefined : this.callHooksForInfo(hooks, key, ...args);
  }

  /** The properties that are taken from a value, if destructuring is all that happens to it. */
  destructuringAssignmentPropertiesFor(node: ES.Node): Set<DestructuringAssignmentProperty> | undefined {
    const patterns = this.destructured.size > 0 ? this.destructured.get(node) : undefined;
    return patterns && propertiesOf(this, patterns);
  }

  destructuredProperties(pattern: ES.ObjectPattern): Set<DestructuringAssignmentProperty> | undefined {
    return propertiesOf(this, [pattern]);
  }

  getComments(range: Range): ES.Comment[] {
    return commentsIn(this.comments, range);
  }

  parseCommentOptions(range: Range): CommentOptions {
    return readMagicComments(this.getComments(range));
  }

  getLocation(place: Place): SourceLocation {
    return (this.lines ??= new LineIndex(this.source)).locationOf(rangeOf(place));
  }

  setLocation(dependency: { place?: Range }, start: number, end: number): void {
    dependency.place = [start, end];
  }

  isAsiPosition(offset: number): boolean {
    return isAsiPosition(this, offset);
  }

  setAsiPosition(offset: number): void {
    this.semicolons.set(offset, true);
  }

  unsetAsiPosition(offset: number): void {
    this.semicolons.set(offset, false);
  }

  isFollowedByContinuableToken(offset: number): boolean {
    return isFollowedByContinuableToken(this.source, offset);
  }

  /** Whether nothing reads the expression's value. */
  isStatementLevelExpression(node: ES.Node): boolean {
    const statement = this.statementPath.at(-1);
    if (statement?.type !== "ExpressionStatement") return false;
    const { expression } = statement;
    return (
      expression === node ||
      (expression.type === "SequenceExpression" && expression.expressions.includes(node as ES.Expression))
    );
  }

  /** Replaces an expression with code, whatever stands around it. Returns true, as a tap that is done should. */
  replace(place: Place, code: string, runtimeRequirements?: readonly string[] | null): true {
    const range = rangeOf(place);
    const { inShorthand } = this.scope;
    const text = inShorthand ? `${inShorthand}: ${code}` : separate(this, range[0], range[1], code);
    this.state.module.addPresentationalDependency(new ConstDependency(text, range, runtimeRequirements));
    return true;
  }

  /** Removes the current statement, and keeps its neighbours apart. */
  removeStatement(place: Place): true {
    const range = rangeOf(place);
    const code = this.isAsiPosition(range[0]) ? ";" : "";
    this.state.module.addPresentationalDependency(new ConstDependency(code, range));
    this.unsetAsiPosition(range[1]);
    return true;
  }

  warn(message: string, place: Place, fields?: DiagnosticFields): void {
    const { module } = this.state;
    module.addWarning(new Diagnostic(message, { range: rangeOf(place), ...fields }));
  }

  error(message: string, place: Place, fields?: DiagnosticFields): void {
    const { module } = this.state;
    module.addError(new Diagnostic(message, { range: rangeOf(place), ...fields }));
  }
}
