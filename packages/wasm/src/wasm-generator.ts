import {
  type Compilation,
  EmittedPath,
  Generator,
  type GeneratorContext,
  hashContent,
  type NormalModule,
  type PathTemplate,
  staticUrlArguments,
} from "@bundler/compiler";
import {
  awaitDependency,
  InitFragment,
  type TemplateContext,
  wrapAsyncModule,
} from "@bundler/dependency-templates";
import { intersectRuntime, kindOf, makePathsRelative, RuntimeGlobals } from "@bundler/module-graph";
import { js, Template } from "@bundler/runtime-templates";
import { RawSource, type Source } from "webpack-sources";
import { renameImports } from "./binary";
import { WebAssemblyImportDependency } from "./dependencies";
import { wasmLoadingOf } from "./loading-plugin";
import { LOADS_BY_NAME } from "./requirements";
import type { WasmType } from "./wasm-parser";

/** Kept in a module's code generation data, as `wasmFile`. */
export interface WasmFile {
  bytes: Buffer;
  path: EmittedPath;
  digest: string;
}

interface Imports {
  statements: string[];
  /** The variables of the modules that must be waited for. */
  pending: string[];
  /** The code of the import object. */
  object: string;
}

const TYPES: ReadonlySet<string> = new Set(["webassembly", "javascript"]);

/** Gives the file, and the script that links it to its imports and exposes its exports. */
export class WasmGenerator extends Generator {
  private readonly isAsync: boolean;
  private readonly mangle: boolean;

  constructor(
    private readonly compilation: Compilation,
    private readonly type: WasmType,
  ) {
    super();
    this.isAsync = type !== "webassembly/sync";
    this.mangle = !this.isAsync && compilation.options.optimization.mangleWasmImports === true;
  }

  override getTypes(): ReadonlySet<string> {
    return TYPES;
  }

