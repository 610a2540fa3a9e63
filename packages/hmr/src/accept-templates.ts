import {
  DependencyTemplate,
  importStatement,
  InitFragment,
  type TemplateContext,
} from "@bundler/dependency-templates";
import type { Module } from "@bundler/module-graph";
import {
  type AcceptCallbackDependency,
  HarmonyImportDependency,
  hotApi,
  type HotRequestDependency,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";

const OUTDATED = "__webpack_outdated__";
const EXPORTS = "__webpack_renewed__";

export class HotRequestTemplate extends DependencyTemplate {
  override apply(dependency: HotRequestDependency, source: ReplaceSource, context: TemplateContext): void {
    const { moduleGraph, chunkGraph, runtimeTemplate } = context;
    const { request, range } = dependency;
    const module = moduleGraph.getModule(dependency);
    const ids = [module, ...standInsFor(module, context)].map((named) =>
      runtimeTemplate.moduleId({ module: named, chunkGraph, request, weak: true }),
    );
    source.replace(range[0], range[1] - 1, ids.length > 1 ? `[${ids.join(", ")}]` : ids[0]);
  }
}

/** An update of a module that is imported deferred arrives through the module that stands for it. */
function standInsFor(target: Module | null, { module, moduleGraph }: TemplateContext): Set<Module> {
  const imported = moduleGraph.getOutgoingConnections(module).map((connection) => connection.module);
  return new Set(imported.filter((other) => target && other?.standsFor(moduleGraph) === target));
}

/** Imports are live, so before an ES module's callback runs, its variables must hold the new exports. */
export class AcceptCallbackTemplate extends DependencyTemplate {
  override apply(
    dependency: AcceptCallbackDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { runtimeTemplate, moduleGraph } = context;
    const imports = acceptedImports(dependency, context);
    if (imports.size === 0) return;
    const now: string[] = [];
    const later: string[] = [];
    for (const [target, imported] of imports)
      (moduleGraph.isAsync(target) ? later : now).push(renewal(imported, target, context));

    const end = runtimeTemplate.supportsArrowFunction() ? " }" : " }.bind(this)";
    let open = `${runtimeTemplate.functionHead(OUTDATED)} { ${now.join(" ")} `;
    let close = end;
    if (later.length > 0) {
      open += `return Promise.all([${later.join(", ")}]).then(${runtimeTemplate.functionHead()} { `;
      close += `);${end}`;
    }
    // The callback is read only after the renewal, since it may itself be one of the imports.
    const { callback, requests } = dependency;
    if (!callback) return source.insert(requests[1], `, ${open}${close}`);
    source.replace(callback[0], callback[0] - 1, `${open}return ((`);
    (context.closings ??= []).push([callback[1], `) || Boolean)(${OUTDATED});${close}`]);
  }
}

/** For each accepted module that is imported here, one of those imports. */
function acceptedImports(
  { requests }: AcceptCallbackDependency,
  context: TemplateContext,
): Map<Module, HarmonyImportDependency> {
  const { module, moduleGraph, runtime } = context;
  const accepted = new Set<Module | null>();
  for (const dependency of module.dependencies) {
    if (!(dependency instanceof hotApi().HotRequestDependency)) continue;
    if (dependency.range[0] < requests[0] || dependency.range[1] > requests[1]) continue;
    const target = moduleGraph.getModule(dependency);
    for (const named of [target, ...standInsFor(target, context)]) accepted.add(named);
  }
  const imports = new Map<Module, HarmonyImportDependency>();
  for (const dependency of module.dependencies) {
    if (!(dependency instanceof HarmonyImportDependency)) continue;
    const connection = moduleGraph.getConnection(dependency);
    if (!connection || !accepted.has(connection.module) || imports.has(connection.module)) continue;
    if (connection.isTargetActive(runtime)) imports.set(connection.module, dependency);
  }
  return imports;
}

/** Statements that import a module again, or for an asynchronous module a promise of having done so. */
function renewal(dependency: HarmonyImportDependency, target: Module, context: TemplateContext): string {
  const {
    module: originModule,
    moduleGraph,
    chunkGraph,
    runtimeTemplate,
    runtimeRequirements,
    runtime,
  } = context;
  const importVar = dependency.getImportVar(moduleGraph);
  const request = { module: target, request: dependency.request, chunkGraph, runtimeRequirements };
  const [, defaultGetter] = importStatement(runtimeTemplate, {
    ...request,
    originModule,
    importVar,
    update: true,
  });
  let derived = "";
  if (target.getExportsType(moduleGraph, originModule.buildMeta.strictHarmonyModule) !== "namespace") {
    // The module declares these only if it uses them.
    const declaration = `var ${importVar}_default, ${importVar}_namespace_cache;\n`;
    context.initFragments.push(new InitFragment(declaration, InitFragment.STAGE_CONSTANTS, 0, declaration));
    derived = ` ${defaultGetter.trim()}${importVar}_namespace_cache = undefined;`;
  }
  // Of several runtimes that share this code, some may not import the module at all.
  const guard = typeof runtime === "object" ? `${importVar} !== undefined` : "";
  const exports = runtimeTemplate.moduleRaw(request);
  if (moduleGraph.isAsync(target)) {
    const store = `function(${EXPORTS}) { ${importVar} = ${EXPORTS};${derived} }`;
    return `${guard && `${guard} && `}Promise.resolve(${exports}).then(${store})`;
  }
  const statements = `${importVar} = ${exports};${derived}`;
  return guard ? `if (${guard}) { ${statements} }` : statements;
}
