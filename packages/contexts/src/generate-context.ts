import { promisedNamespaceMode } from "@bundler/dependency-templates";
import {
  type AsyncDependenciesBlock,
  type CodeGenerationResult,
  propertyAccess,
  RuntimeGlobals,
} from "@bundler/module-graph";
import type { GlobOptions } from "@bundler/parser";
import { OriginalSource, RawSource } from "webpack-sources";
import type { GenerationContext } from "./types";
import type { ContextModule } from "./context-module";

const { require: REQUIRE, ensureChunk, createFakeNamespaceObject, moduleFactories } = RuntimeGlobals;

/** What the code knows of one element. */
interface Row {
  key: string;
  id: string | number | null;
  /** How `__webpack_require__.t` makes a namespace of its exports. 8 leaves them as they are. */
  interop: number;
  /** For a lazy context. */
  chunks: (string | number)[];
  isAsync: boolean;
}

const AS_THEY_ARE = 8;
const VALUE_IS_ID = 1;

/** Writes a context: a table of its elements, and the function that looks a request up in it. */
export function generateContext(module: ContextModule, context: GenerationContext): CodeGenerationResult {
  const runtimeRequirements = new Set<string>([RuntimeGlobals.module]);
  const code = contextCode(module, context, runtimeRequirements);
  const isMapped = module.useSourceMap || module.useSimpleSourceMap;
  // In a source's name, the "?" and "|" of a regular expression would start a query and a layer.
  const name = module
    .readableIdentifier(context.runtimeTemplate.requestShortener)
    .replace(/[?|]/g, encodeURIComponent);
  const source = isMapped ? new OriginalSource(code, `webpack://${name}`) : new RawSource(code);
  return { sources: new Map([["javascript", source]]), runtimeRequirements };
}

function contextCode(module: ContextModule, context: GenerationContext, needs: Set<string>): string {
  const { chunkGraph, runtimeTemplate } = context;
  const { mode } = module.options;
  const rows = tableRows(module, context);
  const isSync = mode === "sync" || mode === "weak";
  const hasInterop = rows.some(({ interop }) => interop !== AS_THEY_ARE);
  const hasChunks = rows.some(({ chunks }) => chunks.length > 0);
  // A row is the id alone, or `[id, interop, ...chunks]` less the parts that no row needs.
  const isList = hasInterop || hasChunks;
  const table = rows.map(({ key, id, interop, chunks }) => {
    const row = isList ? [id, ...(hasInterop ? [interop] : []), ...chunks] : id;
    return `\t${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}: ${JSON.stringify(row)}`;
  });
  const id = isList ? "row[0]" : "row";
  const later = (expression: string, first = "Promise.resolve()") =>
    isSync ? expression : `${first}.then(${runtimeTemplate.returningFunction(expression)})`;

  needs.add(RuntimeGlobals.hasOwnProperty).add(REQUIRE);
  const run = ["var row = find(request);"];
  if (mode.endsWith("weak")) {
    needs.add(moduleFactories);
    const message = `"Module '" + request + "' is not available (weak dependency)"`;
    run.push(`if (!${moduleFactories}[${id}]) fail(${message});`);
  }
  run.push(`return ${exportsExpression(rows, id, isSync, needs)};`);

  let loaded: string | undefined;
  if (mode === "lazy-once" && rows.length > 0) {
    loaded = runtimeTemplate.blockPromise({
      block: module.blocks[0],
      chunkGraph,
      runtimeRequirements: needs,
    });
  } else if (hasChunks) {
    const priority = module.options.groupOptions?.fetchPriority;
    needs.add(ensureChunk);
    if (priority) needs.add(RuntimeGlobals.hasFetchPriority);
    const load = runtimeTemplate.returningFunction(
      `${ensureChunk}(id${priority ? `, "${priority}"` : ""})`,
      "id",
    );
    const chunks = `${RuntimeGlobals.hasOwnProperty}(map, request) ? map[request].slice(${hasInterop ? 2 : 1}) : []`;
    loaded = `Promise.all((${chunks}).map(${load}))`;
  }

  const { glob } = module.options;
  const resolve = later(`find(request)${isList ? "[0]" : ""}`, loaded);
  const exported = glob
    ? globExports(glob, isSync)
    : `webpackContext.keys = ${runtimeTemplate.returningFunction("Object.keys(map)")};
webpackContext.resolve = ${runtimeTemplate.returningFunction(resolve, "request")};
webpackContext.id = ${JSON.stringify(chunkGraph.getModuleId(module))};
module.exports = webpackContext;`;
  return `var map = {\n${table.join(",\n")}\n};
function fail(message) {
	var error = new Error(message);
	error.code = "MODULE_NOT_FOUND";
	throw error;
}
function find(request) {
	if (!${RuntimeGlobals.hasOwnProperty}(map, request)) fail("Cannot find module '" + request + "'");
	return map[request];
}
function run(request) {
	${run.join("\n\t")}
}
function webpackContext(request) {
	return ${later("run(request)", loaded)};
}
${exported}`;
}

/** An object with each module, or with a function that loads it. */
function globExports({ importName }: GlobOptions, isSync: boolean): string {
  const member = importName === undefined ? "" : propertyAccess([importName]);
  const picked = member && `.then(function (namespace) { return namespace${member}; })`;
  const value = isSync ? `run(key)${member}` : `function () { return webpackContext(key)${picked}; }`;
  return `Object.keys(map).forEach(function (key) { module.exports[key] = ${value}; });`;
}

function exportsExpression(rows: Row[], id: string, isSync: boolean, needs: Set<string>): string {
  const wrapped = rows.filter(({ interop }) => interop !== AS_THEY_ARE);
  if (wrapped.length === 0) return `${REQUIRE}(${id})`;
  needs.add(createFakeNamespaceObject);
  if (isSync || !wrapped.some(({ isAsync }) => isAsync))
    return `${createFakeNamespaceObject}(${id}, row[1] | ${VALUE_IS_ID})`;
  // The exports of an async module arrive as a promise, so they are wrapped a step later.
  const wrap = `function (value) { return ${createFakeNamespaceObject}(value, row[1]); }`;
  return `Promise.resolve(${REQUIRE}(${id})).then(${wrap})`;
}

function tableRows(module: ContextModule, { moduleGraph, chunkGraph }: GenerationContext): Row[] {
  const { mode, namespaceObject } = module.options;
  return module.elements.flatMap((element) => {
    const target = moduleGraph.getModule(element);
    if (!target) return [];
    const type = namespaceObject
      ? target.getExportsType(moduleGraph, namespaceObject === "strict")
      : "namespace";
    const block = mode === "lazy" && (moduleGraph.getParentBlock(element) as AsyncDependenciesBlock);
    const chunks = (block ? chunkGraph.getBlockChunkGroup(block)?.chunks : undefined) ?? [];
    return {
      key: element.userRequest,
      id: chunkGraph.getModuleId(target),
      interop: type === "namespace" ? AS_THEY_ARE : promisedNamespaceMode(type),
      chunks: chunks.flatMap((chunk) => (chunk.id === null || chunk.hasRuntime() ? [] : [chunk.id])),
      isAsync: moduleGraph.isAsync(target),
    };
  });
}
