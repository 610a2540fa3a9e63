import { registerClass } from "@bundler/codec";
import {
  type GenerateContext,
  InitFragment,
  awaitDependency,
  wrapAsyncModule,
} from "@bundler/dependency-templates";
import {
  type CodeGenerationResult,
  contextify,
  Dependency,
  type ExportsSpec,
  type ImportAttributes,
  JAVASCRIPT_TYPES,
  type LibIdentOptions,
  Module,
  type ModuleGraph,
  type RequestShortener,
  RuntimeGlobals,
} from "@bundler/module-graph";
import { HarmonyImportDependency, HarmonyImportSideEffectDependency } from "@bundler/parser";
import { RawSource } from "webpack-sources";

export interface DeferredRequest {
  request: string;
  attributes: ImportAttributes;
  issuer: string;
  /** The importer follows Node's rules of interop. */
  strict: boolean;
}

/** Keeps the target and all its exports in the bundle, whatever it is. */
export class DeferredTargetDependency extends HarmonyImportSideEffectDependency {
  override getCondition(): null {
    return null;
  }

  override getReferencedExports(): string[][] {
    return Dependency.EXPORTS_OBJECT_REFERENCED;
  }

  override getExports(): ExportsSpec {
    return { exports: true, canMangle: false };
  }
}

/** Its exports object is the deferred namespace of another module. To its importers it is an ordinary ES module. */
export class DeferredModule extends Module {
  constructor(
    private readonly wanted: DeferredRequest,
    context: string,
    layer: string | null,
  ) {
    super("javascript/dynamic", context, layer);
  }

  override identifier(): string {
    const { issuer, request, attributes } = this.wanted;
    return `deferred|${issuer || this.context}|${request}|${JSON.stringify(attributes)}|${this.layer}`;
  }

  override readableIdentifier(shortener: RequestShortener): string {
    return `deferred ${shortener.shorten(this.wanted.request)} in ${shortener.shorten(this.wanted.issuer)}`;
  }

  override libIdent({ context }: LibIdentOptions): string {
    const { issuer, request } = this.wanted;
    return `${contextify(context, issuer)} defers ${contextify(context, request)}`;
  }

  /** Rules see the request as coming from the importer. */
  override nameForCondition(): string {
    return this.wanted.issuer;
  }

  override standsFor(moduleGraph: ModuleGraph): Module | null {
    return moduleGraph.getModule(this.dependencies[0]);
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override size(): number {
    return 60;
  }

  override build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _files: unknown,
    done: () => void,
  ): void {
    const { request, attributes } = this.wanted;
    this.buildMeta = { exportsType: "namespace" };
    this.buildInfo = { strict: true };
    this.clearDependenciesAndBlocks();
    this.addDependency(
      new DeferredTargetDependency(request, 1, Object.keys(attributes).length > 0 ? attributes : undefined),
    );
    done();
  }

  override codeGeneration(generateContext: GenerateContext): CodeGenerationResult {
    const { moduleGraph, chunkGraph, runtimeTemplate } = generateContext;
    const { request, strict } = this.wanted;
    const runtimeRequirements = new Set([RuntimeGlobals.module, RuntimeGlobals.makeDeferredNamespaceObject]);
    const context = {
      ...generateContext,
      module: this,
      runtimeRequirements,
      initFragments: [],
      chunkInitFragments: [],
    };
    const target = this.standsFor(moduleGraph);
    const { awaited, cyclic } = survey(target, moduleGraph);

    const key = target
      ? `${chunkGraph.getModuleId(target)} ${target.getExportsType(moduleGraph, strict)}`
      : request;
    const ids = cyclic.map((module) => chunkGraph.getModuleId(module)).filter((id) => id !== null);
    const load = target?.buildMeta.async
      ? "awaited0"
      : runtimeTemplate.moduleNamespace({ module: target, chunkGraph, request, strict, runtimeRequirements });
    const make = `${RuntimeGlobals.makeDeferredNamespaceObject}(${JSON.stringify(key)}, ${JSON.stringify(ids)}, () => ${load}, module.hot)`;
    const fragments: InitFragment[] = context.initFragments;
    fragments.push(new InitFragment(`module.exports = ${make};\n`, InitFragment.STAGE_CONSTANTS, 0));

    // What has top-level await can't run on demand, so it runs now.
    if (moduleGraph.isAsync(this)) wrapAsyncModule(context);
    awaited.forEach((module, index) => {
      const call = runtimeTemplate.moduleRaw({ module, chunkGraph, runtimeRequirements });
      fragments.push(
        new InitFragment(`awaited${index} = ${call};\n`, InitFragment.STAGE_HARMONY_IMPORTS, index),
      );
      fragments.push(new InitFragment(`var awaited${index};\n`, InitFragment.STAGE_CONSTANTS, 1));
      awaitDependency(context, `awaited${index}`);
    });
    const source = InitFragment.addToSource(new RawSource(""), fragments, context);
    return { sources: new Map([["javascript", source]]), runtimeRequirements };
  }
}

/** Of all that `target` imports: the first modules with top-level await, and those that may be running when it is used. */
function survey(target: Module | null, moduleGraph: ModuleGraph): { awaited: Module[]; cyclic: Module[] } {
  const [awaited, cyclic, seen] = [[] as Module[], [] as Module[], new Set<Module>()];
  const pending = target ? [target] : [];
  for (let module = pending.pop(); module; module = pending.pop()) {
    if (seen.has(module)) continue;
    seen.add(module);
    if (module === target || moduleGraph.getCycleStart(module) !== Infinity) cyclic.push(module);
    if (module.buildMeta.async) awaited.push(module);
    else {
      for (const connection of moduleGraph.getOutgoingConnections(module).toReversed()) {
        if (connection.dependency instanceof HarmonyImportDependency && connection.isTargetActive(undefined))
          pending.push(connection.module);
      }
    }
  }
  return { awaited, cyclic };
}

registerClass(DeferredModule, "DeferredModule");
registerClass(DeferredTargetDependency, "DeferredTargetDependency");
