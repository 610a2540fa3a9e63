import type { LoaderResult } from "@bundler/loaders";
import { kindOf, parseResource } from "@bundler/module-graph";
import { decodeText } from "@bundler/resolver";
import { PathSet } from "@bundler/watcher";
import type { Compilation } from "../core/compilation";
import { createSource } from "./create-source";
import { adoptFacts } from "./facts";
import { moduleHooksOf, type NormalModuleHooks, type TranslateOptions } from "./module-hooks";
import type { NoParse, NormalModule } from "./normal-module";
import type { NextSteps, WorkDone } from "./offloader";
import { schemeOf } from "./resource";

type Done = (error?: Error | null) => void;

/** One module on its way from a resource to facts. A fault of the module is recorded in it, and is not passed to `done`. */
export interface Build {
  readonly module: NormalModule;
  readonly compilation: Compilation;
  readonly hooks: NormalModuleHooks;
  readonly done: Done;
  /** The steps that an offloader has been asked to do after the loaders, and those that it did. */
  next?: NextSteps;
  ahead?: WorkDone;
}

export function buildModule(module: NormalModule, compilation: Compilation, done: Done): void {
  const hooks = moduleHooksOf(compilation);
  const build: Build = { module, compilation, hooks, done };
  if (isPlainFile(build) && !hooks.loader.isUsed() && !hooks.beforeLoaders.isUsed()) return buildFile(build);

  const { prepareLoaders, transform } = require("./transform") as typeof import("./transform");
  let context;
  try {
    context = prepareLoaders(build);
  } catch (error) {
    return done(error as Error);
  }
  // The taps may have added loaders, but mostly they only add to the context.
  if (isPlainFile(build)) return buildFile(build);
  if (compilation.offloader) build.next = nextSteps(build);
  transform(build, context, (fault, result) =>
    result ? processResult(build, result) : fail(build, fault as Error),
  );
}

function isPlainFile({ module, hooks }: Build): boolean {
  const { resource } = module;
  if (module.loaders.length > 0 || module.extractSourceMap || resource === "" || resource[0] === "?")
    return false;
  return !schemeOf(resource) && !hooks.readResource.get(undefined)?.isUsed();
}

function buildFile(build: Build): void {
  const { module, compilation } = build;
  const { path } = parseResource(module.resource);
  (module.buildInfo.fileDependencies ??= new PathSet()).add(path);
  if (isObserved(build) || isBinary(module)) return readFile(build, path);
  const next = (build.next = compilation.offloader && nextSteps(build));
  const settle = (done?: WorkDone & { text: string }): void => {
    build.ahead = done;
    if (done) acceptText(build, done.text);
    else readText(build, path);
  };
  if (!next || !compilation.offloader?.offer(module, path, settle, next.translation)) settle();
}

function isObserved({ hooks }: Build): boolean {
  return hooks.processResult.isUsed() || hooks.beforeParse.isUsed();
}

/** Nothing, if a plugin has a part in the way from the loaders' result to the facts. */
function nextSteps(build: Build): NextSteps | undefined {
  if (isObserved(build) || isBinary(build.module) || skipsParsing(build)) return undefined;
  const [tap, ...others] = (translatorOf(build)?.taps ?? []) as TranslateOptions[];
  if (tap && (!tap.portable || others.length > 0)) return undefined;
  return { translation: tap?.portable?.(build.module) };
}

function readText(build: Build, path: string): void {
  const text = build.compilation.compiler.files.readPlainText(path);
  if (text === undefined) return readFile(build, path);
  acceptText(build, text);
}

function acceptText(build: Build, text: string): void {
  setSource(build, text);
  translate(build, text, undefined);
}

function isBinary(module: NormalModule): boolean {
  return (module.generatorOptions as { binary?: boolean } | undefined)?.binary ?? module.binary;
}

function readFile(build: Build, path: string): void {
  build.compilation.compiler.files.read(path, (error, content) => {
    if (!content) return fail(build, errors().unreadable(error));
    processResult(build, [content]);
  });
}

function processResult(build: Build, result: LoaderResult): void {
  const hook = build.hooks.processResult;
  if (!hook.isUsed()) return acceptContent(build, result);
  hook.callAsync(result, build.module, (error, changed) =>
    error ? build.done(error) : acceptContent(build, changed ?? result),
  );
}

