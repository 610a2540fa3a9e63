import type { NormalModuleFactory, ResolveData } from "@bundler/compiler";
import { parseResource } from "@bundler/module-graph";
import type { Settings, Tsconfigs } from "./tsconfigs";

/** Applies the `paths` and `baseUrl` of the importer's `tsconfig.json`. It serves one build. */
export class PathMapper {
  constructor(
    private readonly factory: NormalModuleFactory,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /** Points the request at the first of its mapped paths that exists. With none, it is resolved as written. */
  map(data: ResolveData, done: () => void): void {
    const settings = this.settingsOf(data.contextInfo.issuer);
    if (!settings?.mapPath) return done();

    const candidates = settings.mapPath(data.request);
    for (const file of candidates.length > 0 ? settings.files : []) data.fileDependencies.add(file);
    const tryNext = (): void => {
      const candidate = candidates.shift()?.replaceAll("#", "\0#");
      if (!candidate) return done();
      const resolver = this.factory.resolverFor(data.dependencyType, data.resolveOptions);
      resolver.resolve(data.contextInfo, data.context, candidate, data.pathSets(), (_error, resource) => {
        if (!resource) return tryNext();
        data.request = candidate;
        done();
      });
    };
    tryNext();
  }

  private settingsOf(issuer: string): Settings | undefined {
    try {
      return this.tsconfigs.settingsFor(parseResource(issuer).path);
    } catch {
      // Translating the importer reports a broken config.
      return undefined;
    }
  }
}
