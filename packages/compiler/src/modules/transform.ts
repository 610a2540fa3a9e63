import { isUtf8 } from "node:buffer";
import { resolve, win32 } from "node:path";
import { Diagnostic, LineIndex } from "@bundler/diagnostics";
import { type LoaderOutcome, type LoaderResult, runLoaders } from "@bundler/loaders";
import { parseResource } from "@bundler/module-graph";
import { decodeText, isUtf16, unhandledScheme } from "@bundler/resolver";
import { PathSet } from "@bundler/watcher";
import { RawSource } from "webpack-sources";
import type { Build } from "./build-module";
import { createLoaderContext, currentLoaderName, type LoaderContext } from "./loader-context";
import { loaderFault, noContent, notUtf8, unreadable } from "./module-errors";
import type { OffloadedLoaders } from "./offloader";
import { schemeOf } from "./resource";

type Read = (error?: Error | null, content?: string | Buffer | null, ...rest: unknown[]) => void;

const DEFAULT_PARALLELISM = 100;

/** Makes the loaders' `this`, and lets plugins add to it and to the list of loaders. */
export function prepareLoaders({ module, compilation, hooks }: Build): LoaderContext {
  Object.assign(module.buildInfo, {
    fileDependencies: new PathSet(),
    contextDependencies: new PathSet(),
    missingDependencies: new PathSet(),
    buildDependencies: new PathSet(),
  });
  const context = createLoaderContext(module, compilation);
  // For the taps below. Running the loaders replaces these with its own.
  const { buildInfo } = module;
  Object.assign(context, {
    cacheable: (flag?: boolean) => void (buildInfo.cacheable &&= flag !== false),
    addDependency: (path: string) => void buildInfo.fileDependencies?.add(path),
    addContextDependency: (path: string) => void buildInfo.contextDependencies?.add(path),
    addMissingDependency: (path: string) => void buildInfo.missingDependencies?.add(path),
  });
  hooks.loader.call(context, module);
  Object.assign(context, compilation.options.loader);
  hooks.beforeLoaders.call(module.loaders, module, context);
  return context;
}

/** Reads the resource and runs the loaders on it. */
export function transform(
  build: Build,
  context: LoaderContext,
  callback: (fault: Error | null, result?: LoaderResult) => void,
  offloaded: OffloadedLoaders | null | undefined = build.compilation.offloader?.takeLoaders(
    build.module,
    context,
  ),
): void {
  const { module, compilation } = build;
  let readFailed = false;
  let input: string | Buffer | null | undefined;
  const processResource = (_: unknown, _path: string, give: Read): void =>
    readResource(build, context, (error, content, map) => {
      readFailed = Boolean(error);
      input = content;
      if (error || content == null) return give(error);
      const leftOut = failedSourceTests(build, content);
      for (const index of leftOut) context.loaders[index].normalExecuted = true;
      if (!offloaded) return give(null, decodeForLoader(build, context, content), map);
      const runHere = (): void => transform(build, context, callback, null);
      if (!isSentAsItIs(content)) return runHere();
      const next = offloaded.from === 0 ? build.next : undefined;
      // Modules that wait for one busy thread must not keep the others from starting. A lower limit is the user's.
      const lender = (compilation.options.parallelism ?? 0) >= DEFAULT_PARALLELISM ? module : undefined;
      const takeSlotBack = compilation.maker.builds.lendSlot(lender, () => {});
      offloaded.run({ content, map, leftOut, next }, (outcome) => {
        takeSlotBack();
        if (!outcome) return runHere();
        build.ahead = outcome;
        if (outcome.result) give(null, ...outcome.result);
        else give(outcome.error as Error | undefined);
      });
    });

  const skips = offloaded ? (index: number) => index >= offloaded.from : undefined;
  runLoaders(
    { resource: module.resource, loaders: module.loaders, context, processResource, skips },
    (error, outcome) => {
      recordDependencies(build, outcome);
      const content = outcome.result?.[0];
      // loader-runner may call this inside a promise's handler or a loader's `try`, which would swallow a later fault.
      process.nextTick(() => {
        // The place that the first loader names is one in the file, so the file's text gives its frame.
        if (error && input && !context.loaders.slice(context.loaderIndex + 1).some(({ normal }) => normal))
          module._source = new RawSource(decodeText(input).text);
        if (readFailed) callback(unreadable(error));
        else if (error)
          callback(loaderFault("ModuleBuildError", error, currentLoaderName(context, compilation)));
        else if (typeof content === "string" || Buffer.isBuffer(content)) callback(null, outcome.result);
        else callback(noContent(compilation.requestShortener.shorten(module.loaders[0]?.loader ?? "")));
      });
    },
  );
}

