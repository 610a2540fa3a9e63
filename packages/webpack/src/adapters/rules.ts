// vue-loader and its kin compile the user's rules with these classes, to learn which loaders a file would get.
import { compileCondition, compileUse, type LoaderOptions, type Rule } from "@bundler/loaders";

type References = Map<string, LoaderOptions>;
type Subject = Record<string, unknown>;
type Effect = { type: string; value: unknown };

interface Condition {
  property: string | string[];
  matchWhenEmpty: boolean;
  fn(value: unknown): boolean;
}

interface CompiledRule {
  conditions: Condition[];
  effects: (Effect | ((subject: Subject) => Effect[]))[];
  rules?: CompiledRule[];
  oneOf?: CompiledRule[];
}

interface RulePlugin {
  addTo(compiled: CompiledRule, rule: Rule, path: string, references: References): void;
}

export class RuleSetCompiler {
  constructor(private readonly plugins: RulePlugin[]) {}

  compile(rules: Rule[]): { references: References; exec(subject: Subject): Effect[] } {
    const references: References = new Map();
    const root = { conditions: [], effects: [], rules: this.compileRules("ruleSet", rules, references) };
    return { references, exec: (subject) => effectsOf(root, subject) ?? [] };
  }

  compileRules(path: string, rules: Rule[], references: References): CompiledRule[] {
    return rules.flatMap((rule, index) =>
      rule ? this.compileRule(`${path}[${index}]`, rule, references) : [],
    );
  }

  compileRule(path: string, rule: Rule, references: References): CompiledRule {
    const compiled: CompiledRule = { conditions: [], effects: [] };
    for (const plugin of this.plugins) plugin.addTo(compiled, rule, path, references);
    for (const key of ["rules", "oneOf"] as const) {
      if (rule[key]) compiled[key] = this.compileRules(`${path}.${key}`, rule[key] as Rule[], references);
    }
    return compiled;
  }
}

/** Nothing, if the rule doesn't match. */
function effectsOf(rule: CompiledRule, subject: Subject): Effect[] | undefined {
  const valueAt = (property: string | string[]) =>
    [property].flat().reduce<unknown>((value, key) => (value as Subject | undefined)?.[key], subject);
  if (!rule.conditions.every(({ property, fn }) => fn(valueAt(property) ?? ""))) return undefined;
  const effects = rule.effects.flatMap((effect) => (typeof effect === "function" ? effect(subject) : effect));
  for (const nested of rule.rules ?? []) effects.push(...(effectsOf(nested, subject) ?? []));
  for (const choice of rule.oneOf ?? []) {
    const chosen = effectsOf(choice, subject);
    if (chosen) return [...effects, ...chosen];
  }
  return effects;
}

function condition(path: string, property: string | string[], given: unknown, invert = false): Condition {
  const test = compileCondition(path, given);
  const fn = (value: unknown) => test(value) !== invert;
  return {
    property,
    fn,
    get matchWhenEmpty() {
      return fn("");
    },
  };
}

export class BasicMatcherRulePlugin implements RulePlugin {
  constructor(
    private readonly key: string,
    private readonly property = key,
    private readonly invert = false,
  ) {}

  addTo({ conditions }: CompiledRule, rule: Rule, path: string): void {
    const { key } = this;
    if (rule[key] !== undefined)
      conditions.push(condition(`${path}.${key}`, this.property, rule[key], this.invert));
  }
}

export class ObjectMatcherRulePlugin implements RulePlugin {
  constructor(
    private readonly key: string,
    private readonly property = key,
  ) {}

  addTo({ conditions }: CompiledRule, rule: Rule, path: string): void {
    for (const [name, given] of Object.entries(rule[this.key] ?? {})) {
      conditions.push(condition(`${path}.${this.key}.${name}`, [this.property, ...name.split(".")], given));
    }
  }
}

export class BasicEffectRulePlugin implements RulePlugin {
  constructor(
    private readonly key: string,
    private readonly type = key,
  ) {}

  addTo({ effects }: CompiledRule, rule: Rule): void {
    if (rule[this.key] !== undefined) effects.push({ type: this.type, value: rule[this.key] });
  }
}

export class UseEffectRulePlugin implements RulePlugin {
  addTo({ effects }: CompiledRule, rule: Rule, path: string, references: References): void {
    effects.push(...compileUse(path, rule, references));
  }
}
