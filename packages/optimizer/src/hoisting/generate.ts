import {
  type GenerateContext,
  type Getter,
  defineGetters,
  namespaceArguments,
  sealNamespace,
  setNameCall,
} from "@bundler/dependency-templates";
import {
  type CodeGenerationResult,
  type Module,
  RuntimeGlobals,
  UsageState,
  isSafeIdentifier,
} from "@bundler/module-graph";
import { exportTable, isDynamicStar } from "@bundler/parser";
import { CachedSource, ConcatSource } from "webpack-sources";
import type { ConcatenatedModule } from "./concatenated-module";
import { scopeFactsOf } from "./eligibility";
import { labelOf } from "./names";
import { NestedCode } from "./nested-code";
import type { Part } from "./parts";
import { SharedScope } from "./shared-scope";

/** The code of a hoisted scope: its exports and namespace objects, and then its modules in order. */
export function generateScope(module: ConcatenatedModule, context: GenerateContext): CodeGenerationResult {
  const nested = new NestedCode(module.nested, context);
  const scope = new SharedScope(module, nested);
  const data = new Map<string, unknown>();
  for (const part of scope.parts.values()) if (part.hoisted) scope.sourceOf(part);

  const ending = module.settings.plainExports ? plainExports(scope, data) : "";
  if (!module.settings.plainExports) scope.namespaces.add(scope.root);
  const source = new ConcatSource(namespaceObjects(scope) + functionNames(scope), nested.source);
  for (const part of scope.parts.values()) {
    if (part.hoisted) {
      source.add(`\n;// ${labelOf(part.module, context)}\n`);
      source.add(scope.sourceOf(part));
      source.add(`\n${interopVariables(part, scope)}`);
    } else
      source.add(`;// EXTERNAL MODULE: ${labelOf(part.module, context)}\n${requireStatement(part, scope)}`);
  }
  if (ending) source.add(`;${ending}`);

  data.set("topLevelDeclarations", scope.names.declared).set("freeNames", scope.names.free);
  if (scope.chunkInitFragments.length > 0) data.set("chunkInitFragments", scope.chunkInitFragments);
  const sources = new Map([["javascript", new CachedSource(source)]]);
  return { sources, runtimeRequirements: scope.runtimeRequirements, data };
}

/** Tells the library which binding holds each export, and returns the declarations of those that had none. */
function plainExports(scope: SharedScope, data: Map<string, unknown>): string {
  const { moduleGraph, runtimeTemplate } = scope.context;
  const bindings = new Map<string, string>();
  let declarations = "";
  for (const [name, , code] of scope.usedExports(scope.root)) {
    const isBinding = isSafeIdentifier(code) && code !== "undefined";
    const binding = isBinding ? code : scope.names.declare(`export_${name}`);
    if (!isBinding) declarations += `${runtimeTemplate.renderConst()} ${binding} = ${code};\n`;
    bindings.set(name, binding);
  }
  const stars =
    exportTable(scope.root.module)?.stars.filter((star) => isDynamicStar(moduleGraph, star)) ?? [];
  data.set("exportBindings", bindings);
  data.set(
    "exportStars",
    stars.map((star) => moduleGraph.getModule(star) as Module),
  );
  return declarations;
}

/** These come before all code, as in unbundled modules, so that a cycle finds them. */
function namespaceObjects(scope: SharedScope): string {
  const { runtimeRequirements } = scope;
  const { moduleGraph, runtime, runtimeTemplate } = scope.context;
  let code = "";
  for (const part of scope.namespaces) {
    const isModuleExports = part === scope.root && !scope.settings.plainExports;
    const object = part.exportsObject ?? part.module.exportsArgument;
    const getters: Getter[] = part.registered
      ? [...part.registered]
      : Array.from(scope.usedExports(part), ([, usedName, value]) => [usedName, value]);
    if (!isModuleExports) code += `var ${object} = {};\n`;
    else if (getters.length > 0) runtimeRequirements.add(RuntimeGlobals.exports);
    const escapes =
      moduleGraph.getReadOnlyExportInfo(part.module, "__esModule").getUsed(runtime) !== UsageState.Unused;
    if (escapes) {
      runtimeRequirements.add(RuntimeGlobals.makeNamespaceObject);
      if (isModuleExports) runtimeRequirements.add(RuntimeGlobals.exports);
      code += `${RuntimeGlobals.makeNamespaceObject}(${object});\n`;
    }
    const context = { moduleGraph, runtimeTemplate, runtimeRequirements };
    code += defineGetters(object, getters, context);
    if (escapes) code += sealNamespace(object, part === scope.root ? scope.module : part.module, context);
  }
  return code;
}

/** Function declarations are hoisted, so those that were renamed can get their names back before any code runs. */
function functionNames(scope: SharedScope): string {
  if (!scope.settings.keepNames || !scope.context.runtimeTemplate.supportsConst()) return "";
  let code = "";
  for (const { module, names } of scope.parts.values()) {
    for (const [name, finalName] of names) {
      const isFunction = scopeFactsOf(module)?.bindings.get(name)?.kind === "function";
      // The annotation lets a later tool drop the function if nothing uses it.
      if (isFunction) code += `/*#__PURE__*/${setNameCall(finalName, name)};\n`;
    }
  }
  return code;
}

function requireStatement(part: Part, scope: SharedScope): string {
  if (part.module.buildMeta?.isInert && !part.exportsObject) return "";
  const { runtimeRequirements } = scope;
  const { runtimeTemplate, chunkGraph, runtime } = scope.context;
  const call = scope.load(part);
  const code = `${part.exportsObject ? `var ${part.exportsObject} = ` : ""}${call};\n${interopVariables(part, scope)}`;
  if (part.condition === true) return code;
  const runtimeCondition = part.condition;
  const test = runtimeTemplate.runtimeConditionExpression({
    chunkGraph,
    runtime,
    runtimeCondition,
    runtimeRequirements,
  });
  return `if (${test}) {\n${code}}\n`;
}

function interopVariables(part: Part, { runtimeRequirements }: SharedScope): string {
  const { compatGetDefaultExport, createFakeNamespaceObject } = RuntimeGlobals;
  const object = part.exportsObject ?? "";
  const declare = (name: string | undefined, maker: string, args: string): string => {
    if (!name) return "";
    runtimeRequirements.add(maker);
    return `var ${name} = /*#__PURE__*/${maker}(${args});\n`;
  };
  return (
    declare(part.defaultGetter, compatGetDefaultExport, object) +
    declare(part.namespaceWithNames, createFakeNamespaceObject, namespaceArguments(object, true)) +
    declare(part.namespaceWithoutNames, createFakeNamespaceObject, namespaceArguments(object, false))
  );
}
