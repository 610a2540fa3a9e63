import type { CodeGenerationContext } from "@bundler/compiler";
import { type Fragment, InitFragment } from "@bundler/dependency-templates";
import { isSafeIdentifier, UsageState } from "@bundler/module-graph";
import {
  HarmonyExportImportedSpecifierDependency,
  HarmonyImportSideEffectDependency,
  HarmonyImportSpecifierDependency,
} from "@bundler/parser";
import { literal } from "@bundler/runtime-templates";
import type { ExternalModule } from "./external-module";
import { externalVariable } from "./names";

/** The `import` statements for an ES module external, and the variables that they declare. */
export interface Imports {
  fragments: Fragment[];
  namespace: string | undefined;
  bindings: Map<string, string>;
}

/**
 * In a hoisted scope, what the sources import by name stays imported by name, which the next bundler can follow.
 * A member of a namespace is still read from one, since it may be missing.
 */
export function importsOf(module: ExternalModule, request: string, context: CodeGenerationContext): Imports {
  const { phase } = module.dependencyMeta ?? {};
  const isPlain = context.concatenationScope && !phase && module.buildMeta.exportsType === "namespace";
  const { names, whole } = isPlain ? importedNames(module, context) : { names: [], whole: true };
  const from = moduleSpecifier(module, request);
  const key = from === literal(request) && !phase ? request : `${phase ?? ""}${from}`;

  const bindings = new Map(names.map((name) => [name, externalVariable(key, name)]));
  const namespace = whole ? externalVariable(key) : undefined;
  const clauses = Array.from(bindings, ([name, variable]) => `{ ${exportName(name)} as ${variable} } from `);
  if (phase === "source") clauses.push(`source ${namespace} from `);
  else if (namespace) clauses.push(`${phase ? `${phase} ` : ""}* as ${namespace} from `);
  if (clauses.length === 0) clauses.push("");

  const position = context.moduleGraph.getPostOrderIndex(module) ?? 0;
  const fragments = clauses.map((clause) => fileStatement(`import ${clause}${from};\n`, position));
  return { fragments, namespace, bindings };
}

/** A statement for the top of the file. Equal ones are written once. */
export function fileStatement(code: string, position: number): Fragment {
  return new InitFragment(code, InitFragment.STAGE_HARMONY_IMPORTS, position, code);
}

/** What follows `from`: the request and its attributes. */
export function moduleSpecifier(module: ExternalModule, request = module.pathFor()[0]): string {
  const attributes = attributesOf(module);
  return attributes ? `${literal(request)} ${attributes.keyword} ${attributes.object}` : literal(request);
}

export function attributesOf(module: ExternalModule): { keyword: string; object: string } | undefined {
  const { _isLegacyAssert: isAssertion, _phase, ...attributes } = module.dependencyMeta?.attributes ?? {};
  if (Object.keys(attributes).length === 0) return undefined;
  return { keyword: isAssertion ? "assert" : "with", object: literal(attributes) };
}

/** A name as it stands in an `import` or `export` list, where reserved words are allowed. */
export function exportName(name: string): string {
  return isSafeIdentifier(`_${name}`) && !/^\d|^$/.test(name) ? name : literal(name);
}

function importedNames(
  module: ExternalModule,
  { moduleGraph, runtime, concatenationScope }: CodeGenerationContext,
): { names: string[]; whole: boolean } {
  const names = new Set<string>();
  const members = new Set<string | undefined>();
  for (const connection of moduleGraph.getIncomingConnections(module)) {
    const { dependency } = connection;
    if (dependency instanceof HarmonyImportSideEffectDependency || !connection.isTargetActive(runtime))
      continue;
    const isImport = dependency instanceof HarmonyImportSpecifierDependency;
    const isReexport = dependency instanceof HarmonyExportImportedSpecifierDependency;
    // The library writes this `export *` as it is.
    if (isReexport && dependency.name === null && concatenationScope?.leavesStarExports) continue;
    const name = isImport || isReexport ? dependency.getIds(moduleGraph)[0] : undefined;
    if (name !== undefined && (!isImport || dependency.ids.length > dependency.memberCount)) names.add(name);
    else members.add(name);
  }
  const exportsInfo = moduleGraph.getExportsInfo(module);
  return {
    names: [...names].filter((name) => exportsInfo.getUsed(name, runtime) !== UsageState.Unused).sort(),
    whole: [...members].some((name) => name === undefined || !names.has(name)),
  };
}
