import browserslist from "browserslist";
import { ConfigError } from "../config-error";
import { isAbsolutePath } from "../schema/values";
import { type Engine, featuresOf } from "./features";
import { combine, node, type Traits, webPage } from "./platforms";

/** browserslist's names. A browser that reports no version of its engine gets that of its oldest listed release. */
const BROWSERS: Record<string, [Engine, version?: string]> = {
  chrome: ["chrome"],
  and_chr: ["chrome"],
  android: ["chrome"],
  edge: ["edge"],
  firefox: ["firefox"],
  and_ff: ["firefox"],
  safari: ["safari"],
  ios_saf: ["ios"],
  opera: ["opera"],
  op_mob: ["opera"],
  samsung: ["samsung"],
  and_uc: ["chrome", "86"],
  and_qq: ["chrome", "86"],
  baidu: ["chrome", "67"],
  kaios: ["firefox", "48"],
};

/** `selector` is what follows `browserslist:`: nothing, an environment, a query, or a config's path with an environment. */
export function browserslistTraits(selector: string, context: string): Traits {
  try {
    return combine(select(selector, context).map(traitsOf));
  } catch (error) {
    if (!(error instanceof Error) || error instanceof ConfigError) throw error;
    throw problem(`The browserslist target can't be read: ${error.message}`);
  }
}

/** The engines of the selected browsers, each with a version. */
export function browserslistEngines(selector: string, context: string): [string, string][] {
  return select(selector, context).map((browser) => {
    const [name, version] = nameAndVersion(browser);
    const [engine, fixedVersion] = BROWSERS[name] ?? [name];
    return [engine, fixedVersion ?? version];
  });
}

function nameAndVersion(browser: string): [string, string] {
  const [name, versions] = browser.split(" ");
  return [name, versions === "TP" ? "999" : versions.split("-")[0]];
}

function select(selector: string, context: string): string[] {
  if (isAbsolutePath(selector)) {
    const [, config, env] = /^(.{2}[^:]*)(?::(.+))?$/.exec(selector) ?? [];
    return browserslist(undefined, { config, env });
  }
  const environments = browserslist.findConfig(context);
  if (selector && environments && Object.hasOwn(environments, selector)) {
    return browserslist(undefined, { path: context, env: selector });
  }
  if (selector) return browserslist(selector, { path: context });
  if (environments || browserslist.loadConfig({ path: context }))
    return browserslist(undefined, { path: context });
  throw problem("The target is browserslist, but the project has no browserslist config.");
}

function traitsOf(browser: string): Traits {
  const [name, version] = nameAndVersion(browser);
  if (name === "node") return { ...node(version), modulePreload: false };
  // The rest, such as Internet Explorer and Opera Mini, have none of the features.
  const [engine, fixedVersion] = BROWSERS[name] ?? ["chrome", "0"];
  return { ...webPage(), webworker: false, ...featuresOf(engine, fixedVersion ?? version) };
}

function problem(message: string): ConfigError {
  const hint =
    'Put a "browserslist" field in package.json, or give a query, as in "browserslist:last 2 versions".';
  return new ConfigError([{ path: "target", message, hint }]);
}
