import type { Fragment, GenerateContext, RuntimeTemplate } from "@bundler/dependency-templates";
import { JAVASCRIPT_TYPES, type Module, RuntimeGlobals } from "@bundler/module-graph";
import type { ScopeFacts } from "@bundler/parser";
import { ConcatSource } from "webpack-sources";
import { labelOf, stemOf } from "./names";

/** A nested module's function provides these, so its host doesn't need them. */
const OWN_PARAMETERS: ReadonlySet<string> = new Set([
  RuntimeGlobals.module,
  RuntimeGlobals.exports,
  RuntimeGlobals.thisAsExports,
]);

/** The declarations of the functions that evaluate a scope's nested modules. */
export class NestedCode {
  /** For the scope and all that is in it: a request for a nested module becomes a call of its function. */
  readonly context: GenerateContext;
  readonly source = new ConcatSource();
  readonly functionNames: string[] = [];
  /** The globals that the modules use, which the scope must not hide. */
  readonly freeNames = new Set<string>();
  readonly runtimeRequirements = new Set<string>();
  readonly chunkInitFragments: Fragment[] = [];

  constructor(modules: readonly Module[], context: GenerateContext) {
    const names = new Map(
      modules.map((module, index) => [module, `__webpack_${stemOf(module).replace(/\W/g, "_")}_${index}__`]),
    );
    this.context =
      names.size === 0
        ? context
        : { ...context, runtimeTemplate: callingTemplate(context.runtimeTemplate, names) };
    for (const [module, name] of names) this.add(module, name);
  }

  private add(module: Module, name: string): void {
    const context = { ...this.context, sourceTypes: JAVASCRIPT_TYPES };
    const { sources, runtimeRequirements, data } = module.codeGeneration(context);
    const { nestedModule, module: moduleObject, exports } = RuntimeGlobals;
    const parameters = runtimeRequirements?.has(exports)
      ? `${module.moduleArgument}, ${module.exportsArgument}`
      : runtimeRequirements?.has(moduleObject)
        ? module.moduleArgument
        : "";
    this.source.add(`;// ${labelOf(module, context)}\n`);
    this.source.add(`var ${name} = /*#__PURE__*/${nestedModule}(function(${parameters}) {\n`);
    this.source.add(sources.get("javascript") ?? "");
    this.source.add("\n});\n");

    this.functionNames.push(name);
    this.runtimeRequirements.add(nestedModule);
    for (const need of runtimeRequirements ?? [])
      if (!OWN_PARAMETERS.has(need)) this.runtimeRequirements.add(need);
    const free = data?.get("freeNames") ?? (module.buildInfo.scopeFacts as ScopeFacts | undefined)?.freeNames;
    for (const freeName of (free as Set<string> | undefined) ?? []) this.freeNames.add(freeName);
    this.chunkInitFragments.push(...((data?.get("chunkInitFragments") as Fragment[] | undefined) ?? []));
  }
}

function callingTemplate(template: RuntimeTemplate, names: ReadonlyMap<Module, string>): RuntimeTemplate {
  const calling = Object.create(template) as RuntimeTemplate;
  calling.moduleRaw = (request) => {
    const name = request.module && names.get(request.module);
    return name ? `${name}()` : template.moduleRaw(request);
  };
  return calling;
}
