import type { Tap } from "@bundler/hooks";
import type { ModuleDependency, ModuleFactoryResult } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import { NormalModule } from "../modules/normal-module";
import { type NormalModuleFactory, REQUEST_HOOKS } from "../modules/normal-module-factory";
import type { ModuleCreation } from "./make";

const SHARED_KINDS = ["esm", "commonjs"];

/** Where the answer to one request is kept, with all else that may decide it. */
interface Place {
  category: string;
  extension: string;
  layer: string | null;
  resolveOptions: object | undefined;
  answer: ModuleFactoryResult | undefined;
}

/** The files of a folder mostly import the same things, so the factory's answer to one serves the others. */
export class FolderAnswers {
  private readonly folders = new Map<string, Map<string, Place>>();
  private isAllowed: boolean | undefined;

  constructor(private readonly compilation: Compilation) {}

  /** Nothing, if the factory has to see this very request. */
  placeOf({
    factory,
    dependencies,
    originModule: origin,
    context,
    contextInfo,
  }: ModuleCreation): Place | undefined {
    const { normalModuleFactory } = this.compilation.params;
    if (factory !== normalModuleFactory || !(origin instanceof NormalModule) || !origin.context)
      return undefined;
    const dependency = dependencies[0] as ModuleDependency;
    const { request, category } = dependency;
    if (context || contextInfo || dependency.attributes || !SHARED_KINDS.includes(category)) return undefined;
    if (!(this.isAllowed ??= treatsFoldersAlike(normalModuleFactory))) return undefined;

    let places = this.folders.get(origin.context);
    if (!places) this.folders.set(origin.context, (places = new Map()));
    const name = origin.nameForCondition();
    const { layer, resolveOptions } = origin;
    const known = places.get(request);
    const isAlike =
      known?.category === category && known.layer === layer && known.resolveOptions === resolveOptions;
    if (isAlike && name.endsWith(known.extension)) return known;
    const extension = name.slice(Math.max(name.lastIndexOf("."), 0));
    const place = { category, extension, layer, resolveOptions, answer: undefined };
    places.set(request, place);
    return place;
  }
}

/** Other kinds of module, such as style sheets, are shaped by the dependency that asks for them. */
export function isShareable(result: (ModuleFactoryResult & { suitsFolder?: boolean }) | undefined): boolean {
  return (
    result?.suitsFolder === true && result.cacheable !== false && result.module?.constructor === NormalModule
  );
}

function treatsFoldersAlike(factory: NormalModuleFactory): boolean {
  if (
    SHARED_KINDS.some((kind) => factory.ruleSet.dependsOnIssuerOf(kind)) ||
    Object.hasOwn(factory, "create")
  )
    return false;
  return REQUEST_HOOKS.every((name) => {
    const { taps, interceptors } = Reflect.get(factory.hooks, name) as {
      taps: Tap[];
      interceptors: unknown[];
    };
    return interceptors.length === 0 && taps.every((tap) => "perFolder" in tap);
  });
}
