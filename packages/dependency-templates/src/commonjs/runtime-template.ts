import type { ChunkGraph } from "@bundler/chunks";
import type { OutputOptions } from "@bundler/config";
import {
  type AsyncDependenciesBlock,
  type Dependency,
  type Module,
  type ModuleGraph,
  type RequestShortener,
  RuntimeGlobals,
  type RuntimeSpec,
  forEachRuntime,
  runtimeEqual,
} from "@bundler/module-graph";
import { CodeStyle, Template } from "@bundler/runtime-templates";
import { exportFromImport, importStatement } from "../esm";
import { type ChunkLoad, chunkLoadExpression } from "./chunk-load";
import { type NamespaceRequest, namespaceExpression, namespacePromise } from "./namespace";

/** What generated code needs to know of the compilation, which lives on a higher floor. */
export interface TemplateCompilation {
  moduleGraph: ModuleGraph;
  compiler?: { platform: Readonly<Record<string, boolean | null | undefined>> };
}

export interface ModuleRequest {
  /** Nothing, where the request could not be resolved. */
  module: Module | null | undefined;
  chunkGraph: ChunkGraph;
  request?: string;
  /** A weak request doesn't bring its module into a chunk, so the module may be absent at run time. */
  weak?: boolean;
  runtimeRequirements: Set<string>;
}

export interface CommentParts {
  request?: string;
  chunkName?: string | null;
  chunkReason?: string;
  message?: string;
  exportName?: string;
}

interface MissingRequest {
  request?: string;
}

/** The snippets by which generated code refers to modules and loads chunks. */
export class RuntimeTemplate extends CodeStyle<OutputOptions> {
  readonly compilation: TemplateCompilation;
  readonly requestShortener: RequestShortener;

  constructor(
    compilation: TemplateCompilation,
    outputOptions: OutputOptions,
    requestShortener: RequestShortener,
  ) {
    super(outputOptions);
    this.compilation = compilation;
    this.requestShortener = requestShortener;
  }

  /** Whether the targets have neither the web nor Node in common. */
  isNeutralPlatform(): boolean {
    const { web, node } = this.compilation.compiler?.platform ?? {};
    return !web && !node;
  }

  /** Whether the output has to run both on the web and in Node. */
  isUniversalTarget(): boolean {
    const { web, node } = this.compilation.compiler?.platform ?? {};
    return web === null && node === null;
  }

  /** An expression for one of Node's modules, or a member of it, that is `false` anywhere else. `request` is code. */
  getBuiltinModule(request: string, access = ""): string {
    return `typeof process != "undefined" && !!process.getBuiltinModule && process.getBuiltinModule(${request})${access}`;
  }

  /** A comment and a space to put before an expression, or nothing. Requests show only with `output.pathinfo`. */
  comment({ request, chunkName, chunkReason, message, exportName }: CommentParts): string {
    const { pathinfo } = this.outputOptions;
    const parts = pathinfo ? [message, request, chunkName, chunkReason] : [message, chunkName, chunkReason];
    let text = "";
    for (const part of parts) {
      if (part) text += (text && " | ") + this.requestShortener.shorten(part);
    }
    if (exportName && pathinfo) text += (text && " | ") + exportName;
    if (!text) return "";
    return `${pathinfo ? Template.toComment(text) : Template.toNormalComment(text)} `;
  }

  throwMissingModuleErrorBlock({ request }: MissingRequest): string {
    return throwNotFound(JSON.stringify(`Cannot find module '${request}'`));
  }

  throwMissingModuleErrorFunction(missing: MissingRequest): string {
    return `function webpackMissingModule() { ${this.throwMissingModuleErrorBlock(missing)} }`;
  }

  /** An expression that throws. It starts with a word, so it can't join the line before it. */
  missingModule(missing: MissingRequest): string {
    return `Object(${this.throwMissingModuleErrorFunction(missing)}())`;
  }

  missingModuleStatement(missing: MissingRequest): string {
    return `${this.missingModule(missing)};\n`;
  }

  missingModulePromise(missing: MissingRequest): string {
    return `Promise.resolve().then(${this.throwMissingModuleErrorFunction(missing)})`;
  }

  /** Code that fails because a weakly requested module has not been loaded. */
  weakError(args: {
    module: Module;
    chunkGraph: ChunkGraph;
    request?: string;
    idExpr?: string;
    type: "promise" | "expression" | "statements";
  }): string {
    const { module, chunkGraph, request, type } = args;
    const id = chunkGraph.getModuleId(module);
    const name = id == null ? JSON.stringify(request ?? "") : (args.idExpr ?? JSON.stringify(id));
    const message = `"Module '" + ${name} + "' is not available (weak dependency)"`;
    const statements = throwNotFound(message);
    if (type === "statements") return statements;
    const thrower = `function() { ${statements} }`;
    return type === "promise" ? `Promise.resolve().then(${thrower})` : `Object(${thrower}())`;
  }

