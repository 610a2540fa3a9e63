import type { GenerateContext } from "@bundler/dependency-templates";
import {
  type CodeGenerationResult,
  type ConnectionState,
  JAVASCRIPT_TYPES,
  type LibIdentOptions,
  Module,
  type ModuleGraph,
  type RequestShortener,
} from "@bundler/module-graph";

export interface ScopeSettings {
  keepNames: boolean;
  /** The root's exports stay top-level bindings, for a library's `export` statements. */
  plainExports: boolean;
}

/** Modules that share one scope, standing in the graphs for the one of them that others import. */
export class ConcatenatedModule extends Module {
  /** Modules that keep a scope of their own, as functions inside this one. */
  readonly nested: Module[] = [];
  constructor(
    readonly rootModule: Module,
    /** The root, and the modules hoisted into its scope. */
    readonly members: ReadonlySet<Module>,
    readonly settings: ScopeSettings,
  ) {
    super("javascript/esm", rootModule.context, rootModule.layer);
    this.factoryMeta = rootModule.factoryMeta;
    this.buildMeta = rootModule.buildMeta;
    this.useSourceMap = rootModule.useSourceMap;
    this.useSimpleSourceMap = rootModule.useSimpleSourceMap;
    const { exportsArgument, moduleArgument } = rootModule;
    this.buildInfo = { strict: true, cacheable: true, exportsArgument, moduleArgument };
    for (const member of members) this.absorb(member);
  }

  nest(module: Module): void {
    this.nested.push(module);
    this.absorb(module);
  }

  private absorb({ buildInfo, blocks, codeGenerationDependencies }: Module): void {
    const merged = this.buildInfo;
    if (buildInfo.cacheable === false) merged.cacheable = false;
    if (buildInfo.assets) Object.assign((merged.assets ??= {}), buildInfo.assets);
    for (const [name, info] of buildInfo.assetsInfo ?? []) (merged.assetsInfo ??= new Map()).set(name, info);
    // The blocks keep their parents, which their chunk groups name as origins.
    for (const block of blocks) this.blocks.push(block);
    for (const dependency of codeGenerationDependencies ?? []) this.addCodeGenerationDependency(dependency);
  }

  /** Every module whose code this one holds. */
  get modules(): Module[] {
    const nested = this.nested.flatMap((module) =>
      module instanceof ConcatenatedModule ? module.modules : module,
    );
    return [...this.members, ...nested];
  }

  /** Doesn't mention the other members, so that the module's id survives a new import. */
  override identifier(): string {
    return `${this.rootModule.identifier()}|hoisted`;
  }

  override readableIdentifier(shortener: RequestShortener): string {
    return `${this.rootModule.readableIdentifier(shortener)} + ${this.modules.length - 1} modules`;
  }

  override libIdent(options: LibIdentOptions): string | null {
    return this.rootModule.libIdent(options);
  }

  override nameForCondition(): string | null {
    return this.rootModule.nameForCondition();
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override mappedSources(): ReturnType<Module["mappedSources"]> {
    return this.modules.flatMap((member) => member.mappedSources());
  }

  override size(): number {
    let size = 0;
    for (const member of this.modules) size += member.size("javascript");
    return size;
  }

  override getSideEffectsConnectionState(moduleGraph: ModuleGraph): ConnectionState {
    return this.rootModule.getSideEffectsConnectionState(moduleGraph);
  }

  override codeGeneration(context: GenerateContext): CodeGenerationResult {
    const { generateScope } = require("./generate") as typeof import("./generate");
    return generateScope(this, context);
  }
}
