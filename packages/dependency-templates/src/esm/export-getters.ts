import { type Module, RuntimeGlobals, propertyName } from "@bundler/module-graph";
import { hasSealedNamespace } from "@bundler/parser";
import type { RuntimeTemplate } from "../commonjs";
import { type Fragment, InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";

export type Getter = [name: string, code: string];

/** The statement that defines live exports on `object`, in the order that a namespace lists them. */
export function defineGetters(
  object: string,
  getters: Getter[],
  {
    runtimeTemplate,
    runtimeRequirements,
  }: { runtimeTemplate: RuntimeTemplate; runtimeRequirements: Set<string> },
): string {
  if (getters.length === 0) return "";
  runtimeRequirements.add(RuntimeGlobals.definePropertyGetters);
  const lines = getters
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, code]) => `  ${propertyName(name)}: ${runtimeTemplate.returningFunction(code)}`);
  return `${RuntimeGlobals.definePropertyGetters}(${object}, {\n${lines.join(",\n")}\n});\n`;
}

/** The statement that follows the definition of all exports, if the module's namespace has to be exact. */
export function sealNamespace(
  object: string,
  module: Module,
  {
    moduleGraph,
    runtimeTemplate,
    runtimeRequirements,
  }: Pick<TemplateContext, "moduleGraph" | "runtimeTemplate" | "runtimeRequirements">,
): string {
  if (!runtimeTemplate.supportsConst() || !hasSealedNamespace(module, moduleGraph)) return "";
  runtimeRequirements.add(RuntimeGlobals.sealNamespaceObject);
  return `${RuntimeGlobals.sealNamespaceObject}(${object});\n`;
}

/** Exports are defined before any import runs, so that a cycle finds them. */
class ExportsFragment implements Fragment {
  readonly stage = InitFragment.STAGE_HARMONY_EXPORTS;
  readonly position = 1;
  readonly getters: Getter[] = [];

  constructor(private readonly context: TemplateContext) {}

  getContent(): string {
    return defineGetters(this.context.module.exportsArgument, this.getters, this.context);
  }
}

/** Exports the value of `code` from a module that isn't hoisted, if the export is used. */
export function addExport(context: TemplateContext, name: string, code: string): void {
  const usedName = context.moduleGraph.getExportsInfo(context.module).getUsedName(name, context.runtime);
  if (usedName === false) return;
  let fragment = context.exports as ExportsFragment | undefined;
  if (!fragment) {
    context.exports = fragment = new ExportsFragment(context);
    context.initFragments.push(fragment);
    context.runtimeRequirements.add(RuntimeGlobals.exports);
  }
  fragment.getters.push([usedName, code]);
}
