import { type ShareInit, templates } from "@bundler/runtime-templates";
import { reachableModules, type Site } from "../piece";

/** Code can set up a share scope for containers that it loads by itself, so this needs no federation plugin. */
export function writeShareScopes(site: Site): string {
  const { codeGenerationResults, outputOptions } = site.compilation;
  const byKey = new Map<string, ShareInit>();
  for (const [chunk, module] of reachableModules(site, "share-init")) {
    const init = codeGenerationResults.getData(module, chunk.runtime, "share-init") as ShareInit | undefined;
    if (init) byKey.set(`${init.role} ${init.scope} ${init.code}`, init);
  }
  const inits = [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, init]) => init);
  const { shareScopesCode, warnFunction } = templates.shareScopes;
  return shareScopesCode(inits, outputOptions.uniqueName, warnFunction(outputOptions.ignoreBrowserWarnings));
}
