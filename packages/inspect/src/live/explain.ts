import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import { awaited, type Compilation, type Compiler, type NormalModule } from "@bundler/compiler";
import type { Rule, RuleSubject } from "@bundler/loaders";
import { forEachDependency, type Module, type ModuleDependency } from "@bundler/module-graph";
import { UsersFile } from "@bundler/stats";
import { decodedMappings, type EncodedSourceMap, TraceMap } from "@jridgewell/trace-mapping";
import type { Source } from "webpack-sources";
import { findByPath } from "../answers/find";
import { formatPlace } from "../format";
import { madeModules, nameModules } from "../record/modules";
import { askLoadersForMaps } from "../record/tracking";
import { Places } from "../record/places";
import { followLoaders, watchInput } from "./loader-steps";

const NAME = "Inspect";

export interface Explanation {
  module: string;
  type: string;
  resolving?: { request: string; from: string; tried: string[]; manifest?: string };
  rules: { path: string; rule: string }[];
  /** With the `native` option: each known loader, and the reason if it was not replaced. */
  standIns: { tool: string; declined?: string }[];
  /** The file, and then what each loader gave. */
  stages: { loader?: string; source: string }[];
  dependencies: { request: string; line?: number; type: string; module?: string }[];
  /** For each kind of output, its lines, with the number of the line of the last stage that each comes from. */
  generated: { type: string; lines: { text: string; from?: number }[] }[];
}

/** Watches the modules that `query` may name while a compiler runs. It must run without a cache or scope hoisting. */
export class Explainer {
  private readonly inputs = new Map<Module, Map<string, string | Buffer>>();
  private readonly subjects = new Map<string, RuleSubject>();

  constructor(
    compiler: Compiler,
    private readonly query: string,
  ) {
    const stem = basename(query.replace(/\?.*/, ""));
    compiler.hooks.thisCompilation.tap(NAME, (_, { normalModuleFactory: { ruleSet, hooks } }) => {
      const exec = ruleSet.exec.bind(ruleSet);
      ruleSet.exec = (subject, onMatch) => {
        if (subject.realResource?.includes(stem))
          this.subjects.set(subject.realResource + (subject.resourceQuery ?? ""), subject);
        return exec(subject, onMatch);
      };
      hooks.module.tap(NAME, (module) => Object.assign(module, { useSimpleSourceMap: true }));
    });
    compiler.hooks.thisCompilation.tap(NAME, askLoadersForMaps);
    followLoaders(compiler, (module) => {
      if (!module.resource.includes(stem)) return undefined;
      // What each loader is given can be seen only on this thread.
      for (const loader of module.loaders) loader.parallel = false;
      const inputs = new Map<string, string | Buffer>();
      this.inputs.set(module, inputs);
      return (loader) => loader && watchInput(loader, (input) => inputs.set(loader.path, input));
    });
  }

  /** One explanation for each module of the file, of which there is mostly one. */
  explain(compilation: Compilation): Promise<Explanation[]> {
    const modules = madeModules(compilation);
    const names = nameModules(modules, compilation);
    const found = findByPath([...names.values()], this.query).map((place) => modules[place]);
    return Promise.all(
      found.map(async (module) => ({
        module: names.get(module) ?? "",
        type: module.type,
        resolving: await explainResolving(module as NormalModule, compilation, names),
        rules: this.matchingRules(module as NormalModule, compilation),
        standIns: (module.buildInfo.standIns as Explanation["standIns"] | undefined) ?? [],
        stages: this.stagesOf(module, compilation),
        dependencies: dependenciesOf(module, compilation, names),
        generated: generatedCode(module, compilation),
      })),
    );
  }

  private matchingRules({ resource }: NormalModule, { params }: Compilation): Explanation["rules"] {
    const subject = this.subjects.get(resource);
    const rules: Explanation["rules"] = [];
    if (!subject) return rules;
    params.normalModuleFactory.ruleSet.exec(subject, (path, rule) => {
      const [, list, rest] = /^ruleSet\[(\d)]\.rules(.+)/.exec(path) ?? [];
      if (rest)
        rules.push({
          path: `module.${list === "0" ? "defaultRules" : "rules"}${rest}`,
          rule: describeRule(rule),
        });
    });
    return rules;
  }

