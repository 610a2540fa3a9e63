import {
  type Access,
  type Fragment,
  type GenerateContext,
  MISSING_EXPORT,
  type ModuleHandle,
  accessExport,
  earlyHandle,
  withMembers,
} from "@bundler/dependency-templates";
import {
  type ExportsType,
  JAVASCRIPT_TYPES,
  type Module,
  RuntimeGlobals,
  isSafeIdentifier,
} from "@bundler/module-graph";
import { DEFAULT_BINDING, exportTable, exportsTypeFor, resolveExport, starExports } from "@bundler/parser";
import { RawSource, type Source } from "webpack-sources";
import type { ConcatenatedModule, ScopeSettings } from "./concatenated-module";
import { copiesExports, sourceModule } from "./eligibility";
import { MemberScope } from "./member-scope";
import { Names, stemOf } from "./names";
import type { NestedCode } from "./nested-code";
import { type Part, orderParts } from "./parts";

const EMPTY = new RawSource("");

/** One scope while its code is generated for one runtime. All bindings are named first, so references are final. */
export class SharedScope {
  readonly settings: ScopeSettings;
  readonly parts: Map<Module, Part>;
  readonly root: Part;
  readonly names: Names;
  readonly context: GenerateContext;
  readonly runtimeRequirements: Set<string>;
  readonly chunkInitFragments: Fragment[];
  /** The hoisted ES modules whose namespace object something reads. Defining one may add others. */
  readonly namespaces = new Set<Part>();

  constructor(
    readonly module: ConcatenatedModule,
    nested: NestedCode,
  ) {
    const context = (this.context = nested.context);
    this.runtimeRequirements = nested.runtimeRequirements;
    this.chunkInitFragments = nested.chunkInitFragments;
    this.settings = module.settings;
    this.parts = orderParts(module, context.moduleGraph, context.runtime);
    this.root = this.parts.get(module.rootModule) as Part;
    const others = [...this.parts.values()].filter((part) => part.hoisted && part !== this.root);
    this.names = new Names(
      [this.root, ...others],
      this.settings.keepNames,
      context.moduleGraph,
      nested.freeNames,
      hasNeighbours(module, context),
    );
    for (const name of nested.functionNames) this.names.declared.add(name);
  }

  partOf(module: Module): Part | undefined {
    return this.parts.get(sourceModule(module));
  }

  bindingName(part: Part, localName: string): string {
    let name = part.names.get(localName);
    if (name === undefined && localName === DEFAULT_BINDING) {
      part.names.set(localName, (name = this.names.declare(`${stemOf(part.module)}_default`)));
    }
    return name ?? localName;
  }

  /** Generates a hoisted module's code, once. */
  sourceOf(part: Part): Source {
    if (part.source) return part.source;
    part.source = EMPTY;
    const concatenationScope = new MemberScope(this, part);
    const context = { ...this.context, concatenationScope, sourceTypes: JAVASCRIPT_TYPES };
    const { sources, runtimeRequirements, data } = part.module.codeGeneration(context);
    for (const requirement of runtimeRequirements ?? []) this.runtimeRequirements.add(requirement);
    this.chunkInitFragments.push(...((data?.get("chunkInitFragments") as Fragment[] | undefined) ?? []));
    return (part.source = concatenationScope.renameSymbols(sources.get("javascript") ?? EMPTY));
  }

  /** The code that reads `ids` from a module. Re-exports by hoisted modules are followed to their end. */
  access(module: Module, ids: readonly string[], type: ExportsType, early = false): Access {
    const { moduleGraph } = this.context;
    for (let steps = 0; ; steps++) {
      const part = this.partOf(module);
      if (!part) return MISSING_EXPORT;
      const table = part.hoisted ? exportTable(part.module) : undefined;
      if (!table) return this.accessObject(part, ids, type, early);
      if (ids.length === 0) return { code: this.namespaceOf(part), isMember: false };

      const [name] = ids;
      const local = table.locals.get(name);
      if (local && moduleGraph.getExportsInfo(part.module).getUsedName(name, this.context.runtime) === false)
        return MISSING_EXPORT;
      if (local) return withMembers(this.bindingName(part, local.id), ids, 1);
      const named = table.reexports.get(name);
      const step = named ?? starExports(moduleGraph, part.module).sources.get(name);
      const target = step && moduleGraph.getModule(step);
      // What `export *` finds at run time is on the exports object alone.
      if (
        !step &&
        part === this.root &&
        !this.settings.plainExports &&
        copiesExports(part.module, moduleGraph, this.context.runtime)
      )
        return this.accessObject(part, ids, type, false);
      if (!target) return withMembers(name === "__esModule" ? "true" : "undefined", ids, 1);
      if (steps === LONG_CHAIN && !resolveExport(moduleGraph, part.module, [...ids])) return MISSING_EXPORT;
      if (named) ids = [...named.getIds(moduleGraph), ...ids.slice(1)];
      type = exportsTypeFor(moduleGraph, step, target);
      early ||= step.getEvaluationOrder(moduleGraph) >= moduleGraph.getCycleStart(part.module);
      module = target;
    }
  }

