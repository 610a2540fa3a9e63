import { type AsyncDependenciesBlock, RuntimeGlobals } from "@bundler/module-graph";
import type { ModuleRequest, RuntimeTemplate } from "./runtime-template";

export interface NamespaceRequest extends ModuleRequest {
  block?: AsyncDependenciesBlock;
  message?: string;
  /** The importer follows Node's rules, by which `default` is always the whole of `module.exports`. */
  strict?: boolean;
}

/** The bits of the second argument of `__webpack_require__.t`. */
const VALUE_IS_ID = 1;
const COPY_PROPERTIES = 2;
const KEEP_NAMESPACE = 4;
const KEEP_PROMISE = 16;

const FAKE_NAMESPACE_MODES = {
  "default-only": 0,
  "default-with-named": COPY_PROPERTIES,
  dynamic: COPY_PROPERTIES | KEEP_NAMESPACE,
};

/** The mode in which `__webpack_require__.t` turns exports of this type into a namespace that a promise will give. */
export function promisedNamespaceMode(exportsType: keyof typeof FAKE_NAMESPACE_MODES): number {
  return FAKE_NAMESPACE_MODES[exportsType] | KEEP_PROMISE;
}

export function namespaceExpression(template: RuntimeTemplate, request: NamespaceRequest): string {
  const { module, chunkGraph } = request;
  if (!module || chunkGraph.getModuleId(module) == null) return template.moduleRaw(request);
  const exportsType = module.getExportsType(template.compilation.moduleGraph, request.strict);
  if (exportsType === "namespace") return template.moduleRaw(request);
  request.runtimeRequirements.add(RuntimeGlobals.createFakeNamespaceObject);
  const mode = FAKE_NAMESPACE_MODES[exportsType] | VALUE_IS_ID;
  return `${RuntimeGlobals.createFakeNamespaceObject}(${template.moduleId(request)}, ${mode})`;
}

export function namespacePromise(template: RuntimeTemplate, request: NamespaceRequest): string {
  const { module, chunkGraph, runtimeRequirements, weak } = request;
  if (!module) return template.missingModulePromise(request);
  if (weak && chunkGraph.getModuleId(module) == null) {
    return template.weakError({ ...request, module, type: "promise" });
  }

  const { require: load, createFakeNamespaceObject: fake } = RuntimeGlobals;
  const { moduleGraph } = template.compilation;
  const id = template.moduleId(request);
  let promise = template.blockPromise(request);
  if (weak) {
    runtimeRequirements.add(RuntimeGlobals.moduleFactories);
    const fail = template.weakError({ ...request, module, type: "statements" });
    promise += `.then(function() { if (!${RuntimeGlobals.moduleFactories}[${id}]) { ${fail} } })`;
  }

  runtimeRequirements.add(load);
  // An ES module that has thrown fails every later import in the same way.
  if (module.buildMeta.strictHarmonyModule) runtimeRequirements.add(RuntimeGlobals.keepModuleErrors);
  const exportsType = module.getExportsType(moduleGraph, request.strict);
  const loaded = `${promise}.then(${load}.bind(${load}, ${id}))`;
  if (exportsType === "namespace") return loaded;

  runtimeRequirements.add(fake);
  const mode = promisedNamespaceMode(exportsType);
  // The exports of an async module arrive as a promise, so they are wrapped a step later.
  if (moduleGraph.isAsync(module)) {
    return `${loaded}.then(${template.returningFunction(`${fake}(m, ${mode})`, "m")})`;
  }
  return `${promise}.then(${fake}.bind(${load}, ${id}, ${mode | VALUE_IS_ID}))`;
}
