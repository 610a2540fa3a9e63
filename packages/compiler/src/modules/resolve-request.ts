import { join } from "node:path";
import { parseInlineRequest, stringifyRequest, type InlineRequest, type LoaderItem } from "@bundler/loaders";
import { escapeFolder, parseResource, type Module } from "@bundler/module-graph";
import { missingModule } from "@bundler/resolver";
import { matchOfType, type RuleMatch } from "./match-rules";
import type { NormalModuleFactory } from "./normal-module-factory";
import type { ResolveData, ResourceWithData } from "./resolve-data";
import { resolveLoaders, restoreOptions } from "./resolve-loaders";
import { folderOf, schemeOf } from "./resource";

type Done = (error?: Error | null, ignored?: Module) => void;
type Found = (error: Error | null, found?: ResourceWithData) => void;

interface Resolved {
  found: ResourceWithData;
  match: RuleMatch;
  inline: InlineRequest | undefined;
  inlineLoaders: readonly LoaderItem[];
}

const TYPE_SUFFIX = /\.webpack\[([^\]]+)]$/;

/** Finds the resource, the rules and the loaders of a request, and fills in `data.createData`. */
export function resolveRequest(factory: NormalModuleFactory, data: ResolveData, done: Done): void {
  const whole = isWholeUrl(data.request) ? undefined : escapeFolder(factory.context, data.request);
  const inline = whole?.includes("!") ? parseInlineRequest(whole) : undefined;
  const request = inline?.resource ?? whole ?? data.request;
  const scheme = schemeOf(request);
  findResource(factory, data, request, scheme, (error, found) => {
    if (error) return done(error);
    if (!found) return done(null, data.dependencies[0].createIgnoredModule(data.context));
    let resolved: Resolved;
    try {
      resolved = applyRules(factory, data, found, scheme, inline);
    } catch (fault) {
      return done(fault as Error);
    }
    const { pre, normal, post } = resolved.match;
    if (!inline && pre.length + normal.length + post.length === 0)
      describeModule(factory, data, resolved, [], done);
    else findLoaders(factory, data, resolved, done);
  });
}

/** A `!` in a URL, such as in the text of a `data:` one, doesn't separate loaders. */
function isWholeUrl(request: string): boolean {
  return schemeOf(request) !== undefined && !/^[^!,]+!=!|^file:[^!]+!./i.test(request);
}

function findResource(
  factory: NormalModuleFactory,
  data: ResolveData,
  request: string,
  scheme: string | undefined,
  callback: Found,
): void {
  const baseScheme = scheme ? undefined : schemeOf(data.context);
  if (!scheme && !baseScheme) return findFile(factory, data, request, callback);
  const found: ResourceWithData = {
    resource: request,
    data: {},
    path: undefined,
    query: undefined,
    fragment: undefined,
  };
  const hook = scheme
    ? factory.hooks.resolveForScheme.for(scheme)
    : factory.hooks.resolveInScheme.for(baseScheme);
  hook.callAsync(found, data, (error, handled) => {
    if (error || scheme || handled) callback(error, found);
    else findFile(factory, data, request, callback);
  });
}

