import type { Module } from "@bundler/module-graph";
import { awaited } from "@bundler/hooks";
import type { ExecuteModuleResult } from "../phases/execute-module";
import { inputsOf, type ModuleInputs } from "./inputs";
import type {
  ImportModuleCallback,
  ImportModuleOptions,
  LoaderContext,
  LoadModuleCallback,
} from "./loader-context";
import { LoaderDependency, LoaderImportDependency } from "./loader-dependencies";

/** Builds another module for a loader, without what that module imports. */
export function loadModule(context: LoaderContext, request: string, callback: LoadModuleCallback): void {
  buildRequest(context, new LoaderDependency(request), undefined, (error, module) => {
    if (!module) return callback(error);
    inheritInputs(context, inputsOf([module]));
    const fault = module.getErrors()?.[0];
    if (fault) return callback(new Error(`Loading "${request}" failed: ${fault.message}`, { cause: fault }));
    const { source, map } = module.originalSource()?.sourceAndMap() ?? {};
    if (source === undefined) return callback(new Error(`The module for "${request}" has no source.`));
    callback(null, source, map, module);
  });
}

/** Builds another module with all that it imports, runs it, and gives its exports to a loader. */
export function importModule(
  context: LoaderContext,
  request: string,
  options: ImportModuleOptions,
  callback: ImportModuleCallback,
): void {
  const { _compilation: compilation, _module: importer } = context;
  buildRequest(context, new LoaderImportDependency(request), options.layer, (error, root) => {
    if (!root) return callback(error);
    const { publicPath, baseUri } = options;
    const settings = { entryOptions: { publicPath, baseUri }, importer };
    awaited<ExecuteModuleResult>((done) => compilation.executeModule(root, settings, done)).then(
      (result) => {
        inheritInputs(context, result);
        for (const [name, { source, info }] of result.assets) importer.addAsset(name, source, info);
        process.nextTick(callback, null, result.exports);
      },
      (fault) => {
        // Nothing says which files would mend the fault, so the importer is built again each time.
        context.cacheable(false);
        inheritInputs(context, inputsOf([root]));
        process.nextTick(callback, fault);
      },
    );
  });
}

function buildRequest(
  { _compilation: compilation, _module: originModule, context }: LoaderContext,
  dependency: LoaderDependency,
  issuerLayer: string | undefined,
  callback: (error: Error | null, module?: Module) => void,
): void {
  dependency.loc = { name: dependency.request };
  const creation = {
    factory: compilation.params.normalModuleFactory,
    dependencies: [dependency],
    originModule,
    context: context ?? undefined,
    contextInfo: issuerLayer === undefined ? undefined : { issuerLayer },
    connectOrigin: false,
    recursive: false,
  };
  compilation.handleModuleCreation(creation, (error, module) => {
    if (error || !module)
      callback(error ?? new Error(`The request "${dependency.request}" gives no module.`));
    else callback(null, module);
  });
}

/** The loader's result is stale whenever one of these modules is. */
function inheritInputs(context: LoaderContext, inputs: ModuleInputs): void {
  if (!inputs.cacheable) context.cacheable(false);
  for (const path of inputs.fileDependencies) context.addDependency(path);
  for (const path of inputs.contextDependencies) context.addContextDependency(path);
  for (const path of inputs.missingDependencies) context.addMissingDependency(path);
  for (const path of inputs.buildDependencies) context.addBuildDependency(path);
}