  moduleId({ module, chunkGraph, request, weak }: Omit<ModuleRequest, "runtimeRequirements">): string {
    if (!module) return this.missingModule({ request });
    const id = chunkGraph.getModuleId(module);
    if (id != null) return this.comment({ request }) + JSON.stringify(id);
    if (weak) return "null /* weak dependency, without id */";
    throw new Error(`${module.readableIdentifier(this.requestShortener)} is requested, but is in no chunk.`);
  }

  /** An expression that runs the module and gives its exports object. */
  moduleRaw(args: ModuleRequest): string {
    const { module, chunkGraph, request } = args;
    if (!module) return this.missingModule({ request });
    if (args.weak && chunkGraph.getModuleId(module) == null) {
      return this.weakError({ module, chunkGraph, request, type: "expression" });
    }
    args.runtimeRequirements.add(RuntimeGlobals.require);
    return `${RuntimeGlobals.require}(${this.moduleId(args)})`;
  }

  moduleExports(args: ModuleRequest): string {
    return this.moduleRaw(args);
  }

  /** An expression that runs the module and gives it as an ES module's namespace. */
  moduleNamespace(args: ModuleRequest & { strict?: boolean }): string {
    return namespaceExpression(this, args);
  }

  /** A promise that loads the block's chunks, runs the module and gives its namespace. */
  moduleNamespacePromise(args: NamespaceRequest): string {
    return namespacePromise(this, args);
  }

  /** A promise that the block's chunks are loaded. */
  blockPromise(args: ChunkLoad): string {
    return chunkLoadExpression(this, args);
  }

  /** A function that loads the block and promises a function that gives its first dependency's exports. */
  asyncModuleFactory(args: Omit<ModuleRequest, "module"> & { block: AsyncDependenciesBlock }): string {
    const { block, chunkGraph, runtimeRequirements } = args;
    const loaded = this.blockPromise({ block, message: "", chunkGraph, runtimeRequirements });
    const factory = this.syncModuleFactory({ ...args, dependency: block.dependencies[0] });
    return this.returningFunction(`${loaded}.then(${factory})`);
  }

  /** A function that gives a function that gives the dependency's exports. */
  syncModuleFactory(args: Omit<ModuleRequest, "module"> & { dependency: Dependency }): string {
    const module = this.compilation.moduleGraph.getModule(args.dependency);
    return this.returningFunction(this.returningFunction(this.moduleRaw({ ...args, module })));
  }

  /** A test of whether the code is running in one of the runtimes of `runtimeCondition`. */
  runtimeConditionExpression(args: {
    chunkGraph: ChunkGraph;
    runtime?: RuntimeSpec;
    runtimeCondition?: RuntimeSpec | boolean;
    runtimeRequirements: Set<string>;
  }): string {
    const { chunkGraph, runtime, runtimeCondition = true } = args;
    if (typeof runtimeCondition === "boolean") return String(runtimeCondition);
    if (runtimeEqual(runtime, runtimeCondition)) return "true";
    const tests: string[] = [];
    forEachRuntime(runtimeCondition, (name) => {
      tests.push(`${JSON.stringify(chunkGraph.getRuntimeId(name as string))} == ${RuntimeGlobals.runtimeId}`);
    });
    args.runtimeRequirements.add(RuntimeGlobals.runtimeId);
    return tests.length === 1 ? tests[0] : `(${tests.join(" || ") || "false"})`;
  }

  importStatement(args: Parameters<typeof importStatement>[1]): [string, string] {
    return importStatement(this, args);
  }

  exportFromImport(args: Parameters<typeof exportFromImport>[1]): string {
    return exportFromImport(this, args);
  }

  defineEsModuleFlagStatement(args: { exportsArgument: string; runtimeRequirements: Set<string> }): string {
    args.runtimeRequirements.add(RuntimeGlobals.makeNamespaceObject).add(RuntimeGlobals.exports);
    return `${RuntimeGlobals.makeNamespaceObject}(${args.exportsArgument});\n`;
  }
}

/** `message` is code. Programs tell a missing module by the `code` that Node gives its own such error. */
function throwNotFound(message: string): string {
  return `var e = new Error(${message}); e.code = "MODULE_NOT_FOUND"; throw e;`;
}
