import {
  type Module,
  type RuntimeCondition,
  filterRuntime,
  mergeRuntimeCondition,
} from "@bundler/module-graph";
import {
  HarmonyExportImportedSpecifierDependency,
  type HarmonyImportDependency,
  exportsTypeFor,
  importVariable,
} from "@bundler/parser";
import type { ModuleReferenceOptions } from "../core/concatenation-scope";
import { type Fragment, InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";
import { awaitDependency } from "./async-module";
import { type ModuleHandle, accessExport, earlyHandle, placeAccess } from "./export-access";
import { cachedNamespace, defaultGetterAssignment } from "./import-statement";

/** The one statement by which a module evaluates another, whichever of its dependencies lead there. */
class ModuleImport implements Fragment, ModuleHandle {
  readonly stage = InitFragment.STAGE_HARMONY_IMPORTS;
  position: number;
  /** The runtimes that need the target. */
  condition: RuntimeCondition = false;
  private readonly variable: string;
  readonly value: string;
  private hasDefaultGetter = false;

  constructor(
    private readonly context: TemplateContext,
    dependency: HarmonyImportDependency,
    target: Module | null,
  ) {
    const { module, moduleGraph, chunkGraph, runtimeTemplate, runtimeRequirements } = context;
    const { request, weak } = dependency;
    this.position = dependency.sourceOrder;
    this.variable = importVariable(moduleGraph, module, target, request);
    this.value = runtimeTemplate.moduleRaw({
      module: target,
      chunkGraph,
      request,
      weak,
      runtimeRequirements,
    });
    if (target && moduleGraph.isAsync(target)) awaitDependency(context, this.variable);
  }

  getContent(): string {
    const { runtimeTemplate, chunkGraph, runtime, runtimeRequirements } = this.context;
    const statement = `var ${this.variable} = ${this.value};\n`;
    if (this.condition === true) return statement;
    const runtimeCondition = this.condition;
    const test = runtimeTemplate.runtimeConditionExpression({
      chunkGraph,
      runtime,
      runtimeCondition,
      runtimeRequirements,
    });
    return `if (${test}) ${statement}`;
  }

  exports(): string {
    return this.variable;
  }

  defaultGetter(): string {
    if (!this.hasDefaultGetter) {
      this.hasDefaultGetter = true;
      const { initFragments, runtimeRequirements, moduleGraph, module } = this.context;
      const stage = moduleGraph.isAsync(module) ? InitFragment.STAGE_ASYNC_HARMONY_IMPORTS : this.stage;
      const statement = `var ${defaultGetterAssignment(this.variable, runtimeRequirements)}`;
      initFragments.push(new InitFragment(statement, stage, this.position));
    }
    return `${this.variable}_default`;
  }

  madeNamespace(withNames: boolean): string {
    return cachedNamespace(this.variable, withNames, this.context);
  }
}

function importOf(
  dependency: HarmonyImportDependency,
  target: Module | null,
  context: TemplateContext,
): ModuleImport {
  const imports = (context.imports ??= new Map()) as Map<Module | string, ModuleImport>;
  let statement = imports.get(target ?? dependency.request);
  if (!statement) {
    statement = new ModuleImport(context, dependency, target);
    imports.set(target ?? dependency.request, statement);
    context.initFragments.push(statement);
  }
  return statement;
}

/** Has the module evaluate the dependency's target in its turn. Returns false if no runtime needs the target. */
export function evaluateTarget(dependency: HarmonyImportDependency, context: TemplateContext): boolean {
  const { moduleGraph, runtime } = context;
  const connection = moduleGraph.getConnection(dependency);
  if (connection ? !connection.isTargetActive(runtime) : moduleGraph.isUnread(dependency)) return false;
  // A hoisted scope evaluates what its modules import, all in one order.
  if (connection && context.concatenationScope) return true;
  if (connection?.module.buildMeta?.isInert && dependency.type === "harmony side effect evaluation")
    return true;

  const statement = importOf(dependency, connection?.module ?? null, context);
  const order = dependency.getEvaluationOrder(moduleGraph);
  if (order < statement.position) statement.position = order;
  if (statement.condition !== true) {
    const varies = connection?.conditional && typeof runtime === "object";
    const condition = !varies || filterRuntime(runtime, (name) => connection.isTargetActive(name));
    statement.condition = mergeRuntimeCondition(statement.condition, condition, runtime);
  }
  return true;
}

/** The code that reads from the dependency's target, which `evaluateTarget` has found to be needed. */
export function referToTarget(
  dependency: HarmonyImportDependency,
  options: ModuleReferenceOptions,
  context: TemplateContext,
): string {
  const { moduleGraph, concatenationScope } = context;
  const target = moduleGraph.getModule(dependency);
  if (!target) return context.runtimeTemplate.missingModule(dependency);
  const exportsType = options.moduleExportsAccess
    ? "namespace"
    : exportsTypeFor(moduleGraph, dependency, target);
  const early = mayRunEarly(dependency, target, context);
  // V8 is slow to add fields after a spread, and `options` has neither of these.
  if (concatenationScope)
    return concatenationScope.createModuleReference(target, { exportsType, early, ...options });
  const statement = importOf(dependency, target, context);
  const handle = early ? earlyHandle(statement, statement.value) : statement;
  const exportsInfo = moduleGraph.getExportsInfo(target);
  return placeAccess(
    accessExport(handle, exportsType, options.ids ?? [], exportsInfo, context.runtime),
    options,
  );
}

/** Before a module in a cycle has run, others can read its re-exports and call its function declarations. */
function mayRunEarly(
  dependency: HarmonyImportDependency,
  target: Module,
  { module, moduleGraph }: TemplateContext,
): boolean {
  if (
    !(dependency.getEvaluationOrder(moduleGraph) >= moduleGraph.getCycleStart(module)) ||
    moduleGraph.isAsync(target)
  )
    return false;
  return (
    dependency instanceof HarmonyExportImportedSpecifierDependency ||
    module.buildInfo.declaresFunctions === true
  );
}
