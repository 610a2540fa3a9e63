import type { Engines } from "@bundler/config";
import { namesBrowsers } from "./browsers";
import type { ValueOptions } from "./values";

export interface CssMinifyOptions extends ValueOptions {
  /** The browsers to add prefixes and to lower syntax for. */
  engines?: Engines;
  /** Those of the project's browserslist, for a target that names none. */
  projectEngines?: Engines;
  vendorPrefixes?: boolean;
  lowerSyntax?: boolean;
  /** Lets Lightning CSS merge, reorder and shorten rules and declarations, which can change what a sheet means. */
  restructure?: boolean;
}

/** What loaders made has been through the user's own tools. Like webpack, we add only the prefixes of the target. */
export function optionsAfterLoaders(options: CssMinifyOptions): CssMinifyOptions {
  return { lowerSyntax: false, vendorPrefixes: namesBrowsers(options.engines), ...options };
}
