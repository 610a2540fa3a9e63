import type { Dependency } from "@bundler/module-graph";
import type { AnyNode, Program } from "acorn";
import type { JavascriptParser } from "../walker";
import { someNode } from "../walker/nodes";
import { enableEsm, isHarmony } from "./esm-state";
import { exportSyntax } from "./export-syntax";
import { hoistingNotes } from "./hoisting-notes";
import type { ExportPresenceMode } from "./import-dependency";
import { HarmonyImportSpecifierDependency } from "./import-specifier-dependency";
import { importSyntax } from "./import-syntax";

export interface EsmSettings {
  importPresence: ExportPresenceMode;
  reexportPresence: ExportPresenceMode;
  /** A function called on a namespace must get the whole namespace as `this`. */
  strictThisContext: boolean;
  /** An anonymous default export gets the name "default". */
  namesDefaultExport: boolean;
}

const NAME = "EsmSyntax";

/** `import`, `export` and top-level `await`. */
export function esmModuleSyntax(parser: JavascriptParser, settings: EsmSettings): void {
  const { hooks } = parser;

  hooks.program.tap({ name: NAME, stage: -10 }, (program) => {
    const { module } = parser.state;
    const isModule = module.type === "javascript/esm" || program.body.some(isModuleDeclaration);
    if (!isModule && !isModuleByImportMeta(parser.source, program)) return;
    enableEsm(parser);
    // The factory's parameter would clash with the module's own binding.
    if (program.body.some(declaresModule)) module.buildInfo.moduleArgument = "__webpack_module__";
    module.buildInfo.declaresFunctions = program.body.some(declaresFunction);
  });

  hooks.topLevelAwait.tap(NAME, ({ type, start, end }) => {
    const header = enableEsm(parser);
    if (type !== "AwaitExpression") header.awaitRanges = null;
    else if (header.awaitRanges !== null)
      (header.awaitRanges ??= []).push(start, end, parser.isAsiPosition(start) ? 1 : 0);
    parser.state.module.buildMeta.async = true;
  });

  hooks.expression.for("this").tap({ name: NAME, stage: -10 }, (expression) => {
    if (!isHarmony(parser.state) || !parser.scope.topLevelScope) return;
    parser.replace(expression, "undefined");
    return true;
  });

  importSyntax(parser, settings);
  exportSyntax(parser, settings);
  hoistingNotes(parser);

  // When an optimiser skips a barrel file, its targets are ordered by the references that lead to them.
  hooks.finish.tap({ name: NAME, stage: 100 }, () => {
    if (isHarmony(parser.state)) parser.state.module.dependencies.sort(bySourceOrder);
  });
}

type TopLevelStatement = Program["body"][number];

function isModuleDeclaration({ type }: TopLevelStatement): boolean {
  return type === "ImportDeclaration" || type.startsWith("Export");
}

/** Node takes a file with `import.meta` for an ES module. One that also sets CommonJS exports stays a script here. */
function isModuleByImportMeta(source: string, program: Program): boolean {
  if (!source.includes("import.meta")) return false;
  const isExports = (node: AnyNode): boolean => node.type === "Identifier" && node.name === "exports";
  return (
    someNode(program, (node) => node.type === "MetaProperty" && node.meta.name === "import") &&
    !someNode(
      program,
      (node) => node.type === "MemberExpression" && [node.object, node.property].some(isExports),
    )
  );
}

function declaresFunction(statement: TopLevelStatement): boolean {
  return ("declaration" in statement ? statement.declaration : statement)?.type === "FunctionDeclaration";
}

function declaresModule(statement: TopLevelStatement): boolean {
  const node = "declaration" in statement ? statement.declaration : statement;
  if (node?.type === "VariableDeclaration") {
    return node.declarations.some(({ id }) => id.type === "Identifier" && id.name === "module");
  }
  return (
    (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") && node.id?.name === "module"
  );
}

const LAST = 2 ** 30;

function bySourceOrder(a: Dependency, b: Dependency): number {
  return orderOf(a) - orderOf(b);
}

/** A reference that a plugin made keeps its place among the plugin's other edits, which may be at the same offset. */
function orderOf(dependency: Dependency & { sourceOrder?: number }): number {
  const isPlugins =
    dependency.constructor === HarmonyImportSpecifierDependency &&
    !(dependency as HarmonyImportSpecifierDependency).references;
  return isPlugins ? LAST : (dependency.sourceOrder ?? LAST);
}