function findFile(factory: NormalModuleFactory, data: ResolveData, request: string, callback: Found): void {
  // Loaders can make a module from nothing: `loader!` and `loader!?query`.
  if (request === "" || request[0] === "?") return callback(null, { ...parseResource(request), data: {} });
  const resolver = factory.resolverFor(data.dependencyType, data.resolveOptions);
  const answer = resolver.resolveAtOnce(data.context, request);
  if (answer?.resource) {
    const { resource, resolution } = answer;
    const { path, query, fragment } = resolution;
    data.consult(answer.trail);
    return callback(null, { resource, path: path as string, query, fragment, data: resolution });
  }
  resolver.resolve(
    data.contextInfo,
    data.context,
    request,
    data.pathSets(),
    (error, resource, resolution) => {
      if (!error)
        return callback(null, resource ? { ...parseResource(resource), data: resolution ?? {} } : undefined);
      // A `#` before the query may be part of a folder's name.
      const escaped = request.replace(/^[^?]*(?=\?)/, (path) => path.replace(/(?<=[^\0])#/g, "\0#"));
      if (escaped !== request) return findFile(factory, data, escaped, callback);
      callback(missingModule(request, resolver, data.context, error));
    },
  );
}

function applyRules(
  factory: NormalModuleFactory,
  data: ResolveData,
  found: ResourceWithData,
  scheme: string | undefined,
  inline: InlineRequest | undefined,
): Resolved {
  if (!inline) return { found, inline, inlineLoaders: [], match: factory.matcher.match(data, found, scheme) };
  let name = inline.matchResource;
  if (name && /^\.\.?\//.test(name)) name = join(data.context, name);
  const type = name && TYPE_SUFFIX.exec(name)?.[1];
  const named = { ...inline, matchResource: name };
  const match = type ? matchOfType(type) : factory.matcher.match(data, found, scheme, named);
  return { found, inline: named, inlineLoaders: restoreOptions(inline.loaders, factory.ruleSet), match };
}

/** Inline loaders are found from the importer, and those of the rules from the project's folder. */
function findLoaders(factory: NormalModuleFactory, data: ResolveData, resolved: Resolved, done: Done): void {
  const { pre, normal, post } = resolved.match;
  const resolver = factory.getResolver("loader");
  const importer = schemeOf(data.context) ? factory.context : data.context;
  resolveLoaders(resolved.inlineLoaders, resolver, importer, data, (inlineError, inlineLoaders) => {
    if (inlineError) return done(inlineError);
    resolveLoaders([...post, ...normal, ...pre], resolver, factory.context, data, (error, loaders) => {
      if (error) return done(error);
      // The rules matched the name before `!=!`, so their loaders apply to what the inline ones give.
      const place = resolved.inline?.matchResource === undefined ? post.length : post.length + normal.length;
      loaders.splice(place, 0, ...inlineLoaders);
      describeModule(factory, data, { ...resolved, inlineLoaders }, loaders, done);
    });
  });
}

function describeModule(
  factory: NormalModuleFactory,
  data: ResolveData,
  resolved: Resolved,
  loaders: LoaderItem[],
  done: Done,
): void {
  const { found, match, inline, inlineLoaders } = resolved;
  const settings = { ...match.settings };
  const { type } = settings;
  const name = inline?.matchResource;
  factory.prepareType(type, (error) => {
    if (error) return done(error);
    try {
      const createData = {
        layer: settings.layer ?? data.contextInfo.issuerLayer ?? undefined,
        request: stringifyRequest(loaders, found.resource),
        userRequest:
          (name === undefined ? "" : `${name}!=!`) + stringifyRequest(inlineLoaders, found.resource),
        rawRequest: data.request,
        loaders,
        resource: found.resource,
        context: found.context ?? folderOf(found.resource),
        matchResource: name?.replace(TYPE_SUFFIX, ""),
        // The resolver's answer is shared among requests. Plugins write to this copy, and read its issuer.
        resourceResolveData: Object.assign({}, found.data, { context: data.contextInfo }),
        settings,
        type,
        parser: factory.getParser(type, settings.parser),
        parserOptions: settings.parser,
        generator: factory.getGenerator(type, settings.generator),
        generatorOptions: settings.generator,
        resolveOptions: settings.resolve,
        extractSourceMap: settings.extractSourceMap ?? false,
      };
      // V8 is slow to add fields after a spread, and this runs for every request.
      data.createData = isEmpty(data.createData) ? createData : { ...data.createData, ...createData };
    } catch (fault) {
      return done(fault as Error);
    }
    done();
  });
}

function isEmpty(object: object): boolean {
  return Object.keys(object).length === 0;
}
