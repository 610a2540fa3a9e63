import { compileCondition } from "./conditions";
import { invalidRule } from "./rule-error";
import type { Effect, Rule, RuleSubject, SettingName } from "./rule-types";
import { compileUse, type EffectSource, type References } from "./use";

type Matcher = (subject: RuleSubject) => boolean;

/** Hears of each rule that matches, with its place, such as `ruleSet[1].rules[0]`. */
type MatchListener = (path: string, rule: Rule) => void;

interface CompiledRule {
  path: string;
  written: Rule;
  matchers: Matcher[];
  effects: EffectSource[];
  rules: CompiledRule[];
  oneOf: CompiledRule[];
}

/** Each condition of a rule, and the field of the subject that it tests. */
const CONDITIONS: Record<string, keyof RuleSubject> = {
  dependency: "dependency",
  mimetype: "mimetype",
  scheme: "scheme",
  phase: "phase",
  test: "resource",
  include: "resource",
  exclude: "resource",
  resource: "resource",
  resourceQuery: "resourceQuery",
  resourceFragment: "resourceFragment",
  realResource: "realResource",
  descriptionRelativePath: "descriptionRelativePath",
  issuer: "issuer",
  issuerLayer: "issuerLayer",
  compiler: "compiler",
};
const KEYED_CONDITIONS = {
  with: "attributes",
  assert: "attributes",
  descriptionData: "descriptionData",
} as const;
const SETTINGS: SettingName[] = [
  "type",
  "sideEffects",
  "parser",
  "resolve",
  "generator",
  "layer",
  "extractSourceMap",
  "threads",
];
const KNOWN_KEYS = new Set(
  [
    Object.keys(CONDITIONS),
    Object.keys(KEYED_CONDITIONS),
    SETTINGS,
    "glob",
    "use",
    "loader",
    "options",
    "enforce",
    "parallel",
    "rules",
    "oneOf",
  ].flat(),
);

/** `module.rules`, compiled once and run for each module. */
export class RuleSet {
  /** Options objects by their ident. */
  readonly references: References = new Map();
  /** For each rule that reads the importer: whether it may apply to a kind of dependency. */
  private readonly issuerRules: ((dependency: string) => boolean)[] = [];
  private readonly rules: CompiledRule[];

  constructor(
    rules: readonly unknown[],
    private readonly context = "",
  ) {
    this.rules = this.compileList("ruleSet", rules);
  }

  /** Whether one file may match differently for two importers. If not, the effects can be reused. */
  get dependsOnIssuer(): boolean {
    return this.issuerRules.length > 0;
  }

  /** The same, for the requests of one kind, such as `esm`. */
  dependsOnIssuerOf(dependency: string): boolean {
    return this.issuerRules.some((applies) => applies(dependency));
  }

  exec(subject: RuleSubject, onMatch?: MatchListener): Effect[] {
    const effects: Effect[] = [];
    for (const rule of this.rules) applyRule(rule, subject, effects, onMatch);
    return effects;
  }

  private compileList(path: string, rules: unknown): CompiledRule[] {
    if (!rules) return [];
    if (!Array.isArray(rules)) throw invalidRule(path, "must be an array");
    return rules.flatMap((rule, index) =>
      rule && rule !== "..." ? this.compile(`${path}[${index}]`, rule) : [],
    );
  }

  private compile(path: string, rule: Rule): CompiledRule {
    const unknown = Object.keys(rule).find((key) => !KNOWN_KEYS.has(key) && rule[key] !== undefined);
    if (unknown) throw invalidRule(`${path}.${unknown}`, "is not a property of a rule");
    const settings = SETTINGS.filter((type) => rule[type] !== undefined).map((type) => ({
      type,
      value: rule[type],
    }));
    const loaders = compileUse(path, rule, this.references, this.context);
    if (rule.issuer !== undefined || loaders.some((source) => typeof source === "function")) {
      const { dependency } = rule;
      this.issuerRules.push(
        dependency === undefined ? () => true : compileCondition(`${path}.dependency`, dependency),
      );
    }
    return {
      path,
      written: rule,
      matchers: compileMatchers(path, rule),
      effects: [...settings, ...loaders],
      rules: this.compileList(`${path}.rules`, rule.rules),
      oneOf: this.compileList(`${path}.oneOf`, rule.oneOf),
    };
  }
}

function compileMatchers(path: string, rule: Rule): Matcher[] {
  const matchers: Matcher[] = [];
  for (const [key, field] of Object.entries(CONDITIONS)) {
    if (rule[key] === undefined) continue;
    const test = compileCondition(`${path}.${key}`, rule[key]);
    const expected = key !== "exclude";
    matchers.push((subject) => test(subject[field] ?? "") === expected);
  }
  for (const [key, field] of Object.entries(KEYED_CONDITIONS)) {
    for (const [name, condition] of Object.entries(rule[key] ?? {})) {
      const test = compileCondition(`${path}.${key}.${name}`, condition);
      const steps = name.split(".");
      matchers.push((subject) => test(valueAt(keyedData(subject, key, field), steps) ?? ""));
    }
  }
  if (rule.glob !== undefined) {
    const test = (require("./glob") as typeof import("./glob")).compileGlobs(`${path}.glob`, rule.glob);
    matchers.push((subject) => test(subject.resource ?? ""));
  }
  return matchers;
}

/** `assert` sees only the attributes that were written with that older keyword, and `with` only the others. */
function keyedData(subject: RuleSubject, key: string, field: keyof RuleSubject): unknown {
  const isAssertion = Boolean(valueAt(subject.attributes, ["_isLegacyAssert"]));
  return field === "attributes" && isAssertion !== (key === "assert") ? undefined : subject[field];
}

function valueAt(data: unknown, steps: string[]): unknown {
  let value = data;
  for (const step of steps) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as Record<string, unknown>)[step];
  }
  return value;
}

function applyRule(
  rule: CompiledRule,
  subject: RuleSubject,
  effects: Effect[],
  onMatch?: MatchListener,
): boolean {
  for (const matches of rule.matchers) if (!matches(subject)) return false;
  onMatch?.(rule.path, rule.written);
  for (const source of rule.effects) {
    if (typeof source === "function") effects.push(...source(subject));
    else effects.push(source);
  }
  for (const nested of rule.rules) applyRule(nested, subject, effects, onMatch);
  for (const choice of rule.oneOf) if (applyRule(choice, subject, effects, onMatch)) break;
  return true;
}
