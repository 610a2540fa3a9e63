import { isAbsolute, relative } from "node:path";
import type { NormalModuleFactory, ResolveData } from "@bundler/compiler";
import type { Settings, Tsconfigs } from "./tsconfigs";

/** A path that leads to one of these tells tsc the types of a package. The code is still the package's. */
const DECLARATIONS = /\.d(?:\.\w+)?\.[cm]?ts$/;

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
      const path = candidates.shift();
      if (!path) return done();
      // The names of the folders above the project may hold marks that mean something in a request.
      const way = relative(data.context, path).replaceAll("\\", "/");
      const candidate = isAbsolute(way) ? way : `./${way}`;
      const resolver = this.factory.resolverFor(data.dependencyType, data.resolveOptions);
      resolver.resolve(data.contextInfo, data.context, candidate, data.pathSets(), (_error, resource) => {
        if (!resource || DECLARATIONS.test(resource)) return tryNext();
        data.request = candidate;
        done();
      });
    };
    tryNext();
  }

  private settingsOf(issuer: string): Settings | undefined {
    try {
      return this.tsconfigs.settingsFor(issuer);
    } catch {
      // Translating the importer reports a broken config.
      return undefined;
    }
  }
}
