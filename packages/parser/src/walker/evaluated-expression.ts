import type { Range } from "@bundler/diagnostics";
import type { AnyNode } from "acorn";
import type { VariableInfo } from "./variables";

const UNKNOWN = 0;
const UNDEFINED = 1;
const NULL = 2;
const STRING = 3;
const NUMBER = 4;
const BOOLEAN = 5;
const REGEXP = 6;
const CONDITIONAL = 7;
const ARRAY = 8;
const CONST_ARRAY = 9;
const IDENTIFIER = 10;
const WRAPPED = 11;
const TEMPLATE = 12;
const BIGINT = 13;

export type CompileTimeValue = undefined | null | string | number | bigint | boolean | RegExp | string[];

/** What is known of an expression's value before the program runs. */
export class BasicEvaluatedExpression {
  type = UNKNOWN;
  range: Range | undefined = undefined;
  expression: AnyNode | undefined = undefined;
  truthy = false;
  falsy = false;
  nullish: boolean | undefined = undefined;
  sideEffects = true;

  bool?: boolean;
  number?: number;
  bigint?: bigint;
  regExp?: RegExp;
  string?: string;
  array?: string[];
  items?: BasicEvaluatedExpression[];
  options?: BasicEvaluatedExpression[];
  /** The known strings of a template. `parts` has them and the unknown values between them. */
  quasis?: BasicEvaluatedExpression[];
  parts?: BasicEvaluatedExpression[];
  templateStringKind?: "cooked" | "raw";
  /** The known ends of a string whose middle is unknown. */
  prefix?: BasicEvaluatedExpression | null;
  postfix?: BasicEvaluatedExpression | null;
  wrappedInnerExpressions?: BasicEvaluatedExpression[];
  identifier?: string | VariableInfo;
  rootInfo?: string | VariableInfo;
  getMembers?: () => string[];
  getMembersOptionals?: () => boolean[];
  getMemberRanges?: () => Range[];

  isUnknown(): boolean {
    return this.type === UNKNOWN;
  }

  isUndefined(): boolean {
    return this.type === UNDEFINED;
  }

  isNull(): boolean {
    return this.type === NULL;
  }

  isString(): boolean {
    return this.type === STRING;
  }

  isNumber(): boolean {
    return this.type === NUMBER;
  }

  isBigInt(): boolean {
    return this.type === BIGINT;
  }

  isBoolean(): boolean {
    return this.type === BOOLEAN;
  }

  isRegExp(): boolean {
    return this.type === REGEXP;
  }

  isConditional(): boolean {
    return this.type === CONDITIONAL;
  }

  isArray(): boolean {
    return this.type === ARRAY;
  }

  isConstArray(): boolean {
    return this.type === CONST_ARRAY;
  }

  isIdentifier(): boolean {
    return this.type === IDENTIFIER;
  }

  isWrapped(): boolean {
    return this.type === WRAPPED;
  }

  isTemplateString(): boolean {
    return this.type === TEMPLATE;
  }

  isTruthy(): boolean {
    return this.truthy;
  }

  isFalsy(): boolean {
    return this.falsy;
  }

  isNullish(): boolean | undefined {
    return this.nullish;
  }

  couldHaveSideEffects(): boolean {
    return this.sideEffects;
  }

  isPrimitiveType(): boolean | undefined {
    if (this.isRegExp() || this.isArray() || this.isConstArray()) return false;
    return this.isCompileTimeValue() || this.isWrapped() || this.isTemplateString() ? true : undefined;
  }

  isCompileTimeValue(): boolean {
    const { type } = this;
    return (type >= UNDEFINED && type <= REGEXP) || type === CONST_ARRAY || type === BIGINT;
  }

  asCompileTimeValue(): CompileTimeValue {
    switch (this.type) {
      case UNDEFINED:
        return undefined;
      case NULL:
        return null;
      case STRING:
        return this.string;
      case NUMBER:
        return this.number;
      case BOOLEAN:
        return this.bool;
      case REGEXP:
        return this.regExp;
      case CONST_ARRAY:
        return this.array;
      case BIGINT:
        return this.bigint;
      default:
        throw new Error("asCompileTimeValue() needs an expression whose value is known");
    }
  }

  asBool(): boolean | undefined {
    if (this.truthy) return true;
    if (this.falsy || this.nullish) return false;
    if (this.isCompileTimeValue()) return Boolean(this.asCompileTimeValue());
    if (this.isArray()) return true;
    if (this.isWrapped()) return this.prefix?.asBool() || this.postfix?.asBool() || undefined;
    if (this.isTemplateString()) return this.quasis?.some((quasi) => quasi.string) || undefined;
    return undefined;
  }

  asNullish(): boolean | undefined {
    if (this.nullish !== undefined) return this.nullish;
    if (this.isNull() || this.isUndefined()) return true;
    return this.truthy || this.isPrimitiveType() !== undefined ? false : undefined;
  }