  /** What one loader is given is what the one before it gave. */
  private stagesOf(module: Module, compilation: Compilation): Explanation["stages"] {
    const { requestShortener } = compilation;
    const inputs = this.inputs.get(module) ?? new Map<string, string>();
    const sources = [...inputs.values(), module.originalSource()?.source() ?? ""];
    const all = ((module as NormalModule).loaders ?? []).map(({ loader }) => loader);
    if (all.length === 0 && UsersFile.differsFromSource(module))
      return [
        { source: new UsersFile(module, compilation).text ?? "" },
        { loader: "the built-in translation", source: asText(sources[0]) },
      ];
    // A loader to the right of those that transformed may have answered from its pitch.
    const pitched = all.at(-1) !== [...inputs.keys()][0] ? all[inputs.size] : undefined;
    const makers = [pitched, ...inputs.keys()].map((path) => path && requestShortener.shorten(path));
    return sources.map((source, at) => ({ loader: makers[at], source: asText(source) }));
  }
}

async function explainResolving(
  module: NormalModule,
  compilation: Compilation,
  names: Map<Module, string>,
): Promise<Explanation["resolving"]> {
  const { moduleGraph, requestShortener, compiler, params } = compilation;
  const connection = moduleGraph
    .getIncomingConnections(module)
    .find((use) => use.dependency && use.resolvedModule === module);
  if (!connection || !module.resource) return undefined;
  const { request, category } = connection.dependency as ModuleDependency;
  const importer = connection.resolvedOriginModule;
  const resolver = params.normalModuleFactory.resolverFor(category, importer?.resolveOptions);
  const missingDependencies = new Set<string>();
  const folder = importer?.context ?? compiler.context;
  await awaited((done) =>
    resolver.resolve({}, folder, request.replace(/^.*!/, ""), { missingDependencies }, () => done()),
  );
  const manifest = module.resourceResolveData?.descriptionFilePath;
  return {
    request,
    from: importer
      ? formatPlace(
          names.get(importer) ?? "",
          new Places(compilation).lineOfRequest(importer, connection.dependency as ModuleDependency),
        )
      : "the config's entry",
    tried: [...missingDependencies]
      .filter((path) => !/(package|tsconfig)\.json$/.test(path))
      .map((path) => requestShortener.shorten(path)),
    manifest: manifest && !/^[./]/.test(request) ? requestShortener.shorten(manifest) : undefined,
  };
}

function dependenciesOf(
  module: Module,
  compilation: Compilation,
  names: Map<Module, string>,
): Explanation["dependencies"] {
  const { moduleGraph } = compilation;
  const places = new Places(compilation);
  const byRequest = new Map<string, Explanation["dependencies"][number]>();
  forEachDependency(module, (dependency) => {
    const { request, type, category } = dependency as ModuleDependency;
    if (request === undefined) return;
    const target = moduleGraph.getResolvedModule(dependency);
    const key = `${request} ${category} ${dependency.parentBlock === module}`;
    const kind = type.startsWith("harmony") ? "import" : type;
    if (!byRequest.has(key))
      byRequest.set(key, {
        request,
        line: places.lineOfRequest(module, dependency),
        type: kind,
        module: target ? names.get(target) : undefined,
      });
  });
  return [...byRequest.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

function generatedCode(module: Module, { codeGenerationResults }: Compilation): Explanation["generated"] {
  const [result] = codeGenerationResults.map.get(module)?.values() ?? [];
  return [...(result?.sources ?? [])].map(([type, source]) => ({ type, lines: linesOf(source) }));
}

function linesOf(source: Source): Explanation["generated"][number]["lines"] {
  const { source: code, map } = source.sourceAndMap({ columns: false });
  const mappings = map ? decodedMappings(new TraceMap(map as EncodedSourceMap)) : [];
  return asText(code)
    .split("\n")
    .map((text, at) => {
      const line = mappings[at]?.[0]?.[2];
      return { text, from: line === undefined ? undefined : line + 1 };
    });
}

function asText(content: string | Buffer): string {
  return typeof content === "string" || (isUtf8(content) && !content.includes(0))
    ? content.toString()
    : `(${content.length} bytes of binary data)`;
}

function describeRule(rule: Rule): string {
  const show = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
    if (typeof value === "function") return "a function";
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object" || value === null || value.constructor?.name === "RegExp")
      return String(value);
    return "loader" in value ? show(value.loader) : "{…}";
  };
  return Object.entries(rule)
    .filter(([key, value]) => value !== undefined && key !== "rules" && key !== "oneOf")
    .map(([key, value]) => `${key}: ${show(value)}`)
    .join(", ");
}