  /** The exports of a hoisted ES module that are used, with their names in the output. */
  *usedExports({ module }: Part): Iterable<[name: string, usedName: string, code: string]> {
    const { moduleGraph, runtime } = this.context;
    const table = exportTable(module);
    const exportsInfo = moduleGraph.getExportsInfo(module);
    for (const source of table
      ? [table.locals, table.reexports, starExports(moduleGraph, module).sources]
      : []) {
      for (const name of source.keys()) {
        const usedName = exportsInfo.getUsedName(name, runtime);
        if (usedName !== false) yield [name, usedName, this.access(module, [name], "namespace").code];
      }
    }
  }

  namespaceOf(part: Part): string {
    if (part.exportsObject === undefined) {
      const isModuleExports = part === this.root && !this.settings.plainExports;
      part.exportsObject = isModuleExports
        ? this.module.exportsArgument
        : this.declare(part, "namespaceObject");
      if (isModuleExports) this.runtimeRequirements.add(RuntimeGlobals.exports);
      this.namespaces.add(part);
    }
    return part.exportsObject;
  }

  /** Reads from a module that is required, or whose generator has registered what it declares. */
  private accessObject(part: Part, ids: readonly string[], type: ExportsType, early: boolean): Access {
    const { moduleGraph, runtime } = this.context;
    if (part.hoisted && part !== this.root) {
      this.sourceOf(part);
      const code = ids.length > 0 ? part.registered?.get(ids[0]) : undefined;
      if (code !== undefined) {
        return { code: withMembers(code, ids, 1).code, isMember: ids.length > 1 || !isSafeIdentifier(code) };
      }
    }
    const handle = this.handleOf(part);
    return accessExport(
      early && !part.hoisted ? earlyHandle(handle, this.load(part)) : handle,
      type,
      ids,
      moduleGraph.getExportsInfo(part.module),
      runtime,
    );
  }

  /** The expression that evaluates a module outside the scope. */
  load({ module }: Part): string {
    const { runtimeTemplate, chunkGraph } = this.context;
    return runtimeTemplate.moduleRaw({ module, chunkGraph, runtimeRequirements: this.runtimeRequirements });
  }

  private handleOf(part: Part): ModuleHandle {
    const exports = () =>
      part.hoisted ? this.namespaceOf(part) : (part.exportsObject ??= this.declare(part, "module"));
    const derived = (
      field: "defaultGetter" | "namespaceWithNames" | "namespaceWithoutNames",
      role: string,
    ) => {
      exports();
      return (part[field] ??= this.declare(part, role));
    };
    return {
      exports,
      defaultGetter: () => derived("defaultGetter", "default"),
      madeNamespace: (withNames) =>
        derived(withNames ? "namespaceWithNames" : "namespaceWithoutNames", "namespace"),
    };
  }

  private declare(part: Part, role: string): string {
    return this.names.declare(`${stemOf(part.module)}_${role}`);
  }
}

/** A library's entry has no function around it, so its names are visible to the file's factories and its runtime. */
function hasNeighbours(module: ConcatenatedModule, { chunkGraph }: GenerateContext): boolean {
  if (!module.settings.plainExports) return false;
  return chunkGraph.getModuleChunks(module).some((chunk) => {
    const scripts = [...(chunkGraph.getChunkModulesIterableBySourceType(chunk, "javascript") ?? [])];
    return scripts.length > 1 || chunk.hasAsyncChunks();
  });
}

/** A chain of re-exports this long is checked for being a circle. */
const LONG_CHAIN = 64;
