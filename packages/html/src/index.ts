import { type Compilation, EmbeddedUrlDependency } from "@bundler/compiler";
import { htmlHooksOf } from "./output";
import { PageDependency } from "./page-module";

export { addGroupEntries, hasLaterGroups } from "./entries";
export type { PageFacts, SheetScanner } from "./facts";
export { HtmlGenerator } from "./generator";
export { addHtmlOutput } from "./output";
export { PageModule } from "./page-module";
export { HtmlParser } from "./parser";
export { scanPage, type ScanOptions } from "./scan";

/** What plugins reach the output of pages through. */
export const HtmlModulesPlugin = { getCompilationHooks: htmlHooksOf };

/** Lets a compilation follow what pages ask for. */
export function addHtmlDependencies({
  dependencyFactories,
  params: { normalModuleFactory },
}: Compilation): void {
  if (dependencyFactories.has(PageDependency)) return;
  dependencyFactories.set(PageDependency, normalModuleFactory);
  dependencyFactories.set(EmbeddedUrlDependency, normalModuleFactory);
  // An inline script imports from the folder of its page.
  normalModuleFactory.hooks.resolveForScheme
    .for("data")
    .tap({ name: "HtmlModulesPlugin", stage: 1 }, (found, request) => {
      if (request.dependencies[0] instanceof PageDependency) found.context = request.context;
    });
}
