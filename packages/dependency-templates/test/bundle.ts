import * as ours from "@bundler/dependency-templates";
import {
  ConstDependency,
  markAsync,
  markCycles,
  findProvidedExports,
  forEachDependency,
  Module,
  ModuleGraph,
  RequestShortener,
  RuntimeGlobals,
  UsageState,
} from "@bundler/module-graph";
import * as parser from "@bundler/parser";
import { templates } from "@bundler/runtime-templates";
import { RawSource } from "webpack-sources";

// The least of a bundler that the templates need: each file is a module whose id is its name.

const TEMPLATES = {
  HarmonyCompatibilityDependency: ours.HarmonyCompatibilityTemplate,
  HarmonyImportSideEffectDependency: ours.HarmonyImportTemplate,
  HarmonyImportSpecifierDependency: ours.HarmonyImportSpecifierTemplate,
  HarmonyEvaluatedImportSpecifierDependency: ours.HarmonyEvaluatedImportSpecifierTemplate,
  HarmonyExportImportedSpecifierDependency: ours.HarmonyExportImportedSpecifierTemplate,
  HarmonyExportSpecifierDependency: ours.HarmonyExportSpecifierTemplate,
  HarmonyExportExpressionDependency: ours.HarmonyExportExpressionTemplate,
  StarExportsDependency: ours.DependencyTemplate,
  CommonJsRequireDependency: ours.CommonJsRequireTemplate,
  CommonJsExportRequireDependency: ours.CommonJsExportRequireTemplate,
  CommonJsExportsDependency: ours.CommonJsExportsTemplate,
  CommonJsSelfReferenceDependency: ours.CommonJsSelfReferenceTemplate,
  RequireResolveDependency: ours.ModuleIdTemplate,
  RequireEnsureItemDependency: ours.DependencyTemplate,
  AMDRequireItemDependency: ours.ModuleExportsTemplate,
  ImportDependency: ours.ImportTemplate,
  ImportWeakDependency: ours.ImportTemplate,
  ContextDependency: ours.ContextTemplate,
  ChunkLoadDependency: ours.ChunkLoadTemplate,
  PreludeDependency: ours.PreludeTemplate,
  TopLevelThisDependency: ours.TopLevelThisTemplate,
};

const { interop } = templates;
const RUNTIME = {
  [RuntimeGlobals.definePropertyGetters]: interop.definePropertyGetters(),
  [RuntimeGlobals.makeNamespaceObject]: interop.makeNamespaceObject({ symbol: true }),
  [RuntimeGlobals.followExports]: interop.followExports(),
  [RuntimeGlobals.sealNamespaceObject]: interop.sealNamespaceObject(),
  [RuntimeGlobals.setAnonymousDefaultName]: interop.setAnonymousDefaultName(),
  [RuntimeGlobals.compatGetDefaultExport]: interop.definePropertyGetters() + interop.compatGetDefaultExport(),
  [RuntimeGlobals.createFakeNamespaceObject]:
    interop.definePropertyGetters() +
    interop.makeNamespaceObject({ symbol: true }) +
    interop.createFakeNamespaceObject(),
  [RuntimeGlobals.ensureChunk]: "__webpack_require__.e = async (id) => log(`load ${id}`);",
  [RuntimeGlobals.moduleFactories]: "__webpack_require__.m = __webpack_modules__;",
  // Enough for asynchronous modules without cycles.
  [RuntimeGlobals.asyncModule]: `__webpack_require__.a = (module, body) => {
    const { exports } = module;
    const wait = (all) => Object.assign(Promise.all(all).then((values) => () => values), { early: all });
    module.exports = new Promise((done, fail) => body(wait, (error, failed) => (failed ? fail(error) : done(exports))));
  };`,
  [RuntimeGlobals.asyncModuleGenerator]: `__webpack_require__.aG = (start) => async (...args) => {
    const steps = start(...args);
    for (let step = steps.next(); !step.done; ) step = steps.next(await step.value);
  };`,
};

const NOTHING = { request: ".", regExp: false };
const SETTINGS = {
  expressionContext: NOTHING,
  wrappedContext: { regExp: /.*/ },
  tracksUses: true,
  namesDefaultExport: true,
  mode: "lazy",
  prefetch: false,
  preload: false,
};
const SYNTAX = [
  "esm",
  "follow-uses",
  "require",
  "commonjs-exports",
  "import-call",
  "require-ensure",
  "amd",
  "side-effects",
];

