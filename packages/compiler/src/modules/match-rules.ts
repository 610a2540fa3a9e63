import type { Effect, InlineRequest, LoaderItem, RuleSet, RuleSubject } from "@bundler/loaders";
import { parseResource } from "@bundler/module-graph";
import { mergeOptions } from "@bundler/resolver";
import type { ModuleSettings, ResolveData, ResourceWithData } from "./resolve-data";

/** What the rules say of one resource. Matches are shared, so nobody may change one. */
export interface RuleMatch {
  readonly settings: ModuleSettings;
  readonly pre: readonly LoaderItem[];
  readonly normal: readonly LoaderItem[];
  readonly post: readonly LoaderItem[];
}

const DEFAULT_TYPE = "javascript/auto";
const NO_LOADERS: readonly LoaderItem[] = [];
const MERGED_SETTINGS = new Set(["parser", "generator", "resolve"]);

export class RuleMatcher {
  /** Most files are imported several times in the same way. */
  private readonly matches = new Map<string, Map<string, RuleMatch>>();

  constructor(private readonly ruleSet: RuleSet) {}

  match(
    data: ResolveData,
    found: ResourceWithData,
    scheme: string | undefined,
    inline?: InlineRequest,
  ): RuleMatch {
    const { issuerLayer } = data.contextInfo;
    if (
      inline ||
      scheme ||
      data.attributes ||
      data.phase ||
      this.ruleSet.dependsOnIssuerOf(data.dependencyType)
    ) {
      return summarise(
        this.ruleSet.exec(subjectOf(data, found, scheme, inline?.matchResource)),
        inline?.prefix ?? "",
      );
    }
    const kind = issuerLayer ? `${data.dependencyType}|${issuerLayer}` : data.dependencyType;
    let byResource = this.matches.get(kind);
    if (!byResource) this.matches.set(kind, (byResource = new Map()));
    let match = byResource.get(found.resource);
    if (!match)
      byResource.set(found.resource, (match = summarise(this.ruleSet.exec(subjectOf(data, found)), "")));
    return match;
  }
}

/** For `name.webpack[type]!=!`, which sets the type and bypasses the rules. */
export function matchOfType(type: string): RuleMatch {
  return { settings: { type }, pre: NO_LOADERS, normal: NO_LOADERS, post: NO_LOADERS };
}

function subjectOf(
  data: ResolveData,
  found: ResourceWithData,
  scheme?: string,
  matchResource?: string,
): RuleSubject {
  const named = matchResource === undefined ? found : parseResource(matchResource);
  const facts = matchResource === undefined ? found.data : undefined;
  return {
    resource: named.path,
    realResource: found.path,
    resourceQuery: named.query,
    resourceFragment: named.fragment,
    scheme,
    phase: data.phase,
    attributes: data.attributes,
    mimetype: facts?.mimetype ?? "",
    dependency: data.dependencyType,
    descriptionData: facts?.descriptionFileData,
    descriptionRelativePath: facts?.relativePath,
    issuer: data.contextInfo.issuer,
    compiler: data.contextInfo.compiler,
    issuerLayer: data.contextInfo.issuerLayer ?? "",
  };
}

function summarise(effects: Effect[], prefix: InlineRequest["prefix"]): RuleMatch {
  const settings = { type: DEFAULT_TYPE };
  const fields: Record<string, unknown> = settings;
  let [pre, normal, post] = [NO_LOADERS, NO_LOADERS, NO_LOADERS];
  for (const { type, value } of effects) {
    if (type === "use") {
      if (prefix === "") normal = [...normal, value];
    } else if (type === "use-pre") {
      if (prefix === "" || prefix === "!") pre = [...pre, value];
    } else if (type === "use-post") {
      if (prefix !== "!!") post = [...post, value];
    } else if (MERGED_SETTINGS.has(type)) {
      fields[type] = mergeOptions(fields[type] as object | undefined, value as object);
    } else if (type !== "type" || prefix !== "!!") {
      fields[type] = value;
    }
  }
  return { settings, pre, normal, post };
}
