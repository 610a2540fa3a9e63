import type { Range } from "@bundler/diagnostics";
import { type AsyncDependenciesBlock, type ModuleDependency, propertyAccess } from "@bundler/module-graph";
import {
  type ChunkLoadDependency,
  type CommonJsExportRequireDependency,
  type CommonJsRequireDependency,
  type ContextDependency,
  type ImportDependency,
  REQUIRED_EXPORT,
  hasRequiredExport,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { DependencyTemplate } from "../core/dependency-templates";
import type { TemplateContext } from "../core/template-context";
import { renameKey } from "./member-keys";
import type { ModuleRequest } from "./runtime-template";

/** Replaces a request by its module's id. */
export class ModuleIdTemplate extends DependencyTemplate {
  override apply(dependency: ModuleDependency, source: ReplaceSource, context: TemplateContext): void {
    if (dependency.range)
      replace(source, dependency.range, context.runtimeTemplate.moduleId(requestOf(dependency, context)));
  }
}

/** Replaces a request by its module's exports. */
export class ModuleExportsTemplate extends DependencyTemplate {
  override apply(dependency: ModuleDependency, source: ReplaceSource, context: TemplateContext): void {
    if (dependency.range)
      replace(source, dependency.range, context.runtimeTemplate.moduleRaw(requestOf(dependency, context)));
  }
}

export class CommonJsRequireTemplate extends ModuleIdTemplate {
  override apply(
    dependency: CommonJsRequireDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { valueRange, members, range } = dependency;
    const { moduleGraph, runtime } = context;
    // The call can't run, or nothing needs its value and effects. A number can't have a dot after it.
    if (isDropped(dependency, context))
      return replace(
        source,
        valueRange ?? (range as Range),
        `/* unused require */ ${members ? "Object" : "0"}`,
      );
    if (!valueRange) return super.apply(dependency, source, context);

    const request = requestOf(dependency, context);
    const call = context.runtimeTemplate.moduleRaw(request);
    if (request.module && hasRequiredExport(moduleGraph, request.module))
      return replace(source, valueRange, call + propertyAccess([REQUIRED_EXPORT]));
    replace(source, valueRange, call);
    if (!members || !request.module) return;
    const path = members.map(({ name }) => name);
    const used = moduleGraph.getExportsInfo(request.module).getUsedName(path, runtime);
    if (used) members.forEach((key, index) => renameKey(source, key, used[index]));
  }
}

export class CommonJsExportRequireTemplate extends CommonJsRequireTemplate {
  override apply(
    dependency: CommonJsExportRequireDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    if (dependency.isValueUsed(context.moduleGraph, context.runtime))
      return super.apply(dependency, source, context);
    // The members may be gone with their last use, so they aren't read.
    const code = isDropped(dependency, context)
      ? "/* unused reexport */ 0"
      : context.runtimeTemplate.moduleRaw(requestOf(dependency, context));
    replace(source, dependency.expressionRange, code);
  }
}

export class ImportTemplate extends DependencyTemplate {
  override apply(dependency: ImportDependency, source: ReplaceSource, context: TemplateContext): void {
    const promise = context.runtimeTemplate.moduleNamespacePromise({
      ...requestOf(dependency, context),
      block: dependency.type === "import()" ? blockOf(dependency, context) : undefined,
      message: dependency.type,
      strict: context.module.buildMeta.strictHarmonyModule,
    });
    replace(source, dependency.range as Range, promise);
  }
}

export class ChunkLoadTemplate extends DependencyTemplate {
  override apply(dependency: ChunkLoadDependency, source: ReplaceSource, context: TemplateContext): void {
    const { chunkGraph, runtimeRequirements } = context;
    const block = blockOf(dependency, context);
    const load = { block, message: dependency.syntax, chunkGraph, runtimeRequirements };
    replace(source, dependency.range, `${dependency.loader}(${context.runtimeTemplate.blockPromise(load)})`);
  }
}

export class ContextTemplate extends DependencyTemplate {
  override apply(dependency: ContextDependency, source: ReplaceSource, context: TemplateContext): void {
    const { moduleGraph, chunkGraph, runtimeRequirements } = context;
    const module = moduleGraph.getModule(dependency);
    const request = { module, request: dependency.userRequest, chunkGraph, runtimeRequirements };
    // A missing folder fails as its calls would: `import()` gives a promise, and never throws.
    const code =
      !module && dependency.options.typePrefix === "import()"
        ? `Object(function () { return ${context.runtimeTemplate.missingModulePromise(request)}; })`
        : context.runtimeTemplate.moduleRaw(request);
    replace(source, dependency.range, code + dependency.suffix);
  }
}

function requestOf(dependency: ModuleDependency, context: TemplateContext): ModuleRequest {
  const { moduleGraph, chunkGraph, runtimeRequirements } = context;
  const { request, weak } = dependency;
  return { module: moduleGraph.getModule(dependency), request, weak, chunkGraph, runtimeRequirements };
}

function isDropped(dependency: ModuleDependency, { moduleGraph, runtime }: TemplateContext): boolean {
  return moduleGraph.getConnection(dependency)?.isTargetActive(runtime) === false;
}

function blockOf(
  dependency: ImportDependency | ChunkLoadDependency,
  { moduleGraph }: TemplateContext,
): AsyncDependenciesBlock {
  return moduleGraph.getParentBlock(dependency) as AsyncDependenciesBlock;
}

function replace(source: ReplaceSource, [start, end]: Range, code: string): void {
  source.replace(start, end - 1, code);
}
