import { isObject, isRegExp } from "../schema/nodes";

/**
 * Whether a rule gives files like `filename` a loader or a type. With `builtInType`, only a type of that family counts.
 * Only patterns are tried: calling a user's function
 * with a made-up path could have effects.
 */
export function isHandledByRules(rules: readonly unknown[], filename: string, builtInType?: string): boolean {
  const samples = [`/${filename}`, `/${filename.replace(".", ".module.")}`];
  const matches = (condition: unknown): boolean => {
    if (isRegExp(condition)) return samples.some((sample) => sample.search(condition) >= 0);
    if (Array.isArray(condition)) return condition.some(matches);
    return isObject(condition) && (matches(condition.or) || matches(condition.and));
  };
  const handles = (rule: unknown, inherited: boolean): boolean => {
    if (!isObject(rule) || rule.enforce) return false;
    const selected = rule.test ?? rule.resource;
    const applies = selected === undefined ? inherited : matches(selected);
    const effect = builtInType
      ? String(rule.type).startsWith(builtInType)
      : (rule.use ?? rule.loader ?? rule.type);
    if (applies && effect) return true;
    return [rule.rules, rule.oneOf].flat().some((inner) => handles(inner, applies));
  };
  return rules.some((rule) => handles(rule, false));
}

/** What `"auto"` comes to for a kind of file. A rule that names the built-in type, as one for PostCSS does, asks for it. */
export function automatic(rules: readonly unknown[], extension: string): boolean | "auto" {
  const file = `file.${extension}`;
  return isHandledByRules(rules, file, extension) || (!isHandledByRules(rules, file) && "auto");
}
