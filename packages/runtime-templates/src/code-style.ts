import { asString, indent, literal } from "./text";

/** The features of the place where the output runs: `output.environment`. */
export interface Environment {
  arrowFunction?: boolean;
  asyncFunction?: boolean;
  bigIntLiteral?: boolean;
  const?: boolean;
  destructuring?: boolean;
  document?: boolean;
  dynamicImport?: boolean;
  dynamicImportInWorker?: boolean;
  forOf?: boolean;
  generator?: boolean;
  globalThis?: boolean;
  hasOwn?: boolean;
  let?: boolean;
  logicalAssignment?: boolean;
  methodShorthand?: boolean;
  module?: boolean;
  nodePrefixForCoreModules?: boolean;
  optionalChaining?: boolean;
  spread?: boolean;
  symbol?: boolean;
  templateLiteral?: boolean;
}

/** The part of `output` that decides how code is written. */
export interface StyleOptions {
  pathinfo?: boolean | "verbose";
  environment?: Environment;
  globalObject?: string;
  hashDigestLength?: number;
  iife?: boolean;
  module?: boolean;
}

type Body = string | readonly string[];

/** Writes small constructs in the newest syntax that `output.environment` allows. */
export class CodeStyle<Output extends StyleOptions = StyleOptions> {
  outputOptions: Output;
  /** An expression for the global object that is safe to follow with a property access. */
  globalObject: string;
  contentHashReplacement: string;
  private readonly environment: Environment;

  constructor(outputOptions: Output) {
    this.outputOptions = outputOptions;
    this.environment = outputOptions.environment ?? {};
    this.globalObject = asOperand(outputOptions.globalObject ?? "self");
    this.contentHashReplacement = "X".repeat(outputOptions.hashDigestLength ?? 20);
  }

  isIIFE(): boolean {
    return Boolean(this.outputOptions.iife);
  }

  isModule(): boolean {
    return Boolean(this.outputOptions.module);
  }

  supportsConst(): boolean {
    return Boolean(this.environment.const);
  }

  supportsMethodShorthand(): boolean {
    return Boolean(this.environment.methodShorthand);
  }

  supportsLogicalAssignment(): boolean {
    return Boolean(this.environment.logicalAssignment);
  }

  supportsArrowFunction(): boolean {
    return Boolean(this.environment.arrowFunction);
  }

  supportsAsyncFunction(): boolean {
    return Boolean(this.environment.asyncFunction);
  }

  supportsGenerator(): boolean {
    return Boolean(this.environment.generator);
  }

  supportsOptionalChaining(): boolean {
    return Boolean(this.environment.optionalChaining);
  }

  supportsSpread(): boolean {
    return Boolean(this.environment.spread);
  }

  supportsObjectHasOwn(): boolean {
    return Boolean(this.environment.hasOwn);
  }

  supportsSymbol(): boolean {
    return Boolean(this.environment.symbol);
  }

  supportsForOf(): boolean {
    return Boolean(this.environment.forOf);
  }

  supportsDestructuring(): boolean {
    return Boolean(this.environment.destructuring);
  }

  supportsBigIntLiteral(): boolean {
    return Boolean(this.environment.bigIntLiteral);
  }

  supportsDynamicImport(): boolean {
    return Boolean(this.environment.dynamicImport);
  }

  supportsEcmaScriptModuleSyntax(): boolean {
    return Boolean(this.environment.module);
  }

  supportsLet(): boolean {
    return Boolean(this.environment.let ?? this.environment.const);
  }

  supportTemplateLiteral(): boolean {
    return Boolean(this.environment.templateLiteral);
  }

  supportNodePrefixForCoreModules(): boolean {
    return Boolean(this.environment.nodePrefixForCoreModules);
  }

  /** The string literal that requests one of Node's own modules. */
  renderNodePrefixForCoreModule(name: string): string {
    return literal(this.supportNodePrefixForCoreModules() ? `node:${name}` : name);
  }

  renderConst(): "const" | "var" {
    return this.supportsConst() ? "const" : "var";
  }

  renderLet(): "let" | "var" {
    return this.supportsLet() ? "let" : "var";
  }

  returningFunction(returnValue: string, args = ""): string {
    return this.supportsArrowFunction()
      ? `(${args}) => (${returnValue})`
      : `function(${args}) { return ${returnValue}; }`;
  }

  basicFunction(args: string, body: Body): string {
    return `${this.functionHead(args)} {\n${indent(body)}\n}`;
  }

  /** What stands before the braces of a function that does not use `this` or `arguments`. */
  functionHead(args = ""): string {
    return this.supportsArrowFunction() ? `(${args}) =>` : `function(${args})`;
  }

  expressionFunction(expression: string, args = ""): string {
    return this.supportsArrowFunction()
      ? `(${args}) => (${expression})`
      : `function(${args}) { ${expression}; }`;
  }

  emptyFunction(): string {
    return `${this.functionHead()} {}`;
  }

  iife(args: string, body: Body): string {
    return `(${this.basicFunction(args, body)})()`;
  }

  method(name: string, args: string, body: Body): string {
    return this.supportsMethodShorthand()
      ? `${name}(${args}) {\n${indent(body)}\n}`
      : `${name}: ${this.basicFunction(args, body)}`;
  }

  /** An expression that joins texts and the values of expressions into one string. */
  concatenation(...parts: (string | { expr: string })[]): string {
    const operands = parts.map((part) => (typeof part === "string" ? literal(part) : asOperand(part.expr)));
    if (typeof parts[0] !== "string" && typeof parts[1] !== "string") operands.unshift('""');
    return operands.join(" + ");
  }

  /** `access` is a property name, an index in brackets or arguments in parentheses. `object` may be read twice. */
  optionalChaining(object: string, access: string): string {
    if (this.supportsOptionalChaining()) return `${object}?.${access}`;
    return `${object} && ${object}${/^[[(]/.test(access) ? "" : "."}${access}`;
  }

  objectHasOwn(object: string, property: string): string {
    const test = this.supportsObjectHasOwn() ? "Object.hasOwn" : "Object.prototype.hasOwnProperty.call";
    return `${test}(${object}, ${property})`;
  }

  assignOr(target: string, value: string): string {
    return this.supportsLogicalAssignment() ? `${target} ||= ${value}` : `${target} = ${target} || ${value}`;
  }

  destructureArray(names: readonly string[], value: string): string {
    if (this.supportsDestructuring()) return `var [${names.join(", ")}] = ${value};`;
    return asString(names.map((name, index) => `var ${name} = ${value}[${index}];`));
  }

  destructureObject(names: readonly string[], value: string): string {
    if (this.supportsDestructuring()) return `var {${names.join(", ")}} = ${value};`;
    return asString(names.map((name) => `var ${name} = ${value}.${name};`));
  }

  forEach(variable: string, array: string, body: Body): string {
    return this.supportsForOf()
      ? `for (${this.renderConst()} ${variable} of ${array}) {\n${indent(body)}\n}`
      : `${array}.forEach(function(${variable}) {\n${indent(body)}\n});`;
  }
}

function asOperand(expression: string): string {
  const trimmed = expression.trim();
  return /^[\p{L}_$][\p{L}\d_$.]*$/u.test(trimmed) ? trimmed : `(${trimmed})`;
}
