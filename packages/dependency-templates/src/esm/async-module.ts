import { type Module, RuntimeGlobals } from "@bundler/module-graph";
import { HarmonyCompatibilityDependency } from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import type { RuntimeTemplate } from "../commonjs";
import { type Fragment, InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";

const HANDLE = "__webpack_handle_async_dependencies__";
const RESULT = "__webpack_async_result__";
const DEPENDENCIES = "__webpack_async_dependencies__";

/** Whether an asynchronous module is written as a generator, for a target that has those but no `async` functions. */
export function usesGenerator(module: Module, runtimeTemplate: RuntimeTemplate): boolean {
  if (runtimeTemplate.supportsAsyncFunction() || !runtimeTemplate.supportsGenerator()) return false;
  const header = module.presentationalDependencies?.find(
    (dependency) => dependency instanceof HarmonyCompatibilityDependency,
  );
  return header !== undefined && header.awaitRanges !== null;
}

/** Wraps the whole module in a function that the runtime runs as part of an asynchronous evaluation. */
export function wrapAsyncModule({
  module,
  runtimeTemplate,
  runtimeRequirements,
  initFragments,
}: TemplateContext): void {
  const { asyncModule, asyncModuleGenerator } = RuntimeGlobals;
  runtimeRequirements.add(RuntimeGlobals.module).add(asyncModule);
  const parameters = `${HANDLE}, ${RESULT}`;
  let [head, tail] = [`async ${runtimeTemplate.functionHead(parameters)}`, ""];
  if (usesGenerator(module, runtimeTemplate)) {
    runtimeRequirements.add(asyncModuleGenerator);
    [head, tail] = [`${asyncModuleGenerator}(function* (${parameters})`, ")"];
  }
  const opening = `${asyncModule}(${module.moduleArgument}, ${head} { try {\n`;
  const hasAwait = module.buildMeta.async ? ", 1" : "";
  const closing = `\n${RESULT}();\n} catch (e) { ${RESULT}(e, 1); } }${tail}${hasAwait});`;
  initFragments.push(new InitFragment(opening, InitFragment.STAGE_ASYNC_BOUNDARY, 0, undefined, closing));
}

export function turnAwaitsIntoYields(
  awaitRanges: number[],
  source: ReplaceSource,
  context: TemplateContext,
): void {
  for (let i = 0; i < awaitRanges.length; i += 3) {
    source.replace(
      awaitRanges[i],
      awaitRanges[i] + "await".length - 1,
      `${awaitRanges[i + 2] ? ";" : ""}(yield (`,
    );
    (context.closings ??= []).push([awaitRanges[i + 1], "))"]);
  }
}

/** Makes the module's own code wait for the asynchronous module in `variable`, and then finds its exports there. */
export function awaitDependency(
  { module, runtimeTemplate, initFragments }: TemplateContext,
  variable: string,
): void {
  initFragments.push(
    new AwaitFragment([variable], usesGenerator(module, runtimeTemplate) ? "yield" : "await"),
  );
}

class AwaitFragment implements Fragment {
  readonly key = "await-dependencies";
  readonly stage = InitFragment.STAGE_ASYNC_DEPENDENCIES;
  readonly position = 0;

  constructor(
    private readonly variables: string[],
    private readonly keyword: "await" | "yield",
  ) {}

  mergeAll(fragments: AwaitFragment[]): AwaitFragment {
    return new AwaitFragment([...new Set(fragments.flatMap(({ variables }) => variables))], this.keyword);
  }

  /** The variables are set before the wait too, since a module in a cycle may call this one's functions meanwhile. */
  getContent(): string {
    const list = `[${this.variables.join(", ")}]`;
    return (
      `var ${DEPENDENCIES} = ${HANDLE}(${list});\n` +
      `${list} = ${DEPENDENCIES}.early || ${DEPENDENCIES};\n` +
      `if (${DEPENDENCIES}.then) ${list} = (${this.keyword} ${DEPENDENCIES})();\n`
    );
  }
}