  asString(): string | undefined {
    if (this.isCompileTimeValue()) return String(this.asCompileTimeValue());
    const isArray = this.isArray();
    const pieces = isArray ? this.items : this.isTemplateString() ? this.parts : undefined;
    const strings = pieces?.map((piece) => (isArray && piece.asNullish() ? "" : piece.asString()));
    return strings && !strings.includes(undefined) ? strings.join(isArray ? "," : "") : undefined;
  }

  setUndefined(): this {
    return this.become(UNDEFINED, false);
  }

  setNull(): this {
    return this.become(NULL, false);
  }

  setString(string: string): this {
    this.string = string;
    return this.become(STRING, false);
  }

  setNumber(number: number): this {
    this.number = number;
    return this.become(NUMBER, false);
  }

  setBigInt(bigint: bigint): this {
    this.bigint = bigint;
    return this.become(BIGINT, false);
  }

  setBoolean(bool: boolean): this {
    this.bool = bool;
    return this.become(BOOLEAN, false);
  }

  setRegExp(regExp: RegExp): this {
    this.regExp = regExp;
    return this.become(REGEXP, false);
  }

  setArray(array: string[]): this {
    this.array = array;
    return this.become(CONST_ARRAY, false);
  }

  setItems(items: BasicEvaluatedExpression[]): this {
    this.items = items;
    return this.become(
      ARRAY,
      items.some((item) => item.sideEffects),
    );
  }

  setIdentifier(
    identifier: string | VariableInfo,
    rootInfo: string | VariableInfo,
    getMembers: () => string[],
    getMembersOptionals?: () => boolean[],
    getMemberRanges?: () => Range[],
  ): this {
    this.identifier = identifier;
    this.rootInfo = rootInfo;
    this.getMembers = getMembers;
    this.getMembersOptionals = getMembersOptionals;
    this.getMemberRanges = getMemberRanges;
    return this.become(IDENTIFIER, true);
  }

  setWrapped(
    prefix?: BasicEvaluatedExpression | null,
    postfix?: BasicEvaluatedExpression | null,
    innerExpressions?: BasicEvaluatedExpression[],
  ): this {
    this.prefix = prefix;
    this.postfix = postfix;
    this.wrappedInnerExpressions = innerExpressions;
    return this.become(WRAPPED, true);
  }

  setOptions(options: BasicEvaluatedExpression[]): this {
    this.options = options;
    return this.become(CONDITIONAL, true);
  }

  addOptions(options: BasicEvaluatedExpression[]): this {
    return this.setOptions([...(this.options ?? []), ...options]);
  }

  setTemplateString(
    quasis: BasicEvaluatedExpression[],
    parts: BasicEvaluatedExpression[],
    kind: "cooked" | "raw",
  ): this {
    this.quasis = quasis;
    this.parts = parts;
    this.templateStringKind = kind;
    return this.become(
      TEMPLATE,
      parts.some((part) => part.sideEffects),
    );
  }

  setTruthy(): this {
    this.truthy = true;
    this.falsy = false;
    this.nullish = false;
    return this;
  }

  setFalsy(): this {
    this.truthy = false;
    this.falsy = true;
    return this;
  }

  setNullish(nullish: boolean): this {
    this.nullish = nullish;
    return nullish ? this.setFalsy() : this;
  }

  setRange(range: Range | undefined): this {
    this.range = range;
    return this;
  }

  setSideEffects(sideEffects = true): this {
    this.sideEffects = sideEffects;
    return this;
  }

  setExpression(expression?: AnyNode): this {
    this.expression = expression;
    return this;
  }

  private become(type: number, sideEffects: boolean): this {
    this.type = type;
    this.sideEffects = sideEffects;
    return this;
  }
}

export function fromValue(value: CompileTimeValue): BasicEvaluatedExpression {
  const result = new BasicEvaluatedExpression();
  switch (typeof value) {
    case "undefined":
      return result.setUndefined();
    case "string":
      return result.setString(value);
    case "number":
      return result.setNumber(value);
    case "bigint":
      return result.setBigInt(value);
    case "boolean":
      return result.setBoolean(value);
    default:
      if (value === null) return result.setNull();
      return Array.isArray(value) ? result.setArray(value) : result.setRegExp(value);
  }
}

export function locatedAt(result: BasicEvaluatedExpression, node: AnyNode): BasicEvaluatedExpression {
  return result.setRange([node.start, node.end]).setExpression(node);
}

/** The value of `result`, in an expression that runs `first` before it. */
export function precededBy(
  first: BasicEvaluatedExpression,
  result: BasicEvaluatedExpression,
): BasicEvaluatedExpression {
  return first.sideEffects ? result.setSideEffects() : result;
}
