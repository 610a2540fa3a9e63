import { RuntimeGlobals } from "@bundler/module-graph";
import { type Fragment, InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";

const HANDLE = "__webpack_handle_async_dependencies__";
const RESULT = "__webpack_async_result__";
const DEPENDENCIES = "__webpack_async_dependencies__";

/** Wraps the whole module in a function that the runtime runs as part of an asynchronous evaluation. */
export function wrapAsyncModule({
  module,
  runtimeTemplate,
  runtimeRequirements,
  initFragments,
}: TemplateContext): void {
  runtimeRequirements.add(RuntimeGlobals.module).add(RuntimeGlobals.asyncModule);
  const head = `async ${runtimeTemplate.functionHead(`${HANDLE}, ${RESULT}`)}`;
  const opening = `${RuntimeGlobals.asyncModule}(${module.moduleArgument}, ${head} { try {\n`;
  const hasAwait = module.buildMeta.async ? ", 1" : "";
  const closing = `\n${RESULT}();\n} catch (e) { ${RESULT}(e, 1); } }${hasAwait});`;
  initFragments.push(new InitFragment(opening, InitFragment.STAGE_ASYNC_BOUNDARY, 0, undefined, closing));
}

/** Makes the module's own code wait for the asynchronous module in `variable`, and then finds its exports there. */
export function awaitDependency(context: Pick<TemplateContext, "initFragments">, variable: string): void {
  context.initFragments.push(new AwaitFragment([variable]));
}

class AwaitFragment implements Fragment {
  readonly key = "await-dependencies";
  readonly stage = InitFragment.STAGE_ASYNC_DEPENDENCIES;
  readonly position = 0;

  constructor(private readonly variables: string[]) {}

  mergeAll(fragments: AwaitFragment[]): AwaitFragment {
    return new AwaitFragment([...new Set(fragments.flatMap(({ variables }) => variables))]);
  }

  /** The variables are set before the wait too, since a module in a cycle may call this one's functions meanwhile. */
  getContent(): string {
    const list = `[${this.variables.join(", ")}]`;
    return (
      `var ${DEPENDENCIES} = ${HANDLE}(${list});\n` +
      `${list} = ${DEPENDENCIES}.early || ${DEPENDENCIES};\n` +
      `if (${DEPENDENCIES}.then) ${list} = (await ${DEPENDENCIES})();\n`
    );
  }
}
