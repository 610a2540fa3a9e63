import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import {
  type ConnectionCondition,
  Dependency,
  type Module,
  ModuleDependency,
  type ModuleGraph,
  type RuntimeSpec,
  UsageState,
} from "@bundler/module-graph";
import {
  type ExportUses,
  REQUIRED_EXPORT,
  type References,
  isUnused,
  referencesToExports,
} from "./export-uses";

/** Where a property's name is written: bare, as in `a.name`, or as a value, as in `a["name"]`. */
export interface MemberKey {
  name: string;
  range: Range;
  quoted: boolean;
}

/** A request in CommonJS's style, written at `range`. */
class CommonJsRequestDependency extends ModuleDependency {
  constructor(request: string, range?: Range, context?: string) {
    super(request);
    this.range = range;
    if (context !== undefined) this._context = context;
  }

  override get category(): string {
    return "commonjs";
  }

  override getReferencedExports(_moduleGraph: ModuleGraph, _runtime: RuntimeSpec): References {
    return Dependency.NO_EXPORTS_REFERENCED;
  }
}

/** `require("./a")` */
export class CommonJsRequireDependency extends CommonJsRequestDependency {
  /** The call. Without it, only the request is replaced, by the module's id. */
  valueRange: Range | undefined = undefined;
  /** Nothing, where any export may be read. */
  uses: ExportUses | undefined = undefined;
  /** The members that are read straight from the call. They can be renamed with the exports. */
  members: MemberKey[] | undefined = undefined;
  /** The export of the requiring module whose code holds the call, if nothing else can reach it. */
  owningExport: string | undefined = undefined;

  override get type(): string {
    return "cjs require";
  }

  override getReferencedExports(moduleGraph: ModuleGraph, _runtime: RuntimeSpec): References {
    const target = moduleGraph.getModule(this);
    if (!target || isUnused(this.uses)) return Dependency.NO_EXPORTS_REFERENCED;
    if (hasRequiredExport(moduleGraph, target)) return REQUIRED_EXPORT_REFERENCED;
    return referencesToExports(moduleGraph, target, this.uses, this.members !== undefined);
  }

  override getCondition(moduleGraph: ModuleGraph): ConnectionCondition | null {
    const { owningExport } = this;
    const forEffectsOnly = isUnused(this.uses);
    if (owningExport === undefined && !forEffectsOnly) return null;
    return ({ resolvedOriginModule, resolvedModule }, runtime) =>
      (owningExport === undefined ||
        isExportUsed(moduleGraph, resolvedOriginModule, owningExport, runtime)) &&
      (!forEffectsOnly || hasEffects(moduleGraph, resolvedModule));
  }
}

export const REQUIRED_EXPORT_REFERENCED: References = [{ name: [REQUIRED_EXPORT], canMangle: false }];

export function hasRequiredExport(moduleGraph: ModuleGraph, target: Module): boolean {
  return (
    target.buildMeta.exportsType === "namespace" &&
    moduleGraph.getExportsInfo(target).isExportProvided(REQUIRED_EXPORT) === true
  );
}

export function isExportUsed(
  moduleGraph: ModuleGraph,
  module: Module | null | undefined,
  name: string,
  runtime: RuntimeSpec,
): boolean {
  return !module || moduleGraph.getExportsInfo(module).getUsed(name, runtime) !== UsageState.Unused;
}

export function hasEffects(moduleGraph: ModuleGraph, module: Module): boolean {
  if (module.getSideEffectsConnectionState(moduleGraph) !== false) return true;
  // Unlike an import, a call can't be passed on to what a module without effects of its own requests.
  return (
    !module.factoryMeta?.sideEffectFree &&
    module.dependencies.some((inner) => inner instanceof ModuleDependency)
  );
}

/** `require.resolve("./a")`, and if it is weak `require.resolveWeak("./a")`. It gives the module's id. */
export class RequireResolveDependency extends CommonJsRequestDependency {
  override get type(): string {
    return "require.resolve";
  }

  /** With the id, `require.cache` leads to all of the exports. */
  override getReferencedExports(): References {
    return this.weak ? Dependency.NO_EXPORTS_REFERENCED : Dependency.EXPORTS_OBJECT_REFERENCED;
  }
}

/** A module that `require.ensure` puts in its chunk. */
export class RequireEnsureItemDependency extends CommonJsRequestDependency {
  override get type(): string {
    return "require.ensure item";
  }
}

/** `require.include("./a")`, which puts a module in the chunk without running it. */
export class RequireIncludeDependency extends CommonJsRequestDependency {
  override get type(): string {
    return "require.include";
  }
}

/** An item in the list of an AMD `define` or `require`. It gives the module's exports. */
export class AMDRequireItemDependency extends ModuleDependency {
  constructor(request: string, range?: Range) {
    super(request);
    this.range = range;
  }

  override get type(): string {
    return "amd require";
  }

  override get category(): string {
    return "amd";
  }
}

registerClass(CommonJsRequireDependency, "CommonJsRequireDependency");
registerClass(RequireResolveDependency, "RequireResolveDependency");
registerClass(RequireEnsureItemDependency, "RequireEnsureItemDependency");
registerClass(RequireIncludeDependency, "RequireIncludeDependency");
registerClass(AMDRequireItemDependency, "AMDRequireItemDependency");
