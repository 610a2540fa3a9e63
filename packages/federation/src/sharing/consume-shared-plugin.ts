import { dirname } from "node:path";
import { type Compilation, type Compiler, markAsync, type ResolveData } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { repeatable } from "@bundler/hooks";
import { parseResource } from "@bundler/module-graph";
import { enableSharing } from "../runtime/pieces";
import { rowsOf } from "../tables";
import { admitsVersion, type Filters, isPath, remainderOf, settingsFrom } from "./keys";
import { requiredRange, versionAt } from "./manifests";
import { ConsumeSharedModule, copyOf, isSharedCopy, type Wish } from "./shared-modules";

const NAME = "ConsumeSharedPlugin";

interface Consumption extends Filters, Omit<Wish, "resolved" | "requiredVersion" | "unlisted"> {
  key: string;
  packageName?: string;
  requiredVersion?: string | false;
}

/** Turns requests into modules that are taken from a share scope at run time. */
export class ConsumeSharedPlugin {
  private readonly consumptions: Consumption[];

  constructor(public options: FederationOptions["ConsumeSharedPlugin"]) {
    validateFederationOptions(NAME, options);
    this.consumptions = rowsOf(options.consumes).map(([key, given]) => {
      const settings: Exclude<typeof given, string> =
        typeof given === "string" ? settingsFrom(key, given) : given;
      const {
        shareKey = key,
        shareScope = options.shareScope ?? "default",
        import: fallback = key,
      } = settings;
      const { eager = false, singleton = false, strictVersion = fallback !== false && !singleton } = settings;
      return { ...settings, key, shareKey, shareScope, fallback, eager, singleton, strictVersion };
    });
  }

  apply(compiler: Compiler): void {
    enableSharing(compiler);
    // The longest key wins, so that `lib/a` can differ from the rest of `lib/`.
    const packages = this.consumptions
      .filter(({ key }) => !isPath(key))
      .sort((a, b) => b.key.length - a.key.length);
    const files = this.consumptions.filter(({ key }) => isPath(key));
    compiler.hooks.thisCompilation.tap(NAME, (compilation, { normalModuleFactory: { hooks } }) => {
      compilation.hooks.finishModules.tap(repeatable(NAME, 1), () => awaitAsyncCopies(compilation));
      hooks.factorize.tapAsync(repeatable(NAME), (data, callback) => {
        for (const consumption of isSharedCopy(data.dependencies[0]) ? [] : packages) {
          const remainder = remainderOf(consumption.key, data.request, consumption);
          if (remainder === undefined) continue;
          const { shareKey, fallback } = consumption;
          const own = {
            ...consumption,
            shareKey: shareKey + remainder,
            fallback: fallback && fallback + remainder,
          };
          return void consume(compilation, own, data).then((module) => callback(null, module), callback);
        }
        callback();
      });
      if (files.length === 0) return;
      let paths: Promise<(string | undefined)[]> | undefined;
      hooks.createModule.tapPromise(repeatable(NAME), async ({ resource }, data) => {
        if (isSharedCopy(data.dependencies[0])) return undefined;
        paths ??= Promise.all(files.map(({ key }) => resolve(compilation, compiler.context, key, data)));
        const consumption = files[(await paths).indexOf(resource)];
        return consumption && consume(compilation, consumption, data);
      });
    });
  }
}

/** If the build's own copy has top-level await, so has another build's, and importers must wait for it. */
function awaitAsyncCopies({ modules, moduleGraph }: Compilation): void {
  const shared = [...modules].filter((module) => module instanceof ConsumeSharedModule);
  const mustWait = (module: ConsumeSharedModule): boolean => {
    const dependency = copyOf(module);
    const copy = dependency && moduleGraph.getModule(dependency);
    return !moduleGraph.isAsync(module) && Boolean(copy && moduleGraph.isAsync(copy));
  };
  // Each round can make a copy that imports another shared module wait too.
  for (let found; (found = shared.filter(mustWait)).length > 0;) markAsync(found, moduleGraph);
}

async function consume(
  compilation: Compilation,
  consumption: Consumption,
  data: ResolveData,
): Promise<ConsumeSharedModule | undefined> {
  const { key, shareKey, shareScope, fallback, eager, singleton, strictVersion } = consumption;
  const context = fallback && isPath(fallback) ? compilation.compiler.context : data.context;
  // A fallback that can't be found is requested as it is, and reported like any other missing module.
  const resolved = fallback && ((await resolve(compilation, context, fallback, data)) ?? fallback);
  if (resolved && (consumption.include?.version ?? consumption.exclude?.version)) {
    const version = await versionAt(compilation, dirname(parseResource(resolved).path), data);
    if (!admitsVersion(consumption, version)) return undefined;
  }
  const packageName =
    consumption.packageName ?? (isPath(key) ? undefined : /^(?:@[^/]+\/)?[^/]+/.exec(data.request)?.[0]);
  const range =
    consumption.requiredVersion ??
    (packageName === undefined ? false : await requiredRange(compilation, data.context, packageName, data));
  const wish = { shareKey, shareScope, fallback, resolved, eager, singleton, strictVersion };
  const unlisted = range === undefined ? packageName : undefined;
  return new ConsumeSharedModule(context, { ...wish, requiredVersion: range ?? false, unlisted });
}

function resolve(
  compilation: Compilation,
  context: string,
  request: string,
  data: ResolveData,
): Promise<string | undefined> {
  const resolver = compilation.params.normalModuleFactory.resolverFor("esm");
  return new Promise((done) => {
    resolver.resolve({}, context, request, data.pathSets(), (_error, path) => done(path || undefined));
  });
}
