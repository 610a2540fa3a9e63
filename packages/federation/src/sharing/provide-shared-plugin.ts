import { dirname } from "node:path";
import { awaited, type Compilation, type Compiler, NormalModule } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { ModuleDependency, parseResource } from "@bundler/module-graph";
import { enableSharing } from "../runtime/pieces";
import { rowsOf } from "../tables";
import { GivenModuleDependency } from "../written-module";
import { admitsVersion, type Filters, isPath, remainderOf } from "./keys";
import { versionAt } from "./manifests";
import { type Offer, ProvideSharedModule } from "./shared-modules";

const NAME = "ProvideSharedPlugin";

interface Provision extends Filters, Omit<Offer, "version"> {
  version?: string | false;
}

/** Offers modules to a share scope: a file in any case, and a package if the build uses it. */
export class ProvideSharedPlugin {
  private readonly provisions: Provision[];

  constructor(public options: FederationOptions["ProvideSharedPlugin"]) {
    validateFederationOptions(NAME, options);
    this.provisions = rowsOf(options.provides).map(([request, given]) => {
      const settings = typeof given === "string" ? { shareKey: given } : given;
      const { shareKey = request, shareScope = options.shareScope ?? "default", eager = false } = settings;
      return { ...settings, request, shareKey, shareScope, eager };
    });
  }

  apply(compiler: Compiler): void {
    enableSharing(compiler);
    compiler.hooks.finishMake.tapPromise(NAME, async (compilation) => {
      if (compilation.compiler !== compiler) return;
      const files = this.provisions.filter(({ request }) => isPath(request));
      await Promise.all(
        files.map((file) => include(compilation, { ...file, version: file.version ?? false })),
      );
      await Promise.all(this.usedPackages(compilation).map((used) => includePackage(compilation, used)));
    });
  }

  /** Read from the graph, since a rebuild resolves only what has changed. */
  private usedPackages({ modules, moduleGraph }: Compilation): Provision[] {
    const packages = this.provisions.filter(({ request }) => !isPath(request));
    const used = new Map<string, Provision>();
    for (const module of modules) {
      if (!(module instanceof NormalModule)) continue;
      for (const { dependency } of moduleGraph.getIncomingConnections(module)) {
        if (!(dependency instanceof ModuleDependency) || dependency.userRequest.startsWith(".")) continue;
        for (const [index, provision] of packages.entries()) {
          const remainder = remainderOf(provision.request, dependency.userRequest, provision);
          if (remainder === undefined) continue;
          const shareKey = provision.shareKey + remainder;
          used.set(`${index} ${shareKey} ${module.resource}`, {
            ...provision,
            shareKey,
            request: module.resource,
          });
        }
      }
    }
    return [...used.values()];
  }
}

async function includePackage(compilation: Compilation, provision: Provision): Promise<void> {
  const folder = dirname(parseResource(provision.request).path);
  const version = provision.version ?? (await versionAt(compilation, folder, compilation));
  if (version === undefined) {
    compilation.warnings.push(
      new Diagnostic(
        `The shared module "${provision.shareKey}" has no version, and no package.json gives it one.`,
        {
          code: "shared-version-unknown",
          hint: "Set its `version` where it is shared.",
        },
      ),
    );
  }
  if (admitsVersion(provision, version))
    await include(compilation, { ...provision, version: version ?? false });
}

async function include(
  compilation: Compilation,
  { request, shareKey, shareScope, version, eager }: Offer,
): Promise<void> {
  const { context } = compilation.compiler;
  const module = new ProvideSharedModule(context, { request, shareKey, shareScope, version, eager });
  const dependency = new GivenModuleDependency("provide shared module", module);
  await awaited((done) => compilation.addInclude(context, dependency, {}, (error) => done(error)));
}