class TextModule extends Module {
  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    super(name.endsWith(".mjs") ? "javascript/esm" : "javascript/auto");
    const reader = new parser.JavascriptParser();
    for (const syntax of SYNTAX) reader.use(syntax, SETTINGS);
    reader.parse(text, { module: this, current: this });
  }

  getSideEffectsConnectionState() {
    return !this.buildMeta.sideEffectFree || this.dependencies.some((one) => "request" in one);
  }
}

export function link(files: Record<string, string>) {
  const modules = Object.entries(files).map(([name, text]) => new TextModule(name, text));
  const moduleGraph = new ModuleGraph();
  for (const module of modules) {
    forEachDependency(module, (dependency: any) => {
      const target =
        dependency.category === "self"
          ? module
          : modules.find(({ name }) => `./${name}` === dependency.userRequest);
      if (target) moduleGraph.setResolvedModule(module, dependency, target);
    });
  }
  markCycles(modules, moduleGraph);
  findProvidedExports(modules, moduleGraph);
  markAsync(
    modules.filter(({ buildMeta }) => buildMeta.async),
    moduleGraph,
  );
  return { modules, moduleGraph };
}

/** Marks the exports that are read, and renames those that may be renamed. */
function optimize(modules: Module[], graph: ModuleGraph) {
  for (const module of modules) graph.getExportsInfo(module).setHasUseInfo();
  for (const _ of modules) {
    for (const { dependency, module } of modules.flatMap((origin) => graph.getOutgoingConnections(origin))) {
      const exports = graph.getExportsInfo(module);
      for (const reference of dependency.getReferencedExports(graph, undefined) as any[]) {
        const [name, member] = reference.name ?? reference;
        if (name === undefined) exports.setUsedInUnknownWay(undefined);
        else {
          const info = exports.getExportInfo(name);
          info.setUsed(UsageState.Used, undefined);
          if (reference.canMangle === false) info.canMangleUse = false;
          if (member === undefined || info.exportsInfo) info.exportsInfo?.setUsedInUnknownWay(undefined);
        }
      }
    }
  }
  for (const module of modules) {
    for (const info of graph.getExportsInfo(module).exports)
      if (info.provided && info.canMangle && info.name !== "__esModule") info.setUsedName(`_${info.name}`);
  }
}

export const MODERN = { arrowFunction: true, const: true, asyncFunction: true };

/** Runs the first file with only the pieces of the runtime that the templates asked for. Gives what was passed to `log`. */
export async function runBundle(
  files: Record<string, string>,
  { optimized = false, environment = MODERN as object, prepare = undefined } = {},
) {
  const { modules, moduleGraph } = link(files);
  if (optimized) optimize(modules, moduleGraph);
  prepare?.({ modules, moduleGraph });
  const dependencyTemplates = new ours.DependencyTemplates();
  dependencyTemplates.set(ConstDependency, new ours.ConstDependencyTemplate());
  for (const [name, Template] of Object.entries(TEMPLATES))
    dependencyTemplates.set(parser[name], new Template());
  const context: any = {
    dependencyTemplates,
    moduleGraph,
    runtimeRequirements: new Set(),
    runtimeTemplate: new ours.RuntimeTemplate(
      { moduleGraph },
      { environment } as any,
      new RequestShortener("/"),
    ),
    chunkGraph: {
      getModuleId: ({ name }) => (name === "unbundled" ? null : name),
      getBlockChunkGroup: ({ chunkName: id }) =>
        id && { chunks: [{ id, hasRuntime: () => false }], options: {} },
    },
  };
  const factories = modules
    .filter(({ name }) => name !== "unloaded")
    .map((module) => {
      const code = ours.applyTemplates(module, new RawSource(module.text), context).source();
      const strict = module.buildInfo.strict ? '"use strict";' : "";
      return `"${module.name}"(${module.moduleArgument}, ${module.exportsArgument}, __webpack_require__) {${strict}\n${code}\n}`;
    });
  const needs = context.runtimeRequirements;
  const code = `var __webpack_modules__ = { ${factories} }, __webpack_module_cache__ = {};
    function __webpack_require__(moduleId) { ${templates.bootstrap.requireBody({ thisAsExports: needs.has(RuntimeGlobals.thisAsExports) })} }
    ${interop.hasOwnProperty()}
    ${[...needs].map((name) => RUNTIME[name]).join("\n")}
    return __webpack_require__("${modules[0].name}");`;
  const logged = [];
  await new Function("log", code)((...values) => void logged.push(...values));
  await new Promise(setImmediate);
  return logged;
}
