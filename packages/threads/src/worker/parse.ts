import type { ModuleFacts } from "@bundler/compiler";
import { Module } from "@bundler/module-graph";
import { JavascriptParser } from "@bundler/parser";
import type { Channel } from "@bundler/thread-pool";
import type { Task, TaskResult, Translate } from "../protocol";

/** Stands in for the main thread's module. */
class ParsedModule extends Module {
  readonly resource: string;

  constructor({ type, context, layer, resource }: Task["module"]) {
    super(type, context, layer);
    this.resource = resource;
  }
}

const parsers = new Map<number, JavascriptParser>();
let latestBuild = { compilation: -1 };

/**
 * Adds to `result` as much as goes well. A step that throws is left to the main thread, which meets the fault again and
 * is the one place that words errors.
 */
export function translateAndParse(
  task: Task,
  channel: Channel,
  result: TaskResult,
  text: string,
  map: unknown,
): TaskResult | Promise<TaskResult> {
  const { translation } = task.next ?? {};
  if (!translation) return { ...result, facts: parse(task, channel, text) };
  const finish = (translated: { code?: string }): TaskResult => ({
    ...result,
    translated,
    facts: translated.code === undefined ? undefined : parse(task, channel, translated.code),
  });
  if (latestBuild.compilation !== task.compilation) latestBuild = { compilation: task.compilation };
  try {
    const translate: Translate<unknown, unknown> = require(translation.file).translateInThread;
    const translated = translate(
      { text, map, subject: translation.subject },
      channel.shared[translation.settings],
      latestBuild,
    );
    return translated instanceof Promise ? translated.then(finish, () => result) : finish(translated);
  } catch {
    return result;
  }
}

function parse(
  { module: description, next }: Task,
  { shared }: Channel,
  text: string,
): ModuleFacts | undefined {
  if (!next) return undefined;
  let parser = parsers.get(next.parser);
  if (!parser)
    parsers.set(
      next.parser,
      (parser = JavascriptParser.fromRecipe(shared[next.parser] as JavascriptParser["recipe"])),
    );
  const module = new ParsedModule(description);
  try {
    parser.parse(text, { module, current: module, source: text });
  } catch {
    return undefined;
  }
  const {
    dependencies,
    blocks,
    presentationalDependencies,
    codeGenerationDependencies,
    buildInfo,
    buildMeta,
  } = module;
  const [warnings, errors] = [module.getWarnings(), module.getErrors()];
  return {
    dependencies,
    blocks,
    presentationalDependencies,
    codeGenerationDependencies,
    buildInfo,
    buildMeta,
    warnings,
    errors,
  };
}
