export type { CommentOptions } from "./comments";
export type { DestructuringAssignmentProperty } from "./destructuring";
export { BasicEvaluatedExpression } from "./evaluated-expression";
export type { ParserHooks } from "./hooks";
export { JavascriptParser, type ParsedModule, type ParserState } from "./javascript-parser";
export type { CallExpressionInfo, ExpressionExpressionInfo } from "./member-chains";
export { getImportAttributes, type ImportAttributes, type Operand, type Place, rangeOf } from "./nodes";
export type { ParserRecipe, SyntaxPlugin, SyntaxTable } from "./syntax-plugins";
export type { ParseFunction, ParseOptions, ParseResult, SourceType } from "./syntax-tree";
export {
  approve,
  evaluateToBoolean,
  evaluateToIdentifier,
  evaluateToNumber,
  evaluateToString,
  expressionIsUnsupported,
  toConstantDependency,
} from "./taps";
export { type ScopeInfo, type TagInfo, VariableInfo } from "./variables";
