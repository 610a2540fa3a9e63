import { type LoaderContext, NormalModule } from "@bundler/compiler";
import type { ResolveOptions } from "@bundler/resolver";
import { packLoosely, unpack } from "../portable-values";
import type { LoaderReport, ResolveAnswer, ResolveQuestion } from "../protocol";

/** Does to the main thread's context what the loaders did to their thread's. */
export function replay(context: LoaderContext, report: LoaderReport): void {
  for (const effect of report.effects) {
    context.loaderIndex = effect.loader;
    if (effect.method !== "log") {
      Reflect.apply(context[effect.method], context, effect.args);
      continue;
    }
    const logger = context.getLogger(effect.name);
    (effect.child ? logger.getChildLogger(effect.child) : logger).forward(effect.type, effect.args);
  }
  const { loaders, _module: module, _compilation: compilation } = context;
  Object.assign(module.buildMeta, report.buildMeta);
  for (const index of report.transformers) loaders[index].normal = ranElsewhere;
  context.loaderIndex = report.error === undefined ? loaders.length - 1 : report.index;
  if (report.turns.length === 0) return;
  const turns = report.turns.flatMap(([index, start], at) => {
    const end = report.turns[at + 1]?.[1];
    const { timeOrigin } = performance;
    return loaders[index] && end
      ? { loader: loaders[index].path, start: start - timeOrigin, end: end - timeOrigin }
      : [];
  });
  NormalModule.getCompilationHooks(compilation).loadersRanElsewhere.call(module, turns);
}

function ranElsewhere(): void {}

/** Resolvers are cached by the identity of their options. */
const resolveOptions = new Map<string, ResolveOptions>();

export function answerResolve(
  context: LoaderContext,
  question: ResolveQuestion,
  reply: (answer: ResolveAnswer) => void,
): void {
  const { directory, request, options, wantsDetails } = question;
  if (options && !resolveOptions.has(options))
    resolveOptions.set(options, unpack(options, () => undefined) as ResolveOptions);
  context.getResolve(options ? resolveOptions.get(options) : undefined)(
    directory,
    request,
    (error, resource, details) => {
      if (error)
        return reply({ error: { message: error.message, details: (error as { details?: string }).details } });
      reply({
        resource,
        details: wantsDetails ? (unpack(packLoosely(details), () => undefined) as object) : undefined,
      });
    },
  );
}
