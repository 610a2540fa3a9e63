import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import {
  type ConnectionState,
  Dependency,
  type ImportAttributes,
  type Module,
  ModuleDependency,
  type ModuleGraph,
  type ModuleGraphConnection,
  type RuntimeSpec,
} from "@bundler/module-graph";

export type { ImportAttributes };

/** How an import of a name that isn't exported is reported. `AUTO` is an error in a strict ES module. */
export const ExportPresenceModes = { NONE: 0, WARN: 1, AUTO: 2, ERROR: 3 } as const;
export type ExportPresenceMode = (typeof ExportPresenceModes)[keyof typeof ExportPresenceModes];

export function exportPresenceModeOf(option: "error" | "warn" | "auto" | false): ExportPresenceMode {
  const { NONE, AUTO, ERROR, WARN } = ExportPresenceModes;
  return option === false ? NONE : { auto: AUTO, error: ERROR, warn: WARN }[option];
}

/** What every `import` and `export … from` has: a request, and a place in the module's order of evaluation. */
export class HarmonyImportDependency extends ModuleDependency {
  static readonly ExportPresenceModes = { ...ExportPresenceModes, fromUserOption: exportPresenceModeOf };

  declare sourceOrder: number;

  constructor(request: string, sourceOrder: number, attributes?: ImportAttributes) {
    super(request);
    this.sourceOrder = sourceOrder;
    // Newer releases of webpack take the import's phase, a number, in this place.
    this.attributes = typeof attributes === "object" ? attributes : undefined;
  }

  override get category(): string {
    return "esm";
  }

  override get waitsForTarget(): boolean {
    return true;
  }

  override getReferencedExports(_moduleGraph: ModuleGraph, _runtime: RuntimeSpec): ReferencedExports {
    return Dependency.NO_EXPORTS_REFERENCED;
  }

  /**
   * The target's place among the modules that the importer evaluates. Code in a cycle may use a pure module before this
   * import is reached, counting on an earlier import that has since been dropped. So such a module goes before the cycle.
   */
  getEvaluationOrder(moduleGraph: ModuleGraph): number {
    const { sourceOrder } = this;
    const importer = moduleGraph.getParentModule(this);
    const cycleStart = importer ? moduleGraph.getCycleStart(importer) : Infinity;
    const target = sourceOrder >= cycleStart && moduleGraph.getModule(this);
    if (!target || target.factoryMeta?.sideEffectFree || moduleGraph.getCycleStart(target) !== Infinity)
      return sourceOrder;
    return target.getSideEffectsConnectionState(moduleGraph) === false ? cycleStart - 0.5 : sourceOrder;
  }

  /** The variable that holds the imported module's exports in the code generated for the importer. */
  getImportVar(moduleGraph: ModuleGraph): string {
    const parent = moduleGraph.getParentModule(this);
    return importVariable(moduleGraph, parent ?? this, moduleGraph.getModule(this), this.request);
  }
}

export type ReferencedExports = ReturnType<Dependency["getReferencedExports"]>;
export type Condition = ReturnType<Dependency["getCondition"]>;

/** The variable by which `importer` knows `target`. There is one for each target, however many imports lead to it. */
export function importVariable(
  moduleGraph: ModuleGraph,
  importer: Module | Dependency,
  target: Module | null | undefined,
  request: string,
): string {
  const meta = moduleGraph.getMeta(importer) as { importVariables?: Map<Module | string, string> };
  const variables = (meta.importVariables ??= new Map());
  let name = variables.get(target ?? request);
  if (name === undefined) {
    const stem = request.replace(/[^\w$]+/g, "_").replace(/^(?=\d)/, "_");
    name = `${stem}__WEBPACK_IMPORTED_MODULE_${variables.size}__`;
    variables.set(target ?? request, name);
  }
  return name;
}

/** The evaluation of the requested module, which each `import` and `export … from` statement asks for. */
export class HarmonyImportSideEffectDependency extends HarmonyImportDependency {
  /** The statement binds no name: `import "./x.css"`. */
  bare = false;
  declare place: Range | undefined;
  /** The importer handles the target's hot updates, which reach it only if it evaluates the target. */
  declare accepted?: boolean;

  override get type(): string {
    return "harmony side effect evaluation";
  }

  override get runsTargetFirst(): boolean {
    return true;
  }

  override get importedNames(): string[] {
    return [];
  }

  override get onlyPassesOn(): boolean {
    return !this.bare;
  }

  override getCondition(moduleGraph: ModuleGraph): Condition {
    if (this.accepted) return null;
    let condition = sideEffectConditions.get(moduleGraph);
    if (!condition) {
      condition = (connection) => connection.resolvedModule.getSideEffectsConnectionState(moduleGraph);
      sideEffectConditions.set(moduleGraph, condition);
    }
    return condition;
  }

  override getModuleEvaluationSideEffectsState(moduleGraph: ModuleGraph): ConnectionState {
    return moduleGraph.getModule(this)?.getSideEffectsConnectionState(moduleGraph) ?? true;
  }
}

const sideEffectConditions = new WeakMap<
  ModuleGraph,
  (connection: ModuleGraphConnection) => ConnectionState
>();

registerClass(HarmonyImportSideEffectDependency, "HarmonyImportSideEffectDependency");