function readResource(build: Build, context: LoaderContext, callback: Read): void {
  const { module, hooks } = build;
  const scheme = schemeOf(context.resource);
  const give: Read = (error, content) =>
    error || content == null ? callback(error) : takeOwnMap(build, context, content, callback);
  hooks.readResource.for(scheme).callAsync(context, (error, content) => {
    if (error || content != null) return give(error, content);
    if (!scheme) {
      context.addDependency(context.resourcePath);
      return build.compilation.compiler.files.read(context.resourcePath, give);
    }
    hooks.readResourceForScheme
      .for(scheme)
      .callAsync(context.resource, module, (legacyError, legacy) =>
        give(legacyError ?? (legacy == null ? unhandledScheme(scheme, context.resource) : null), legacy),
      );
  });
}

function takeOwnMap(
  { module, compilation }: Build,
  context: LoaderContext,
  content: string | Buffer,
  callback: Read,
): void {
  if (!module.extractSourceMap) return callback(null, content);
  const { extractSourceMap } = require("./extract-source-map") as typeof import("./extract-source-map");
  const { path } = parseResource(module.resource);
  void extractSourceMap(decodeText(content).text, path, compilation.compiler.files, context).then(
    ([code, map]) => process.nextTick(callback, null, code, map),
  );
}

function failedSourceTests({ module }: Build, content: string | Buffer): number[] {
  return module.loaders.flatMap(({ sourceTest }, index) =>
    !sourceTest || sourceTest(decodeText(content).text) ? [] : index,
  );
}

/** Text in UTF-8, or a binary file. For any other, it matters whether the first loader takes bytes. */
function isSentAsItIs(content: string | Buffer): boolean {
  // A loader that is given a binary file as text is one that ignores its input.
  return typeof content === "string" || (!isUtf16(content) && (isUtf8(content) || content.includes(0)));
}

/** loader-runner reads all bytes as UTF-8. */
function decodeForLoader(
  { module }: Build,
  context: LoaderContext,
  content: string | Buffer,
): string | Buffer {
  const first = context.loaders.findLast((loader) => loader.normal);
  if (!first || first.raw || isSentAsItIs(content)) return content;
  const { text, invalidAt } = decodeText(content);
  if (invalidAt === undefined) return text;
  module.addWarning(notUtf8({ loc: new LineIndex(text).locationOf([invalidAt, invalidAt + 1]) }));
  return content;
}

function recordDependencies({ module }: Build, outcome: LoaderOutcome): void {
  const { buildInfo } = module;
  buildInfo.cacheable &&= outcome.cacheable;
  const relative: string[] = [];
  for (const kind of ["fileDependencies", "contextDependencies", "missingDependencies"] as const) {
    for (const path of outcome[kind]) {
      if (typeof path !== "string") continue;
      if (win32.isAbsolute(path)) {
        buildInfo[kind]?.add(path);
        continue;
      }
      relative.push(path);
      // A pattern stands for the folder that its fixed part names.
      const fixed = path.replace(/[^\\/]*\*.*/, "");
      buildInfo[fixed === path ? kind : "contextDependencies"]?.add(resolve(module.context ?? "", fixed));
    }
  }
  if (relative.length > 0) module.addWarning(relativeInputs(relative));
  for (const { loader } of module.loaders) buildInfo.buildDependencies?.add(loader);
}

function relativeInputs(paths: string[]): Diagnostic {
  const listed = paths.slice(0, 3).map((path) => JSON.stringify(path));
  return new Diagnostic(`A loader named inputs that are not absolute paths, such as ${listed.join(", ")}.`, {
    code: "relative-dependency",
    hint: "They are taken from the module's folder. Pass absolute paths to addDependency, and folders to addContextDependency.",
  });
}