function acceptContent(build: Build, [given, map, meta]: LoaderResult): void {
  const { module } = build;
  let content: string | Buffer;
  if (isBinary(module)) {
    content = typeof given === "string" ? Buffer.from(given) : given;
  } else {
    const { text, invalidAt } = decodeText(given);
    // A binary file gets a syntax error, whose hint is of more use.
    if (invalidAt !== undefined && !text.includes("\0"))
      module.addWarning(errors().notUtf8({ range: [invalidAt, invalidAt + 1] }));
    content = text;
  }
  try {
    setSource(build, content, map);
  } catch (error) {
    return fail(
      build,
      errors().loaderFault("ModuleBuildError", `A loader gave a broken source map: ${error}`, undefined),
    );
  }
  const ast = meta?.webpackAST as object | undefined;
  if (ast) beginParse(build, content, ast);
  else translate(build, content, map);
}

function translate(build: Build, content: string | Buffer, map: unknown): void {
  const { module } = build;
  const translator = translatorOf(build);
  if (!translator) return beginParse(build, content, undefined);
  const accept = (error: Error | null, result?: LoaderResult): void => {
    if (error) return fail(build, error);
    if (result) setSource(build, result[0], result[1]);
    if (result) module.buildInfo.isTranslated = true;
    beginParse(build, result?.[0] ?? content, undefined);
  };
  const { ahead, next } = build;
  if (ahead?.translated === undefined) return translator.callAsync([content, map], module, accept);
  let result;
  try {
    result = next?.translation?.apply(ahead.translated);
  } catch (error) {
    return accept(error as Error);
  }
  accept(null, result);
}

function translatorOf({ module, hooks }: Build): ReturnType<NormalModuleHooks["translate"]["get"]> {
  if (kindOf(module) !== "javascript") return undefined;
  const name = module.nameForCondition();
  return hooks.translate.get(module.resourceResolveData?.mimetype ?? name.slice(name.lastIndexOf(".")));
}

function beginParse(build: Build, content: string | Buffer, ast: object | undefined): void {
  const { module, hooks } = build;
  if (!hooks.beforeParse.isUsed()) return parse(build, content, ast);
  hooks.beforeParse.callAsync(module, (error) =>
    error ? build.done(error) : parse(build, module.originalSource()?.source() ?? content, ast),
  );
}

function setSource({ module, compilation }: Build, content: string | Buffer, map?: unknown): void {
  const name = module.useSourceMap || module.useSimpleSourceMap ? module.identifier() : "";
  module._source = createSource(module, compilation.options.context, name, content, map);
}

function parse(build: Build, source: string | Buffer, ast: object | undefined): void {
  const { module, compilation } = build;
  if (skipsParsing(build)) {
    module.buildInfo.parsed = false;
    return finish(build);
  }
  if (build.ahead?.facts) {
    adoptFacts(module, build.ahead.facts);
    return finish(build);
  }
  if (typeof source === "string") compilation.offloader?.countParsed(source.length);
  let outcome;
  try {
    outcome = module.parser.parse(ast ?? source, {
      module,
      current: module,
      source,
      compilation,
      options: compilation.options,
    });
  } catch (error) {
    return failToParse(build, error);
  }
  if (!(outcome instanceof Promise)) return finish(build);
  outcome.then(
    () => process.nextTick(finish, build),
    (error) => process.nextTick(failToParse, build, error),
  );
}

function skipsParsing({ module, compilation }: Build): boolean {
  const { noParse } = compilation.options.module;
  // Other types can't be generated without what their parser finds.
  return kindOf(module) === "javascript" && module.shouldPreventParsing(noParse as NoParse, module.request);
}

function failToParse(build: Build, error: unknown): void {
  const { module, hooks } = build;
  module.clearDependenciesAndBlocks();
  module.buildMeta = {};
  const fault = errors().parseFault(error);
  fault.hint = hooks.parseErrorHint.call(fault, module) ?? fault.hint;
  fail(build, fault);
}

function fail(build: Build, error: Error): void {
  build.module.markModuleAsErrored(error);
  finish(build);
}

function finish({ module, hooks, done }: Build): void {
  try {
    if (hooks.beforeSnapshot.isUsed()) hooks.beforeSnapshot.call(module);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

function errors(): typeof import("./module-errors") {
  return require("./module-errors");
}
