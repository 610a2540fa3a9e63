import { type Module, propertyAccess, propertyName } from "@bundler/module-graph";
import {
  type HarmonyEvaluatedImportSpecifierDependency,
  type HarmonyImportDependency,
  type HarmonyImportSpecifierDependency as Specifier,
  ReferenceFlags,
  exportsTypeFor,
  withoutInteropDefault,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { DependencyTemplate } from "../core/dependency-templates";
import type { TemplateContext } from "../core/template-context";
import { evaluateTarget, referToTarget } from "./module-imports";

export class HarmonyImportTemplate extends DependencyTemplate {
  override apply(
    dependency: HarmonyImportDependency,
    _source: ReplaceSource,
    context: TemplateContext,
  ): void {
    evaluateTarget(dependency, context);
  }
}

export class HarmonyImportSpecifierTemplate extends DependencyTemplate {
  override apply(dependency: Specifier, source: ReplaceSource, context: TemplateContext): void {
    const { moduleGraph } = context;
    if (!evaluateTarget(dependency, context)) {
      const inlined = dependency.getInlined(moduleGraph);
      if (!inlined) return writeReferences(dependency, "/* unused import */ undefined", 0, source);
      const code = `(/* inlined export ${propertyAccess([inlined.name]).replaceAll("*/", "* /")} */${inlined.code})`;
      return writeReferences(dependency, code, inlined.memberCount, source);
    }
    const target = moduleGraph.getModule(dependency);
    const ids = dependency.getIds(moduleGraph);
    const kept = target ? countKeptMembers(dependency, ids, target, context) : dependency.memberCount;
    const code = referToTarget(
      dependency,
      {
        ids: kept > 0 ? ids.slice(0, -kept) : ids,
        call: dependency.call && kept === 0,
        directImport: dependency.directImport,
        asiSafe: dependency.references ? true : dependency.asiSafe === undefined ? undefined : true,
      },
      context,
    );
    writeReferences(dependency, code, kept, source);
    if (dependency.destructured && target) renameDestructuredKeys(dependency, target, source, context);
  }
}

/** How many of the last members are plain properties, which stay as the source has them. */
function countKeptMembers(
  dependency: Specifier,
  ids: string[],
  target: Module,
  context: TemplateContext,
): number {
  if (dependency.memberCount === 0) return 0;
  const { moduleGraph } = context;
  const limit = dependency.getValueIds(moduleGraph).length;
  const type = exportsTypeFor(moduleGraph, dependency, target);
  let length = type !== "namespace" && ids[0] === "default" ? 1 : 0;
  let exportsInfo = length === 1 && type === "dynamic" ? undefined : moduleGraph.getExportsInfo(target);
  while (exportsInfo && length < limit)
    exportsInfo = exportsInfo.getReadOnlyExportInfo(ids[length++]).exportsInfo;

  // An optimiser that skips re-exports may have renamed some of what the source spells out.
  const most = Math.min(ids.length - length, dependency.memberCount);
  let kept = 0;
  while (kept < most && ids.at(-1 - kept) === dependency.ids.at(-1 - kept)) kept++;
  return kept;
}

/** Writes `code` at every reference, in place of all but its last `kept` members. */
function writeReferences(dependency: Specifier, code: string, kept: number, source: ReplaceSource): void {
  const { references, stride, name, range } = dependency;
  const guarded = code.startsWith("(") ? `;${code}` : code;
  if (!references) {
    if (!range) return;
    const text = dependency.shorthand ? `${name}: ${code}` : dependency.asiSafe === false ? guarded : code;
    source.replace(range[0], range[1] - 1, text);
    return;
  }
  const slot = stride - 2 * (kept + 1);
  for (let i = 0; i < references.length; i += stride) {
    const flags = references[i];
    let text = flags & ReferenceFlags.AFTER_OPEN_STATEMENT ? guarded : code;
    if (flags & ReferenceFlags.SHORTHAND) text = `${propertyName(name)}: ${code}`;
    // After a kept "(", as in `(a).b`, the statement is already safe.
    else if (references[i + slot] !== references[i + stride - 2]) text = code;
    source.replace(references[i + slot], references[i + slot + 1] - 1, text);
  }
}

function renameDestructuredKeys(
  dependency: Specifier,
  target: Module,
  source: ReplaceSource,
  context: TemplateContext,
): void {
  const { moduleGraph, runtime } = context;
  const base = withoutInteropDefault(
    dependency.getIds(moduleGraph),
    exportsTypeFor(moduleGraph, dependency, target),
  );
  const exportsInfo = moduleGraph.getExportsInfo(target);
  for (const { path, range, shorthand } of dependency.destructured ?? []) {
    const used = exportsInfo.getUsedName([...base, ...path], runtime);
    const key = used && used.at(-1);
    if (!key || key === path.at(-1)) continue;
    if (shorthand) {
      source.insert(range[0], `${JSON.stringify(key)}: `);
      context.concatenationScope?.noteKey(range[0]);
    } else source.replace(range[0], range[1] - 1, JSON.stringify(key));
  }
}

export class HarmonyEvaluatedImportSpecifierTemplate extends DependencyTemplate {
  override apply(
    dependency: HarmonyEvaluatedImportSpecifierDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const [start, end] = dependency.range as [number, number];
    const answer = dependency.evaluate(context.moduleGraph);
    let code = String(answer ?? false);
    if (evaluateTarget(dependency, context) && answer === undefined) {
      const name = dependency.getIds(context.moduleGraph).at(-1);
      code = `${JSON.stringify(name)} in ${referToTarget(dependency, { moduleExportsAccess: true }, context)}`;
    }
    // The space keeps `return"a"in ns` from becoming one word.
    source.replace(start, end - 1, ` ${code}`);
  }
}
