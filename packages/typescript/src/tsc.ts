import ts from "typescript-js";
import type { JsxSettings } from "./jsx";
import type { TransformResult } from "./oxc";
import type { CompilerOptions } from "./tsconfigs";

export interface TscOptions {
  filename: string;
  /** `ts`, `tsx` or `jsx`. */
  language: string;
  /** The year of the newest syntax that may stay. */
  edition: number;
  compilerOptions: CompilerOptions;
  jsx: JsxSettings;
  development?: boolean;
  sourceMap?: boolean;
}

/** What the checker needs to tell an array or a function from an object, for decorator metadata. */
const LIBRARY = ts.createSourceFile(
  "/lib.d.ts",
  `interface Array<T> { length: number; [index: number]: T }
  interface ReadonlyArray<T> { readonly length: number; readonly [index: number]: T }
  interface Boolean {} interface Function {} interface CallableFunction {} interface NewableFunction {}
  interface IArguments {} interface Number {} interface Object {} interface RegExp {} interface String {}
  type Record<K extends keyof any, T> = { [P in K]: T };
  declare var Infinity: number, NaN: number;`,
  ts.ScriptTarget.Latest,
);

/**
 * Translates one file with TypeScript's own compiler. It is a program of one file, and not `transpileModule`, which
 * would refuse to look at what the file itself declares.
 */
