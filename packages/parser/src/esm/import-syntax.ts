import type { Range } from "@bundler/diagnostics";
import type { Dependency } from "@bundler/module-graph";
import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  Expression,
  ImportDeclaration,
  MemberExpression,
  Node,
  Program,
} from "acorn";
import { type DestructuringAssignmentProperty, type JavascriptParser, getImportAttributes } from "../walker";
import { type ImportedBinding, removeModuleSyntax, esmState, harmonySpecifierTag } from "./esm-state";
import type { EsmSettings } from "./esm-syntax";
import { noteWrite } from "./hoisting-notes";
import { ExportPresenceModes, HarmonyImportSideEffectDependency } from "./import-dependency";
import {
  type DestructuredKey,
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyImportSpecifierDependency,
  ReferenceFlags,
} from "./import-specifier-dependency";

const NAME = "EsmImportSyntax";
const NO_MEMBERS: string[] = [];

export function importSyntax(parser: JavascriptParser, settings: EsmSettings): void {
  const { hooks } = parser;
  const currentBinding = () => parser.currentTagData as ImportedBinding;
  let testsPresence = false;
  let strictBindings: ImportedBinding[] = [];
  hooks.program.tap(NAME, () => {
    testsPresence = false;
    strictBindings = [];
  });

  hooks.import.tap(NAME, (statement, request) => {
    requestModule(parser, statement, request as string).bare = statement.specifiers.length === 0;
    return true;
  });

  hooks.importSpecifier.tap(NAME, (statement, request, id, name) => {
    const specifier = findSpecifier(statement, name);
    const named = specifier?.type === "ImportSpecifier" ? specifier.imported : specifier;
    const binding: ImportedBinding = {
      name,
      source: request as string,
      ids: id === null ? [] : [id],
      sourceOrder: esmState(parser).lastHarmonyImportOrder ?? 0,
      attributes: getImportAttributes(statement),
      place: named && [named.start, named.end],
      uses: undefined,
    };
    parser.tagVariable(name, harmonySpecifierTag, binding);
    if (id !== null && parser.state.module.buildMeta.strictHarmonyModule) strictBindings.push(binding);
    return true;
  });

  hooks.expression.for(harmonySpecifierTag).tap(NAME, (expression) => {
    if (expression === esmState(parser).reexportedDefault) return true;
    addReference(parser, settings, currentBinding(), expression, NO_MEMBERS, isTemplateTag(parser));
    return true;
  });

  hooks.expressionMemberChain.for(harmonySpecifierTag).tap(NAME, (expression, members, optionals) => {
    addMemberReference(
      parser,
      settings,
      currentBinding(),
      expression,
      members,
      optionals,
      isTemplateTag(parser),
    );
    return true;
  });

  hooks.callMemberChain.for(harmonySpecifierTag).tap(NAME, (call, members, optionals) => {
    addMemberReference(
      parser,
      settings,
      currentBinding(),
      call.callee as Expression,
      members,
      optionals,
      true,
    );
    parser.walkExpressions(call.arguments);
    return true;
  });

  hooks.binaryExpression.tap(NAME, (expression) => {
    const { operator, left, right } = expression;
    if (operator !== "in" || right.type !== "Identifier") return;
    if (left.type !== "Literal" || typeof left.value !== "string") return;
    const binding = parser.getTagData(right.name, harmonySpecifierTag) as ImportedBinding | undefined;
    if (!binding || binding.ids.length > 0) return;
    const { source, sourceOrder, name, attributes } = binding;
    const range: Range = [expression.start, expression.end];
    testsPresence = true;
    const mode = ExportPresenceModes.NONE;
    parser.state.module.addDependency(
      new HarmonyEvaluatedImportSpecifierDependency(
        source,
        sourceOrder,
        [left.value],
        name,
        range,
        mode,
        attributes,
      ),
    );
    return true;
  });

  hooks.finish.tap(NAME, (program) => {
    if (testsPresence) applyPresenceGuards(parser.state.module.dependencies, program);
    // The language checks a name that is imported, whether or not anything uses it.
    for (const binding of strictBindings) {
      if (binding.uses || binding.isReexported || !binding.place) continue;
      const [start, end] = binding.place;
      const dependency = createDependency(settings, binding, { start, end }, NO_MEMBERS, false);
      dependency.usedByExports = false;
      parser.state.module.addDependency(dependency);
    }
  });
}

function applyPresenceGuards(dependencies: Dependency[], program: Program): void {
  const { presenceGuards } = require("./presence-guards") as typeof import("./presence-guards");
  const guards = presenceGuards(program);
  for (const dependency of dependencies) {
    if (!(dependency instanceof HarmonyImportSpecifierDependency)) continue;
    const ranges = guards
      .filter(({ object, name }) => object === dependency.name && name === dependency.ids[0])
      .map(({ range }) => range);
    if (ranges.length > 0) dependency.guardRanges = ranges;
  }
}