  override getSize(module: NormalModule, type?: string): number {
    return type === "webassembly"
      ? (module.originalSource()?.size() ?? 0)
      : 100 + 50 * module.dependencies.length;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source {
    const file = this.fileOf(module, context);
    if (context.type === "webassembly") return new RawSource(file.bytes);
    if (this.type === "webassembly/source") {
      context.runtimeRequirements.add(RuntimeGlobals.compileWasm).add(RuntimeGlobals.module);
      return new RawSource(
        `${module.moduleArgument}.exports = ${RuntimeGlobals.compileWasm}(${this.locate(file, context)});`,
      );
    }
    const template: TemplateContext = { ...context, module, initFragments: [], chunkInitFragments: [] };
    const imports = this.linkImports(module, template);
    const { runtimeRequirements, runtimeTemplate } = context;
    const flag = runtimeTemplate.defineEsModuleFlagStatement({
      exportsArgument: module.exportsArgument,
      runtimeRequirements,
    });
    const head = [flag, ...imports.statements].join("");
    template.initFragments.push(new InitFragment(head, InitFragment.STAGE_HARMONY_IMPORTS, 0));
    const body = this.isAsync
      ? instantiateLater(template, this.locate(file, context), imports)
      : instantiateNow(template, file, imports);
    return InitFragment.addToSource(new RawSource(body), template.initFragments, template);
  }

  /** The code of the file's URL where that is fixed, which the next bundler can follow, and else of its name. */
  private locate({ path }: WasmFile, { runtimeRequirements, runtime }: GeneratorContext): string {
    const { compilation } = this;
    // Node reads the file from the output folder, whatever the public path is.
    const loadings = new Set<unknown>();
    for (const chunk of compilation.chunks) {
      if (!chunk.hasRuntime() || !intersectRuntime(chunk.runtime, runtime)) continue;
      loadings.add(wasmLoadingOf(compilation, chunk));
    }
    const isFixed = path.parts.length === 1 && loadings.size === 1;
    const folder = loadings.has("fetch") ? undefined : "";
    const isPlain =
      loadings.has("fetch") || loadings.has("async-node") || compilation.outputOptions.publicPath === "auto";
    const args =
      isFixed && isPlain && staticUrlArguments(compilation, path.withHash(""), folder, runtimeRequirements);
    if (args) return `new URL(${args})`;
    runtimeRequirements.add(LOADS_BY_NAME);
    return path.toCode(runtimeRequirements);
  }

  private fileOf(module: NormalModule, { getData, runtime, chunkGraph }: GeneratorContext): WasmFile {
    let file = getData().get("wasmFile") as WasmFile | undefined;
    if (file) return file;
    const { compilation } = this;
    const original = module.originalSource()?.buffer() ?? Buffer.alloc(0);
    const bytes = this.mangle ? renameImports(original, shortNames) : original;
    const { full, short } = hashContent(compilation, bytes);
    const filename = makePathsRelative(compilation.options.context, module.getResource()).replace(
      /^\.\//,
      "",
    );
    const template = compilation.outputOptions.webassemblyModuleFilename as PathTemplate;
    const path = EmittedPath.from(compilation, template, {
      module,
      runtime,
      chunkGraph,
      filename,
      contentHash: short,
    });
    getData().set("wasmFile", (file = { bytes, path, digest: full }));
    return file;
  }

  private linkImports(originModule: NormalModule, context: TemplateContext): Imports {
    const { moduleGraph, runtimeTemplate } = context;
    const variables = new Map<string, string>();
    const namespaces = new Map<string, Map<string, string>>();
    const imports: Imports = { statements: [], pending: [], object: "" };
    const dependencies = originModule.dependencies.filter(
      (item) => item instanceof WebAssemblyImportDependency,
    );
    for (const [index, dependency] of dependencies.entries()) {
      const { request } = dependency;
      const module = moduleGraph.getModule(dependency);
      const importVar = variables.get(request) ?? `wasm_import_${variables.size}`;
      const link = { ...context, module, originModule, request, importVar };
      if (!variables.has(request)) {
        variables.set(request, importVar);
        imports.statements.push(...runtimeTemplate.importStatement(link));
        if (module && moduleGraph.isAsync(module)) imports.pending.push(importVar);
      }
      let value = runtimeTemplate.exportFromImport({
        ...link,
        exportName: dependency.name,
        asiSafe: true,
        defaultInterop: true,
      });
      // A script in a cycle with this module may not have set the export yet.
      if (!this.isAsync && dependency.isFunction && !(module && kindOf(module) === "webassembly")) {
        value = `function() { return ${value}.apply(undefined, arguments); }`;
      }
      const [namespace, name] = this.mangle ? shortNames(index) : [request, dependency.name];
      namespaces.set(namespace, (namespaces.get(namespace) ?? new Map()).set(name, value));
    }
    imports.object = objectCode(
      [...namespaces].map(([namespace, values]) => [namespace, objectCode([...values])]),
    );
    return imports;
  }
}

function instantiateLater(context: TemplateContext, location: string, { pending, object }: Imports): string {
  const { module, runtimeRequirements } = context;
  runtimeRequirements.add(RuntimeGlobals.instantiateWasm).add(RuntimeGlobals.module);
  const instance = `${RuntimeGlobals.instantiateWasm}(${module.exportsArgument}, ${location}, ${object})`;
  if (pending.length === 0) return `${module.moduleArgument}.exports = ${instance};`;
  wrapAsyncModule(context);
  for (const variable of pending) awaitDependency(context, variable);
  return `await ${instance};`;
}

/** The module was compiled while its chunk loaded. */
function instantiateNow(
  { module, runtimeRequirements }: TemplateContext,
  file: WasmFile,
  { object }: Imports,
): string {
  if (file.path.parts.length > 1) runtimeRequirements.add(RuntimeGlobals.getFullHash);
  runtimeRequirements.add(LOADS_BY_NAME);
  runtimeRequirements
    .add(RuntimeGlobals.wasmInstances)
    .add(RuntimeGlobals.moduleId)
    .add(RuntimeGlobals.module);
  const compiled = `${RuntimeGlobals.wasmInstances}[${module.moduleArgument}.id]`;
  return `Object.assign(${module.exportsArgument}, new WebAssembly.Instance(${compiled}, ${object}).exports);`;
}

function shortNames(index: number): [string, string] {
  return ["a", Template.numberToIdentifier(index)];
}

function objectCode(entries: [key: string, code: string][]): string {
  if (entries.length === 0) return "{}";
  return js`
    {
      ${entries.map(([key, code]) => `${JSON.stringify(key)}: ${code}`).join(",\n")}
    }
  `;
}
