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
import { schemeOf } from "./resource";

type Read = (error?: Error | null, content?: string | Buffer | null, map?: unknown) => void;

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
): void {
  const { module, compilation } = build;
  let readFailed = false;
  let input: string | Buffer | null | undefined;
  const processResource = (_: unknown, _path: string, give: Read): void =>
    readResource(build, context, (error, content, map) => {
      readFailed = Boolean(error);
      input = content;
      give(error, content, map);
    });

  runLoaders(
    { resource: module.resource, loaders: module.loaders, context, processResource },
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
    error || content == null ? callback(error) : prepareContent(build, context, content, callback);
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

function prepareContent(
  { module, compilation }: Build,
  context: LoaderContext,
  content: string | Buffer,
  callback: Read,
): void {
  const text = (): string => decodeText(content).text;
  for (const [index, { sourceTest }] of module.loaders.entries()) {
    if (sourceTest && !sourceTest(text())) context.loaders[index].normalExecuted = true;
  }
  if (module.extractSourceMap) {
    const { extractSourceMap } = require("./extract-source-map") as typeof import("./extract-source-map");
    const { path } = parseResource(module.resource);
    return void extractSourceMap(text(), path, compilation.compiler.files, context).then(([code, map]) =>
      process.nextTick(callback, null, code, map),
    );
  }
  const first = context.loaders.findLast((loader) => loader.normal);
  if (!first || first.raw || typeof content === "string") return callback(null, content);
  // loader-runner reads all bytes as UTF-8.
  if (isUtf16(content)) return callback(null, text());
  // A loader that is given a binary file as text is one that ignores its input.
  if (!isUtf8(content) && !content.includes(0)) {
    const { text: lossy, invalidAt = 0 } = decodeText(content);
    module.addWarning(notUtf8({ loc: new LineIndex(lossy).locationOf([invalidAt, invalidAt + 1]) }));
  }
  callback(null, content);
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