/** Removes an `import` or `export … from` statement, and asks for its module to be evaluated in turn. */
export function requestModule(
  parser: JavascriptParser,
  statement: ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration,
  request: string,
): HarmonyImportSideEffectDependency {
  const state = esmState(parser);
  const order = (state.lastHarmonyImportOrder = (state.lastHarmonyImportOrder ?? 0) + 1);
  removeModuleSyntax(parser, statement.start, statement.end);
  const dependency = new HarmonyImportSideEffectDependency(request, order, getImportAttributes(statement));
  const { start, end } = statement.source ?? statement;
  dependency.place = [start, end];
  parser.state.module.addDependency(dependency);
  return dependency;
}

/** The hook is called for the specifiers in order, so the search resumes after the last one found. */
let nextSpecifier = 0;

function findSpecifier(
  { specifiers }: ImportDeclaration,
  name: string,
): (typeof specifiers)[number] | undefined {
  if (specifiers[nextSpecifier]?.local.name !== name) {
    nextSpecifier = specifiers.findIndex(({ local }) => local.name === name);
  }
  return specifiers[nextSpecifier++];
}

function isTemplateTag(parser: JavascriptParser): boolean {
  return Boolean(parser.scope.inTaggedTemplateTag);
}

/** Members after `?.` stay in the source, since the object before them may be missing. A namespace never is. */
function addMemberReference(
  parser: JavascriptParser,
  settings: EsmSettings,
  binding: ImportedBinding,
  expression: Expression,
  members: string[],
  optionals: boolean[],
  call: boolean,
): void {
  const kept = optionals.indexOf(true, binding.ids.length === 0 ? 1 : 0);
  if (kept === -1) return addReference(parser, settings, binding, expression, members, call);
  let node = unchain(expression);
  for (let count = members.length; count > kept; count--) node = unchain((node as MemberExpression).object);
  addReference(parser, settings, binding, node, members.slice(0, kept), false);
}

function unchain(node: Node): Expression {
  const expression = node as Expression;
  return expression.type === "ChainExpression" ? expression.expression : expression;
}

function addReference(
  parser: JavascriptParser,
  settings: EsmSettings,
  binding: ImportedBinding,
  expression: Expression,
  members: string[],
  call: boolean,
): void {
  if (parser.scope.deleteOperand === expression) noteWrite(parser, binding, members.length);
  const pattern = parser.destructuringAssignmentPropertiesFor(expression);
  const uses = (binding.uses ??= new Map());
  const path = members.length === 0 ? "" : members.length === 1 ? `.${members[0]}` : JSON.stringify(members);
  const key = call ? `(${path}` : path;
  let dependency: HarmonyImportSpecifierDependency | undefined = pattern ? undefined : uses.get(key);
  if (!dependency) {
    dependency = createDependency(settings, binding, expression, members, call);
    if (pattern) dependency.destructured = destructuredKeys(pattern, []);
    else uses.set(key, dependency);
    parser.state.module.addDependency(dependency);
  }

  if (parser.scope.runsOnLoad) dependency.isReadOnLoad = true;
  const references = dependency.references as number[];
  let flags = parser.isAsiPosition(expression.start) ? ReferenceFlags.AFTER_OPEN_STATEMENT : 0;
  if (parser.scope.inShorthand) flags |= ReferenceFlags.SHORTHAND;
  // Most have one reference, and the first `push` would reserve room for 17 numbers.
  if (references.length === 0 && members.length === 0) {
    const { start, end } = unchain(expression);
    dependency.references = [flags, start, end];
    return;
  }
  references.push(flags);
  pushRanges(references, unchain(expression), members.length);
}

function pushRanges(references: number[], node: Expression, depth: number): void {
  if (depth > 0) pushRanges(references, unchain((node as MemberExpression).object), depth - 1);
  references.push(node.start, node.end);
}

function createDependency(
  settings: EsmSettings,
  binding: ImportedBinding,
  expression: Pick<Node, "start" | "end">,
  members: string[],
  call: boolean,
): HarmonyImportSpecifierDependency {
  const dependency = new HarmonyImportSpecifierDependency(
    binding.source,
    binding.sourceOrder,
    members.length === 0 ? binding.ids : binding.ids.concat(members),
    binding.name,
    [expression.start, expression.end],
    settings.importPresence,
    binding.attributes,
  );
  dependency.references = [];
  dependency.memberCount = members.length;
  dependency.call = call;
  dependency.directImport = members.length === 0;
  dependency.namespaceObjectAsContext = settings.strictThisContext && members.length > 0;
  // A missing export is reported once where it is imported, and after that at each further reference.
  if (binding.ids.length > 0 && binding.uses?.size === 0) dependency.place = binding.place;
  return dependency;
}

function destructuredKeys(
  pattern: Iterable<DestructuringAssignmentProperty>,
  above: string[],
): DestructuredKey[] {
  const keys: DestructuredKey[] = [];
  for (const property of pattern) {
    const path = [...above, property.id];
    const inner = property.pattern ? destructuredKeys(property.pattern, path) : [];
    const [start, end] = property.range;
    keys.push(
      { path, range: [start, end], shorthand: Boolean(property.shorthand), nested: inner.length > 0 },
      ...inner,
    );
  }
  return keys;
}
