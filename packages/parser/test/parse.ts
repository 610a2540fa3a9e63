import {
  ConstDependency,
  markCycles,
  findProvidedExports,
  forEachDependency,
  Module,
  ModuleGraph,
} from "@bundler/module-graph";
import { ExportPresenceModes, JavascriptParser } from "@bundler/parser";

const NOTHING = { request: ".", regExp: false, recursive: true, critical: true };

export const REQUESTS = {
  expressionContext: NOTHING,
  unknownContext: NOTHING,
  wrappedContext: { regExp: /.*/, recursive: true, critical: false },
  tracksUses: true,
  strictThis: false,
  requireComments: true,
  browserify: true,
  mode: "lazy",
  prefetch: false,
  preload: false,
  fetchPriority: false,
};

export const ESM = {
  importPresence: ExportPresenceModes.AUTO,
  reexportPresence: ExportPresenceModes.AUTO,
  strictThisContext: false,
  namesDefaultExport: true,
};

/** The syntax plugins of an ordinary build, by name, with their settings. */
const USUAL = {
  esm: ESM,
  "dead-branches": {},
  "follow-uses": REQUESTS,
  require: REQUESTS,
  "commonjs-exports": REQUESTS,
  "module-object": {},
  "import-call": REQUESTS,
};

class TextModule extends Module {
  resource: string;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    super(name.endsWith(".mjs") ? "javascript/esm" : "javascript/auto");
    this.resource = `/app/src/${name}`;
  }

  identifier() {
    return this.resource;
  }

  getSideEffectsConnectionState() {
    return !this.buildMeta.sideEffectFree;
  }
}

/** Parses with the usual plugins and those of `syntax`, which may also replace their settings. */
export function parse(text: string, syntax = {}, name = "index.js"): any {
  const parser = new JavascriptParser();
  for (const [plugin, settings] of Object.entries({ ...USUAL, ...syntax })) parser.use(plugin, settings);
  const module = new TextModule(name, text);
  parser.parse(text, { module, current: module });
  return module;
}

export function dependenciesOf(module, Class: any = Object): any[] {
  const all = [...(module.presentationalDependencies ?? [])];
  forEachDependency(module, (dependency) => all.push(dependency));
  return all.filter((dependency) => dependency instanceof Class);
}

/** Each request as `type request`, with `?` after one that may be missing. */
export const requestsOf = (module) =>
  dependenciesOf(module)
    .filter(({ userRequest }) => userRequest !== undefined)
    .map(({ type, userRequest, optional }) => `${type} ${userRequest}${optional ? "?" : ""}`);

export const messagesOf = (module) =>
  [...(module.getErrors() ?? []), ...(module.getWarnings() ?? [])].map(({ message }) => message);

export const textAt = (module, range) => module.text.slice(range[0], range[1]);

/** The source with the edits that need no graph. `others` gives further ones, as `[range, code]`. */
export function edited(module, others = []): string {
  const edits = [
    ...dependenciesOf(module, ConstDependency).map(({ range, expression }) => [range, expression]),
    ...others,
  ]
    .map(([range, code]) => (typeof range === "number" ? [range, range, code] : [...range, code]))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  let [text, done] = ["", 0];
  for (const [start, end, code] of edits) [text, done] = [text + module.text.slice(done, start) + code, end];
  return text + module.text.slice(done);
}

/** The value of the last statement of some code, with `globals` in scope. */
export const run = (code: string, globals = {}) =>
  new Function(...Object.keys(globals), "code", "return eval(code)")(...Object.values(globals), code);

/** Parses files, connects each request `./name` to its file, and finds what each exports. */
export function link(files: Record<string, string>, syntax = {}) {
  const modules: any = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, parse(text, syntax, name)]),
  );
  const all: any[] = Object.values(modules);
  const graph = new ModuleGraph();
  for (const module of all) {
    for (const dependency of dependenciesOf(module)) {
      const target = dependency.category === "self" ? module : modules[dependency.request?.slice(2)];
      if (target) graph.setResolvedModule(module, dependency, target);
    }
  }
  markCycles(all, graph);
  findProvidedExports(all, graph);
  return { graph, modules };
}

/** The paths in its target that a dependency needs. `*` is the whole object. */
export const referencesOf = (dependency, graph): string[] =>
  dependency.getReferencedExports(graph, undefined).map((path) => (path.name ?? path).join(".") || "*");