export function runTsc(text: string, options: TscOptions): Pick<TransformResult, "code" | "map"> {
  // tsc drops the import of the factory from a file whose only elements are fragments.
  const keepsFactory = options.jsx.runtime === "classic" && options.language !== "ts" && /<\s*>/.test(text);
  const file = parse(keepsFactory ? `${text}\n;() => <a />;` : text, options);
  const isCommonJs = exportsAsCommonJs(file);
  if (isCommonJs) file.impliedNodeFormat = ts.ModuleKind.CommonJS;

  let code = "";
  let map: TransformResult["map"];
  const write = (name: string, output: string): void => {
    if (name.endsWith(".map")) map = JSON.parse(output);
    else code = output.replace(/\/\/# sourceMappingURL=.*$/, "");
  };
  const program = ts.createProgram([file.fileName], compilerOptionsOf(options, isCommonJs), hostOf(file));
  program.emit(file, write, undefined, false, { after: [settleEnumsAtRunTime] });
  return { code: ts.isExternalModule(file) && !isCommonJs ? `${code}export {};\n` : code, map };
}

/** An ambient const enum becomes a real one, since the files that import it can't have its values written in. */
function parse(text: string, options: TscOptions): ts.SourceFile {
  const name = `${options.filename.replace(/(?:\.d)?\.\w+$/, "")}.${options.language}`;
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  let edited = text;
  for (const { modifiers = [] } of file.statements.filter(ts.isEnumDeclaration)) {
    const declare = modifiers.find(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
    if (!declare || !modifiers.some(({ kind }) => kind === ts.SyntaxKind.ConstKeyword)) continue;
    edited = edited.slice(0, declare.getStart(file)).padEnd(declare.end) + edited.slice(declare.end);
  }
  return edited === text ? file : ts.createSourceFile(name, edited, ts.ScriptTarget.Latest);
}

function exportsAsCommonJs({ statements }: ts.SourceFile): boolean {
  if (statements.some((node) => ts.isExportAssignment(node) && node.isExportEquals)) return true;
  return statements.some(assignsExports) && !statements.some(exportsValue);
}

function assignsExports(node: ts.Statement): boolean {
  if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return false;
  let target: ts.Expression = node.expression.left;
  while (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target))
    target = target.expression;
  return ts.isIdentifier(target) && (target.text === "module" || target.text === "exports");
}

function exportsValue(node: ts.Statement): boolean {
  if (ts.isExportDeclaration(node)) {
    const { exportClause: names, isTypeOnly } = node;
    return !isTypeOnly && !(names && ts.isNamedExports(names) && names.elements.length === 0);
  }
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return false;
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  return ts.isExportAssignment(node) || modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

function compilerOptionsOf(options: TscOptions, isCommonJs: boolean): ts.CompilerOptions {
  const { compilerOptions: given, jsx, development, edition } = options;
  return {
    target: ts.ScriptTarget.ES2015 + (edition - 2015),
    // Both of these keep `import()`, and with it the split point.
    module: isCommonJs ? ts.ModuleKind.Node16 : ts.ModuleKind.Preserve,
    esModuleInterop: given.esModuleInterop ?? true,
    ...(jsx.runtime === "classic"
      ? { jsx: ts.JsxEmit.React, jsxFactory: jsx.pragma, jsxFragmentFactory: jsx.pragmaFrag }
      : {
          jsx: development ? ts.JsxEmit.ReactJSXDev : ts.JsxEmit.ReactJSX,
          jsxImportSource: jsx.importSource,
        }),
    useDefineForClassFields: given.useDefineForClassFields,
    experimentalDecorators: given.experimentalDecorators,
    emitDecoratorMetadata: given.emitDecoratorMetadata,
    strictNullChecks: given.strictNullChecks ?? false,
    alwaysStrict: false,
    verbatimModuleSyntax: given.verbatimModuleSyntax,
    preserveConstEnums: true,
    sourceMap: options.sourceMap,
    newLine: ts.NewLineKind.LineFeed,
    allowJs: true,
    outDir: "/translated",
    noResolve: true,
    types: [],
  };
}

function hostOf(file: ts.SourceFile): ts.CompilerHost {
  return {
    getSourceFile: (name) => (name === LIBRARY.fileName ? LIBRARY : file),
    getDefaultLibFileName: () => LIBRARY.fileName,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => {},
  };
}

/**
 * One file can't tell the value of a member such as `A = IMPORTED`. So the program finds out whether that is a string,
 * which gets no reverse entry, and counts on from it for the next member.
 */
function settleEnumsAtRunTime(context: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  const { factory } = context;
  const membersByPlace = new Map<number, ts.EnumMember>();
  const collect = (node: ts.Node): void => {
    if (ts.isEnumMember(node)) membersByPlace.set(node.pos, node);
    ts.forEachChild(node, collect);
  };
  const visit = (node: ts.Node): ts.Node => {
    const member = membersByPlace.get(node.pos);
    if (!member || !ts.isExpressionStatement(node)) return ts.visitEachChild(node, visit, context);

    // The statement of a member that isn't known to be a string is `E[E["A"] = value] = "A"`.
    const { left: reverse, right: name } = node.expression as ts.BinaryExpression;
    const { expression: object, argumentExpression: forward } = reverse as ts.ElementAccessExpression;
    if (!ts.isBinaryExpression(forward) || ts.isNumericLiteral(forward.right)) return node;

    const { members } = member.parent;
    const previous = members[members.indexOf(member) - 1]?.name as ts.Identifier | undefined;
    const countsOn = previous && !member.initializer && ts.isVoidExpression(forward.right);
    const value = countsOn
      ? factory.createAdd(
          factory.createElementAccessExpression(object, factory.createStringLiteral(previous.text)),
          factory.createNumericLiteral(1),
        )
      : forward.right;
    const isString = factory.createStrictEquality(
      factory.createTypeOfExpression(factory.createAssignment(forward.left, value)),
      factory.createStringLiteral("string"),
    );
    const addReverse = factory.createAssignment(
      factory.createElementAccessExpression(object, forward.left),
      name,
    );
    return factory.updateExpressionStatement(node, factory.createLogicalOr(isString, addReverse));
  };
  return (file) => {
    if (file.text.includes("enum")) collect(ts.getOriginalNode(file));
    return membersByPlace.size > 0 ? (visit(file) as ts.SourceFile) : file;
  };
}
